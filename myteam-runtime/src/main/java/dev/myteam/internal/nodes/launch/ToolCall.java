package dev.myteam.internal.nodes.launch;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.tools.DeclaredTool;
import dev.myteam.internal.nodes.tools.Launcher;
import dev.myteam.internal.nodes.tools.Manifest;
import dev.myteam.internal.nodes.tools.ResolvedRuntime;
import dev.myteam.internal.nodes.tools.ToolAddress;
import dev.myteam.internal.nodes.tools.ToolRuntime;
import dev.myteam.model.MyTeamException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Exactly how a tool would start now. */
public final class ToolCall {
    private final Launcher launcher;
    private final ResolvedRuntime runtime;
    private final List<MyTeamException> problems;
    private final List<String> argv;

    /** Takes a tool that has passed {@link DeclaredTool#check}. */
    ToolCall(Launcher launcher) {
        this.launcher = launcher;
        this.runtime =
                new ResolvedRuntime(launcher.runtime(), launcher.tool().node().catalog());
        this.problems = new ArrayList<>(runtime.problems());
        Manifest manifest = launcher.tool().manifest();
        this.argv = start(manifest);
        argv.addAll(manifest.args());
        for (String name : manifest.requiresEnv()) {
            if (runtime.environment().get(name).isEmpty()) {
                problems.add(manifest.source().error("requires_env", name + " is not set; " + howToSet(name)));
            }
        }
    }

    /** Returns the call behind a launcher, or throws the first thing that stops it. */
    public static ToolCall of(Launcher launcher) {
        ToolCall call = new ToolCall(launcher);
        if (!call.problems.isEmpty()) {
            throw call.problems.get(0);
        }
        return call;
    }

    /** Returns the call that a launcher asks for, unless its tool is gone, held, or not as it was when that was written. */
    public static ToolCall requested(Catalog catalog, String address, String digest) {
        Optional<ToolAddress> parsed = ToolAddress.parse(address);
        Optional<DeclaredTool> tool = parsed.isPresent() ? parsed.get().find(catalog) : Optional.empty();
        if (tool.isEmpty()) {
            catalog.warnOfProviders("");
            throw new MyTeamException(
                    "the tool " + Printable.path(address) + " is gone, or its provider is not on the class path",
                    Launcher.INSTALL);
        }
        Launcher current = new Launcher(tool.get(), tool.get().check());
        if (!current.digest().equals(digest)) {
            throw new MyTeamException(
                    tool.get().display() + " or its runtime " + current.runtime()
                            + " has changed since this launcher was written",
                    current.installCommand());
        }
        return of(current);
    }

    /** Returns the words that go before the caller's arguments. */
    public List<String> argv() {
        return List.copyOf(argv);
    }

    public Path folder() {
        return runtime.environment().workingFolder();
    }

    /** Returns where each variable that the runtime gives or the tool requires comes from. */
    public SortedMap<String, String> origins() {
        SortedMap<String, String> origins = new TreeMap<>(runtime.origins());
        for (String name : launcher.tool().manifest().requiresEnv()) {
            origins.putIfAbsent(name, ResolvedRuntime.CALLER);
        }
        return origins;
    }

    /** Prepares the process. Its variables hold secrets. */
    public ProcessBuilder process(List<String> arguments) {
        List<String> command = new ArrayList<>(argv);
        command.addAll(arguments);
        return runtime.environment().process(command);
    }

    List<MyTeamException> problems() {
        return problems;
    }

    /** A script goes by its absolute path, which no interpreter takes for an option. */
    private List<String> start(Manifest manifest) {
        List<String> words = new ArrayList<>(runtime.command());
        if (manifest.start() == Manifest.Start.ENTRY) {
            words.add(launcher.tool().entry().toString());
        } else if (manifest.start() == Manifest.Start.MODULE) {
            words.addAll(List.of("-m", manifest.target()));
        } else if (launcher.runtime().isHighTrust()) {
            words.add(manifest.target());
        } else {
            Optional<Path> program = runtime.find(manifest.target());
            if (program.isEmpty()) {
                problems.add(
                        manifest.targetError("is not found in the runtime " + launcher.runtime() + "; install it"));
            }
            words.clear();
            words.add(program.isPresent() ? program.get().toString() : manifest.target());
        }
        return words;
    }

    private String howToSet(String name) {
        ToolRuntime declared = launcher.runtime();
        String origin = runtime.origins().get(name);
        if (origin != null) {
            return "it is empty (origin: " + origin + "), so give it a value there";
        } else if (declared.envFiles().isEmpty()) {
            return "export it, or give the runtime " + declared + " env_files";
        } else if (declared.envAllow().isPresent() && !declared.envAllow().get().contains(name)) {
            return "export it, or add it to env_allow of the runtime " + declared;
        }
        return "export it, or add it to " + Printable.line(String.join(" or ", declared.envFiles()));
    }
}
