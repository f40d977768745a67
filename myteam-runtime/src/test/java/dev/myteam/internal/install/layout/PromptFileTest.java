package dev.myteam.internal.install.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PromptFileTest {
    private static final List<String> LINES = List.of(
            "---",
            "...",
            "",
            "  ",
            "# note",
            "name: other",
            "name: &a x",
            "model: *a",
            "description: Brews: tea",
            "description: |",
            "description:",
            "  indented: 1",
            "  more",
            "- item",
            "{name: a, description: b}",
            "{a: 1,",
            "b: 2}",
            "argument-hint: [a] [b]",
            "argument-hint: \"open",
            "disable-model-invocation: false",
            "\"disable-model-invocation\": no",
            "<example>",
            "user: \"hi\" there",
            "? key",
            ": value",
            "\ttab",
            "<<: {name: merged}");

    @Test
    void whateverItsHeaderACommandBecomesASkillThatOnlyTheUserStarts() {
        Random random = new Random(17);
        for (int i = 0; i < 3000; i++) {
            String text = random.ints(random.nextInt(6), 0, LINES.size())
                    .mapToObj(LINES::get)
                    .collect(Collectors.joining("\n"));
            PromptFuzzer.fuzzerTestOneInput(text.getBytes(UTF_8));
        }
    }
}
