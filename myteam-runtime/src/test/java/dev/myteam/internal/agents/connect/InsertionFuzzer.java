package dev.myteam.internal.agents.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** For {@code cli/fuzz}: a settings file is refused in words, or takes a rule once and gives it up again. */
public final class InsertionFuzzer {
    private static final Path FILE = Path.of("settings.json");

    private InsertionFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        check(text, List.of(new AppendedLines(FILE, "import", "@AGENTS.md", Pattern.compile("@AGENTS\\.md"))));
        check(text, JsonSetting.withHolders(FILE, List.of("permissions", "allow"), "", "Bash(myteam get *)"));
        check(text, JsonSetting.withHolders(FILE, List.of("mcpServers"), "myteam", Map.of("command", "myteam")));
    }

    private static void check(String original, List<? extends Insertion> insertions) throws IOException {
        Deque<Insertion> made = new ArrayDeque<>();
        String text = original;
        try {
            for (Insertion insertion : insertions) {
                String before = text;
                text = insertion.addTo(text);
                if (!text.equals(before)) {
                    made.push(insertion);
                }
            }
        } catch (IOException refusal) {
            assertThat(refusal).hasMessageContaining(" is not ");
            return;
        }
        for (Insertion insertion : insertions) {
            assertThat(insertion.addTo(text)).isEqualTo(text);
        }
        for (Insertion insertion : made) {
            text = insertion.removeFrom(text);
        }
        assertThat(text).isEqualTo(original);
    }
}
