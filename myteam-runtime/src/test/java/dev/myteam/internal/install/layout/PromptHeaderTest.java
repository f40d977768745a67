package dev.myteam.internal.install.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.nodes.definition.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PromptHeaderTest {
    private static final String DESCRIPTION = """
            Use it to taste. Examples:

            <example>
            Context: A new blend
            user: "Is it bitter?"
            assistant: "I will ask the taster." Then wait
            </example>""";
    private static final String RUN_ON =
            "---\nname: taster\ndescription: " + DESCRIPTION + "\n\ntools: Read\ncolor: green\n---\nTaste.\n";

    @Test
    void aDescriptionThatRunsOnIsReadWholeAndKeepsTheLimitAfterIt() {
        Definition role = PromptFile.read(PromptHeader.repaired(RUN_ON));

        assertThat(role.flaws()).isEmpty();
        assertThat(role.description()).isEqualTo(DESCRIPTION);
        assertThat(role.instructions()).isEqualTo("Taste.\n");
        assertThat(role.header().orElseThrow().fields())
                .extracting(YamlValue.Field::key)
                .containsExactly("name", "description", "tools", "color");
    }

    @Test
    void aCommentAboveTheHeaderGoesBelowIt() {
        Definition role = PromptFile.read(PromptHeader.repaired("<!--\nFrom elsewhere\n-->\n\n" + RUN_ON));

        assertThat(role.description()).isEqualTo(DESCRIPTION);
        assertThat(role.instructions()).isEqualTo("<!--\nFrom elsewhere\n-->\nTaste.\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\nname: a\ndescription: >\n  Tastes\n  tea\n# note\ntools: Read\n---\nTaste.\n",
                "---\nname: a\ndescription: Tastes: tea\n---\nTaste.\n",
                "---\ndescription: Tastes\n<example>\nNote: one\n</example>\n---\nTaste.\n",
                "---\ndescription: Tastes\n<example>\n",
                "---\nA rule, and then text\n---\nTaste.\n",
                "<!-- A note -->\n# Notes\n",
                "<!-- Never closed\n---\nname: a\n---\n"
            })
    void anyOtherTextIsKept(String text) {
        assertThat(PromptHeader.repaired(text)).isEqualTo(text);
    }
}
