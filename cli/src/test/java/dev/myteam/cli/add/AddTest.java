package dev.myteam.cli.add;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AddTest extends AddFixture {
    @Test
    void aFirstVersionWaitsOutsideTheTreeUntilItIsApproved() throws IOException {
        byte[] noise = new byte[40_000];
        new Random(1).nextBytes(noise);
        System.arraycopy("MARKER-7731".getBytes(UTF_8), 0, noise, 20_000, 11);
        box.write("../kit/skills/tea/MARKER-7731.bin", noise);
        upstream("tea", "MARKER-7731\n");
        publish();

        Outcome added = box.run("add", kit, "--skill", "tea");

        assertThat(added.ok()).startsWith("Fetched tea from ").doesNotContain("Makes tea");
        assertThat(added.next()).isEqualTo("myteam get role builtins/verifier");
        assertThat(filesWith("MARKER-7731")).isEmpty();
        assertThat(box.file(".myteam/kit")).doesNotExist();
        assertThat(box.git("status", "--porcelain", "-uall")).doesNotContain(".pending");
        assertThat(get("tea").failed(3)).contains(".myteam/kit is held for review");
        assertThat(box.run("get", "skill", "kit").failed(3)).contains("builtins/verifier");
        assertThat(get("jam").failed(1)).contains("Not a skill");
        assertThat(status().get("status").asText()).isEqualTo("unverified");
        assertThat(box.run("doctor").ok()).contains(".myteam/kit was fetched, and waits for review");

        approve().ok();

        assertThat(get("tea").ok()).contains("MARKER-7731");
        assertThat(box.file(".myteam/kit/skills/tea/MARKER-7731.bin")).hasBinaryContent(noise);
        assertThat(box.run("get", "role").ok()).contains("kit");
        assertThat(status().get("status").asText()).isEqualTo("verified");
        assertThat(box.run("trust", "log", "kit").ok()).contains("downloaded", "approved");
    }

    @Test
    void listingWritesNothingAndShowsNoDescription() {
        assertThat(box.run("add", kit, "--list"))
                .isEqualTo(Outcome.success("skill  jam  skills/jam\nskill  tea  skills/tea\n2 skills\n"));
        assertThat(box.file(".myteam")).doesNotExist();
    }

    @Test
    void aRejectedVersionSaysWhyEvenWhenItIsFetchedAgain() {
        box.run("add", kit).ok();
        box.run("trust", "reject", "kit", "--basis", "It boils the kettle dry").ok();

        assertThat(box.run("add", kit).ok()).contains("rejected before");
        assertThat(get("tea").failed(3)).contains("It boils the kettle dry");
    }

    @Test
    void theSelectionGrowsAtTheRecordedCommitAndOnlyNewFilesNeedReview() throws IOException {
        box.run("add", kit, "--skill", "tea", "--approve").ok();
        upstream("tea", "Later tea.\n");
        upstream("jam", "Later jam.\n");
        upstream("pie", "Bake.\n");
        publish();

        box.run("add", kit, "--skill", "jam").ok();

        assertThat(get("jam").failed(3)).contains("held for review");
        assertThat(get("tea").ok()).contains(LINES);
        assertThat(box.run("trust", "diff", "kit", "--json")
                        .json()
                        .get("changed")
                        .toString())
                .isEqualTo("[\"skills/jam/SKILL.md\"]");
        approve().ok();
        assertThat(get("jam").ok()).contains("Boil the fruit.");
        Outcome newer = box.run("add", kit, "--skill", "pie");
        assertThat(newer.failed(1)).contains("pie is newer than the commit");
        assertThat(newer.next()).isEqualTo("myteam update .myteam/kit");
    }

    @Test
    void approvingOneNameUnreadDoesNotApproveAnotherThatIsPending() {
        box.run("add", kit, "--skill", "tea").ok();

        Outcome added = box.run("add", kit, "--skill", "jam", "--approve");

        assertThat(added.stderr()).contains("replaces the version of .myteam/kit that was pending");
        assertThat(get("jam").ok()).contains("Boil");
        assertThat(box.file(TEA)).doesNotExist();
    }

    @Test
    void addingWhatIsThereChangesNothing() throws IOException {
        box.run("add", kit, "--approve").ok();
        commit();

        assertThat(box.run("add", kit).ok()).startsWith(".myteam/kit already has this");
        assertThat(box.git("status", "--porcelain")).isEmpty();
    }

    @Test
    void twoSourcesOfOneNameNeverClash() throws IOException {
        box.write("../other/kit/skills/tea/SKILL.md", skill("tea", "Other tea.\n"));
        box.run("add", kit, "--approve").ok();

        JsonNode second = box.run("add", "../other/kit", "--approve", "--json").json();

        assertThat(second.get("path").asText()).isNotEqualTo(".myteam/kit");
        assertThat(box.run("get", "skill", second.get("nodes").get(0).asText()).ok())
                .contains("Other tea.");
        assertThat(get("tea").ok()).contains(LINES);
    }

    @Test
    void aPathThatIsTakenOrReservedIsRefused() throws IOException {
        box.skill("mine", "Mine.");

        assertThat(box.run("add", kit, "--as", "mine").failed(1)).contains("already exists");
        assertThat(box.run("add", kit, "--as", "builtins/kit").failed(1)).contains("reserved");
        box.run("add", kit, "--as", "mine/drinks", "--approve").ok();
        assertThat(box.run("get", "skill", "mine/drinks/skills/tea").ok()).contains(LINES);
    }

    @Test
    void aFetchedRecordGovernsNothing() throws IOException {
        box.write("../kit/skills/tea/.source.yml", "format: 2\nrepo: elsewhere/else\n");
        publish();

        box.run("add", kit, "--approve").ok();

        assertThat(box.file(".myteam/kit/skills/tea/.source.yml")).doesNotExist();
        assertThat(get("tea").ok()).contains(LINES);
    }

    @Test
    void thePolicyKeepsApprovalToAPerson() {
        box.set("MYTEAM_APPROVAL", "terminal");

        assertThat(box.run("add", kit, "--approve").failed(1)).contains("only a person at a terminal");
        assertThat(box.file(".myteam")).doesNotExist();
    }

    @Test
    void aGlobalSourceGoesToThePool() throws IOException {
        box.run("add", kit, "--global", "--skill", "tea").ok();

        assertThat(box.run("get", "skill", "installed/kit/skills/tea").failed(3))
                .contains("installed/kit is held");
        approve().ok();
        assertThat(box.run("get", "skill", "installed/kit/skills/tea").ok()).contains(LINES);
        assertThat(box.file(".myteam")).doesNotExist();
        box.run("uninstall", "kit").ok();
        box.run("get", "skill", "installed/kit/skills/tea").failed(1);
    }

    @Test
    void aDamagedPendingVersionIsNamedAndStopsNothingElse() throws IOException {
        box.run("add", kit, "--skill", "tea", "--approve").ok();
        box.write(".myteam/.pending/kit.zip", "not a zip");

        assertThat(get("tea").ok()).contains(LINES);
        Outcome doctor = box.run("doctor");
        assertThat(doctor.stdout()).contains("the pending version of .myteam/kit is damaged");
        assertThat(doctor.next()).isEqualTo("rm .myteam/.pending/kit.zip");
    }

    @Test
    void removingANodeNarrowsTheSelectionForGoodAndBacksUpItsEdit() throws IOException {
        box.run("add", kit, "--approve").ok();
        edit(TEA, "five", "mine");

        String removed = box.run("remove", "kit/skills/tea").ok();
        upstream("tea", "Later tea.\n");
        publish();

        assertThat(backupIn(removed).resolve("SKILL.md")).content().contains("mine");
        assertThat(box.run("update").ok()).contains("is up to date");
        assertThat(box.file(TEA)).doesNotExist();
        box.run("add", kit, "--skill", "tea", "--approve").ok();
        assertThat(get("tea").ok()).contains("Later tea.");
    }

    @Test
    void restoreBringsBackAnInstallAtItsCommitAndASingleFileOnlyWhenAsked() throws IOException {
        box.run("add", kit, "--approve").ok();
        upstream("tea", "Later tea.\n");
        publish();
        Folders.delete(box.file(".myteam/kit/skills"));
        assertThat(box.run("doctor").stdout()).contains("next: myteam restore .myteam/kit");

        assertThat(box.run("restore").ok()).contains("Restored .myteam/kit: 2 files");
        assertThat(get("tea").ok()).contains(LINES);

        Files.delete(box.file(TEA));
        assertThat(box.run("restore").stderr()).contains("skills/tea/SKILL.md");
        assertThat(box.file(TEA)).doesNotExist();
        box.run("restore", "kit/skills/tea").ok();
        assertThat(get("tea").ok()).contains(LINES);
    }

    @Test
    void restoreApprovesNothingThatHasChanged() throws IOException {
        box.run("add", "../kit", "--approve").ok();
        upstream("tea", "MARKER-5120\n");
        Folders.delete(box.file(".myteam/kit/skills"));

        assertThat(box.run("restore").ok()).contains("Restored .myteam/kit: 1 file", "held for review");

        assertThat(filesWith("MARKER-5120")).isEmpty();
        get("tea").failed(3);
        approve().ok();
        assertThat(get("tea").ok()).contains("MARKER-5120");
    }

    @Test
    void filesThatGitWouldLeaveOutAreNamed() throws IOException {
        box.write(".gitignore", "lib/\n");
        box.write("../kit/skills/tea/lib/util.py", "");
        publish();

        assertThat(box.run("add", kit, "--approve").stderr())
                .contains("next: git add -f -- .myteam/kit/skills/tea/lib/util.py");
        assertThat(box.run("doctor").stdout()).contains("skills/tea/lib/util.py");
    }

    @Test
    void removingTheLastNodeRemovesTheInstall() {
        box.run("add", kit, "--skill", "tea", "--approve").ok();

        assertThat(box.run("remove", "kit/skills/tea").ok()).doesNotContain("backup");
        assertThat(box.file(".myteam/kit")).doesNotExist();
    }

    @Test
    void aReviewerCanDropOneNodeOfAPendingVersion() throws IOException {
        box.run("add", kit).ok();

        box.run("remove", "kit/skills/jam").ok();
        approve().ok();

        assertThat(get("tea").ok()).contains(LINES);
        assertThat(filesWith("Boil the fruit")).isEmpty();
    }
}
