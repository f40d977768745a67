package dev.myteam.cli.author;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.author.validate.Rule;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule, with an input that breaks it and the nearest one that does not. */
class RulesTest {
    private static final String TEA = ".myteam/tea/";
    private static final String SKILL = TEA + "SKILL.md";
    private static final String FIELDS = "name: tea\ndescription: Brews tea\n";
    private static final String CLEAN = "---\n" + FIELDS + "---\nSteep.\n";
    private static final String SECTIONS = "# A\n## B\n## C\n";
    private static final String RUNTIMES = "runtimes:\n  sh:\n    kind: interpreter\n    path: sh\n";
    private static final String MANIFEST = "description: Brews\nruntime: sh\nentry: SKILL.md\n";

    @RegisterExtension
    private final Sandbox sandbox = new Sandbox();

    private interface Edit {
        void apply(Sandbox sandbox) throws IOException;

        default Edit and(Edit next) {
            return sandbox -> {
                apply(sandbox);
                next.apply(sandbox);
            };
        }
    }

    /** {@code where} is the finding's file and line, from the team folder. */
    private record Case(Rule rule, String where, String says, Edit broken, Edit fixed) {
        @Override
        public String toString() {
            return rule + ": " + says;
        }
    }

    static Stream<Case> cases() {
        return Stream.of(files(), headers(), names(), bodies(), references(), structure())
                .flatMap(List::stream);
    }

    private static List<Case> files() {
        Edit delete = sandbox -> Files.delete(sandbox.file(SKILL));
        Edit hold = sandbox -> Downloads.hold(sandbox, TEA);
        return List.of(
                new Case(Rule.NO_DEFINITION, "tea:1", "no role.md or SKILL.md", delete, file(SKILL, CLEAN)),
                new Case(Rule.UNREADABLE, "tea/SKILL.md:1", "limit of 8 MiB", body("x".repeat(8 << 20)), body("x")),
                new Case(
                        Rule.UNREADABLE,
                        "tea/SKILL.md:4",
                        "limit of 50",
                        field("license: " + "[".repeat(60)),
                        field("license: x")),
                new Case(Rule.HELD, "tea:1", "held for review", hold, sandbox -> Downloads.approve(sandbox, TEA)),
                new Case(
                        Rule.FILE_NAME,
                        "tea/skill.md:1",
                        "rename",
                        delete.and(file(TEA + "skill.md", CLEAN)),
                        file(SKILL, CLEAN)),
                new Case(
                        Rule.TWO_DEFINITIONS,
                        "tea/skill.md:1",
                        "keep one",
                        file(TEA + "skill.md", CLEAN),
                        file(TEA + "role.md", CLEAN)),
                new Case(
                        Rule.ENCODING,
                        "tea/SKILL.md:1",
                        "Windows-1252",
                        saved(CLEAN + "café", ISO_8859_1),
                        body("café")),
                new Case(
                        Rule.RESOURCE_FOLDER,
                        "tea/scripts:1",
                        "a folder",
                        file(TEA + "scripts", ""),
                        file(TEA + "scripts/a.sh", "")),
                new Case(
                        Rule.STRAY_FILE,
                        "tea/README.md:1",
                        "for people",
                        file(TEA + "README.md", "Hi"),
                        file(TEA + "assets/README.md", "Hi")),
                new Case(
                        Rule.HIDDEN_UNICODE,
                        "tea/SKILL.md:6",
                        "(U+202E, U+E0041)",
                        body("A\nb\u202E\uDB40\uDC41"),
                        body("⚠\uFE0F 👩\u200D💻 1\uFE0F\u20E3 می\u200Cروم")),
                new Case(
                        Rule.HIDDEN_UNICODE,
                        "tea/scripts/a.sh:1",
                        "U+200D",
                        file(TEA + "scripts/a.sh", "a\u200Db"),
                        file(TEA + "cup.png", "\0\u200D")));
    }

