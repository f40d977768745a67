package dev.myteam.internal.agents.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.yaml.YamlException;
import dev.myteam.internal.base.yaml.YamlReader;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;

/** For {@code cli/fuzz}: a header that is written out reads back the same, and any list of tools can be translated. */
public final class HeaderFieldsFuzzer {
    private HeaderFieldsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        HeaderFields header = read(new String(bytes, UTF_8));
        HeaderFields safe = header.without(header.powers());
        HeaderFields again = read(safe.yaml());
        assertThat(again.powers()).isEmpty();
        assertThat(again.yaml()).isEqualTo(safe.yaml());

        ToolLimits limits = ToolLimits.of(header);
        for (Dialect dialect : Dialect.values()) {
            assertThat(limits.allowedIn(dialect)).doesNotHaveDuplicates().noneMatch(limits.deniedIn(dialect)::contains);
            assertThat(limits.lostIn(dialect)).doesNotContain("");
        }
    }

    private static HeaderFields read(String yaml) {
        try {
            return YamlReader.parse(yaml, 1) instanceof Mapping mapping
                    ? new HeaderFields(mapping.fields())
                    : HeaderFields.NONE;
        } catch (YamlException invalid) {
            return HeaderFields.NONE;
        }
    }
}
