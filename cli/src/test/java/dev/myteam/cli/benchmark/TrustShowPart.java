package dev.myteam.cli.benchmark;

import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** {@code trust show} of a held download and of a pending version, at two sizes and in 256 MB. */
final class TrustShowPart implements Part {
    private static final int ROUNDS = 5;

    @Override
    public void run(Projects projects) throws Exception {
        Sandbox small = held(projects, 900);
        Sandbox large = held(projects, 9_000);
        System.out.printf("%n| Command | 900 files, ms | 9,000 files, ms | Ratio |%n|---|--:|--:|--:|%n");
        for (String line : List.of("trust show download", "trust show download --text", "trust show pending --text")) {
            Race race = new Race();
            Race.Runner few = race.add(line, small.launcher(line.split(" ", -1)), "fingerprint: ");
            Race.Runner many = race.add(line, large.launcher(line.split(" ", -1)), "fingerprint: ");
            race.run(ROUNDS);
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.0f | %.0f | %.1f |%n",
                    line,
                    few.millis(),
                    many.millis(),
                    many.millis() / few.millis());
        }
    }

    private static Sandbox held(Projects projects, int files) throws IOException {
        Sandbox team = projects.team(0).set("MYTEAM_JAVA_OPTS", "-Xmx256m");
        Projects.writeShelves(team, "../source/skills", files);
        team.launch("download", "skills", "download", "../source").ok();
        team.launch("add", "../source", "--as", "pending").ok();
        return team;
    }
}
