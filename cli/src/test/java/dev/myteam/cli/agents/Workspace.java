package dev.myteam.cli.agents;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.trust.FileNames;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A git repository with a home folder of its own, and the whole environment of the programs that run there. */
final class Workspace implements Closeable {
    private final Path root;
    private final Map<String, String> variables;

    /** Makes an empty repository on a machine that has myteam. */
    Workspace() throws IOException {
        this(true);
        git("init", "--quiet");
    }

    private Workspace(boolean hasMyteam) throws IOException {
        root = Files.createTempDirectory("workspace").toRealPath();
        Path bin = Files.createDirectory(root.resolve("bin"));
        Files.createDirectory(project());
        Files.createSymbolicLink(bin.resolve("node"), Path.of(System.getProperty("agents.node")));
        // OpenCode and Gemini CLI would download ripgrep, so they borrow the one that comes with Codex.
        Files.createSymbolicLink(bin.resolve("rg"), RealAgent.installed("@openai/codex-linux-*/vendor/*/*/rg"));
        if (hasMyteam) {
            Files.createSymbolicLink(
                    bin.resolve("myteam"), Distribution.folder().resolve("bin/myteam"));
            // The launcher would take seconds to make a class data archive for each new home.
            Files.createSymbolicLink(
                    Files.createDirectories(home().resolve(".cache/myteam")).resolve("cds"),
                    Files.createDirectories(root.resolveSibling("cds")));
        }
        variables = Map.of(
                "PATH",
                bin + ":" + System.getProperty("java.home") + "/bin:/usr/bin:/bin",
                "HOME",
                home().toString(),
                "SHELL",
                "/bin/bash",
                "LANG",
                "C.UTF-8",
                "NO_COLOR",
                "1",
                "DO_NOT_TRACK",
                "1",
                "MYTEAM_GITHUB_API_URL",
                "http://127.0.0.1:0");
        // A login shell, which Codex starts, sets PATH anew.
        write("../home/.profile", "PATH=" + variables.get("PATH") + "\n");
        Expect.that(hasMyteam == environment().findProgram("myteam").isPresent(), "no myteam is in /usr/bin or /bin");
    }

    /** Returns a clone of what git would commit in a project, on a machine without myteam. The project is not changed. */
    static Workspace cloneOf(Path project) throws IOException {
        Workspace clone = new Workspace(false);
        String origin = clone.root.resolve("origin.git").toString();
        clone.git("init", "--quiet", "--bare", origin);
        clone.git("-C", project.toString(), "--git-dir", origin, "--work-tree", ".", "add", "--all");
        clone.git(
                "-C", project.toString(), "--git-dir", origin, "--work-tree", ".", "commit", "--quiet", "-m", "Share");
        clone.git("clone", "--quiet", origin, ".");
        return clone;
    }

    Path project() {
        return root.resolve("project");
    }

    Path home() {
        return root.resolve("home");
    }

    /** Returns a path that is given from the project's folder. */
    Path file(String path) {
        return project().resolve(path).normalize();
    }

    void write(String path, String text) throws IOException {
        Files.createDirectories(file(path).getParent());
        Files.writeString(file(path), text);
    }

    /** Writes a definition that is named for its folder, or a sub-agent file that is named for itself. */
    void define(String path, String description, String moreFields, String body) throws IOException {
        boolean isFolder = FileNames.isDefinition(Folders.name(file(path)));
        String name =
                Folders.name(isFolder ? file(path).getParent() : file(path)).replace(".md", "");
        write(path, "---\nname: " + name + "\ndescription: " + description + "\n" + moreFields + "---\n" + body + "\n");
    }

    /** Returns the bytes of every file in the project and the target of every link, but for git's own. */
    SortedMap<String, String> snapshot() throws IOException {
        SortedMap<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(project())) {
            for (Path path : all.filter(path -> !path.startsWith(file(".git"))).toList()) {
                files.put(
                        project().relativize(path).toString(),
                        Files.isSymbolicLink(path)
                                ? "-> " + Files.readSymbolicLink(path)
                                : Files.isDirectory(path) ? "/" : Files.readString(path, StandardCharsets.ISO_8859_1));
            }
        }
        return files;
    }

    /** Runs myteam, which must succeed, and returns all that it printed. */
    String myteam(String... arguments) throws IOException {
        Outcome outcome = Sandbox.finish(
                process(Stream.concat(Stream.of(root.resolve("bin/myteam").toString()), Stream.of(arguments))
                        .toList()),
                "");
        return outcome.ok() + outcome.stderr();
    }

    /** Runs a command at a real terminal, answers yes to each of its questions, and returns what it showed. */
    String sayingYes(String command) throws IOException {
        ProcessBuilder terminal = process(List.of(
                "timeout",
                "120",
                "script",
                "--quiet",
                "--return",
                "--command",
                "stty rows 60 cols 100; " + command,
                "/dev/null"));
        terminal.environment().put("TERM", "xterm");
        Process process = terminal.redirectErrorStream(true).start();
        StringBuilder screen = new StringBuilder();
        try (Reader shown = process.inputReader(UTF_8);
                Writer keys = process.outputWriter(UTF_8)) {
            for (int letter = shown.read(); letter >= 0; letter = shown.read()) {
                screen.append((char) letter);
                if (letter == ']' && screen.toString().endsWith("[y/N]")) {
                    keys.append("y\n").flush();
                }
            }
        }
        Expect.that(process.onExit().join().exitValue() == 0, command + " succeeds:\n" + screen);
        return screen.toString();
    }

    ProcessBuilder process(List<String> command) {
        ProcessBuilder process = new ProcessBuilder(command).directory(project().toFile());
        process.environment().clear();
        process.environment().putAll(variables);
        return process;
    }

    @Override
    public void close() throws IOException {
        Folders.delete(root);
    }

    private Environment environment() {
        return new Environment(variables, project());
    }

    private void git(String... arguments) throws IOException {
        Stream<String> git = Stream.of("git", "-c", "user.name=Test", "-c", "user.email=test@example.com");
        Sandbox.finish(process(Stream.concat(git, Stream.of(arguments)).toList()), "")
                .ok();
    }
}
