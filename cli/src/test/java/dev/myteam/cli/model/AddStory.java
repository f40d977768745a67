package dev.myteam.cli.model;

import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.util.Random;

/** A story of an {@code add}, whose files come into the project only when they are approved. */
final class AddStory extends Story {
    AddStory(Sandbox box, Checkout checkout, Random random) throws IOException {
        super(box, checkout, random);
    }

    @Override
    void fetch(boolean vouching) throws IOException {
        add(vouching);
    }

    /** This is the promise that lets agents read the project by themselves. Delivered files count too. */
    @Override
    void checkFiles() throws IOException {
        assertApproved(Tracers.in(checkout.folder(), Tracers.FETCHED), "in a file of the project");
    }
}
