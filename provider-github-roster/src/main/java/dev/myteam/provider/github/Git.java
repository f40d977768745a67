package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.spi.SourceContext;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs the user's {@code git} on a bare repository in a private temporary folder, which closing removes. Their
 * configuration and credentials apply, but no hook runs and nothing prompts.
 */
final class Git implements Closeable {
    static final Map<String, String> NO_PROMPTS = Map.of(
            "GIT_TERMINAL_PROMPT", "0",
            "GCM_INTERACTIVE", "never",
            // Sends every question of ssh to a program that declines, and leaves the user's ssh command alone.
            "SSH_ASKPASS", "false",
            "SSH_ASKPASS_REQUIRE", "force");

    /** Set when myteam is itself run from a hook. They would point git at the user's own repository. */
    private static final Set<String> REPOSITORY_VARIABLES = Set.of(
            "GIT_DIR",
            "GIT_WORK_TREE",
            "GIT_COMMON_DIR",
            "GIT_INDEX_FILE",
            "GIT_NAMESPACE",
            "GIT_OBJECT_DIRECTORY",
            "GIT_ALTERNATE_OBJECT_DIRECTORIES",
            "GIT_QUARANTINE_PATH",
            "GIT_SHALLOW_FILE",
            "GIT_GRAFT_FILE");

    private static final List<String> SETTINGS = List.of(
            "protocol.ext.allow=never",
            "gc.auto=0",
            "maintenance.auto=false",
            "fetch.unpackLimit=1",
            "clone.defaultRemoteName=origin");
    private static final String AUTHORITIES = "GIT_SSL_CAINFO";
    private static final Pattern UNTRUSTED =
            Pattern.compile("certificate (verification failed|problem)|server verification failed");
    private static final Pattern MAY_PASS = Pattern.compile("early EOF|unexpected disconnect|Connection reset|timed out"
            + "|Empty reply|transfer closed|Temporary failure|returned error: 5\\d\\d|HTTP 5\\d\\d");
    private static final Pattern CHATTER = Pattern.compile(
            "^(Cloning into|hint:|remote: (Total|Enumerating))|\\d+% \\(|askpass|filtering not recognized|^\\s*$");

    private final GitUrl url;
    private final Path folder;
    private final Map<String, String> environment;
    private final Optional<Path> certificates;

    /** Git ran, and said no. */
    static final class Failure extends IOException {
        private final String reason;

        private Failure(GitUrl url, String reason) {
            super("git could not fetch " + url + ": " + reason
                    + (UNTRUSTED.matcher(reason).find()
                            ? ". If you trust the server, set " + Certificates.VARIABLE
                                    + " to a PEM file with its certificate authority"
                            : ". Check the address, and that git can clone it without asking for anything"));
            this.reason = reason;
        }

        boolean mentions(String words) {
            return reason.contains(words);
        }
    }

    Git(GitUrl url, SourceContext context) throws IOException {
        this.url = url;
        this.certificates = Certificates.file(context);
        this.environment = new HashMap<>(context.environment());
        environment.keySet().removeAll(REPOSITORY_VARIABLES);
        environment.putAll(NO_PROMPTS);
        environment.putAll(Map.of("GIT_NO_REPLACE_OBJECTS", "1", "LC_ALL", "C"));
        // Left to itself, git starts a fetch for each missing object, and may do so inside that fetch without end.
        environment.put("GIT_NO_LAZY_FETCH", "1");
        Optional<Path> parent = Variable.firstOf(environment, "TMPDIR")
                .map(variable -> context.workingFolder().resolve(variable.value()))
                .filter(Files::isDirectory);
        this.folder = (parent.isPresent()
                        ? Files.createTempDirectory(parent.get(), "myteam-git-")
                        : Files.createTempDirectory("myteam-git-"))
                .toAbsolutePath();
    }

    /** Replaces the repository with an empty one, whose remote is {@code origin}. */
    void init() throws IOException {
        delete(repository());
        run("init", "--bare", "--template=", repository().toString());
        run("config", "remote.origin.url", url.address());
    }

