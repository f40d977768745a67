package dev.myteam.internal.nodes.launch;

import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.tools.Launcher;
import dev.myteam.internal.nodes.tools.ResolvedRuntime;
import dev.myteam.internal.nodes.tools.ToolRuntime;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Says what is wrong with runtimes, tools and launchers. A problem's remedy is its next command, or else in its message. */
public final class ToolDoctor {
    private final Toolbox toolbox;
    private final Catalog catalog;
    private final Optional<LauncherFolder> launchers;

    public ToolDoctor(Toolbox toolbox) {
        this.toolbox = toolbox;
        this.catalog = toolbox.catalog();
        this.launchers = catalog.project().map(project -> new LauncherFolder(project, catalog.environment()));
    }

    /** Returns every problem, each once. An install that is held is among them if it has tools or runtimes. */
    public static List<MyTeamException> problems(Catalog catalog) {
        ToolDoctor doctor = new ToolDoctor(new Toolbox(catalog));
        return Toolbox.distinct(Stream.concat(doctor.ofRuntimes().stream(), doctor.ofTools().stream()));
    }

    public List<MyTeamException> ofRuntimes() {
        return Toolbox.distinct(
                Stream.concat(toolbox.unreadableRuntimes().stream(), ofRuntimes(toolbox.runtimes()).stream()));
    }

    public List<MyTeamException> ofRuntimes(List<Toolbox.RuntimeEntry> entries) {
        return Toolbox.distinct(entries.stream()
                .filter(entry -> entry.overriddenBy().isEmpty())
                .flatMap(entry -> orFailure(() -> ofRuntime(entry.runtime()))));
    }

    public List<MyTeamException> ofTools() {
        return Toolbox.distinct(Stream.concat(
                toolbox.tools().stream().flatMap(tool -> ofTool(tool).stream()), orFailure(this::leftovers)));
    }

    /** Returns what stops a tool from running. */
    public List<MyTeamException> ofTool(ToolEntry tool) {
        return orFailure(() -> Stream.concat(
                        new ToolCall(tool.require()).problems().stream(), ofLauncher(tool.require()).stream()))
                .toList();
    }

    private Stream<MyTeamException> ofRuntime(ToolRuntime runtime) {
        ResolvedRuntime resolved = new ResolvedRuntime(runtime, catalog);
        return Stream.concat(
                resolved.problems().stream(),
                resolved.missingFiles().stream()
                        .map(file -> runtime.error(
                                "the env file " + file + " is missing; create it, or take it out of env_files", null)));
    }

    private Optional<MyTeamException> ofLauncher(Launcher launcher) {
        if (launchers.isEmpty()) {
            return Optional.empty();
        }
        LauncherFolder folder = launchers.get();
        String file = display(folder.file(launcher));
        return folder.obstacle(launcher).or(() -> switch (folder.state(launcher)) {
            case MISSING ->
                Optional.of(new MyTeamException("the launcher " + file + " is missing", launcher.installCommand()));
            case STALE ->
                Optional.of(new MyTeamException("the launcher " + file + " is out of date", launcher.installCommand()));
            case READY ->
                catalog.environment().findProgram("myteam").isPresent()
                        ? Optional.empty()
                        : Optional.of(
                                new MyTeamException("launchers call myteam, which is not on the PATH; add its folder"));
        });
    }

    private Stream<MyTeamException> leftovers() {
        try {
            List<Path> files = launchers.isEmpty()
                    ? List.of()
                    : launchers.get().leftovers(toolbox.tools().stream().map(ToolEntry::name));
            return files.stream()
                    .map(file -> display(file).replaceFirst("\\.cmd$", ""))
                    .map(file ->
                            new MyTeamException("the tool of the launcher " + file + " is gone", Launcher.INSTALL));
        } catch (IOException e) {
            throw IoFailure.of(e, catalog.environment());
        }
    }

    private String display(Path file) {
        return Printable.line(catalog.environment().display(file));
    }

    private static Stream<MyTeamException> orFailure(Supplier<Stream<MyTeamException>> check) {
        try {
            return check.get();
        } catch (MyTeamException failure) {
            return Stream.of(failure);
        }
    }
}
