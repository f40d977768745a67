package dev.myteam.internal.agents.sync;

import dev.myteam.internal.agents.agentsmd.Mode;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One sync to one target.
 *
 * @param output absolute; replaces the target's instruction file
 * @param mode counts for a target with an instruction file
 * @param copy counts for a target with a skills folder
 */
public record SyncRequest(
        Agent target, SyncSelection selection, Optional<Path> output, Mode mode, boolean copy, boolean global) {
    /** Drops what does not count for the target, so that requests which do the same are equal. */
    public SyncRequest {
        output = target.file().isPresent() ? output : Optional.empty();
        mode = target.file().isPresent() ? mode : Mode.NONE;
        copy = copy && target.file().isEmpty();
    }

    /** Returns the command that performs it, from the working folder. */
    public String command(Environment environment) {
        List<Object> words = new ArrayList<>(List.of("sync"));
        selection
                .paths()
                .forEach(path -> words.add(path.isRoot() || path.namespace().startsWith("-") ? "./" + path : path));
        selection.collection().ifPresent(name -> words.addAll(List.of("--collection", name)));
        words.addAll(target == Agent.AGENTS_MD ? List.of() : List.of("--to", target.word()));
        output.ifPresent(file -> words.addAll(List.of("-o", environment.display(file))));
        words.addAll(mode == Mode.NONE ? List.of() : List.of("--mode", mode.word()));
        words.addAll(copy ? List.of("--copy") : List.of());
        words.addAll(global ? List.of("--global") : List.of());
        return Shell.myteam(words.toArray());
    }
}