    /** Replaces the repository with a clone of the remote. */
    void cloneRemote(List<String> options) throws IOException {
        var arguments = new ArrayList<>(List.of("clone", "--bare", "--template=", "--progress"));
        arguments.addAll(options);
        arguments.addAll(List.of("--", url.address(), repository().toString()));
        Retries.attempt(() -> {
            delete(repository());
            return run(arguments.toArray(String[]::new));
        });
    }

    /** Runs a command to its end, and returns its output. It is stopped if it reports no progress for too long. */
    String run(String... arguments) throws IOException {
        Path output = folder.resolve("stdout");
        pipe("", output, arguments);
        return new String(Files.readAllBytes(output), UTF_8).strip();
    }

    /** Works as {@link #run} does, with some input, and leaves the output in a file. */
    void pipe(String input, Path output, String... arguments) throws IOException {
        Path stdin = Files.writeString(folder.resolve("stdin"), input);
        Process process = start(command(arguments).redirectInput(stdin.toFile()).redirectOutput(output.toFile()));
        try {
            finish(process);
        } catch (Failure e) {
            // Many builds of git ignore SSL_CERT_FILE. It comes second, since it replaces the authorities that git has.
            String authorities = certificates.map(Path::toString).orElse("");
            if (!UNTRUSTED.matcher(e.reason).find()
                    || authorities.isEmpty()
                    || authorities.equals(environment.get(AUTHORITIES))) {
                throw e;
            }
            environment.put(AUTHORITIES, authorities);
            pipe(input, output, arguments);
        } finally {
            stop(process);
        }
    }

    /** Returns a file in the private folder, for a command's output. */
    Path file(String name) {
        return folder.resolve(name);
    }

    /** Starts a command for the caller to talk to, then {@link #finish} and in any case {@link #stop}. */
    Process start(String... arguments) throws IOException {
        return start(command(arguments));
    }

    /** Waits for a process to end, and fails with what it said unless it succeeded. */
    void finish(Process process) throws IOException {
        awaitWhileTalking(process);
        if (process.exitValue() == 0) {
            return;
        }
        String said = new String(Files.readAllBytes(errors()), UTF_8)
                .lines()
                .filter(line -> !CHATTER.matcher(line).find())
                .map(line -> line.replaceFirst("^(fatal|error): ", ""))
                .collect(Collectors.joining(" "));
        if (MAY_PASS.matcher(said).find()) {
            throw new PassingFailure("git could not fetch " + url + ": " + url.printable(said), null);
        }
        throw new Failure(url, url.printable(said));
    }

    static void stop(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    @Override
    public void close() throws IOException {
        delete(folder);
    }

    private ProcessBuilder command(String... arguments) {
        var command = new ArrayList<>(List.of("git", "-c", "core.hooksPath=" + folder.resolve("no-hooks")));
        SETTINGS.forEach(setting -> command.addAll(List.of("-c", setting)));
        if (Files.exists(repository())) {
            command.add("--git-dir=" + repository());
        }
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors().toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder;
    }

    private Process start(ProcessBuilder command) throws IOException {
        try {
            return command.start();
        } catch (IOException e) {
            throw new IOException(
                    "fetching " + url + " needs git, which could not be started. Install it on the PATH", e);
        }
    }

    private void awaitWhileTalking(Process process) throws IOException {
        long heard = 0;
        long silentSeconds = 0;
        try {
            while (!process.waitFor(1, TimeUnit.SECONDS)) {
                long said = Files.size(errors());
                silentSeconds = said == heard ? silentSeconds + 1 : 0;
                heard = said;
                if (silentSeconds >= Retries.SILENCE.toSeconds()) {
                    throw new PassingFailure("git heard nothing from " + url + " for " + silentSeconds + " s", null);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while fetching " + url);
        }
    }

    private Path repository() {
        return folder.resolve("repository");
    }

    private Path errors() {
        return folder.resolve("stderr");
    }

    private static void delete(Path tree) throws IOException {
        if (!Files.exists(tree)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(tree)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                // Git makes its packs read-only, and Windows deletes no such file.
                path.toFile().setWritable(true);
                Files.delete(path);
            }
        }
    }
}
