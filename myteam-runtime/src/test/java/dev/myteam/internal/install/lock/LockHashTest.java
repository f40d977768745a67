package dev.myteam.internal.install.lock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.trust.ReviewFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are those of Node 22 and of git. */
class LockHashTest {
    @Test
    void sortsAsJavaScriptDoes() {
        List<String> sorted = List.of(
                "_x",
                ".x",
                "a b",
                "a_b",
                "a-b",
                "a.b",
                "a/b",
                "a1",
                "A1",
                "a10",
                "a2",
                "ab",
                "e",
                "é",
                "É",
                "f",
                "references/a.md",
                "skill.md",
                "SKILL.md",
                "Z");

        assertThat(sorted.stream().sorted().sorted(LockHash.LOCALE_ORDER)).containsExactlyElementsOf(sorted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "314bf24b08d8a76f2954994593ff0a66517359903f4359d6453fa48b63c9e643",
                "7ee7a6bd6b59ccee91a5d8b2e5417905a0dffc9a"
            })
    void matchesEitherKindOfHashWithEitherLineEnd(String hash) throws IOException {
        assertThat(LockHash.matches(hash, tea("a\n"))).isTrue();
        assertThat(LockHash.matches(hash, tea("a\r\n"))).isTrue();
        assertThat(LockHash.matches(hash, tea("edited\n"))).isFalse();
    }

    private static Map<String, ReviewFile> tea(String reference) {
        return Map.of(
                "SKILL.md",
                file("---\nname: tea\n---\nBrew.\n"),
                "references/a.md",
                file(reference),
                "references.md",
                file("b\n"));
    }

    private static ReviewFile file(String text) {
        return new ReviewFile(
                "", "", 0, ReviewFile.Type.FILE, Optional.of(() -> new ByteArrayInputStream(text.getBytes(UTF_8))));
    }
}
