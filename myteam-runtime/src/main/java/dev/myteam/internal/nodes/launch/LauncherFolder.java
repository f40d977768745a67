package dev.myteam.internal.nodes.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.tools.Launcher;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project's {@code .myteam/.bin}. Only what myteam wrote there is ever replaced or removed. */
public final class LauncherFolder {
    private final Path folder;
    private final Environment environment;

    /** How the files compare with a launcher. */
    public enum State {
        READY,
        MISSING,
        STALE
    }

    /**
     * What installing did.
     *
     * @param ready the POSIX launchers that are now current
     * @param skipped tools that are held or need high trust, each with the way forward
     */
    public record Installed(
            List<Path> ready, List<Path> removed, List<MyTeamException> skipped, List<MyTeamException> problems) {}

    public LauncherFolder(Project project, Environment environment) {
        this.folder = Launcher.folder(project);
        this.environment = environment;
    }

    /**
     * Returns the team folder that a running launcher belongs to. Links to the launcher are followed, but not one that the
     * team folder itself is, since that would lose the project around it.
     */
    public static Path teamFolderOf(Path launcher) throws IOException {
        Path real = launcher.toRealPath();
        Path file = launcher;
        while (Files.isSymbolicLink(file)) {
            file = Folders.real(Folders.parent(file))
                    .resolve(Files.readSymbolicLink(file))
                    .normalize();
        }
        for (Path bin : List.of(Folders.parent(file), Folders.parent(real))) {
            if (Folders.name(bin).equals(Launcher.FOLDER)) {
                return Folders.parent(bin);
            }
        }
        throw new MyTeamException(Printable.line(launcher.toString())
                + " is not in a project's .myteam/.bin; link to a launcher rather than copying it");
    }

    /** Returns where a tool's POSIX launcher goes. */
    public Path file(Launcher launcher) {
        return folder.resolve(launcher.tool().name());
    }

    public State state(Launcher launcher) {
        if (!Files.exists(file(launcher))) {
            return State.MISSING;
        }
        boolean current = launcher.files().entrySet().stream()
                .allMatch(file -> text(folder.resolve(file.getKey())).equals(file.getValue()));
        return current && Files.isExecutable(file(launcher)) ? State.READY : State.STALE;
    }

    /**
     * Writes the launcher of each tool that can have one, and removes all others.
     *
     * @param highTrust whether to write those of command prefixes; one that is current stays either way
     */
    public Installed install(Toolbox toolbox, boolean highTrust) throws IOException {
        List<Launcher> wanted = new ArrayList<>();
        List<MyTeamException> skipped = new ArrayList<>();
        List<MyTeamException> problems = new ArrayList<>();
        for (ToolEntry tool : toolbox.tools()) {
            Launcher launcher = tool.launcher().orElse(null);
            if (launcher == null) {
                (tool.isHeld() ? skipped : problems).add(tool.problem().orElseThrow());
            } else if (launcher.runtime().isHighTrust() && !highTrust && state(launcher) != State.READY) {
                skipped.add(new MyTeamException(
                        tool.name() + " gets no launcher until you vouch for its runtime, "
                                + launcher.runtime().describeCommand(),
                        launcher.installCommand()));
            } else {
                wanted.add(launcher);
            }
        }
        List<Path> removed =
                leftovers(wanted.stream().map(launcher -> launcher.tool().name()));
        for (Path leftover : removed) {
            Files.deleteIfExists(leftover);
        }
        List<Path> ready = new ArrayList<>();
        for (Launcher launcher : wanted) {
            Optional<MyTeamException> obstacle = obstacle(launcher);
            if (obstacle.isPresent()) {
                problems.add(obstacle.get());
            } else {
                ready.add(write(launcher));
            }
        }
        return new Installed(ready, removed, Toolbox.distinct(skipped.stream()), Toolbox.distinct(problems.stream()));
    }

    /** Returns our files that belong to none of the named tools. */
    List<Path> leftovers(Stream<String> tools) throws IOException {
        Set<String> kept = tools.flatMap(name -> Stream.of(name, name + ".cmd")).collect(Collectors.toSet());
        return (Files.isDirectory(folder) ? Folders.names(folder) : List.<String>of())
                .stream()
                        .filter(name -> !kept.contains(name))
                        .map(folder::resolve)
                        .filter(file -> format(file) == Launcher.FORMAT)
                        .toList();
    }

    /** Returns what is in the way of a launcher. */
    Optional<MyTeamException> obstacle(Launcher launcher) {
        for (String name : launcher.files().keySet()) {
            Path file = folder.resolve(name);
            int format = format(file);
            if (format != Launcher.FORMAT && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                return Optional.of(new MyTeamException(Printable.line(environment.display(file))
                        + (format > Launcher.FORMAT
                                ? " is a launcher of format " + format + "; use a newer myteam, or delete it"
                                : " was not written by myteam; move it away, or rename the tool")));
            }
        }
        return Optional.empty();
    }

    private Path write(Launcher launcher) throws IOException {
        Path ignore = folder.resolve(".gitignore");
        if (!Files.exists(ignore, LinkOption.NOFOLLOW_LINKS)) {
            AtomicFile.write(ignore, "*\n");
        }
        if (state(launcher) != State.READY) {
            for (Map.Entry<String, String> script : launcher.files().entrySet()) {
                Path file = folder.resolve(script.getKey());
                byte[] bytes = script.getValue().getBytes(UTF_8);
                AtomicFile.write(file, file.equals(file(launcher)), out -> out.write(bytes));
            }
        }
        return file(launcher);
    }

    /** Returns 0 for whatever is not a launcher. */
    private static int format(Path file) {
        return Launcher.formatOf(text(file)).orElse(0);
    }

    private static String text(Path file) {
        try {
            return Files.isSymbolicLink(file) ? "" : new String(SmallFile.read(file), UTF_8);
        } catch (IOException notOurs) {
            return "";
        }
    }
}
