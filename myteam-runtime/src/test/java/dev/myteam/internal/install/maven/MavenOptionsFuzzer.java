package dev.myteam.internal.install.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.text.Text;
import java.nio.file.Path;

/** For {@code cli/fuzz}: any {@code maven.config} is read, and hides no option that comes after it. */
public final class MavenOptionsFuzzer {
    private MavenOptionsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        MavenOptions options = new MavenOptions(Path.of("project"));

        options.add(Text.decode(bytes).content() + "\n--settings=last.xml\n");

        assertThat(options.settings()).contains("last.xml");
    }
}
