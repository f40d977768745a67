package dev.myteam.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A command on a real pseudo-terminal of 100 columns and 24 rows. Python opens it, since Java cannot. */
public final class PseudoTerminal implements AutoCloseable {
    private static final String RELAY =
            "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";
    private static final long PATIENCE_MILLIS = 120_000;
    private static final String END = "terminal restored: ";

    private final Process process;
    private final Path output;
    private int seen;

    /** Starts a line of {@code sh}. The shell outlives Ctrl-C, to report the exit code and the terminal's state. */
    public PseudoTerminal(Sandbox box, String line) throws IOException {
        String script = "trap : INT; stty rows 24 cols 100; before=$(stty -g); " + line
                + "; code=$?; [ \"$(stty -g)\" = \"$before\" ] && echo " + END + "$code.";
        output = Files.createTempFile(box.root(), "terminal", ".txt");
        ProcessBuilder relay = box.process("python3", "-c", RELAY, "/bin/sh", "-c", script);
        relay.environment().putAll(Map.of("TERM", "xterm", "LANG", "C.UTF-8"));
        process =
                relay.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    }

    /** Waits for a text to be drawn, after whatever was last waited for. */
    public PseudoTerminal await(String text) throws IOException, InterruptedException {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (drawn().indexOf(text, seen) < 0 && process.isAlive() && System.currentTimeMillis() < deadline) {
            Thread.sleep(20);
        }
        assertThat(drawn().substring(seen)).contains(text);
        seen = drawn().indexOf(text, seen) + text.length();
        return this;
    }

    public PseudoTerminal type(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(UTF_8));
        process.getOutputStream().flush();
        return this;
    }

    /** Waits for the command to end with an exit code, and to leave the terminal as it found it. */
    public void awaitExit(int exitCode) throws IOException, InterruptedException {
        await(END + exitCode + ".");
        assertThat(drawn().lastIndexOf("\u001B[?1049l"))
                .as("the second screen was left")
                .isGreaterThanOrEqualTo(drawn().lastIndexOf("\u001B[?1049h"));
    }

    /** Returns all that was sent to the terminal, without its colours. */
    public String drawn() throws IOException {
        return new String(Files.readAllBytes(output), UTF_8).replaceAll("\u001B\\[[0-9;]*m", "");
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
