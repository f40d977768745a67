package dev.myteam.internal.install.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.nodes.definition.Definition;
import java.util.List;

/** For {@code cli/fuzz}: any command becomes a skill that only the user starts, and mentions lie in order inside their text. */
public final class PromptFuzzer {
    private PromptFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = Text.decode(bytes).content();
        int reached = 0;
        for (Mention mention : Mention.in(text)) {
            assertThat(mention.start()).isBetween(reached, mention.end());
            reached = mention.end();
        }
        assertThat(reached).isLessThanOrEqualTo(text.length());
        for (String role : List.of(text, "---\ndescription: " + text + "\ntools: Read\n---\nBrew.")) {
            checkKeepsItsLimit(role);
        }
        for (String command :
                List.of(text, "---\n" + text + "\n---\nBrew.", TomlPrompt.asMarkdown(text, Offer.Type.COMMAND))) {
            if (!Text.isBinary(command.getBytes(UTF_8))) {
                checkManual(PromptFile.asSkill(command, "brew"));
            }
        }
    }

    private static void checkKeepsItsLimit(String role) {
        if (PromptFile.read(role)
                .header()
                .flatMap(header -> header.get("tools"))
                .isPresent()) {
            assertThat(PromptFile.read(PromptHeader.repaired(role)).header().flatMap(header -> header.get("tools")))
                    .as(role)
                    .isPresent();
        }
    }

    private static void checkManual(String skill) {
        Definition definition = Definition.read(skill.getBytes(UTF_8), "SKILL.md");

        assertThat(definition.name()).as(skill).isEqualTo("brew");
        assertThat(definition.header().flatMap(header -> header.get("disable-model-invocation")))
                .as(skill)
                .hasValueSatisfying(
                        value -> assertThat(((YamlValue.Scalar) value).text()).isEqualTo("true"));
    }
}
