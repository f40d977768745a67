package dev.myteam.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.cli.Main;
import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.Invocation;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A temporary HOME and project folder to run commands in. Declare it with {@code @RegisterExtension}, or close it.
 *
 * <p>{@link #run} calls the program in this JVM. {@link #launch} and {@link #shell} go through the real launcher, and so
 * belong in tests named {@code *IT}. GitHub's address is one that nothing listens on until a test sets its own.
 */
public final class Sandbox implements AfterEachCallback, AutoCloseable {
    private static final ClassLoader PROVIDERS = new UnlistedClassPath();

    private final Path root;
    private final Map<String, String> variables = new HashMap<>();
    private Path workingFolder;
    private Path otherBuild;

    public Sandbox() {
        try {
            root = Files.createTempDirectory("myteam-test").toRealPath();
            workingFolder = Files.createDirectory(project());
            variables.put("HOME", Files.createDirectory(home()).toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        variables.put("PATH", System.getenv("PATH"));
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("MYTEAM_GITHUB_API_URL", "http://127.0.0.1:0");
        // Version managers' shims look for their interpreters under the real HOME unless told.
        Optional.ofNullable(System.getenv("PYENV_ROOT")).ifPresent(pyenv -> variables.put("PYENV_ROOT", pyenv));
    }

    /** Returns the folder that holds the other two, for whatever else a test needs. */
    public Path root() {
        return root;
    }

    public Path home() {
        return root.resolve("home");
    }

    /** Returns the project's folder, where commands run at first. It has no {@code .myteam} until a test makes one. */
    public Path project() {
        return root.resolve("project");
    }

    /** Sets a variable, or unsets it with null. */
    public Sandbox set(String name, String value) {
        variables.compute(name, (unused, old) -> value);
        return this;
    }

    /** Makes {@link #launch} and {@link #shell} use another build: a folder that has {@code bin/myteam}. */
    public Sandbox launching(Path build) {
        otherBuild = build;
        return this;
    }

    private Path bin() throws IOException {
        return (otherBuild != null ? otherBuild : Distribution.folder()).resolve("bin");
    }

    /** Moves to a folder, given from the project's or absolute, and creates it if need be. */
    public Sandbox cd(Object folder) throws IOException {
        workingFolder = Files.createDirectories(file(folder.toString()));
        return this;
    }

    public Path file(String path) {
        return project().resolve(path).normalize();
    }

    public Path write(String path, String text) throws IOException {
        return write(path, text.getBytes(UTF_8));
    }

    public Path write(String path, byte[] bytes) throws IOException {
        Files.createDirectories(file(path).getParent());
        return Files.write(file(path), bytes);
    }

    public String read(String path) throws IOException {
        return Files.readString(file(path));
    }

    /** Writes a project skill whose name is its folder's, and whose body is {@code Body of PATH.} */
    public Path skill(String path, String description) throws IOException {
        return write(
                ".myteam/" + path + "/SKILL.md",
                "---\nname: " + Path.of(path).getFileName() + "\ndescription: " + description + "\n---\nBody of " + path
                        + ".\n");
    }

    /** Runs {@code myteam} in this JVM, with no terminal and no input. */
    public Outcome run(String... arguments) {
        return run(Main::run, "", Console.Terminals.NONE, arguments);
    }

    /** Runs {@code myteam} in this JVM as if a person at a terminal typed {@code input}. */
    public Outcome runAtTerminal(String input, String... arguments) {
        return run(Main::run, input, new Console.Terminals(true, true, true, false), arguments);
    }

    /** Runs any program's entry point in this JVM. */
    public Outcome run(
            ToIntFunction<Invocation> program, String input, Console.Terminals terminals, String... arguments) {
        return run(environment(), program, input, terminals, arguments);
    }

    /** Runs {@code myteam} in this JVM, in a place of the test's own making. */
    public static Outcome runIn(Environment environment, String... arguments) {
        return run(environment, Main::run, "", Console.Terminals.NONE, arguments);
    }

    private static Outcome run(
            Environment environment,
            ToIntFunction<Invocation> program,
            String input,
            Console.Terminals terminals,
            String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, terminals);
        int exitCode = program.applyAsInt(new Invocation(List.of(arguments), environment, console, PROVIDERS));
        return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    public Environment environment() {
        return new Environment(Map.copyOf(variables), workingFolder);
    }

    /** Runs the real launcher. */
    public Outcome launch(String... arguments) throws IOException {
        return finish(launcher(arguments), "");
    }

    /** Runs a line of {@code sh} with the real launchers on the PATH, as when a printed command is pasted. */
    public Outcome shell(String line) throws IOException {
        return finish(process("/bin/sh", "-c", line), "");
    }

    /** Prepares the real launcher, for a test that signals it, feeds it or runs many at once. */
    public ProcessBuilder launcher(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(bin().resolve("myteam").toString()));
        command.addAll(List.of(arguments));
        return process(command.toArray(new String[0]));
    }

    /** Prepares any program in this sandbox. In an {@code *IT}, the real launchers are on its PATH. */
    public ProcessBuilder process(String... command) throws IOException {
        ProcessBuilder process = environment().process(List.of(command));
        if (otherBuild != null || System.getProperty("myteam.dist") != null) {
            process.environment().merge("PATH", bin().toString(), (path, bin) -> bin + ":" + path);
        }
        return process;
    }

    /** Runs git in the working folder, and asserts that it succeeds. */
    public String git(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "init.defaultBranch=main"));
        command.addAll(List.of(arguments));
        return finish(process(command.toArray(new String[0])), "").ok();
    }

    /** Runs a prepared program to its end. */
    public static Outcome finish(ProcessBuilder program, String input) throws IOException {
        Path streams = Files.createTempDirectory("myteam-streams");
        try {
            Path in = Files.writeString(streams.resolve("in"), input);
            Path out = streams.resolve("out");
            Path err = streams.resolve("err");
            Process process = program.redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(program.command() + " did not end");
            }
            return new Outcome(
                    process.exitValue(),
                    new String(Files.readAllBytes(out), UTF_8),
                    new String(Files.readAllBytes(err), UTF_8));
        } catch (InterruptedException e) {
            throw new IOException(e);
        } finally {
            Folders.delete(streams);
        }
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        close();
    }

    @Override
    public void close() throws IOException {
        Folders.delete(root);
    }
}
