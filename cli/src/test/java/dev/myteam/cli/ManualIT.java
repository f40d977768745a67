package dev.myteam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Distribution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the README to the product, and the manual's links to its pages. */
class ManualIT {
    private final Path readme = Distribution.checkout().resolve("README.md");

    /** {@link CheckoutIT} runs the first in a fresh copy, and the second is what runs this test. */
    @Test
    void theReadmesTwoCommandsAreTheOnesThatAreRun() throws IOException {
        assertThat(find("(?s)```sh\n(.*?)```", readme).get(0).group(1).lines())
                .containsExactly(CheckoutIT.FIRST_COMMAND, "./mvnw verify");
        assertThat(Files.readString(Distribution.checkout().resolve(".ci/run")))
                .containsPattern("(?m)\\./mvnw .*verify$");
    }

    @Test
    void theReadmeListsEveryPageAndEveryLinkLeadsSomewhere() throws IOException {
        List<Path> pages;
        try (Stream<Path> files = Files.list(Distribution.checkout().resolve("docs"))) {
            pages = files.filter(file -> file.toString().endsWith(".md")).toList();
        }
        for (Path page : pages) {
            assertThat(readme).content().contains("](docs/" + page.getFileName() + ") |");
            checkLinks(page);
        }
        checkLinks(readme);
    }

    /** What looks like a link inside a fenced block is an example. */
    private static void checkLinks(Path page) throws IOException {
        for (MatchResult link : find("(?s)```.*?```|]\\((?!https:)([^)#]*)(?:#([^)]+))?\\)", page)) {
            if (link.group(1) == null) {
                continue;
            }
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as("a link in %s", page).exists();
            if (link.group(2) != null) {
                assertThat(find("(?m)^#+ (.*)", target))
                        .as("headings of %s, for a link in %s", target, page)
                        .map(heading -> heading.group(1)
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'))
                        .contains(link.group(2));
            }
        }
    }

    private static List<MatchResult> find(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .toList();
    }
}
