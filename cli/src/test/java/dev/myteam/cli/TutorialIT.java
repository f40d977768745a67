package dev.myteam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Types the sessions of the tutorial into one shell, and compares what each command prints with what the page shows.
 * A {@code console} block has commands after {@code $ } and their output, where {@code ...} stands for any text. Any other
 * block is written to the file that the line before it ends with.
 */
class TutorialIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^(?:[^\\n]*`([^`\\n]+)`:\\n\\n)?```(\\w+)\\n(.*?)^```$");
    private static final String END = "--end of a step--";

    @RegisterExtension
    final Sandbox box = new Sandbox();

    private record Step(String command, String shown) {}

    @Test
    void theTutorialPrintsWhatItShows() throws IOException {
        List<Step> steps = steps(Files.readString(Distribution.checkout().resolve("docs/tutorial.md")));
        box.write(
                "../home/.gitconfig", "[user]\nname = Test\nemail = test@example.com\n[init]\ndefaultBranch = main\n");
        String script = steps.stream()
                .map(step -> step.command + "\necho '" + END + "'\n")
                .collect(Collectors.joining("", "exec 2>&1\n", ""));

        String[] printed = box.shell(script).ok().split(END + "\n", -1);

        assertThat(steps).hasSizeGreaterThan(20).hasSize(printed.length - 1);
        for (int i = 0; i < steps.size(); i++) {
            String pattern = Stream.of(steps.get(i).shown.strip().split("\\s*\\.\\.\\.\\s*", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*", "(?s)", ""));
            assertThat(printed[i].strip()).as(steps.get(i).command).matches(pattern);
        }
    }

    private static List<Step> steps(String page) {
        List<Step> steps = new ArrayList<>();
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            if (block.group(2).equals("console")) {
                for (String step : block.group(3).substring(2).split("(?m)^\\$ ", -1)) {
                    steps.add(new Step(step.substring(0, step.indexOf('\n')), step.substring(step.indexOf('\n'))));
                }
            } else {
                assertThat(block.group(1)).as("the file of %s", block.group(3)).isNotNull();
                steps.add(new Step("cat >" + block.group(1) + " <<'TEXT'\n" + block.group(3) + "TEXT", ""));
            }
        }
        return steps;
    }
}
