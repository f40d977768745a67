package dev.myteam.cli.add;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** {@code add} and {@code update} at a terminal that can only print lines. */
class AddDialogueTest extends AddFixture {
    @Test
    void aYesDeliversWhatWasPickedAndSumsItUp() throws IOException {
        Outcome added = box.runAtTerminal("tea\nr\ny\nn\n", "add", kit, "--agent", "claude");

        assertThat(added.stderr()).contains("jam  Makes jam.", "tea  Makes tea.", "5 | one");
        assertThat(added.ok())
                .contains("Added to .myteam/kit", "Agents     claude", "git add .myteam .claude")
                .containsPattern("about \\d+ tokens");
        assertThat(box.read(".claude/skills/tea/SKILL.md")).contains(LINES);
        assertThat(box.file(".claude/settings.json")).doesNotExist();
        get("jam").failed(1);
    }

    @Test
    void aNoWritesNothing() throws IOException {
        assertThat(box.runAtTerminal("\n", "add", kit, "--skill", "tea").failed(1))
                .contains("not approved");
        assertThat(Folders.names(box.project())).containsExactly(".git");
    }

    @Test
    void thePolicyLetsAPersonApproveAndAsksBeforeAnApprovalUnread() {
        box.set("MYTEAM_APPROVAL", "terminal");

        box.runAtTerminal("n\n", "add", kit, "--skill", "jam", "--approve").failed(1);
        box.runAtTerminal("y\n", "add", kit, "--skill", "tea").ok();

        assertThat(box.run("trust", "log", "kit").ok()).contains("reviewed at a terminal");
        get("jam").failed(1);
    }

    @Test
    void jsonShowsNoDescriptionAndApprovesNothingEvenAtATerminal() throws IOException {
        Outcome added = box.runAtTerminal("y\ny\n", "add", kit, "--json");

        assertThat(added.json().get("result").asText()).isEqualTo("pending");
        assertThat(added.toString()).doesNotContain("Makes");
    }

    @Test
    void whatIsThereAlreadyIsNotAskedAbout() {
        box.run("add", kit, "--skill", "tea", "--approve").ok();

        assertThat(box.runAtTerminal("", "add", kit, "--skill", "tea").ok()).contains(".myteam/kit already has this");
    }

    @Test
    void anUpdateGoesOnToItsReviewAndStaysPendingWithoutAYes() throws IOException {
        box.run("add", kit, "--skill", "tea", "--agent", "claude", "--approve").ok();
        upstream("tea", LINES.replace("five", "later"));
        publish();

        Outcome declined = box.runAtTerminal("n\n", "update");

        assertThat(declined.stderr()).contains("-five", "+later");
        assertThat(declined.next()).isEqualTo("myteam trust approve .myteam/kit");
        assertThat(get("tea").ok()).contains(LINES);
        assertThat(box.runAtTerminal("y\n", "update").ok()).contains("Updated .myteam/kit");
        assertThat(box.read(".claude/skills/tea/SKILL.md")).contains("later");
    }
}
