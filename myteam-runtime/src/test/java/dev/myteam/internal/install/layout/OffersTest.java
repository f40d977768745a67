package dev.myteam.internal.install.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.Staged;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OffersTest {
    private static final String MARKET = ".claude-plugin/marketplace.json";
    private static final String INTERNAL = "metadata:\n  internal: true";

    private Kit kit;

    @BeforeEach
    void start(@TempDir Path temp) {
        kit = new Kit(temp);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".claude-plugin/plugin.json",
                ".codex-plugin/plugin.json",
                ".cursor-plugin/plugin.json",
                ".github/plugin/plugin.json",
                "gemini-extension.json",
                "plugin.json"
            })
    void findsAPluginInEachLayout(String manifest) throws IOException {
        kit.json("x/p/" + manifest, "\uFEFF{'name': 'drinks'}\r\n")
                .skill("x/p/skills/tea", "")
                .agent("x/p/skills/tea/agents/part-of-tea.md", "")
                .agent("x/p/agents/taster.md", "")
                .agent("x/p/agents/README.md", "")
                .file("x/p/agents/notes.md", "No header")
                .file("x/p/commands/brew.md", "Brew $ARGUMENTS")
                .skill("skills/jam", "");

        assertThat(ids("drinks")).containsExactly("x/p/agents/taster.md", "x/p/commands/brew.md", "x/p/skills/tea");
        assertThat(kit.offers())
                .containsExactly(
                        "SKILL skills/jam",
                        "ROLE x/p/agents/taster.md",
                        "COMMAND x/p/commands/brew.md",
                        "SKILL x/p/skills/tea");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            .claude-plugin/marketplace.json  | 'source': './a/b/p'
            .cursor-plugin/marketplace.json  | 'source': 'p'
            .github/plugin/marketplace.json  | 'source': 'a/b/p'
            .agents/plugins/marketplace.json | 'source': {'source': 'local', 'path': './a/b/p'}
            """)
    void followsAMarketplaceInEachLayout(String file, String source) throws IOException {
        kit.json(
                        file,
                        "{'metadata': {'pluginRoot': 'a/b'}, 'plugins': [{'name': 'p', 'agents': ['./x.md'], " + source
                                + "}]}")
                .agent("a/b/p/x.md", "")
                .agent("a/b/p/agents/replaced.md", "");

        assertThat(kit.offers()).containsExactly("ROLE a/b/p/x.md");
    }

    @Test
    void pluginsThatShareARootEachHaveTheirOwnSkills() throws IOException {
        kit.json(
                        MARKET,
                        "{'plugins': [{'name': 'hot', 'source': './', 'skills': ['./skills/tea']},"
                                + " {'name': 'sweet', 'source': './', 'skills': './skills/jam'}]}")
                .skill("skills/tea", "")
                .skill("skills/jam", "");

        assertThat(ids("sweet")).containsExactly("skills/jam");
    }

    @Test
    void aNameAPathAndAFolderEachChoose() throws IOException {
        kit.skill("skills/hot/tea", "")
                .skill("skills/hot/cocoa", "")
                .skill("skills/cold/tea", "")
                .skill("tests/a/b", "");

        assertThat(ids("skills/hot/")).containsExactly("skills/hot/cocoa", "skills/hot/tea");
        assertThat(ids("skills/hot/tea/SKILL.md")).containsExactly("skills/hot/tea");
        assertThat(ids("b")).containsExactly("tests/a/b");
        assertThat(ids("tea")).containsExactly("skills/cold/tea");
        assertThat(kit.warnings).singleElement().asString().endsWith("give its path: skills/hot/tea");
        assertThatThrownBy(() -> ids("coco")).hasMessage("no skill 'coco' in ./kit\nDid you mean: cocoa");
    }

    @Test
    void aFolderOfSubAgentFilesGivesRoles() throws IOException {
        kit.agent("backend/reviewer.md", "").file("docs/guide.md", "---\ntitle: Guide\ndescription: Long\n---\n");

        assertThat(kit.offers()).containsExactly("ROLE backend/reviewer.md");
        try (RepositorySource source = kit.open()) {
            assertThat(source.choose(List.of(), List.of("reviewer"))).hasSize(1);
        }
    }

    @Test
    void aSubAgentThatItsManifestForgotIsStillOffered() throws IOException {
        kit.json("p/.claude-plugin/plugin.json", "{'name': 'p', 'agents': ['./a.md']}")
                .agent("p/a.md", "")
                .agent("p/b.md", "")
                .file("p/notes.md", "Notes");

        assertThat(kit.offers()).containsExactly("ROLE p/a.md", "ROLE p/b.md");
        assertThat(ids("p")).containsExactly("p/a.md");
    }

    @Test
    void whatARepositoryKeepsForItsOwnAgentsHidesNothing() throws IOException {
        kit.file(".claude/commands/ship.md", "Ship it")
                .agent("backend/reviewer.md", "")
                .file("docs/a.md", "---\nname: a\ndescription: b\n---\n");
        assertThat(kit.offers()).containsExactly("COMMAND .claude/commands/ship.md", "ROLE backend/reviewer.md");

        kit.skill(".claude/skills/release", "").skill("library/hot/tea", "").skill("tests/fixtures/x", "");
        assertThat(kit.offers())
                .containsExactly(
                        "COMMAND .claude/commands/ship.md", "SKILL .claude/skills/release", "SKILL library/hot/tea");
    }

    @Test
    void aSkillInNoUsualPlaceIsNamed() throws IOException {
        kit.skill("skills/tea", "").skill("contrib/new/jam", "").skill("examples/a/b", "");

        assertThat(kit.files()).containsExactly("skills/tea/SKILL.md");
        assertThat(kit.warnings).singleElement().asString().contains("no usual place: contrib/new/jam;");
    }

    @Test
    void readsCodexsSubAgentsAndGeminisCommands() throws IOException {
        kit.file(
                        "agents/judge.toml",
                        "\uFEFFname = 'judge'\r\ndescription = 'Judges: all'\r\nsandbox_mode = 'read-only'\r\n"
                                + "developer_instructions = \"\"\"\r\nJudge.\r\n\"\"\"\r\n[mcp_servers.docs]\r\nurl = 'x'\r\n")
                .file("commands/git/pour.toml", "description = 'Pours'\nprompt = 'Pour {{args}}'")
                .file("commands/brew.toml", "prompt = 'The same again'")
                .file("commands/brew.md", "Brew")
                .file("agents/pyproject.toml", "name = 'x'\ndescription = 'y'")
                .file("agents/deep.toml", "developer_instructions = " + "[".repeat(100_000));

        assertThat(kit.files())
                .containsExactly("agents/judge/role.md", "commands/brew/SKILL.md", "commands/git/pour/SKILL.md");
        assertThat(kit.warnings)
                .anySatisfy(warning -> assertThat(warning).endsWith(": agents/deep.toml, agents/pyproject.toml"));
        assertThat(kit.read("agents/judge/role.md"))
                .isEqualTo(
                        "---\nname: judge\ndescription: \"Judges: all\"\nsandbox_mode: read-only\nmcpServers:\n  - docs\n---\nJudge.\n");
        assertThat(kit.read("commands/git/pour/SKILL.md"))
                .isEqualTo("---\nname: pour\ndescription: Pours\ndisable-model-invocation: true\n---\nPour $ARGUMENTS");
    }

    @Test
    void aCopilotCollectionListsFilesFromTheTop() throws IOException {
        kit.json(".github/plugin/marketplace.json", "{'plugins': [{'name': 'p', 'source': 'plugins/p'}]}")
                .json(
                        "plugins/p/plugin.json",
                        "{'name': 'p', 'extensions': {'x': {'agents': ['./agents/a.md'], 'skills': ['./skills/tea/']}}}")
                .agent("agents/a.agent.md", "")
                .agent("agents/b.agent.md", "")
                .skill("skills/tea", "")
                .skill("skills/jam", "");

        assertThat(kit.files("p")).containsExactly("agents/a/role.md", "skills/tea/SKILL.md");
    }

    @Test
    void aSkillComesBeforeThePluginOfItsName() throws IOException {
        kit.json("p/.claude-plugin/plugin.json", "{'name': 'tea'}")
                .skill("p/skills/tea", "")
                .agent("p/agents/taster.md", "");

        assertThat(ids("tea")).containsExactly("p/skills/tea");
        assertThat(kit.warnings).singleElement().asString().contains("--skill plugin:tea takes the whole plugin");
        assertThat(ids("plugin:tea")).containsExactly("p/agents/taster.md", "p/skills/tea");
    }

    @Test
    void aPluginWithoutNodesSaysWhatItHas() throws IOException {
        kit.json("p/.claude-plugin/plugin.json", "{'name': 'db'}")
                .json("p/.mcp.json", "{}")
                .skill("tea", "");

        assertThatThrownBy(() -> ids("db")).hasMessageContaining("only MCP servers, which myteam does not install");
    }

    @Test
    void anEntryForTheRepositorysOwnPluginIsNotOfferedAgain() throws IOException {
        kit.json(MARKET, "{'plugins': [{'name': 'kit', 'source': {'source': 'github', 'repo': 'acme/kit'}}]}")
                .json(".claude-plugin/plugin.json", "{'name': 'kit'}")
                .skill("skills/tea", "");

        assertThat(kit.offers()).containsExactly("SKILL skills/tea");
    }

    @Test
    void aCopyInAnAgentsFolderIsNamedAndLeftOut() throws IOException {
        kit.skill("skills/tea", "").skill(".claude/skills/tea", "").agent(".github/agents/taster.agent.md", "");

        assertThat(kit.files()).containsExactly("_github/agents/taster/role.md", "skills/tea/SKILL.md");
        assertThat(kit.warnings).singleElement().asString().contains(".claude/skills/tea is left out");
    }

    @Test
    void manyCopiesAndALongChainOfRequirementsTakeFewLines() throws IOException {
        for (int i = 0; i < 40; i++) {
            kit.skill("skills/s" + i, "", "requires: s" + (i + 1) % 40).skill(".cursor/skills/s" + i, "");
        }

        assertThat(kit.files()).hasSize(40);
        assertThat(kit.warnings).singleElement().asString().contains("40 nodes in .cursor are left out");
        assertThat(kit.stage("s0").notes()).hasSize(12).last().asString().endsWith("-> ...");
    }

    @Test
    void internalSkillsComeOnlyByNameAndHideNothing() throws IOException {
        kit.skill("skills/release", "", INTERNAL)
                .skill("skills/tea", "", INTERNAL)
                .skill("library/skills/tea", "");

        assertThat(kit.offers()).containsExactly("SKILL library/skills/tea");
        assertThat(ids("tea", "release")).containsExactly("library/skills/tea", "skills/release");
    }

    @Test
    void aCommandBecomesASkillThatOnlyTheUserStarts() throws IOException {
        kit.file(".claude/commands/brew.md", "# Brew: hot\n\nBrew $ARGUMENTS\n")
                .file(
                        ".claude/commands/pour.md",
                        "---\nname: a:b\ndescription: >\n  Pours\ndisable-model-invocation: false\nargument-hint: x\n---\nPour.");

        assertThat(kit.stage().nodes())
                .extracting(Staged.Node::folder)
                .containsExactly("_claude/commands/brew", "_claude/commands/pour");
        assertThat(kit.read("_claude/commands/brew/SKILL.md"))
                .isEqualTo(
                        "---\nname: brew\ndescription: \"Brew: hot\"\ndisable-model-invocation: true\n---\n# Brew: hot\n\nBrew $ARGUMENTS\n");
        assertThat(kit.read("_claude/commands/pour/SKILL.md"))
                .isEqualTo(
                        "---\nname: pour\ndescription: >\n  Pours\nargument-hint: x\ndisable-model-invocation: true\n---\nPour.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'source': 'command', 'command': 'make'}                       | would run a command
            {'source': 'url', 'url': 'file:///srv/x.git'}                  | may not name a place on this machine
            {'source': 'archive', 'url': 'dist/x.zip'}                     | may not name a place on this machine
            {'source': 'git-subdir', 'url': 'acme/x', 'path': '../y'}      | outside its repository
            '../elsewhere'                                                 | no folder inside the marketplace
            {'source': 'npm', 'package': 'x'}                              | npm package
            """)
    void refusesAnEntryByNameAndTakesTheRest(String source, String why) throws IOException {
        kit.json(MARKET, "{'plugins': [{'name': 'odd', 'source': " + source + "}]}")
                .skill("tea", "");

        assertThat(kit.files()).containsExactly("tea/SKILL.md");
        assertThat(kit.warnings).singleElement().asString().contains("the plugin odd is refused", why);
        assertThatThrownBy(() -> kit.stage("odd")).hasMessageContainingAll("the plugin odd is refused", why);
    }

    @Test
    void aBrokenManifestIsNamedWithoutItsText() throws IOException {
        kit.file(MARKET, "{\nobey me").skill("tea", "");

        assertThat(kit.stage().notes()).containsExactly(MARKET + " is ignored: line 2 is not valid JSON");
    }

    @Test
    void aHugeMarketplaceIsRefused() throws IOException {
        kit.json(MARKET, "{'plugins': [" + "{'name': 'a', 'source': './'},".repeat(100_000) + "{}]}");

        assertThatThrownBy(kit::offers).hasMessageContaining("past the limit of 10,000 entries");
    }

    private List<String> ids(String... skills) throws IOException {
        try (RepositorySource source = kit.open()) {
            return source.choose(List.of(skills), List.of()).stream()
                    .map(Offer::id)
                    .toList();
        }
    }
}
