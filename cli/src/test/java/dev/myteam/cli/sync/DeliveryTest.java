package dev.myteam.cli.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code sync --agent} puts where. {@code cli/agents} shows that the real agents take these files. */
class DeliveryTest extends SyncSandbox {
    private static final String TEA = ".claude/skills/tea";

    @Test
    void aPlainSkillIsALinkAndARoleHasItsInstructions() throws IOException {
        box.run("sync", "--agent", "claude", "--agent", "codex").ok();

        assertThat(box.file(".myteam/agents.yml")).hasContent("agents: [claude, codex]");
        assertThat(Files.readSymbolicLink(box.file(TEA))).hasToString("../../.myteam/tea");
        assertThat(box.read(".agents/skills/tea/SKILL.md")).contains("Body of tea.");
        assertThat(box.read(".claude/agents/cook.md")).contains("Body of cook.").doesNotContain("myteam get");
        assertThat(box.read(".codex/agents/cook.toml")).contains("developer_instructions = \"Body of cook.");
        assertThat(box.file("AGENTS.md")).doesNotExist();
        assertThat(box.run("sync")).isEqualTo(Outcome.success("claude: up to date\ncodex: up to date\n"));
    }

    @Test
    void childrenMakeACopyAndALoaderMakesAStub() throws IOException {
        box.skill("tea/green", "Brews green tea");
        box.write(".myteam/tea/notes.md", "Notes.\n");
        box.write(".myteam/tea/.env", "SECRET=1\n");
        box.skill("weather", "Tells the weather");
        box.write(".myteam/weather/load.py", "print('Rain')\n");
        box.run("sync", "--agent", "claude").ok();

        assertThat(files(box.file(TEA))).containsOnlyKeys("SKILL.md", "notes.md", ".myteam-sync");
        assertThat(box.read(TEA + "/SKILL.md"))
                .contains("Body of tea.", "`.myteam/tea/green/SKILL.md`: Brews green tea");
        assertThat(box.read(".claude/skills/weather/SKILL.md")).contains("myteam get skill weather");
        Outcome doctor = box.run("doctor");
        assertThat(doctor.stdout() + doctor.failed(1))
                .contains("claude cannot run the `myteam get` in the stub of weather", "myteam sync --allow");
    }

    @Test
    void aLinkThatBecameATextFileBecomesACopyForGood() throws IOException {
        box.run("sync", "--agent", "claude").ok();
        Files.delete(box.file(TEA));
        box.write(TEA, "../../.myteam/tea");

        assertThat(box.run("doctor").stdout()).contains("the delivery to claude is out of date: " + TEA);
        box.run("sync").ok();
        assertThat(Files.isSymbolicLink(box.file(TEA))).isFalse();
        assertThat(box.read(TEA + "/SKILL.md")).contains("Body of tea.");
        box.run("sync", "--check").ok();
    }

    @Test
    void theSettingsCanAskForCopiesAndNameAnotherAgentsFolder() throws IOException {
        box.write(
                ".myteam/agents.yml", "\uFEFF# Наши агенты.\r\nfolders:\r\n  goose: .goose/skills\r\ncopies: true\r\n");
        box.run("sync", "--agent", "goose").ok();

        assertThat(box.read(".myteam/agents.yml")).endsWith("copies: true\r\nagents: [goose]\r\n");
        assertThat(files(box.file(".goose/skills"))).containsOnlyKeys("tea/SKILL.md", "tea/.myteam-sync");
        assertThat(box.run("sync", "--agent", "gose").failed(2)).contains("did you mean goose?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside", ".", ".git/hooks", ".myteam/x", "~/x"})
    void aProjectCannotNameAFolderThatIsNoAgents(String folder) throws IOException {
        box.write(".myteam/agents.yml", "agents: [goose]\nfolders:\n  goose: " + folder + "\n");

        assertThat(box.run("sync").failed(1)).contains("must be an agent's folder inside the project");
    }

