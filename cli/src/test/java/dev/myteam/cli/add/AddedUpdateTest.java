package dev.myteam.cli.add;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AddedUpdateTest extends AddFixture {
    @BeforeEach
    void addTea() {
        box.run("add", kit, "--skill", "tea", "--approve").ok();
    }

    @Test
    void theApprovedVersionLoadsWhileTheNextIsPending() throws IOException {
        changeUpstream("two", "MARKER-2209");

        assertThat(box.run("update", "--check").ok()).contains("has an update available");
        assertThat(status().hasNonNull("pending")).isFalse();
        assertThat(box.run("update").ok()).contains("edited skills/tea/SKILL.md", "It is pending");

        assertThat(get("tea").ok()).contains(LINES);
        assertThat(filesWith("MARKER-2209")).isEmpty();
        assertThat(status().get("status").asText()).isEqualTo("verified");
        assertThat(box.run("doctor").ok()).contains("waits for review");
        assertThat(box.run("trust", "diff", "kit").ok()).contains("-two", "+MARKER-2209");
        approve().ok();
        assertThat(get("tea").ok()).contains("MARKER-2209");
    }

    @Test
    void aRejectedUpdateKeepsTheOldVersion() throws IOException {
        changeUpstream("two", "bad");
        box.run("update").ok();

        box.run("trust", "reject", "kit", "--basis", "No").ok();

        assertThat(box.run("update").ok()).contains("rejected before");
        assertThat(get("tea").ok()).contains(LINES);
        assertThat(box.run("doctor").ok()).doesNotContain("waits for review");
    }

    @Test
    void anEditLoadsAtOnceAndSurvivesThreeUpdates() throws IOException {
        edit(TEA, "five", "mine");
        box.write(".myteam/kit/skills/tea/notes.md", "My notes.\n");
        assertThat(get("tea").ok()).contains("mine");

        for (String line : List.of("one", "nine", "two")) {
            changeUpstream(line + "\n", line + " again\n");
            box.run("update").ok();
            approve().ok();
        }

        assertThat(get("tea").ok())
                .contains("one again\ntwo again\nthree\nfour\nmine\nsix\nseven\neight\nnine again\n");
        assertThat(box.read(".myteam/kit/skills/tea/notes.md")).isEqualTo("My notes.\n");
    }

    @Test
    void aCloneMergesAnEditWithNoCopyOfTheBase() throws IOException {
        edit(TEA, "five", "mine");
        Folders.delete(box.home().resolve(".local"));
        changeUpstream("nine", "theirs");

        box.run("update").ok();
        Folders.delete(box.root().resolve("kit"));

        assertThat(box.run("trust", "diff", "kit").ok())
                .contains("-nine", "+theirs")
                .doesNotContain("mine");
        approve().ok();
        assertThat(get("tea").ok()).contains("mine", "theirs");
    }

    @Test
    void aConflictChangesNothingAndNamesTheWayOut() throws IOException {
        edit(TEA, "five", "mine");
        changeUpstream("five", "theirs");
        box.run("update").ok();

        Outcome refused = approve();

        assertThat(refused.failed(1)).contains(TEA + ":9: changed on both sides", "stays pending");
        assertThat(get("tea").ok()).contains("mine");
        String output = "";
        for (String command : refused.next().split(" && ", -1)) {
            output = box.run(command.substring("myteam ".length()).split(" ", -1))
                    .ok();
        }
        assertThat(get("tea").ok()).contains("theirs").doesNotContain("mine");
        assertThat(backupIn(output).resolve("skills/tea/SKILL.md")).content().contains("mine");
    }

    @Test
    void aCommitThatChangesNoSelectedFileNeedsNoReviewAndNewNodesAreOnlyMentioned() throws IOException {
        upstream("jam", "Later jam.\n");
        upstream("pie", "Bake.\n");
        publish();

        assertThat(box.run("update").ok()).contains("is up to date", "New in the source, and not taken: pie.");

        assertThat(status().hasNonNull("pending")).isFalse();
        assertThat(box.read(".myteam/kit/.source.yml"))
                .contains(box.git("-C", "../kit", "rev-parse", "HEAD").strip());
        assertThat(box.run("update").ok()).doesNotContain("pie");
    }

    @Test
    void approvalRefusesAVersionThatWasMadeForAnotherBranch() throws IOException {
        commit();
        box.git("checkout", "-qb", "other");
        box.run("add", kit, "--skill", "jam", "--approve").ok();
        commit();
        changeUpstream("two", "later");
        box.run("update").ok();
        box.git("checkout", "-q", "main");

        Outcome refused = approve();

        assertThat(refused.failed(1)).contains("has changed since this version was fetched");
        assertThat(refused.next()).isEqualTo("myteam update .myteam/kit");
        box.run("update").ok();
        approve().ok();
        assertThat(get("tea").ok()).contains("later");
        get("jam").failed(1);
    }

    @Test
    void twoBranchesThatApproveOneVersionMerge() throws IOException {
        commit();
        changeUpstream("two", "later");
        for (String branch : List.of("left", "right")) {
            box.git("checkout", "-qb", branch, "main");
            box.set("USER", branch).run("update").ok();
            approve().ok();
            box.write(branch + ".txt", branch);
            commit();
        }

        box.git("merge", "-q", "--no-edit", "left");

        assertThat(get("tea").ok()).contains("later");
    }

    @Test
    void aMovedSkillIsFollowedAndKeepsItsFolderIfItWasEdited() throws IOException {
        box.run("add", kit, "--skill", "jam", "--approve").ok();
        edit(TEA, "five", "mine");
        Files.createDirectories(box.file("../kit/skills/food"));
        box.git("-C", "../kit", "mv", "skills/tea", "skills/jam", "skills/food/");
        edit("../kit/skills/food/tea/SKILL.md", "nine", "theirs");
        publish();

        assertThat(box.run("update").ok()).contains("skills/tea has moved to skills/food/tea", "because you edited it");
        approve().ok();

        assertThat(get("tea").ok()).contains("mine", "theirs");
        assertThat(get("food/jam").ok()).contains("Boil");
        changeUpstream("../kit/skills/food/jam/SKILL.md", "Boil", "Stir");
        box.run("update").ok();
        approve().ok();
        assertThat(get("tea").ok()).contains("mine", "theirs");
    }

    @Test
    void anUpdateCannotTakeTheLastSkillAway() throws IOException {
        box.git("-C", "../kit", "rm", "-rq", "skills/tea");
        publish();

        assertThat(box.run("update").failed(1)).contains("no longer has any of the nodes");
        assertThat(get("tea").ok()).contains(LINES);
    }

    @Test
    void conflictMarkersInTheRecordAreCalledThatAndTheSkillStillLoads() throws IOException {
        edit(
                ".myteam/kit/.source.yml",
                "selection:",
                "<<<<<<< HEAD\nref: a\n=======\nref: b\n>>>>>>> other\nselection:");

        assertThat(box.run("update").failed(1)).contains("conflict markers");
        assertThat(get("tea").ok()).contains(LINES);
    }

    private void changeUpstream(String from, String to) throws IOException {
        changeUpstream("../kit/skills/tea/SKILL.md", from, to);
    }

    private void changeUpstream(String file, String from, String to) throws IOException {
        edit(file, from, to);
        publish();
    }
}
