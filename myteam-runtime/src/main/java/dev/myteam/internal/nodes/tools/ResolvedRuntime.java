package dev.myteam.internal.nodes.tools;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.MyTeamException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A runtime on this machine, now: its env files read and its program looked for. */
public final class ResolvedRuntime {
    /** The origin of a variable that the caller set. */
    public static final String CALLER = "environment";

    private static final boolean WINDOWS = File.separatorChar == '\\';

    private final ToolRuntime runtime;
    private final Catalog catalog;
    private final Map<String, String> variables;
    private final SortedMap<String, String> origins = new TreeMap<>();
    private final List<MyTeamException> problems = new ArrayList<>();
    private final List<String> missingFiles = new ArrayList<>();
    private final Path folder;
    private final Optional<Path> program;

    /** Collects what is wrong rather than throwing it, so that a doctor can tell all at once. */
    public ResolvedRuntime(ToolRuntime runtime, Catalog catalog) {
        this.runtime = runtime;
        this.catalog = catalog;
        this.variables = WINDOWS ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
        variables.putAll(catalog.environment().variables());
        for (String file : runtime.envFiles()) {
            readEnvFile(path(file));
        }
        if (runtime.kind() == RuntimeKind.PYTHON_VENV) {
            String rest = variables.containsKey("PATH") ? File.pathSeparator + variables.get("PATH") : "";
            set("PATH", venvPrograms() + rest, "venv");
            set("VIRTUAL_ENV", path(runtime.command().get(0)).toString(), "venv");
        }
        for (Map.Entry<String, String> fixed : runtime.env().entrySet()) {
            set(fixed.getKey(), fixed.getValue(), "fixed");
        }
        this.folder = findFolder();
        this.program = findProgram();
    }

    /** Returns what stops its tools from running. */
    public List<MyTeamException> problems() {
        return Collections.unmodifiableList(problems);
    }

    /** Returns the env files that are not there. That stops no tool, since the caller may set the variables instead. */
    public List<String> missingFiles() {
        return Collections.unmodifiableList(missingFiles);
    }

    /** Returns all the variables and the folder that a tool gets. */
    public Environment environment() {
        return new Environment(Collections.unmodifiableMap(variables), folder);
    }

    /** Returns where each variable that the runtime speaks of comes from: a file, {@code fixed}, {@code venv} or the caller. */
    public SortedMap<String, String> origins() {
        return Collections.unmodifiableSortedMap(origins);
    }

    /** Returns the words that go before a script. The first is as written if the program was not found. */
    public List<String> command() {
        List<String> command = new ArrayList<>(runtime.command());
        if (program.isPresent()) {
            command.set(0, program.get().toString());
        }
        return command;
    }

    /** Finds a program: by its path if it has one, and otherwise in the venv alone, or else on the tool's PATH. */
    public Optional<Path> find(String name) {
        String wanted = name;
        if (name.contains("/") || name.contains(File.separator)) {
            wanted = path(name).toString();
        } else if (runtime.kind() == RuntimeKind.PYTHON_VENV) {
            wanted = venvPrograms() + File.separator + name;
        }
        Optional<Path> found = new Environment(variables, catalog.environment().workingFolder()).findProgram(wanted);
        if (found.isPresent()) {
            catalog.gate().checkWhole(found.get());
        }
        return found;
    }

    private void readEnvFile(Path file) {
        if (!Files.exists(file)) {
            missingFiles.add(display(file));
            return;
        }
        // Variables such as NODE_OPTIONS run code, so a downloaded env file needs approval too.
        catalog.gate().checkWhole(file);
        try {
            take(EnvFile.parse(SmallFile.read(file), display(file), catalog.diagnostics()), display(file));
        } catch (IOException e) {
            problems.add(IoFailure.of(e, catalog.environment()));
        }
    }

    private void take(EnvFile file, String shown) {
        for (String flaw : file.flaws()) {
            problems.add(new MyTeamException(flaw));
        }
        for (Map.Entry<String, String> variable : file.values().entrySet()) {
            String name = variable.getKey();
            if (runtime.envAllow().isPresent() && !runtime.envAllow().get().contains(name)) {
                continue;
            }
            if (variables.containsKey(name)
                    && origins.getOrDefault(name, CALLER).equals(CALLER)) {
                origins.put(name, CALLER);
            } else {
                set(name, variable.getValue(), shown);
            }
        }
    }

    private void set(String name, String value, String origin) {
        variables.put(name, value);
        origins.put(name, origin);
    }

    private Path findFolder() {
        if (runtime.workingDir().isEmpty()) {
            return catalog.environment().workingFolder();
        }
        Path found = Folders.real(path(runtime.workingDir().get()));
        if (!Files.isDirectory(found)) {
            problems.add(
                    runtime.error("working_dir " + display(found) + " is not a folder", forPath(found, "mkdir", "-p")));
        }
        // Python imports a module from the working folder.
        catalog.gate().checkWhole(found);
        variables.replace("PWD", found.toString());
        return found;
    }

    private Optional<Path> findProgram() {
        String named = runtime.command().get(0);
        boolean venv = runtime.kind() == RuntimeKind.PYTHON_VENV;
        Optional<Path> found = find(venv ? "python" : named);
        if (found.isEmpty() && venv) {
            problems.add(runtime.error(
                    "there is no working venv at " + display(path(named)),
                    forPath(path(named), WINDOWS ? "python" : "python3", "-m", "venv")));
        } else if (found.isEmpty()) {
            problems.add(runtime.error(
                    "the program '" + Printable.line(named) + "' is not found or not executable; install it, or fix '"
                            + runtime.kind().key() + "'",
                    null));
        }
        return found;
    }

    private Path venvPrograms() {
        return path(runtime.command().get(0)).resolve(WINDOWS ? "Scripts" : "bin");
    }

    /** Links stay as they are: a venv's Python is one, and finds its packages by the name it was started under. */
    private Path path(String written) {
        Environment caller = catalog.environment();
        boolean inHome = written.startsWith("~/") && caller.home().isPresent();
        Path project = catalog.project().isPresent() ? catalog.project().get().folder() : caller.workingFolder();
        return new Environment(Map.of(), inHome ? caller.home().get() : project)
                .resolve(inHome ? written.substring(2) : written);
    }

    private String forPath(Path path, String... command) {
        String shown = catalog.environment().display(path);
        return String.join(" ", command) + " " + Shell.quote(shown.startsWith("-") ? "./" + shown : shown);
    }

    private String display(Path path) {
        return Printable.line(catalog.environment().display(path));
    }
}
