package dev.myteam.cli.benchmark;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code add} beside {@code skills add}, and a load of what it added beside one of the project's own. */
final class AddPart implements Part {
    private static final int SKILLS = 200;

    @Override
    public void run(Projects projects) throws Exception {
        adding(projects);
        loading(projects);
    }

    private static void adding(Projects projects) throws Exception {
        Sandbox box = withSource(projects);
        Race race = new Race();
        ProcessBuilder ours = box.launcher("add", "../source", "--approve", "--agent", "claude,codex");
        race.add("`myteam add --approve`", ours, "Added", () -> empty(box));
        Sandbox unfolded = withSource(projects);
        race.add(
                "The same, with each skill delivered by itself",
                unfolded.launcher().command(ours.command()),
                "201 skills",
                () -> {
                    empty(unfolded);
                    unfolded.write(".myteam/agents.yml", "fold_above: " + SKILLS + "\n");
                });
        Sandbox peer = withSource(projects).set("DISABLE_TELEMETRY", "1").set("DO_NOT_TRACK", "1");
        // It runs with no network, so that it can neither report nor wait for anything.
        ProcessBuilder theirs = peer.process(
                "unshare",
                "--map-root-user",
                "--net",
                System.getProperty("skills"),
                "add",
                "../source",
                "-y",
                "--agent",
                "claude-code",
                "codex");
        Race.Runner base = race.add("`skills add -y`", theirs, "skill-199", () -> empty(peer));
        race.run(Integer.getInteger("rounds", 15));
        print("Adding " + SKILLS + " skills for two agents", race, base);
    }

    private static void loading(Projects projects) throws Exception {
        Sandbox box = withSource(projects);
        box.launch("add", "../source", "--approve", "--agent", "claude").ok();
        Folders.copy(box.file("../source"), box.file(".myteam/own"));
        Race race = new Race();
        Race.Runner own = race.add("The project's own", box.launcher("get", "skill", "own/skills/skill-7"), "Step 40");
        race.add("Added", box.launcher("get", "skill", "source/skills/skill-7"), "Step 40");
        race.run(Integer.getInteger("rounds", 100));
        print("`get skill`", race, own);
    }

    private static Sandbox withSource(Projects projects) throws IOException {
        Sandbox box = projects.sandbox();
        for (int i = 0; i < SKILLS; i++) {
            Projects.writeSkill(box, "../source/skills/skill-" + i);
        }
        return box;
    }

    /** Each round starts from an empty project and home folder, but for the launcher's class data, which installing makes. */
    private static void empty(Sandbox box) throws IOException {
        for (Path folder : List.of(box.project(), box.home())) {
            for (String name : Folders.names(folder)) {
                if (!name.equals(".cache")) {
                    Folders.delete(folder.resolve(name));
                }
            }
        }
    }

    private static void print(String title, Race race, Race.Runner base) {
        System.out.printf("%n| %s | ms | Ratio |%n|---|--:|--:|%n", title);
        for (Race.Runner runner : race.runners()) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.2f |%n",
                    runner.name(),
                    runner.millis(),
                    runner.millis() / base.millis());
        }
    }
}
