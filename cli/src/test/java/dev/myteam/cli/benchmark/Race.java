package dev.myteam.cli.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Times whole processes, in a new order each round, so that a slow moment of the machine falls on all alike. */
final class Race {
    private static final int WARM_UPS = 2;

    private final List<Runner> runners = new ArrayList<>();

    /** What is done before each run of a command, and is not timed. */
    interface Step {
        void run() throws IOException;
    }

    /** One command and its times. */
    record Runner(String name, ProcessBuilder command, Step before, int exitCode, List<Double> times) {
        double millis() {
            return median(times);
        }

        /** Runs it once more, under GNU time. */
        long peakMegabytes() throws IOException {
            before.run();
            List<String> plain = command.command();
            command.command(Stream.concat(Stream.of("/usr/bin/time", "-f", "%M"), plain.stream())
                    .toList());
            List<String> lines = Sandbox.finish(command, "").stderr().lines().toList();
            command.command(plain);
            return Math.round(Long.parseLong(lines.get(lines.size() - 1)) / 1024.0);
        }
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    /** Adds a command, after checking that it succeeds and prints {@code expected}. */
    Runner add(String name, ProcessBuilder command, String expected) throws IOException {
        return add(name, command, expected, () -> {});
    }

    Runner add(String name, ProcessBuilder command, String expected, Step before) throws IOException {
        for (int i = 0; i < WARM_UPS; i++) {
            before.run();
            assertThat(Sandbox.finish(command, "").ok()).as(name).contains(expected);
        }
        return enter(name, command, before, 0);
    }

    /** Adds a command that exits 1 if it has problems to report, after checking that it prints a report and no error. */
    Runner addReport(ProcessBuilder command, Step before) throws IOException {
        String name = String.join(" ", command.command());
        int exitCode = 0;
        for (int i = 0; i < WARM_UPS; i++) {
            before.run();
            Outcome outcome = Sandbox.finish(command, "");
            assertThat(outcome.stdout()).as(name).isNotEmpty();
            assertThat(outcome.stderr()).as(name).doesNotContain("error: ", "OutOfMemory");
            exitCode = outcome.exitCode();
        }
        return enter(name, command, before, exitCode);
    }

    private Runner enter(String name, ProcessBuilder command, Step before, int exitCode) {
        command.redirectInput(new File("/dev/null"))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        runners.add(new Runner(name, command, before, exitCode, new ArrayList<>()));
        return runners.get(runners.size() - 1);
    }

    void run(int rounds) throws IOException, InterruptedException {
        List<Runner> order = new ArrayList<>(runners);
        Random random = new Random(1);
        for (int round = 0; round < rounds; round++) {
            Collections.shuffle(order, random);
            for (Runner runner : order) {
                runner.before().run();
                long start = System.nanoTime();
                int exitCode = runner.command().start().waitFor();
                runner.times().add((System.nanoTime() - start) / 1e6);
                assertThat(exitCode).as(runner.name()).isEqualTo(runner.exitCode());
            }
        }
    }

    List<Runner> runners() {
        return List.copyOf(runners);
    }
}
