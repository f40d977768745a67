package dev.myteam.internal.nodes.definition;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.text.Text;
import dev.myteam.model.MyTeamException;

/** For {@code cli/fuzz}: any bytes are read or refused by a limit, and no instruction is lost. */
public final class DefinitionFuzzer {
    private DefinitionFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            String text = Text.decode(bytes).content();
            Definition definition = Definition.read(bytes, "SKILL.md");

            assertThat(text).endsWith(definition.instructions());
            assertThat(Definition.read(text.replace("\n", "\r\n").getBytes(UTF_16), "SKILL.md")
                            .description())
                    .isEqualTo(definition.description());
        } catch (MyTeamException refusal) {
            assertThat(refusal).hasMessageContaining("limit");
        }
    }
}
