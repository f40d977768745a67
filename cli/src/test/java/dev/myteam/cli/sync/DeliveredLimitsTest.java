package dev.myteam.cli.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A node's limits in each agent's own words, and a warning where an agent has none. */
class DeliveredLimitsTest extends SyncSandbox {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            claude   | .claude/agents/reader.md       | tools: "Read, Grep"\\nmaxTurns: 5\\nmodel: sonnet\\n---
            gemini   | .gemini/agents/reader.md       | tools:\\n  - read_file\\n  - read_many_files\\n  - grep_search\\nmax_turns: 5\\n---
            copilot  | .github/agents/reader.agent.md | tools:\\n  - read\\n  - search\\n---
            opencode | .opencode/agents/reader.md     | edit: deny\\n  bash: deny
            cursor   | .cursor/agents/reader.md       | readonly: true\\n---
            codex    | .codex/agents/reader.toml      | sandbox_mode = "read-only"
            """)
    void aReadOnlyRoleHasItsLimitAndItsTextInEveryForm(String agent, String file, String limit) throws IOException {
        box.write(
                ".myteam/reader/role.md",
                "---\ndescription: Reads\ntools: Read, Grep\nmaxTurns: 5\nmodel: sonnet\n---\nLook.\n");
        for (String option : List.of("--to", "--agent")) {
            Outcome sync = box.run("sync", option, agent);
            sync.ok();

            assertThat(box.read(file).replace("\"", ""))
                    .contains(limit.translateEscapes().replace("\"", ""), "Look.");
            assertThat(sync.stderr().contains("'tools' is not enforced in " + agent + ", so it does not limit reader"))
                    .isEqualTo(agent.equals("codex"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--to", "--agent"})
    void eitherSpellingOfManualOnlyBecomesTheOther(String option) throws IOException {
        box.write(
                ".myteam/deploy/SKILL.md",
                "---\nname: deploy\ndescription: Deploys\ndisable-model-invocation: true\n---\nGo.\n");
        box.write(".myteam/tea/agents/openai.yaml", "policy:\n  allow_implicit_invocation: false\n");
        Outcome sync = box.run("sync", option, "claude,codex,gemini");
        sync.ok();

        for (String skill : List.of("deploy", "tea")) {
            assertThat(box.read(".claude/skills/" + skill + "/SKILL.md"))
                    .contains("\ndisable-model-invocation: true\n");
            assertThat(box.read(".agents/skills/" + skill + "/agents/openai.yaml"))
                    .contains("allow_implicit_invocation: false");
        }
        assertThat(sync.stderr())
                .containsOnlyOnce(
                        "'disable-model-invocation' is not enforced in gemini, so it does not limit deploy, tea there");
    }

    @Test
    void aWarningNamesOnlyTheAgentsThatLoseThatNodesLimit() throws IOException {
        String header = "---\ndescription: Deploys\ndisable-model-invocation: true\n---\nGo.\n";
        box.write(".myteam/deploy/SKILL.md", header);
        box.write(".myteam/deployer/role.md", header);

        Outcome sync = box.run("sync", "--agent", "claude,gemini");

        assertThat(sync.stderr())
                .contains(
                        "is not enforced in gemini, so it does not limit deploy there",
                        "is not enforced in claude, gemini, so it does not limit deployer there");
    }

    @Test
    void aPolicyFileWithASlipStillKeepsItsSkillFromTheModel() throws IOException {
        box.write(".myteam/tea/agents/openai.yaml", "policy:\n\tallow_implicit_invocation: false\n");
        box.run("sync", "--agent", "claude,codex").ok();

        assertThat(box.read(".claude/skills/tea/SKILL.md")).contains("disable-model-invocation: true");
        assertThat(box.file(".agents/skills/tea/agents/openai.yaml"))
                .hasContent("policy:\n  allow_implicit_invocation: false");
    }

    @Test
    void onlyAFetchedNodeLosesItsPowers() throws IOException {
        String header =
                "description: Acts\nhooks:\n  Stop: []\npermissionMode: acceptEdits\nmodel: sonnet\n---\nAct.\n";
        box.write(".myteam/own/SKILL.md", "---\nname: own\n" + header);
        box.write("../kit/skills/theirs/SKILL.md", "---\nname: theirs\n" + header);
        box.write("../kit/agents/helper.md", "---\nname: helper\n" + header);
        Outcome add = box.run("add", "../kit", "--approve", "--agent", "claude");
        add.ok();

        assertThat(box.read(".claude/skills/own/SKILL.md")).contains("hooks:");
        for (String file : List.of(".claude/skills/theirs/SKILL.md", ".claude/agents/helper.md")) {
            assertThat(box.read(file)).contains("model: sonnet", "Act.").doesNotContain("hooks", "permissionMode");
        }
        assertThat(add.stderr()).contains("'hooks' is a power", "'permissionMode' is a power", "kit/skills/theirs");
    }
}
