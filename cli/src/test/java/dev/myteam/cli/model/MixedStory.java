package dev.myteam.cli.model;

import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.util.Random;

/** A story of a team that uses {@code add} and {@code download} for one folder by turns, so that git mixes the two. */
final class MixedStory extends DownloadStory {
    private boolean adds;

    MixedStory(Sandbox box, Checkout checkout, Random random) throws IOException {
        super(box, checkout, random);
        adds = random.nextBoolean();
    }

    @Override
    void fetch(boolean vouching) throws IOException {
        adds = !adds;
        if (adds) {
            add(vouching);
        } else {
            super.fetch(vouching);
        }
    }

    @Override
    void step() throws IOException {
        if (random.nextInt(5) == 0) {
            fetchAnew();
        } else {
            super.step();
        }
    }
}
