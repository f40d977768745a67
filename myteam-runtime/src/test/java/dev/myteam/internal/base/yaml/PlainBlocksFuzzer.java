package dev.myteam.internal.base.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

/** For {@code cli/fuzz}: whatever the shortcut reads, snakeyaml reads the same. */
public final class PlainBlocksFuzzer {
    private PlainBlocksFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws YamlException {
        String text = new String(bytes, UTF_8);
        if (PlainBlocks.read(text, 1) instanceof YamlValue.Mapping plain
                && !plain.fields().isEmpty()) {
            assertThat(plain).isEqualTo(YamlReader.parse(text + "...\n", 1));
        }
    }
}
