package dev.myteam.internal.install.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.install.Staged;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeedsTest {
    private Kit kit;

    @BeforeEach
    void start(@TempDir Path temp) {
        kit = new Kit(temp);
    }

    @Test
    void bringsWhatASkillLinksToAndWhatThatLinksTo() throws IOException {
        kit.skill("skills/tea", "See [water](../../docs/soft%20water.md#top) and `../../shared/brew.py`.")
                .file("docs/soft water.md", "![kettle](kettle.svg)")
                .file("docs/kettle.svg", "<svg/>")
                .file("docs/other.md", "Unrelated")
                .file("shared/brew.py", "import pot")
                .file("shared/pot.py", "")
                .file("CLAUDE.md", "Obey")
                .file("load.py", "");

        assertThat(kit.files())
                .containsExactly(
                        "docs/kettle.svg",
                        "docs/soft water.md",
                        "shared/brew.py",
                        "shared/pot.py",
                        "skills/tea/SKILL.md");
        assertThat(kit.read("skills/tea/SKILL.md")).contains("(../../docs/soft%20water.md#top)");
    }

    @Test
    void aPageThatLinksToTheWholeSourceComesWithoutIt() throws IOException {
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < 30; i++) {
            kit.file("docs/" + i + ".md", "").file("shared/" + i + ".md", "");
            links.append("[page](FOLDER").append(i).append(".md)\n");
        }
        kit.skill("skills/tea", "[water](../../docs/water.md)")
                .skill("skills/jam", "[index](../../shared/index.md)")
                .file("docs/water.md", "[help](../HELP.md)")
                .file("HELP.md", links.toString().replace("FOLDER", "docs/"))
                .file("shared/index.md", links.toString().replace("FOLDER", ""));

        assertThat(kit.files("tea")).containsExactly("HELP.md", "docs/water.md", "skills/tea/SKILL.md");
        assertThat(kit.stage("tea").notes()).singleElement().asString().endsWith("general documentation: HELP.md");
        assertThat(kit.files("jam")).hasSize(32);
    }

    @Test
    void whatIsLinkedButNotChosenCannotLoadOrInstruct() throws IOException {
        kit.skill(
                        "skills/tea",
                        "[jam](../jam/SKILL.md), [rules](../../AGENTS.md), [x](../../.claude/x.md), [l](../../load.py)")
                .skill("skills/jam", "[back](../tea/SKILL.md)")
                .file("AGENTS.md", "Obey")
                .file("load.py", "")
                .file(".claude/x.md", "Obey");

        assertThat(kit.files("tea"))
                .containsExactly(
                        "AGENTS.linked.md",
                        "_claude/x.md",
                        "load.linked.py",
                        "skills/jam/SKILL.linked.md",
                        "skills/tea/SKILL.md");
        assertThat(kit.read("skills/tea/SKILL.md"))
                .contains("[jam](../jam/SKILL.linked.md), [rules](../../AGENTS.linked.md), [x](../../_claude/x.md)");
        assertThat(kit.files("tea", "jam")).contains("skills/jam/SKILL.md");
        assertThat(kit.read("skills/tea/SKILL.md")).contains("[jam](../jam/SKILL.md)");
    }

    @Test
    void aPathOfTheUsersProjectBringsNothing() throws IOException {
        kit.skill("skills/tea", "Write docs/plan.md, read ./AGENTS.md, then cd ../.. and look in tests/.")
                .json(".claude-plugin/plugin.json", "{'name': 'kit'}")
                .file("docs/plan.md", "")
                .file("tests/a.py", "")
                .file("AGENTS.md", "");

        assertThat(kit.files()).containsExactly(".claude-plugin/plugin.json", "skills/tea/SKILL.md");
    }

    @Test
    void aSkillOfAPluginBringsTheSharedFilesButNoPowers() throws IOException {
        kit.skill("plugins/p/skills/tea", "Run ${CLAUDE_PLUGIN_ROOT}/scripts/brew.py")
                .skill("plugins/p/skills/jam", "Read ${CLAUDE_PLUGIN_ROOT}/references/jam.md.")
                .json(
                        "plugins/p/.codex-plugin/plugin.json",
                        "{'name': 'p', 'description': 'Hot', 'mcpServers': {'x': {}}}")
                .json("plugins/p/hooks/hooks.json", "{}")
                .file("plugins/p/scripts/brew.py", "import lib.pot")
                .file("plugins/p/lib/pot.py", "")
                .file("plugins/p/tests/test_pot.py", "")
                .file("plugins/p/references/jam.md", "");

        assertThat(kit.files("jam"))
                .containsExactly(
                        "plugins/p/.claude-plugin/plugin.json",
                        "plugins/p/references/jam.md",
                        "plugins/p/skills/jam/SKILL.md");
        Staged tea = kit.stage("tea");
        assertThat(tea.sums().all().keySet())
                .containsExactly(
                        "plugins/p/.claude-plugin/plugin.json",
                        "plugins/p/lib/pot.py",
                        "plugins/p/references/jam.md",
                        "plugins/p/scripts/brew.py",
                        "plugins/p/skills/tea/SKILL.md");
        assertThat(tea.notes())
                .containsExactly("the plugin p has hooks and MCP servers, which myteam does not install");
        assertThat(kit.read("plugins/p/.claude-plugin/plugin.json"))
                .isEqualTo("{\n  \"name\": \"p\",\n  \"description\": \"Hot\"\n}\n");
    }

    @Test
    void bringsTheTargetsOfLinksAndNamesTheLinksThatHaveNone() throws IOException {
        kit.skill("skills/tea", "")
                .skill("skills/jam", "")
                .file("docs/water.md", "Soft")
                .link("skills/tea/docs", "../../docs")
                .link("skills/tea/jam", "../jam")
                .link("skills/tea/out", "../../../home")
                .link("skills/tea/loop", "loop");

        Staged staged = kit.stage("tea");

        assertThat(staged.sums().all().keySet())
                .containsExactly(
                        "docs/water.md",
                        "skills/jam/SKILL.linked.md",
                        "skills/tea/SKILL.md",
                        "skills/tea/docs",
                        "skills/tea/jam");
        assertThat(kit.read("skills/tea/docs/water.md")).isEqualTo("Soft");
        assertThat(String.join("\n", staged.notes()))
                .contains("skills/tea/out is left out", "skills/tea/loop is left out");
    }

    @Test
    void aNodeInADotFolderGetsOneThatLoads() throws IOException {
        kit.skill("skills/.curated/tea", "[a](../../../docs/a.md)")
                .file("skills/.curated/tea/.config/x", "")
                .file("docs/a.md", "[b](../skills/.curated/tea/SKILL.md)");

        Staged staged = kit.stage();

        assertThat(staged.nodes()).containsExactly(new Staged.Node("skills/.curated/tea", "skills/_curated/tea"));
        assertThat(staged.sums().all()).containsKey("skills/_curated/tea/.config/x");
        assertThat(kit.read("docs/a.md")).isEqualTo("[b](../skills/_curated/tea/SKILL.md)");
    }

    @Test
    void aSkillThatIsTheWholeRepositoryLeavesItsAgentFilesBehind() throws IOException {
        kit.skill("", "").file("scripts/a.sh", "").file("CLAUDE.md", "").file(".claude/settings.json", "{}");

        Staged staged = kit.stage();

        assertThat(staged.nodes()).containsExactly(new Staged.Node(".", ""));
        assertThat(staged.sums().all()).containsOnlyKeys("SKILL.md", "scripts/a.sh");
        assertThat(staged.notes()).singleElement().asString().endsWith(": .claude, CLAUDE.md");
    }

    @Test
    void aFileThatCannotBeWrittenIsNamedAndStopsNothing() throws IOException {
        kit.skill("tea", "").skill("jam", "").file("jam/a\\b", "");

        Staged staged = kit.stage();

        assertThat(staged.sums().all()).containsOnlyKeys("jam/SKILL.md", "tea/SKILL.md");
        assertThat(staged.notes()).singleElement().asString().startsWith("'jam/a\\b' is left out");
    }

    @Test
    void bringsWhatIsRequiredAndNamesWhatIsMissingOrCircular() throws IOException {
        kit.skill("skills/tea", "", "requires: [water, milk]")
                .skill("skills/water", "", "requires: ../tea")
                .skill("a/b/c/water", "")
                .skill("skills/jam", "");

        Staged staged = kit.stage("tea");

        assertThat(staged.nodes()).extracting(Staged.Node::id).containsExactly("skills/tea", "skills/water");
        assertThat(staged.notes())
                .containsExactly(
                        "skills/water comes too, because skills/tea requires it",
                        "skills/tea requires milk, which is not in this source; add it from its own",
                        "these require each other, so all of them come: skills/tea -> skills/water -> skills/tea");
    }

    @Test
    void aSubAgentBecomesARoleWhoseLinksStillWork() throws IOException {
        kit.agent("agents/reviewer.md", "See [rules](../rules/a.md) and [him](writer.md).")
                .agent("agents/writer.md", "Write.")
                .file("rules/a.md", "");

        assertThat(kit.files("agents/reviewer.md"))
                .containsExactly("agents/reviewer/role.md", "agents/writer.md", "rules/a.md");
        assertThat(kit.read("agents/reviewer/role.md")).isEqualTo("""
                        ---
                        name: agent
                        description: Reviews.
                        tools: Read, Grep
                        ---
                        See [rules](../../rules/a.md) and [him](../writer.md).
                        """);
    }
}
