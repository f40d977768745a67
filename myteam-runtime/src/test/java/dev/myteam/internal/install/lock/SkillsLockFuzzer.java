package dev.myteam.internal.install.lock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.json.Json;
import dev.myteam.model.MyTeamException;

/** For {@code cli/fuzz}: any lock file is refused in words, or names only plain folders. */
public final class SkillsLockFuzzer {
    private SkillsLockFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        String quoted = Json.compact(text);
        check(text);
        check("{\"skills\":{" + quoted + ":{\"source\":" + quoted + "},\"a\":{\"source\":\"a/b\",\"skillPath\":"
                + quoted + "}}}");
    }

    private static void check(String text) {
        try {
            for (LockedSkill skill : SkillsLock.parse(text, "lock").skills()) {
                assertThat(skill.name()).matches("[a-z0-9_][a-z0-9._-]*");
                assertThat(skill.source()).doesNotStartWith("file:");
                assertThat(skill.path().orElse("").split("/", -1)).doesNotContain("..");
            }
        } catch (MyTeamException refusal) {
            assertThat(refusal.getMessage()).doesNotContain("\u001B");
        }
    }
}
