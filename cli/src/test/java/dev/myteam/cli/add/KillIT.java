package dev.myteam.cli.add;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Kills the real launcher just before one of its changes to the disk, with strace. {@code -Dkills=N} sets the points for each
 * command, which are spread evenly over all its changes.
 */
class KillIT extends AddFixture {
    private static final int KILLS = Integer.getInteger("kills", 16);
    private static final String CHANGES =
            "?mkdir,?mkdirat,?rename,?renameat,?renameat2,?unlink,?unlinkat,?rmdir,?symlink,?symlinkat";
    private static final Pattern CALL = Pattern.compile("(\\d+) +(\\w+)\\(.*");
    private static final int KILLED = 128 + 9;

    /** As a folder the source needs no git, whose own changes strace would count and kill. */
    private static final String FOLDER = "../kit";

    /** The {@code nth} use of a system call by the thread that makes it. */
    private record Point(String call, int nth) {}

    @BeforeEach
    void needsStrace() throws IOException {
        Assumptions.assumeTrue(
                System.getenv("CI") != null || box.shell("strace true").exitCode() == 0, "strace cannot run here");
    }

    @Test
    void addWithApproval() throws IOException {
        killEverywhere("add", FOLDER, "--agent", "claude", "--agent", "codex", "--approve");
    }

    @Test
    void addForReview() throws IOException {
        killEverywhere("add", FOLDER, "--agent", "claude");
    }

    @Test
    void update() throws IOException {
        editAndChangeUpstream();
        killEverywhere("update");
    }

    @Test
    void approvalOfAnUpdate() throws IOException {
        editAndChangeUpstream();
        box.run("update").ok();
        killEverywhere(
                "trust",
                "approve",
                ".myteam/kit",
                "--fingerprint",
                status().at("/pending/fingerprint").asText());
    }

    private void editAndChangeUpstream() throws IOException {
        box.write(".myteam/agents.yml", "copies: true\n");
        box.run("add", FOLDER, "--agent", "claude", "--approve").ok();
        edit(TEA, "one", "my own");
        box.run("sync").ok();
        edit("../kit/skills/tea/SKILL.md", "nine", "ten");
        upstream("jam", "Boil it twice.\n");
        box.write("../kit/skills/jam/pans.md", "Copper.\n");
    }

    private void killEverywhere(String... command) throws IOException {
        box.launch("--version").ok();
        Path saved = box.root().resolve("saved");
        Folders.copy(box.project(), saved);
        List<Object> before = installState();
        List<Point> points = points(command);
        List<Object> after = installState();
        Map<String, String> complete = files(box.project());
        assertThat(after).isNotEqualTo(before);

        int kills = Math.min(KILLS, points.size());
        int killed = 0;
        for (int i = 0; i < kills; i++) {
            Point point = points.get((points.size() - 1) * i / (kills - 1));
            Folders.delete(box.project());
            Folders.copy(saved, box.project());
            killed += traced("inject=" + point.call + ":signal=KILL:when=" + point.nth, command)
                                    .exitCode()
                            == KILLED
                    ? 1
                    : 0;

            List<Object> left = installState();
            assertThat(left).as("after a kill at %s", point).isIn(before, after);
            box.run(left.equals(after) ? new String[] {"sync"} : command).ok();
            assertThat(files(box.project()))
                    .as("completed after a kill at %s", point)
                    .isEqualTo(complete);
        }
        assertThat(killed).isEqualTo(kills);
        System.out.printf("%s: killed at %d of %d changes%n", command[0], kills, points.size());
    }

    /** Runs the command whole, twice so that its caches are warm, and returns where it changed the project. */
    private List<Point> points(String... command) throws IOException {
        box.launch(command).ok();
        Folders.delete(box.project());
        Folders.copy(box.root().resolve("saved"), box.project());
        traced("trace=" + CHANGES, command).ok();
        Map<String, Integer> counts = new HashMap<>();
        List<Point> points = new ArrayList<>();
        for (String line : Files.readAllLines(box.root().resolve("trace"))) {
            Matcher call = CALL.matcher(line);
            if (call.matches()) {
                int nth = counts.merge(call.group(1) + call.group(2), 1, Integer::sum);
                if (line.contains(box.project().toString())) {
                    points.add(new Point(call.group(2), nth));
                }
            }
        }
        return points;
    }

    private Outcome traced(String expression, String... command) throws IOException {
        ProcessBuilder launcher = box.launcher(command);
        List<String> strace = new ArrayList<>(List.of(
                "strace",
                "-fqq",
                "-o",
                box.root().resolve("trace").toString(),
                "-e",
                "trace=" + CHANGES,
                "-e",
                expression));
        strace.addAll(launcher.command());
        return Sandbox.finish(launcher.command(strace), "");
    }

    /** Returns what a review would see and what is installed. The first also puts back a folder that a kill left aside. */
    private List<Object> installState() throws IOException {
        List<String> rows = new ArrayList<>();
        Outcome status = box.run("trust", "status", "--json");
        if (status.exitCode() == 0) {
            status.json()
                    .forEach(row -> rows.add(
                            row.get("status") + " " + row.get("fingerprint") + " " + row.at("/pending/fingerprint")));
        }
        return List.of(rows, files(box.file(".myteam/kit")));
    }

    /** Leaves out what git does not see: its own folder, this machine's pending versions, and a killed swap's work. */
    private static Map<String, String> files(Path top) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.exists(top) ? Files.walk(top) : Stream.empty()) {
            for (Path file : all.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                String name = top.relativize(file).toString();
                if (!name.matches("(.*/)?\\.(git|pending|myteam-swap)/.*")) {
                    files.put(
                            name,
                            Files.isSymbolicLink(file) ? "-> " + Files.readSymbolicLink(file) : Files.readString(file));
                }
            }
        }
        return files;
    }
}