    @Test
    void aNameIsKeptWhenAnotherNodeWantsItAndTheUsersOwnSkillIsLeftAlone() throws IOException {
        box.write(".claude/skills/jam/SKILL.md", "Mine.\n");
        box.skill("jam", "Boils jam");
        box.run("sync", "--agent", "claude").ok();
        box.write(".myteam/chai/SKILL.md", "---\nname: tea\ndescription: Spices tea\n---\nSpice.\n");
        box.run("sync").ok();

        assertThat(Folders.names(box.file(".claude/skills"))).containsExactly("chai", "jam", "myteam-jam", "tea");
        assertThat(box.read(TEA + "/SKILL.md")).contains("Body of tea.");
        assertThat(box.file(".claude/skills/jam/SKILL.md")).hasContent("Mine.");
    }

    @ParameterizedTest
    @CsvSource({"навык, navyk, --agent", "café, cafe, --agent", "навык, navyk, --to", "Größe, grosse, --to"})
    void aNameInOtherLettersStaysReadable(String name, String delivered, String option) throws IOException {
        box.write(".myteam/x/SKILL.md", "---\nname: " + name + "\ndescription: Helps\n---\nHelp.\n");
        box.run("sync", option, "claude").ok();

        assertThat(box.read(".claude/skills/" + delivered + "/SKILL.md")).startsWith("---\nname: " + delivered + "\n");
    }

    @Test
    void anEditedCopyIsKeptAndTheOthersAreStillDelivered() throws IOException {
        box.run("sync", "--agent", "claude").ok();
        String edited = box.read(".claude/agents/cook.md").replace("Body", "My body");
        box.write(".claude/agents/cook.md", edited);
        box.skill("jam", "Boils jam");

        assertThat(box.run("sync").failed(1)).contains(".claude/agents/cook.md was edited");
        assertThat(box.read(".claude/agents/cook.md")).isEqualTo(edited);
        assertThat(box.file(".claude/skills/jam/SKILL.md")).exists();
    }

    @Test
    void aDeliveryReplacesStubsAndASyncNeverRemovesIt() throws IOException {
        box.run("sync", "--to", "claude").ok();
        box.run("sync", "--agent", "claude").ok();
        Map<String, String> delivered = files();
        box.run("sync", "--to", "claude").ok();
        box.run("sync", "--to", "claude", "--remove").ok();

        assertThat(files()).isEqualTo(delivered).containsOnlyKeys(".claude/agents/cook.md");
        assertThat(box.file(TEA)).isSymbolicLink();
    }

    @Test
    void whatAKilledDeliveryLeftHalfWrittenIsClearedAway() throws IOException {
        List<Path> left = new ArrayList<>();
        for (String folder : List.of(".", ".myteam", ".myteam/.delivered", ".claude", ".claude/agents")) {
            left.add(box.write(folder + "/.myteam-tmp-1f", "half"));
        }
        box.run("sync", "--agent", "claude").ok();

        assertThat(left).noneMatch(Files::exists);
    }

    @Test
    void removingOneAgentLeavesTheOther() throws IOException {
        box.run("sync", "--agent", "claude,gemini", "--allow").ok();
        box.run("sync", "--remove", "--agent", "claude").ok();

        assertThat(Folders.names(box.project())).containsExactly(".gemini", ".myteam");
        assertThat(box.file(".myteam/agents.yml")).hasContent("agents: [gemini]");
    }

    @Test
    void doctorMentionsTheSkillsThatAreNotMyteamsOnceEach() throws IOException {
        box.run("sync", "--agent", "claude").ok();
        box.write(".agents/skills/stray/SKILL.md", "UNREAD\n");
        Files.createSymbolicLink(box.file(".claude/skills/stray"), Path.of("../../.agents/skills/stray"));

        assertThat(box.run("doctor").ok())
                .containsOnlyOnce("does not manage")
                .contains(".agents/skills has a skill", ": stray\n", "myteam trust show .agents/skills/stray")
                .doesNotContain("UNREAD");
    }
}
