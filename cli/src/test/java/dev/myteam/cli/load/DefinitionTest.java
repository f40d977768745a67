package dev.myteam.cli.load;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Definitions as people really write and save them. */
class DefinitionTest {
    private static final String FILE = ".myteam/tea/SKILL.md";
    private static final String CLEAN = "---\nname: tea\ndescription: Brews café tea\n---\nSteep it.\n\nPour.\n";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    static Stream<Arguments> headers() {
        return Stream.of(
                arguments("name: tea\ndescription: Brews tea: green or black", "tea", "Brews tea: green or black"),
                arguments("name: tea\ndescription: >\n  Brews\n  tea", "tea", "Brews tea"),
                arguments("name: tea\ndescription: >-\n  Brews\n  tea", "tea", "Brews tea"),
                arguments("name: tea\ndescription: |\n  Brews\n  tea", "tea", "Brews\ntea"),
                arguments("description: |\n  Brews\nname: tea", "tea", "Brews\n"),
                arguments(
                        "\u001B[1mname\u001B[0m: tea\ndescription: \u001B[38;5;2mBrews\u001B(B\u001B[m tea",
                        "tea",
                        "Brews tea"),
                arguments(
                        "name: t\u0007ea\ndescription: \u001B]8;;file:x\u001B\\Brews\u001B]8;;\u0007", "tea", "Brews"),
                arguments("description: Brews\n  tea\nname: tea", "tea", "Brews tea"),
                arguments(
                        "description: Use when: it is\n  time for tea\nname: tea",
                        "tea",
                        "Use when: it is time for tea"),
                arguments("name: tea\ndescription: [fill in later]", "tea", "[fill in later]"),
                arguments("name:\u00A0tea\ndescription:\u00A0Brews\u00A0tea", "tea", "Brews tea"),
                arguments("name: 007\ndescription: no", "007", "no"),
                arguments("name: 1.10\ndescription: null", "1.10", "null"),
                arguments("name: tea\ndescription: Brews --- tea", "tea", "Brews --- tea"),
                arguments("metadata:\n  name: other\nName: tea\nx: y\nDESCRIPTION: Brews", "tea", "Brews"),
                arguments("name: tea\ndescription: " + "a".repeat(1025), "tea", "a".repeat(1025)),
                arguments("name: tea\ndescription: !important tea", "tea", "!important tea"),
                arguments("name: tea\ndescription: 'It''s \"tea\"' # why", "tea", "It's \"tea\""));
    }

    @ParameterizedTest
    @MethodSource("headers")
    void readsWhatTheAuthorMeant(String header, String name, String description) throws IOException {
        sandbox.write(FILE, "---\n" + header + "\n---\nAbove\n---\nBelow\n");

        Outcome outcome = sandbox.run("get", "skill", "tea", "--json");

        JsonNode node = outcome.json();
        assertThat(node.get("name").asText()).isEqualTo(name);
        assertThat(node.get("description").asText()).isEqualTo(description);
        assertThat(node.get("instructions").asText()).isEqualTo("Above\n---\nBelow\n");
        assertThat(outcome.stderr()).isEmpty();
    }

    static Stream<byte[]> savings() {
        return Stream.of(
                ("\uFEFF" + CLEAN).getBytes(UTF_8),
                CLEAN.getBytes(UTF_16),
                ("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(UTF_16LE),
                CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
                CLEAN.replace("\n", "\r").getBytes(UTF_8),
                CLEAN.strip().getBytes(UTF_8),
                ("\n \n" + CLEAN).getBytes(UTF_8),
                CLEAN.replace("---\n", "--- \t\n").getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savings")
    void readsLikeACleanFileHoweverItWasSaved(byte[] bytes) throws IOException {
        sandbox.write(FILE, bytes);

        assertThat(sandbox.run("get", "skill", "tea")).isEqualTo(Outcome.success("Steep it.\n\nPour.\n\n"));
        assertThat(sandbox.run("get", "skill", "tea", "--json").ok()).contains("\"description\":\"Brews café tea\"");
    }

    @Test
    void namesTheEncodingThatItGuessed() throws IOException {
        sandbox.write(FILE, "“café”\n".getBytes(Charset.forName("windows-1252")));

        assertThat(sandbox.run("get", "skill", "tea"))
                .isEqualTo(new Outcome(
                        0,
                        "“café”\n\n",
                        "warning: " + FILE + ":1: not UTF-8, so it was read as Windows-1252; save it as UTF-8\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ---~name: tea~Steep it.~                            | 1: the header is never closed
            ---~name: tea~}{ what~---~Steep it.~                | 3: the header is not valid YAML
            ---~description: "Brews~name: tea~---~Steep it.~    | 2: 'description' is not valid YAML
            ---~description: Mends bug #12~---~Steep it.~       | 2: YAML reads the description only up to the #
            ---~name: tea~name: jam~---~Steep it.~              | 3: 'name' is given twice
            """)
    void warnsOfADoubtfulHeaderAndStillPrints(String lines, String warning) throws IOException {
        sandbox.write(FILE, lines.replace('~', '\n'));

        Outcome outcome = sandbox.run("get", "skill", "tea");

        assertThat(outcome.ok()).endsWith("Steep it.\n\n");
        assertThat(outcome.stderr())
                .startsWith("warning: " + FILE + ":" + warning)
                .hasLineCount(1);
    }

    @Test
    void oneStrayByteDoesNotGarbleTheRest() throws IOException {
        byte[] bytes = "茶 caf?".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        sandbox.write(FILE, bytes);

        assertThat(sandbox.run("get", "skill", "tea").ok()).isEqualTo("茶 café\n\n");
    }

    @Test
    void takesAnyLetterCaseAndAnEmptyFile() throws IOException {
        sandbox.write(".myteam/tea/Skill.md", "");
        sandbox.write(".myteam/cook/Role.MD", "Cook.");

        assertThat(sandbox.run("get", "skill", "tea")).isEqualTo(Outcome.success("\n\n"));
        assertThat(sandbox.run("get", "role", "cook").ok()).startsWith("Cook.\n\n");
    }

    @Test
    void constructsNoObjectFromATag() throws IOException {
        String tagged = "!!java.io.FileOutputStream [" + sandbox.file("made") + "]";
        sandbox.write(FILE, "---\nname: tea\nx: " + tagged + "\n---\nSteep it.\n");

        assertThat(sandbox.run("get", "skill", "tea").ok()).isEqualTo("Steep it.\n\n");
        assertThat(sandbox.file("made")).doesNotExist();
    }
}
