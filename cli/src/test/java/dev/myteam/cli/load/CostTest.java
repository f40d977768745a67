package dev.myteam.cli.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.text.Tokens;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CostTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void writeTeam() throws IOException {
        sandbox.run("init").ok();
        sandbox.skill("tea", "Brews tea");
        sandbox.skill("tea/green", "Brews green tea, which no session starts with");
        sandbox.skill("wordy", "Goes on and on. ".repeat(60));
    }

    @Test
    void theSharesAddUpToWhatTheRootRolePrints() throws IOException {
        JsonNode cost = cost();

        assertThat(cost.get("tokens").asInt())
                .isEqualTo(Tokens.estimate(sandbox.run("get", "role").ok()));
        assertThat(cost.get("nodes").findValuesAsText("path"))
                .startsWith("wordy")
                .contains("", "tea")
                .doesNotContain("tea/green");
        assertThat(cost.get("nodes").findValues("tokens").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(cost.get("tokens").asInt());
        assertThat(sandbox.run("doctor", "--cost").ok())
                .containsSubsequence(
                        "No problems.", "A session starts with about", "all for the root role", "wordy", "tea");
    }

    @Test
    void whatIsDeliveredCountsOnceHoweverManyAgentsGetIt() throws IOException {
        sandbox.run("sync", "--agent", "claude").ok();
        JsonNode one = cost();
        sandbox.run("sync", "--agent", "codex").ok();

        assertThat(one.get("delivered").asInt()).isGreaterThan(200);
        assertThat(one.get("tokens").asInt())
                .isEqualTo(one.get("delivered").asInt() + one.get("root_role").asInt());
        assertThat(cost().get("delivered")).isEqualTo(one.get("delivered"));
    }

    @Test
    void treeGivesEachRowItsShareOnlyWhenAsked() throws IOException {
        assertThat(sandbox.run("tree", "--cost").ok())
                .containsPattern("wordy +skill .* \\d+ tokens\n")
                .contains("A session starts");
        assertThat(sandbox.run("tree", "tea/green", "--cost", "--json").json().findValuesAsText("tokens"))
                .containsExactly("0");
        assertThat(sandbox.run("tree").ok() + sandbox.run("tree", "--json").ok())
                .doesNotContain("tokens");
    }

    @Test
    void aCustomLoaderIsNotRun() throws IOException {
        sandbox.write(".myteam/load.py", "open('ran', 'w').close()\n");

        assertThat(sandbox.run("tree", "--cost").ok()).contains("load.py was not run");
        assertThat(sandbox.file(".myteam/ran")).doesNotExist();
    }

    @Test
    void doctorMentionsACostlyRootRoleUnasked() throws IOException {
        assertThat(sandbox.run("doctor").ok()).isEqualTo("No problems.\n");
        sandbox.write(".myteam/role.md", "Remember all of this. ".repeat(1_000));

        assertThat(sandbox.run("doctor").ok())
                .containsSubsequence(
                        "No problems.",
                        "note: The root role costs every session about 5,",
                        "next: myteam doctor --cost");
    }

    private JsonNode cost() throws IOException {
        return sandbox.run("doctor", "--cost", "--json").json().get("cost");
    }
}
