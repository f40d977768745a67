package dev.myteam.internal.base.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program with no input, for a bounded time and with bounded output. Past either, it and its children are stopped. */
public final class Bounded {
    private static final long DRAIN_MILLIS = 500;

    private Bounded() {}

    /** How a program ended. Its output is read as UTF-8, leniently. */
    public record Result(int exitCode, String stdout, String stderr, boolean timedOut, boolean truncated) {}

    /** Runs a program, keeping at most {@code maxBytes} of each stream. */
    public static Result run(ProcessBuilder program, Duration timeout, int maxBytes) throws IOException {
        Process process = program.start();
        process.getOutputStream().close();
        Drain out = new Drain(process, process.getInputStream(), maxBytes);
        Drain err = new Drain(process, process.getErrorStream(), maxBytes);
        Thread onExit = new Thread(() -> stop(process));
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            out.thread.start();
            err.thread.start();
            boolean timedOut = !process.waitFor(timeout.toSeconds(), TimeUnit.SECONDS);
            if (timedOut) {
                stop(process);
            }
            int exitCode = process.waitFor();
            // A child left in the background may hold the pipes open for good.
            out.thread.join(DRAIN_MILLIS);
            err.thread.join(DRAIN_MILLIS);
            return new Result(
                    exitCode,
                    out.kept.toString(UTF_8),
                    err.kept.toString(UTF_8),
                    timedOut,
                    out.truncated || err.truncated);
        } catch (InterruptedException e) {
            stop(process);
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            Runtime.getRuntime().removeShutdownHook(onExit);
        }
    }

    private static void stop(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    private static final class Drain {
        private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
        private final Thread thread;
        private volatile boolean truncated;

        Drain(Process process, InputStream stream, int maxBytes) {
            thread = new Thread(() -> drain(process, stream, maxBytes));
            thread.setDaemon(true);
        }

        private void drain(Process process, InputStream stream, int maxBytes) {
            byte[] chunk = new byte[8192];
            try (stream) {
                for (int length = stream.read(chunk); length >= 0 && !truncated; length = stream.read(chunk)) {
                    truncated = length > maxBytes - kept.size();
                    kept.write(chunk, 0, Math.min(length, maxBytes - kept.size()));
                    if (truncated) {
                        stop(process);
                    }
                }
            } catch (IOException closed) {
                // The program is gone, and what it wrote is kept.
            }
        }
    }
}
