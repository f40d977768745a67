package dev.myteam.internal.base.fs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.host.Environment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What git ignores in a folder. Git itself is asked, so every source of rules counts and tracked files stay. */
public final class GitIgnored {
    private GitIgnored() {}

    /**
     * Returns the ignored files and folders; what lies in an ignored folder is not named. Empty outside a repository,
     * and where there is no git.
     */
    public static Set<Path> in(Path folder, Environment environment) {
        return ask(folder, environment).orElse(Set.of());
    }

    /** As {@link #in}, but empty if git has nothing to say: in those cases, and when it ignores the folder as a whole. */
    public static Optional<Set<Path>> ask(Path folder, Environment environment) {
        Optional<Path> git = isInRepository(folder) ? environment.findProgram("git") : Optional.empty();
        if (git.isEmpty()) {
            return Optional.empty();
        }
        // A repository's own configuration could otherwise name a monitor program for git to run.
        List<String> command = List.of(
                git.get().toString(),
                "-c",
                "core.fsmonitor=false",
                "ls-files",
                "-z",
                "--others",
                "--ignored",
                "--exclude-standard",
                "--directory");
        try {
            Process process = environment
                    .process(command)
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            Set<Path> ignored = new HashSet<>();
            try (InputStream out = process.getInputStream()) {
                for (String name : new String(out.readAllBytes(), UTF_8).split("\0", -1)) {
                    if (!name.isEmpty()) {
                        ignored.add(folder.resolve(name));
                    }
                }
            }
            boolean answered = process.waitFor() == 0 && !ignored.contains(folder.resolve("./"));
            return answered ? Optional.of(ignored) : Optional.empty();
        } catch (IOException unusableGit) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** Returns whether a folder lies in a git working tree. Runs nothing. */
    public static boolean isInRepository(Path folder) {
        return Files.exists(folder.resolve(".git"))
                || (folder.getParent() != null && isInRepository(Folders.parent(folder)));
    }
}