    private static List<Case> headers() {
        String at = "tea/SKILL.md:";
        Edit clean = file(SKILL, CLEAN);
        return List.of(
                new Case(
                        Rule.HEADER_START,
                        at + 1,
                        "blank lines",
                        file(SKILL, "\n" + CLEAN),
                        file(SKILL, CLEAN.replace("\n", "\r\n"))),
                new Case(Rule.HEADER_START, at + 1, "byte-order mark", file(SKILL, "\uFEFF" + CLEAN), clean),
                new Case(Rule.HEADER_START, at + 1, "UTF-8", saved(CLEAN, UTF_16LE), clean),
                new Case(Rule.HEADER_START, at + 1, "no header", file(SKILL, "Steep."), clean),
                new Case(
                        Rule.HEADER_UNCLOSED,
                        at + 1,
                        "never closed",
                        file(SKILL, "---\n" + FIELDS),
                        described("Brews --- tea")),
                new Case(Rule.HEADER_YAML, at + 3, "not valid YAML", described("\"Brews"), described("\"Brews\"")),
                new Case(Rule.HEADER_YAML, at + 2, "key: value", header("- tea\n"), clean),
                new Case(Rule.UNQUOTED_VALUE, at + 3, "quote", described("Tea: green"), described("'Tea: green'")),
                new Case(Rule.CUT_BY_COMMENT, at + 3, "up to the #", described("Fixes #12"), described("'Fixes #12'")),
                new Case(
                        Rule.REPEATED_KEY,
                        at + 4,
                        "'name' is given twice",
                        field("name: tea"),
                        field("metadata:\n  name: x")),
                new Case(
                        Rule.REPEATED_KEY,
                        at + 5,
                        "'license' is given twice",
                        field("license: a\nlicense: b"),
                        field("license: a")),
                new Case(
                        Rule.UNKNOWN_KEY,
                        at + 4,
                        "did you mean 'license'",
                        field("licence: MIT"),
                        field("license: MIT")),
                new Case(
                        Rule.NOT_TEXT,
                        at + 3,
                        "is a list",
                        described("[fill in later]"),
                        described(">\n  Brews\n  tea")),
                new Case(
                        Rule.FIELD_TYPE,
                        at + 4,
                        "is a list",
                        field("allowed-tools: [Read]"),
                        field("allowed-tools: Read Bash(git:*)")),
                new Case(
                        Rule.FIELD_TYPE,
                        at + 5,
                        "'a' is a mapping",
                        field("metadata:\n  a: {b: c}"),
                        field("metadata:\n  a: b")),
                new Case(Rule.FIELD_TYPE, at + 4, "not a mapping", field("metadata: a"), field("metadata: {}")),
                new Case(
                        Rule.AMBIGUOUS_VALUE,
                        at + 4,
                        "'1.10'",
                        field("metadata: {v: 1.10}"),
                        field("metadata: {v: '1.10', w: 1.2.3}")),
                new Case(Rule.DESCRIPTION_MISSING, at + 1, "no description", header("name: tea\n"), clean),
                new Case(Rule.DESCRIPTION_MISSING, at + 1, "no description", described("' '"), described("'~'")),
                new Case(
                        Rule.DESCRIPTION_LENGTH,
                        at + 3,
                        "1025 characters, and the limit is 1024",
                        described("a".repeat(1025)),
                        described("🍵".repeat(1024))),
                new Case(Rule.DESCRIPTION_BRACKETS, at + 3, "< and >", described("Brews <tea>"), clean),
                new Case(
                        Rule.DESCRIPTION_TODO,
                        at + 3,
                        "template",
                        described("'[TODO: x]'"),
                        described("'Lists TODO: items'")),
                new Case(
                        Rule.COMPATIBILITY_LENGTH,
                        at + 4,
                        "501",
                        field("compatibility: " + "a".repeat(501)),
                        field("compatibility: " + "a".repeat(500))),
                new Case(
                        Rule.COMPATIBILITY_LENGTH,
                        at + 4,
                        "0 characters",
                        field("compatibility:"),
                        field("compatibility: a")));
    }

    private static List<Case> names() {
        String longest = "a".repeat(64);
        return List.of(
                new Case(
                        Rule.NAME_MISSING, "tea/SKILL.md:1", "name: tea", header("description: Brews\n"), named("tea")),
                new Case(
                        Rule.NAME_MISSING,
                        "tea/SKILL.md:2",
                        "no name",
                        header("name: ''\ndescription: Brews\n"),
                        named("tea")),
                new Case(
                        Rule.NAME_LENGTH,
                        longest + "a/SKILL.md:2",
                        "65 characters",
                        named(longest + "a"),
                        named(longest)),
                new Case(Rule.NAME_NOT_ASCII, "café/SKILL.md:2", "'cafe' suits", named("café"), named("cafe")),
                new Case(
                        Rule.HEADER_CONTROL,
                        "tea/SKILL.md:1",
                        "colour code",
                        field("license: \u001B[1mx"),
                        field("license: x")),
                new Case(
                        Rule.NAME_CHARACTERS,
                        "Iced Tea/SKILL.md:2",
                        "try 'iced-tea'",
                        named("Iced Tea"),
                        named("iced-tea2")),
                new Case(Rule.NAME_HYPHENS, "a--b/SKILL.md:2", "try 'a-b'", named("a--b"), named("a-b")),
                new Case(Rule.NAME_HYPHENS, "a-/SKILL.md:2", "try 'a'", named("a-"), named("a")),
                new Case(Rule.NAME_START, "3d/SKILL.md:2", "digit", named("3d"), named("d3")),
                new Case(
                        Rule.NAME_FOLDER,
                        "tea/SKILL.md:2",
                        "'jam'",
                        header("name: jam\ndescription: Brews\n"),
                        named("jam")));
    }

