package dev.myteam.cli.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The delivery of what came from elsewhere: added sources, downloads, jars and the pool. */
class DeliveredSourcesTest extends SyncSandbox {
    @Test
    void aLargeSourceIsOneEntryButForWhatMustStandAlone() throws IOException {
        for (int i = 0; i < 40; i++) {
            upstream("blend-" + i, "", "Mix.");
        }
        upstream("deploy", "disable-model-invocation: true\n", "Go.");
        box.run("add", "../kit", "--skill", "blend-7", "--approve", "--agent", "claude")
                .ok();
        assertThat(box.run("add", "../kit", "--approve").ok()).contains("1 skill and an index of 39 skills called kit");

        assertThat(Folders.names(box.file(".claude/skills"))).containsExactly("blend-7", "deploy", "kit", "tea");
        assertThat(box.read(".claude/skills/kit/SKILL.md"))
                .contains("`.myteam/kit/skills`", "- `blend-39/SKILL.md`: Makes blend-39");
        box.write(".myteam/agents.yml", "agents: [claude]\nfold_above: 100\n");
        box.run("sync").ok();
        assertThat(Folders.names(box.file(".claude/skills"))).hasSize(42).doesNotContain("kit");
    }

    @Test
    void pathsAndLinksThatLeaveASkillStillWork() throws IOException {
        upstream("jam", "", "Read ../../docs/fruit.md and ${CLAUDE_PLUGIN_ROOT}/docs/fruit.md.");
        box.write("../kit/docs/fruit.md", "Plums.\n");
        Files.createSymbolicLink(box.file("../kit/skills/jam/docs"), Path.of("../../docs"));
        box.run("add", "../kit", "--approve", "--agent", "claude").ok();

        assertThat(box.read(".claude/skills/jam/SKILL.md"))
                .contains("Read ../../../.myteam/kit/docs/fruit.md and .myteam/kit/docs/fruit.md.");
        assertThat(box.file(".claude/skills/jam/docs/fruit.md")).hasContent("Plums.");
    }

    @Test
    void aGlobalSkillBringsWhatItNamesAlong() throws IOException {
        upstream("jam", "", "Read ../../docs/fruit.md.");
        box.write("../kit/docs/fruit.md", "Plums.\n");
        box.run("add", "../kit", "--global", "--approve", "--agent", "claude").ok();

        Path copy = box.home().resolve(".claude/skills/jam");
        assertThat(copy.resolve("SKILL.md")).content().contains("Read _shared/docs/fruit.md.");
        assertThat(copy.resolve("_shared/docs/fruit.md")).hasContent("Plums.");
        assertThat(box.file(".claude")).doesNotExist();
        box.run("sync", "--global", "--remove").ok();
        assertThat(box.home().resolve(".claude")).doesNotExist();
    }

    @Test
    void withNoAgentNamedItTakesThoseThatItFindsOrElseTheUsualTwo() throws IOException {
        upstream("jam", "", "Boil.");
        assertThat(box.run("add", "../kit", "--approve").stderr()).contains("Found no agent here");
        assertThat(box.file(".myteam/agents.yml")).hasContent("agents: [claude, agents]");

        box.run("sync", "--remove").ok();
        Files.createDirectory(box.home().resolve(".codex"));
        box.write("GEMINI.md", "Notes.\n");
        assertThat(box.run("add", "../kit", "--approve").stderr()).contains("Found codex, gemini");
        assertThat(box.file(".agents/skills/jam/SKILL.md")).exists();
        assertThat(box.file("AGENTS.md")).doesNotExist();
    }

    @Test
    void aJarsSkillIsCopiedIntoTheProject() throws IOException {
        new TestJar()
                .file("META-INF/myteam/acme/sql/SKILL.md", "---\ndescription: Queries\n---\nSee joins.md.\n")
                .file("META-INF/myteam/acme/sql/joins.md", "Joins.\n")
                .writeTo(box.file(".myteam/.providers/acme.jar"));
        box.run("sync", "acme", "--agent", "claude").ok();
        box.run("sync").ok();

        assertThat(files(box.file(".claude/skills/sql"))).containsOnlyKeys("SKILL.md", "joins.md", ".myteam-sync");
    }

    @Test
    void aDownloadBelowALinkedSkillIsNeverShownThroughTheLink() throws IOException {
        upstream("jam", "", "UNREVIEWED");
        box.run("sync", "--agent", "claude").ok();
        box.run("download", "skills/jam", "tea/jam", "--repo", repository()).ok();

        assertThat(Files.isSymbolicLink(box.file(".claude/skills/tea"))).isFalse();
        box.run("sync").ok();
        assertThat(files(box.file(".claude/skills/tea"))).containsOnlyKeys("SKILL.md", ".myteam-sync");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--to", "--agent"})
    void whatAgentsHaveOfADownloadStaysWhileItsUpdateWaits(String option) throws IOException {
        upstream("jam", "", "Boil.");
        box.run("download", "skills/jam", "jam", "--repo", repository(), "--approve")
                .ok();
        box.run("sync", option, "claude").ok();
        Map<String, String> before = files();
        upstream("jam", "", "UNREVIEWED");
        repository();
        box.run("update").ok();

        Outcome sync = box.run("sync", option, "claude");
        sync.ok();
        assertThat(sync.stderr()).contains("jam is held for review");
        assertThat(files()).isEqualTo(before).containsKey(".claude/skills/jam/SKILL.md");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--to", "--agent"})
    void whatTheRootRoleDoesNotListIsNamedWithTheCommandThatTakesIt(String option) throws IOException {
        upstream("jam", "", "Boil.");
        box.run("download", "skills/jam", "--repo", repository(), "--approve").ok();

        String warning = box.run("sync", option, "claude").stderr().strip();
        assertThat(warning).contains("the root role does not list it: skills/jam");
        box.run(warning.substring(warning.indexOf("myteam sync") + "myteam ".length())
                        .split(" "))
                .ok();
        assertThat(box.file(".claude/skills/jam/SKILL.md")).exists();
    }

    private void upstream(String name, String fields, String body) throws IOException {
        box.write(
                "../kit/skills/" + name + "/SKILL.md",
                "---\nname: " + name + "\ndescription: Makes " + name + "\n" + fields + "---\n" + body + "\n");
    }

    /** Commits the source, and returns its address. */
    private String repository() throws IOException {
        box.git("-C", "../kit", "init", "-q");
        box.git("-C", "../kit", "add", "-A");
        box.git("-C", "../kit", "commit", "-qm", "Change");
        return "file://" + box.file("../kit");
    }
}
