package dev.myteam.cli.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.install.InstallState;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class RosterIT extends RosterFixture {
    private static final int FILES = 60;
    private static final int POINTS = 25;

    @Test
    void eachStepOfAReviewIsTheCommandThatTheStepBeforePrinted() throws IOException {
        try (GitHubStandIn github = GitHubStandIn.start()) {
            github.environment().forEach(box::set);
            TestRepository kit =
                    github.create("acme/kit").write("green tea/SKILL.md", TEA).commit();

            Outcome step = box.launch("download", "green tea", "--repo", "acme/kit");
            assertThat(review(step)).contains("repo: acme/kit", "| Boil.", "\nBoil.\n");

            kit.write("green tea/SKILL.md", TEA.replace("Boil", "Heat")).commit();
            assertThat(review(box.launch("update"))).contains("|-Boil.\n|+Heat.\n", "\nHeat.\n");
        }
    }

    /** Pastes: the verifier, status, the text, approve, and the load. */
    private String review(Outcome first) throws IOException {
        StringBuilder seen = new StringBuilder(first.ok());
        Outcome step = first;
        for (int pasted = 0; pasted < 5; pasted++) {
            step = box.shell(step.next());
            seen.append(step.ok());
        }
        return seen.toString();
    }

    @Test
    void aKilledDownloadLeavesNothingOrTheWholeInstall() throws Exception {
        writeVersion("new");
        long span = killAfter(Long.MAX_VALUE, "download", "tea", "--repo", "../kit", "--approve");
        for (int point = 0; point < POINTS; point++) {
            Folders.delete(box.file(".myteam/tea"));
            FolderSwap.tidy(box.file(".myteam"));

            killAfter(span * point / POINTS, "download", "tea", "--repo", "../kit", "--approve");

            if (Files.exists(box.file(".myteam/tea"))) {
                assertWhole("new", "verified downloaded");
            } else {
                download();
            }
        }
    }

    @Test
    void aKilledUpdateLeavesTheOldInstallApprovedOrTheNewOneHeld() throws Exception {
        writeVersion("old");
        download("--approve");
        box.write(".myteam/tea/mine.txt", "mine");
        Folders.copy(box.file(".myteam/tea"), box.file("../saved"));
        writeVersion("new");
        long span = killAfter(Long.MAX_VALUE, "update");
        for (int point = 0; point < POINTS; point++) {
            FolderSwap.tidy(box.file(".myteam"));
            Folders.delete(box.file(".myteam/tea"));
            Folders.copy(box.file("../saved"), box.file(".myteam/tea"));

            killAfter(span * point / POINTS, "update");

            boolean old = box.run("get", "skill", "tea").exitCode() == 0;
            assertWhole(old ? "old" : "new", old ? "verified downloaded" : "unverified updated");
            assertThat(box.read(".myteam/tea/mine.txt")).isEqualTo("mine");
        }
    }

    @Test
    void eightUpdatesAtOnceEndInOneValidInstall() throws Exception {
        writeVersion("old");
        download("--approve");
        writeVersion("new");
        List<Process> updates = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            updates.add(box.launcher("update").redirectErrorStream(true).start());
        }

        for (Process update : updates) {
            String output = new String(update.getInputStream().readAllBytes(), UTF_8);
            assertThat(update.waitFor()).as(output).isZero();
        }
        assertWhole("new", "unverified updated");
        assertThat(box.run("trust", "log", "tea", "--json").json().findValuesAsText("action"))
                .containsExactly("downloaded", "approved", "updated");
        assertThat(Folders.names(box.file(".myteam"))).containsExactly("role.md", "tea");
    }

    @Test
    void aWriteThatFailsLeavesTheOldInstallApproved() throws IOException {
        download("--approve");
        box.write("../kit/tea/big", new byte[8 << 20]);
        box.launch("get", "role").ok();
        Map<String, String> before = snapshot(".");

        assertThat(box.shell("ulimit -f 4096; myteam update").failed(1)).contains("File too large");
        assertThat(snapshot(".")).isEqualTo(before);
    }

    @Test
    void twoThousandFilesTakeFiveRequestsAndLessHeapThanTheirSize() throws IOException {
        try (GitHubStandIn github = GitHubStandIn.start()) {
            github.environment().forEach(box::set);
            TestRepository kit = github.create("acme/kit");
            for (int i = 0; i < 2000; i++) {
                kit.write(
                        "big/n" + i / 10 + "/" + (i % 10 == 0 ? "SKILL.md" : i + ".md"), TEA + (i + "\n").repeat(8000));
            }
            kit.commit();

            String output = box.set("MYTEAM_JAVA_OPTS", "-Xmx48m")
                    .launch("download", "big", "--repo", "acme/kit", "--approve")
                    .ok();

            assertThat(output).contains("2000 files");
            assertThat(github.requestLines()).hasSize(5);
            assertThat(box.run("get", "skill", "big/n7").ok()).contains("Boil.");
        }
    }

    private void writeVersion(String version) throws IOException {
        for (int i = 0; i < FILES; i++) {
            box.write("../kit/tea/docs/" + i + ".md", version);
        }
    }

    private void assertWhole(String version, String state) throws IOException {
        assertThat(state("tea")).isEqualTo(state);
        assertThat(InstallState.read(box.file(".myteam/tea"), box.environment()))
                .satisfies(installed -> {
                    assertThat(installed.downloaded()).isPresent();
                    assertThat(installed.localChanges()).isEmpty();
                });
        for (int i = 0; i < FILES; i++) {
            assertThat(box.read(".myteam/tea/docs/" + i + ".md")).isEqualTo(version);
        }
    }

    /** Kills a command so long after its swap begins, and returns how long it lived from then on. */
    private long killAfter(long nanos, String... arguments) throws Exception {
        Process process = box.launcher(arguments).start();
        while (process.isAlive() && !Files.exists(box.file(".myteam/" + FolderSwap.WORK))) {
            process.waitFor(1, TimeUnit.MILLISECONDS);
        }
        long start = System.nanoTime();
        process.waitFor(Math.min(nanos, TimeUnit.MINUTES.toNanos(5)), TimeUnit.NANOSECONDS);
        process.destroyForcibly().waitFor();
        return System.nanoTime() - start;
    }
}
