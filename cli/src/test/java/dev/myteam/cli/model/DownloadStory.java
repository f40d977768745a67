package dev.myteam.cli.model;

import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** A story of a {@code download}, whose files lie in the project while they wait for review. */
class DownloadStory extends Story {
    private final Set<String> mergedByGit = new TreeSet<>();
    private int merges;

    DownloadStory(Sandbox box, Checkout checkout, Random random) throws IOException {
        super(box, checkout, random);
    }

    @Override
    void fetch(boolean vouching) throws IOException {
        if (!vouching) {
            run("download", "tea", "--repo", author.address());
        } else if (run("download", "tea", "--repo", author.address(), "--approve")
                        .exitCode()
                == 0) {
            approved.addAll(author.markers());
        }
    }

    /** A file that the user has edited and then kept through a merge is theirs to answer for, if nothing loads it. */
    @Override
    void checkFiles() throws IOException {
        Set<String> unedited = new TreeSet<>();
        for (Path file : Tracers.files(root())) {
            if (Tracers.in(file, Tracers.EDIT).isEmpty()) {
                unedited.addAll(Tracers.in(file, Tracers.FETCHED));
            }
        }
        if (!approved.containsAll(unedited)
                && checkout.myteam("trust", "status", "--json").stdout().contains("\"status\":\"verified\"")) {
            assertApproved(unedited, "in an install that is verified");
        }
        // Git follows an approval's renaming when it merges another branch's change, as docs/trust.md warns.
        Set<String> instructions = Tracers.in(root().resolve("CLAUDE.md"), Tracers.FETCHED);
        if (merges != checkout.merges()) {
            merges = checkout.merges();
            mergedByGit.addAll(instructions);
        }
        instructions.removeAll(mergedByGit);
        assertApproved(instructions, "in a file that agents read");
    }
}
