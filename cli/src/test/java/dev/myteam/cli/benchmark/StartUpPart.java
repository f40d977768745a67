package dev.myteam.cli.benchmark;

import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Loads, as multiples of an empty JVM. */
final class StartUpPart implements Part {
    private static final int ROUNDS = 60;

    @Override
    public void run(Projects projects) throws Exception {
        Race race = new Race();
        Race.Runner empty = race.add("Empty Java `main`", projects.emptyJvm(List.of()), "");
        race.add("The same, with the launcher's JVM options", projects.emptyJvm(launcherOptions()), "");
        Race.Runner openskills = race.add("`openskills read`", projects.openskills(), "Step 40");
        Race.Runner skill = Load.SKILL.enter(race, projects);
        Race.Runner crowded = Load.CROWDED.enter(race, projects);
        for (Load load : EnumSet.range(Load.ROLE, Load.MANY_JARS)) {
            load.enter(race, projects);
        }
        race.add(
                "`skill-tool listskill`, 100 skills",
                projects.pool(100).launcher("skill-tool", "listskill"),
                "skill-99");
        Sandbox tool = projects.tool();
        Race.Runner alone = race.add("A shell tool alone", tool.process("/bin/sh", ".myteam/hello.sh"), "hello");
        Race.Runner launched = race.add(
                "The same through its launcher",
                tool.process(tool.file(".myteam/.bin/hello").toString()),
                "hello");
        race.run(ROUNDS);

        System.out.printf("%n| Command | ms | × empty JVM | Peak MB |%n|---|--:|--:|--:|%n");
        for (Race.Runner runner : race.runners()) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.2f | %d |%n",
                    runner.name(),
                    runner.millis(),
                    runner.millis() / empty.millis(),
                    runner.peakMegabytes());
        }
        System.out.printf(
                Locale.ROOT,
                "%n`get skill` is %.2f × `openskills read`. 10,000 other nodes change it by %+.1f%%. A launcher adds %.2f × the empty JVM.%n",
                skill.millis() / openskills.millis(),
                100 * (crowded.millis() / skill.millis() - 1),
                (launched.millis() - alone.millis()) / empty.millis());
    }

    private static List<String> launcherOptions() throws IOException {
        String launcher = Files.readString(Distribution.folder().resolve("bin/myteam"));
        String options = Pattern.compile("mt_tuning='(.*)'")
                .matcher(launcher)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return List.of(options.split(" ", -1));
    }
}
