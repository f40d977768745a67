package dev.myteam.cli.add;

import dev.myteam.cli.terminal.Look;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.add.AddedReview;
import java.util.List;

/** A version that was fetched, and what became of it. */
record Settled(AddedReview version, AddedReview.Fate fate) {
    List<String> nodes() {
        return version.newNodes().stream()
                .map(path -> Printable.path(path.toString()))
                .toList();
    }

    String describe() {
        List<String> names = nodes().stream()
                .map(node -> node.substring(node.lastIndexOf('/') + 1))
                .toList();
        String what = (names.isEmpty() ? "a new version" : Look.some(names)) + " from " + version.source();
        return switch (fate) {
            case ADDED -> "Added " + what + " to " + version.path();
            case CURRENT -> version.path() + " already has this from " + version.source();
            case PENDING -> "Fetched " + what;
            case REJECTED ->
                "Fetched " + what + "\nThese very files were rejected before, so " + version.path() + " stays held.";
        };
    }
}
