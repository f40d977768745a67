package dev.myteam.cli.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Tells random {@linkplain Story stories} with real git. Each follows from its seed. {@code cli/model} tells more of them,
 * and can tell them to another build's launcher.
 */
class ModelTest {
    private static final int FIRST_SEED = Integer.getInteger("model.seed", 1);
    private static final int STORIES = Integer.getInteger("model.stories", 12);
    private static final Optional<String> LAUNCHER =
            Optional.ofNullable(System.getProperty("model.launcher")).filter(path -> !path.isEmpty());
    private static final boolean VERBOSE = Boolean.getBoolean("model.verbose");
    private static final int MAX_FAILURES = 5;

    private static String python;

    private interface Teller {
        Story begin(Sandbox box, Checkout checkout, Random random) throws IOException;
    }

    /** A version manager's shim takes ten times as long to start as Python itself. */
    @BeforeAll
    static void findPython() throws IOException {
        python = Sandbox.finish(new ProcessBuilder("python3", "-c", "import sys; print(sys.executable)"), "")
                .ok()
                .strip();
    }

    @Test
    void aDownloadRunsNothingUnapprovedAndLosesNoEdit() throws IOException {
        assertThat(failures(DownloadStory::new)).isEmpty();
    }

    @Test
    void anAddedSourceWritesNothingUnapprovedAndLosesNoEdit() throws IOException {
        assertThat(failures(AddStory::new)).isEmpty();
    }

    @Test
    void bothInOneFolderRunNothingUnapprovedAndLoseNoEdit() throws IOException {
        assertThat(failures(MixedStory::new)).isEmpty();
    }

    private static List<String> failures(Teller teller) throws IOException {
        List<String> failures = new ArrayList<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + STORIES && failures.size() < MAX_FAILURES; seed++) {
            // Random's first numbers hardly differ between neighbouring seeds.
            Random random = new Random(new SplittableRandom(seed).nextLong());
            try (Sandbox box = new Sandbox().set("MYTEAM_PYTHON", python)) {
                Checkout checkout = new Checkout(box, LAUNCHER, random);
                try {
                    teller.begin(box, checkout, random).tell();
                    if (VERBOSE) {
                        System.out.println("\nseed " + seed + " passed:\n" + checkout.log());
                    }
                } catch (AssertionError broken) {
                    failures.add("\nseed " + seed + ":\n" + checkout.log() + "\n" + broken.getMessage());
                    if (VERBOSE) {
                        System.out.println("FAILED" + failures.get(failures.size() - 1));
                    }
                }
            }
        }
        return failures;
    }
}
