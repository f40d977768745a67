package dev.myteam.cli.benchmark;

import dev.myteam.cli.testing.Sandbox;
import java.util.List;
import java.util.Locale;

/** Commands that read every node, at two sizes. */
final class ScalePart implements Part {
    private static final int ROUNDS = 5;

    @Override
    public void run(Projects projects) throws Exception {
        Race race = new Race();
        for (int nodes : List.of(1_000, 10_000)) {
            Sandbox team = projects.team(nodes).set("MYTEAM_JAVA_OPTS", "-Xmx256m");
            race.add("`search`", team.launcher("search", "brew", "green", "tea"), "myteam get skill");
            race.add("`validate`", team.launcher("validate"), "");
            race.add(
                    "`skill-tool listskill`",
                    projects.pool(nodes).set("MYTEAM_JAVA_OPTS", "-Xmx256m").launcher("skill-tool", "listskill"),
                    "skill-999");
        }
        race.run(ROUNDS);

        System.out.printf(
                "%n| Command | 1,000 nodes, ms | 10,000 nodes, ms | Ratio | Peak MB |%n|---|--:|--:|--:|--:|%n");
        int commands = race.runners().size() / 2;
        for (int i = 0; i < commands; i++) {
            Race.Runner small = race.runners().get(i);
            Race.Runner large = race.runners().get(i + commands);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.0f | %.1f | %d |%n",
                    small.name(),
                    small.millis(),
                    large.millis(),
                    large.millis() / small.millis(),
                    large.peakMegabytes());
        }
    }
}
