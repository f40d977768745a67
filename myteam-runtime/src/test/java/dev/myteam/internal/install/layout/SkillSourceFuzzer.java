package dev.myteam.internal.install.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.model.MyTeamException;
import java.nio.file.Path;
import java.util.Map;

/** For {@code cli/fuzz}: any spelling is refused in words, or names a folder inside its repository. Nothing is opened. */
public final class SkillSourceFuzzer {
    private static final Environment ENVIRONMENT = new Environment(Map.of("HOME", "/home"), Path.of("/p"));

    private SkillSourceFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            SkillSource source = SkillSource.parse(new String(bytes, UTF_8), ENVIRONMENT);

            assertThat(source.folder()).doesNotStartWith("/");
            assertThat(source.folder().split("[/\\\\]", -1)).doesNotContain("..");
        } catch (MyTeamException refusal) {
            assertThat(refusal.getMessage()).doesNotContain("\u001B");
        }
    }
}
