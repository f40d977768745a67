package dev.myteam.cli.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Runs each load with this build, with this build again, and with another. Each sets up projects of its own. The two runs
 * of this build differ only by the machine's noise, which is the yardstick for the other ratio.
 */
final class Comparison {
    private static final int ROUNDS = Integer.getInteger("rounds", 100);

    private Comparison() {}

    private record Row(Race.Runner ours, Race.Runner again, Race.Runner theirs) {}

    /** {@code other} is a folder that has {@code bin/myteam}. */
    static void run(Projects projects, Path other) throws Exception {
        try (Projects others = new Projects(other)) {
            Race race = new Race();
            List<Row> rows = new ArrayList<>();
            for (Load load : EnumSet.complementOf(EnumSet.of(Load.CROWDED))) {
                rows.add(new Row(load.enter(race, projects), load.enter(race, projects), load.enter(race, others)));
            }
            race.run(ROUNDS);

            System.out.printf(
                    "%n| Command | This build, ms | %s, ms | Against that build | Against itself |%n|---|--:|--:|--:|--:|%n",
                    others.sandbox().launch("--version").ok().strip());
            for (Row row : rows) {
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.1f | %.1f | %s | %s |%n",
                        row.ours().name(),
                        row.ours().millis(),
                        row.theirs().millis(),
                        change(row.ours(), row.theirs()),
                        change(row.ours(), row.again()));
            }
            System.out.printf(
                    "%nEach change is the median of %d rounds' ratios, with its 95%% confidence interval.%n", ROUNDS);
        }
    }

    /** The interval is that of the sign test, which assumes nothing about how the times are spread. */
    static String change(Race.Runner runner, Race.Runner base) {
        int rounds = runner.times().size();
        double[] percents = IntStream.range(0, rounds)
                .mapToDouble(
                        round -> 100 * (runner.times().get(round) / base.times().get(round) - 1))
                .sorted()
                .toArray();
        int low = Math.max(0, (int) (rounds / 2.0 - 0.98 * Math.sqrt(rounds)) - 1);
        return String.format(
                Locale.ROOT,
                "%+.1f%% (%+.1f to %+.1f)",
                percents[rounds / 2],
                percents[low],
                percents[rounds - 1 - low]);
    }
}