    private static List<Case> bodies() {
        String at = "tea/SKILL.md:";
        Edit spaced = file(TEA + "green tea.md", "Green.");
        return List.of(
                new Case(Rule.BODY_TODO, at + 6, "--allow-todos", body("A\n`[TODO: b]`"), body("TODO: a [TODO]")),
                new Case(
                        Rule.BODY_EMPTY,
                        at + 4,
                        "no instructions",
                        body(" \n"),
                        body("").and(file(TEA + "brew.py", ""))),
                new Case(
                        Rule.BODY_LENGTH,
                        at + 505,
                        "501 lines",
                        body("a\n".repeat(501)),
                        body("a\n".repeat(500) + "\n")),
                new Case(
                        Rule.DEAD_LINK,
                        at + 6,
                        "'a.md#b'",
                        body("See\n[it](a.md#b)."),
                        body("`[a](a.md)` [b](#b) [c](https://example.com/c.md)\n```\n[d](d.md)\n```")),
                new Case(
                        Rule.DEAD_LINK,
                        at + 5,
                        "'cup.png'",
                        body("![cup][c]\n\n[c]: cup.png"),
                        body("[a](green%20tea.md#top) [b](<green tea.md>)").and(spaced)),
                new Case(
                        Rule.OUTSIDE_LINK,
                        at + 5,
                        "leaves the skill",
                        body("[a](../role.md)"),
                        body("[a](../tea/SKILL.md)")));
    }

    private static List<Case> references() {
        String a = TEA + "references/a.md";
        Edit chain = file(a, "See [b](b.md).").and(file(TEA + "references/b.md", "Back to [a](references/a.md)."));
        String lines = "text\n".repeat(98);
        return List.of(
                new Case(
                        Rule.DEAD_LINK,
                        "tea/references/a.md:1",
                        "'b.md'",
                        file(a, "[b](b.md)"),
                        file(TEA + "assets/a.md", "[b](b.md)")),
                new Case(
                        Rule.REFERENCE_DEPTH,
                        "tea/references/a.md:1",
                        "'references/b.md'",
                        chain.and(body("[a](references/a.md)")),
                        chain.and(body("[a](references/a.md) `references/b.md`"))),
                new Case(
                        Rule.REFERENCE_CONTENTS,
                        "tea/references/a.md:1",
                        "101 lines",
                        file(a, SECTIONS + lines),
                        file(a, SECTIONS + "text\n".repeat(97))),
                new Case(
                        Rule.REFERENCE_CONTENTS,
                        "tea/references/a.md:1",
                        "contents",
                        file(a, SECTIONS + lines),
                        file(a, "## Contents\n" + SECTIONS + lines)),
                new Case(
                        Rule.REFERENCE_CONTENTS,
                        "tea/references/a.md:1",
                        "top",
                        file(a, SECTIONS + lines),
                        file(a, "[A](#a) [B](#b) [C](#c)\n" + SECTIONS + lines)));
    }

