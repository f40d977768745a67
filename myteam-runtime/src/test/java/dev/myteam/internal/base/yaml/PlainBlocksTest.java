package dev.myteam.internal.base.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(onFailureOnly = true)
class PlainBlocksTest {
    @Property(seed = "1", tries = 5000)
    void readsOddTextAsSnakeyamlDoesOrGivesUp(@ForAll("oddText") String text) throws YamlException {
        compare(text, 300);
    }

    @Property(seed = "1", tries = 20_000)
    void readsOddNestingAsSnakeyamlDoesOrGivesUp(@ForAll("oddNesting") String text) throws YamlException {
        compare(text, 300);
    }

    @Property(seed = "1", tries = 10_000)
    void readsOddListsAsSnakeyamlDoesOrGivesUp(@ForAll("oddLists") String text) throws YamlException {
        compare(text, 300);
    }

    @Example
    void readsOurOwnRecords() throws YamlException {
        String text = """
                # A comment.
                format: 1
                empty:
                providers:
                  - coordinates: a:b:1
                    jars:
                      - sha256: "00"
                        namespaces:
                          - acme
                      - path: .myteam/x
                    history: []
                """;

        assertThat(PlainBlocks.read(text, 3)).isEqualTo(bySnakeyaml(text));
    }

    private static void compare(String text, int atLeast) throws YamlException {
        YamlValue plain = PlainBlocks.read(text, 3);

        Statistics.collect(plain != null);
        Statistics.coverage(seen -> seen.check(true).count(count -> count > atLeast));
        if (plain != null) {
            assertThat(plain).isEqualTo(bySnakeyaml(text));
        }
    }

    /** A mark for the document's end is beyond the plain reader. */
    private static YamlValue bySnakeyaml(String text) throws YamlException {
        return YamlReader.parse(text + "...\n", 3);
    }

    @Provide
    Arbitrary<String> oddText() {
        Arbitrary<String> text = Arbitraries.frequencyOf(
                        Tuple.of(4, Arbitraries.of("a", "Tea", "7", "é", "茶")),
                        Tuple.of(
                                2,
                                Arbitraries.chars()
                                        .with(" ./:#-\"'\\,[]{}&*!|>%@`?~\t\r\u0085\u00A0\u2028\uFEFF")
                                        .map(String::valueOf)))
                .list()
                .ofMinSize(1)
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
        return Combinators.combine(text, Arbitraries.of(": ", ":\n  - "), text, Arbitraries.of("", "\""))
                .as((key, between, value, quote) -> key + between + quote + value + quote + "\n")
                .list()
                .ofMinSize(1)
                .ofMaxSize(2)
                .map(lines -> String.join("", lines));
    }

    @Provide
    Arbitrary<String> oddLists() {
        Arbitrary<String> inside = Arbitraries.frequencyOf(
                        Tuple.of(5, Arbitraries.of("a", ".env", "7", "é", "a, b", "null")),
                        Tuple.of(2, Arbitraries.chars().with(" ,./_-:#?[]{}\"'").map(String::valueOf)))
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
        return Combinators.combine(Arbitraries.of("a: ", "a:\n  - ", "a:\n  - b: "), inside)
                .as((before, items) -> before + "[" + items + "]\n");
    }

    @Provide
    Arbitrary<String> oddNesting() {
        Arbitrary<String> content = Arbitraries.of(
                "a: b", "a:", "- a", "- a: b", "- a:", "- - a", "-", "a", "# a", "", "a: []", "a: ", "- ");
        return Combinators.combine(Arbitraries.of(0, 0, 1, 2, 2, 2, 4, 4, 6), content)
                .as((indent, line) -> " ".repeat(indent) + line + "\n")
                .list()
                .ofMinSize(1)
                .ofMaxSize(5)
                .map(lines -> "top:\n" + String.join("", lines));
    }
}
