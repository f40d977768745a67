package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Asks one of the user's programs, such as {@code gh}, for a credential that it keeps. */
final class CredentialProgram {
    private static final int MAX_SECONDS = 10;
    private static final int MAX_BYTES = 16 << 10;

    private CredentialProgram() {}

    /** Returns what the program printed; empty if it is not on the given {@code PATH}, fails or takes too long. */
    static Optional<String> ask(Map<String, String> environment, String input, String program, String... arguments)
            throws InterruptedIOException {
        Optional<Path> file = find(environment, program);
        if (file.isEmpty()) {
            return Optional.empty();
        }
        var builder = new ProcessBuilder(Stream.concat(Stream.of(file.get().toString()), Stream.of(arguments))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().putAll(environment);
        try {
            return answer(builder.start(), input);
        } catch (IOException cannotRun) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for " + program);
        }
    }

    private static Optional<String> answer(Process process, String input) throws IOException, InterruptedException {
        try (InputStream output = process.getInputStream()) {
            try (OutputStream question = process.getOutputStream()) {
                question.write(input.getBytes(UTF_8));
            }
            return process.waitFor(MAX_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0
                    ? Optional.of(new String(output.readNBytes(MAX_BYTES), UTF_8))
                    : Optional.empty();
        } finally {
            Git.stop(process);
        }
    }

    /** A relative folder is skipped, since it would find a program in whatever project the user has cloned. */
    private static Optional<Path> find(Map<String, String> environment, String program) {
        return Variable.firstOf(environment, "PATH", "Path").stream()
                .flatMap(path -> Stream.of(path.value().split(File.pathSeparator, -1)))
                .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
                .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }
}