    private static List<Case> structure() {
        Edit deep = sandbox -> sandbox.skill("drinks/jam", "Spreads");
        Edit unlisted = sandbox -> sandbox.write(
                ".myteam/load.py", sandbox.read(".myteam/load.py").replace("    list_skills(base, myteam, [])\n", ""));
        Edit noRoot = sandbox -> Files.delete(sandbox.file(".myteam/role.md"));
        Edit runtimes = file(".myteam/runtimes.yml", RUNTIMES);
        Edit tool = runtimes.and(file(TEA + "tools/brew.yml", MANIFEST));
        String loader = TEA + "load.py";
        return List.of(
                new Case(
                        Rule.UNREVEALED,
                        "drinks/jam/SKILL.md:1",
                        "myteam new skill drinks",
                        deep,
                        deep.and(named("drinks"))),
                new Case(
                        Rule.UNREVEALED,
                        "tea/SKILL.md:1",
                        "list_skills",
                        unlisted,
                        file(".myteam/load.py", "print('custom')")),
                new Case(
                        Rule.UNREVEALED,
                        ":1",
                        "myteam init",
                        noRoot,
                        noRoot.and(sandbox -> sandbox.run("init").ok())),
                new Case(Rule.SHADOWED, "builtins:1", "shadowed", named("builtins"), named("built-ins")),
                new Case(
                        Rule.LOADER_IMPORT,
                        "tea/load.py:3",
                        "nearest is 'list_skills'",
                        file(loader, "from myteam.utils import (\n  list_roles,  # )\n  list_skill as s)"),
                        file(
                                loader,
                                "'''\nfrom myteam.utils import a\n'''\nfrom myteam.utils import list_roles as a, \\\n list_tools")),
                new Case(
                        Rule.LOADER_IMPORT,
                        "tea/load.py:1",
                        "no module 'myteam.paths'",
                        file(loader, "import myteam.paths"),
                        file(loader, "import myteams\ntry:\n  import myteam.paths\nexcept ImportError: pass")),
                new Case(
                        Rule.TOOL_MANIFEST,
                        "tea/tools/brew.yml:4",
                        "'arg'",
                        runtimes.and(file(TEA + "tools/brew.yml", MANIFEST + "arg: []")),
                        tool),
                new Case(
                        Rule.TOOL_MANIFEST,
                        "tea/tools/brew.yml:2",
                        "no runtime 'sh'",
                        file(TEA + "tools/brew.yml", MANIFEST),
                        tool),
                new Case(
                        Rule.TOOL_MANIFEST,
                        "tea/tools/brew.yml:1",
                        ".myteam/tools/brew.yml declares",
                        tool.and(file(".myteam/tools/brew.yml", MANIFEST.replace("SKILL", "role"))),
                        tool),
                new Case(
                        Rule.SETTINGS,
                        "config.yml:2",
                        "project_tree",
                        file(".myteam/config.yml", "\nproject_tre: 1"),
                        file(".myteam/config.yml", "project_tree: 1")),
                new Case(
                        Rule.REQUIRES_MISSING,
                        "tea/role.md:3",
                        "'jam'",
                        requiring("tea", "jam"),
                        requiring("tea", "builtins/backlog")),
                new Case(
                        Rule.REQUIRES_CYCLE,
                        "jam/role.md:3",
                        "jam -> tea -> jam",
                        requiring("jam", "tea").and(requiring("tea", "jam")),
                        requiring("jam", "tea")),
                new Case(
                        Rule.SETTINGS,
                        "runtimes.yml:3",
                        "interpreter",
                        file(".myteam/runtimes.yml", RUNTIMES.replace("interpreter", "interpeter")),
                        runtimes));
    }

    /** A role, because a portable skill may not have that key. */
    private static Edit requiring(String node, String required) {
        return file(
                ".myteam/" + node + "/role.md", "---\ndescription: Works\nrequires: [" + required + "]\n---\nWork.\n");
    }

    @BeforeEach
    void startWithACleanTeam() throws IOException {
        sandbox.run("init").ok();
        sandbox.write(SKILL, CLEAN);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void reportsTheBrokenInput(Case given) throws IOException {
        given.broken().apply(sandbox);

        assertThat(findings(given))
                .filteredOn(
                        found -> found.get("rule").asText().equals(given.rule().toString()))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.get("file").asText() + ":" + found.get("line"))
                            .isEqualTo((".myteam/" + given.where()).replace("/:", ":"));
                    assertThat(found.get("text").asText()).contains(given.says());
                    assertThat(found.get("severity").asText())
                            .isEqualTo(given.rule().severity(true).toString());
                });
    }

    @ParameterizedTest
    @MethodSource("cases")
    void passesTheMendedInput(Case given) throws IOException {
        given.fixed().apply(sandbox);

        assertThat(findings(given)).isEmpty();
    }

    @Test
    void everyRuleHasACase() {
        assertThat(cases().map(Case::rule)).contains(Rule.values());
    }

    @Test
    void theManualGivesEveryRuleItsSeverities() throws IOException {
        assertThat(Files.readString(Path.of("../docs/authoring.md")))
                .contains(Stream.of(Rule.values())
                        .map(rule -> "| `%s` | %s | %s |"
                                .formatted(rule, rule.severity(false), rule.severity(true))
                                .replace(" off ", " - "))
                        .toList());
    }

    private Iterable<JsonNode> findings(Case given) throws IOException {
        String target = given.rule() == Rule.NO_DEFINITION ? "tea" : ".";
        return sandbox.run("validate", "--portable", "--json", target).json().get("findings");
    }

    private static Edit file(String path, String text) {
        return sandbox -> sandbox.write(path, text);
    }

    private static Edit saved(String text, Charset charset) {
        return sandbox -> sandbox.write(SKILL, text.getBytes(charset));
    }

    private static Edit header(String fields) {
        return file(SKILL, "---\n" + fields + "---\nSteep.\n");
    }

    private static Edit field(String line) {
        return header(FIELDS + line + "\n");
    }

    private static Edit described(String value) {
        return header("name: tea\ndescription: " + value + "\n");
    }

    private static Edit named(String name) {
        return sandbox -> sandbox.skill(name, "Brews");
    }

    private static Edit body(String text) {
        return file(SKILL, "---\n" + FIELDS + "---\n" + text);
    }
}
