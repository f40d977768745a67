package dev.myteam.cli.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.yaml.YamlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.yaml.snakeyaml.Yaml;

class AgentFoldersTest extends SyncSandbox {
    private Map<String, Object> header(String file) throws IOException {
        return new Yaml().load(box.read(file).split("(?m)^---$", -1)[1]);
    }

    @ParameterizedTest
    @CsvSource({
        "agents,   .agents/skills,   ,                             .agents/skills,",
        "claude,   .claude/skills,   .claude/agents/cook.md,       .claude/skills,           .claude/agents/cook.md",
        "codex,    .agents/skills,   .codex/agents/cook.toml,      .agents/skills,           .codex/agents/cook.toml",
        "cursor,   .cursor/skills,   .cursor/agents/cook.md,       .cursor/skills,           .cursor/agents/cook.md",
        "copilot,  .github/skills,   .github/agents/cook.agent.md, .copilot/skills,          .copilot/agents/cook.agent.md",
        "gemini,   .gemini/skills,   .gemini/agents/cook.md,       .gemini/skills,           .gemini/agents/cook.md",
        "windsurf, .windsurf/skills, ,                             .codeium/windsurf/skills,",
        "opencode, .opencode/skills, .opencode/agents/cook.md,     .config/opencode/skills,  .config/opencode/agents/cook.md",
        "cline,    .cline/skills,    ,                             .cline/skills,"
    })
    void writesWhereEachAgentLooks(String target, String skills, String role, String userSkills, String userRole)
            throws IOException {
        box.run("sync", "--to", target).ok();
        assertThat(files(box.home())).isEmpty();
        box.run("sync", "--to", target, "--global").ok();

        assertThat(files().keySet())
                .containsExactlyInAnyOrderElementsOf(Stream.of(skills + "/tea/SKILL.md", role)
                        .filter(Objects::nonNull)
                        .toList());
        assertThat(files(box.home()).keySet())
                .containsExactlyInAnyOrderElementsOf(Stream.of(userSkills + "/tea/SKILL.md", userRole)
                        .filter(Objects::nonNull)
                        .toList());
        assertThat(files().values())
                .allMatch(text -> text.contains("myteam get ")
                        && !text.contains(box.root().toString()));
        box.run("validate", "--portable", "--strict", "./" + skills + "/tea").ok();

        box.run("sync", "--remove").ok();
        box.run("sync", "--remove", "--global").ok();
        assertThat(files()).isEmpty();
        assertThat(files(box.home())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "claude, CLAUDE_CONFIG_DIR, skills",
        "copilot, COPILOT_HOME, skills",
        "gemini, GEMINI_CLI_HOME, .gemini/skills",
        "opencode, XDG_CONFIG_HOME, opencode/skills"
    })
    void aVariableMovesTheUsersFolder(String agent, String variable, String below) {
        box.set(variable, box.root().resolve("moved").toString());

        box.run("sync", "tea", "--to", agent, "--global").ok();

        assertThat(box.root().resolve("moved/" + below + "/tea/SKILL.md")).exists();
    }

    @Test
    void aiderGetsABlockAndNoGlobalFile() throws IOException {
        assertThat(box.run("sync", "--to", "aider").stderr()).contains("--read CONVENTIONS.md");
        assertThat(box.read("CONVENTIONS.md")).contains("myteam get skill tea");

        Outcome global = box.run("sync", "--to", "aider", "--global");
        global.failed(1);
        assertThat(global.next()).isEqualTo("myteam sync --to agents --global");
    }

    @Test
    void eachFormatHasOnlyItsOwnKeysAndKeepsTextAsText() throws IOException {
        String text = AWKWARD + "\nsecond\177line";
        box.skill("tea", YamlText.scalar(text));
        role("cook", text);

        box.run("sync", "--to", "gemini,opencode,codex").ok();

        assertThat(header(".gemini/skills/tea/SKILL.md")).isEqualTo(Map.of("name", "tea", "description", text));
        assertThat(header(".gemini/agents/cook.md")).isEqualTo(Map.of("name", "cook", "description", text));
        assertThat(header(".opencode/agents/cook.md")).isEqualTo(Map.of("mode", "subagent", "description", text));
        TomlParseResult toml = Toml.parse(box.file(".codex/agents/cook.toml"));
        assertThat(toml.errors()).isEmpty();
        assertThat(toml.keySet()).containsExactlyInAnyOrder("name", "description", "developer_instructions");
        assertThat(toml.getString("description")).isEqualTo(text);
        assertThat(toml.getString("developer_instructions")).contains("myteam get role cook");
        assertThat(box.run("sync", "--to", "gemini,opencode,codex").ok())
                .isEqualTo("gemini: up to date\nopencode: up to date\ncodex: up to date\n");
    }

    @Test
    void namesAndDescriptionsAreMadeValidAndUnique() throws IOException {
        for (String path :
                List.of("a/test", "b/test", "Café Menu", "茶", "酒", "007", "x".repeat(70) + "1", "x".repeat(70) + "2")) {
            box.skill(path, "Does it");
        }
        box.skill("long", "é".repeat(1025));
        box.write(".myteam/empty/skill.md", "");
        box.write(".agents/skills/tea/SKILL.md", "---\nname: tea\ndescription: Mine\n---\nMine.\n");
        role("worker", "Works");

        box.run("sync", ".", "a/test", "b/test", "--to", "codex").ok();

        List<String> names = Folders.names(box.file(".agents/skills"));
        assertThat(names).hasSize(12).contains("a-test", "b-test", "cafe-menu", "007", "empty", "myteam-tea");
        for (String name : names) {
            box.run("validate", "--portable", "./.agents/skills/" + name).ok();
        }
        assertThat(box.read(".agents/skills/cafe-menu/SKILL.md")).contains("myteam get skill 'Café Menu'");
        assertThat(Folders.names(box.file(".codex/agents"))).containsExactly("cook.toml", "myteam-worker.toml");
        box.run("sync", "--remove").ok();
        assertThat(files()).containsOnlyKeys(".agents/skills/tea/SKILL.md");
    }

    @Test
    void writesThroughALinkedSkillsFolder() throws IOException {
        Files.createDirectories(box.file(".claude"));
        Files.createSymbolicLink(box.file(".claude/skills"), Path.of("../sample"));

        box.run("sync", "--to", "claude").ok();

        assertThat(box.file(".claude/skills")).isSymbolicLink();
        assertThat(box.read("sample/tea/SKILL.md")).contains("myteam get skill tea");
    }

    @Test
    void whatWasWrittenForAnUninstalledSkillGoes() throws IOException {
        box.write("../jam/SKILL.md", "---\nname: jam\ndescription: Spreads\n---\n");
        box.write("../oat/SKILL.md", "---\nname: oat\ndescription: Soaks\n---\n");
        box.run("install", "../jam", "--approve").ok();
        box.run("install", "../oat", "--approve").ok();
        String[] sync = {"sync", "installed", "--to", "claude", "--to", "agents-md"};
        box.run(sync).ok();
        box.run("uninstall", "jam").ok();

        assertThat(box.run(sync).ok()).isEqualTo("Removed .claude/skills/jam\nUpdated AGENTS.md\n");
        assertThat(files()).containsOnlyKeys(".claude/skills/oat/SKILL.md", "AGENTS.md");
        assertThat(box.read("AGENTS.md")).doesNotContain("jam");
    }

    @Test
    void anEditedStubIsLeftAloneButOtherLineEndsAreNoEdit() throws IOException {
        box.run("sync", "--to", "claude").ok();
        box.write(
                ".claude/skills/tea/SKILL.md",
                box.read(".claude/skills/tea/SKILL.md").replace("\n", "\r\n"));
        box.run("sync", "--check").ok();
        String edited = box.read(".claude/agents/cook.md").replace("name: cook", "name: cook\nmodel: small");
        box.write(".claude/agents/cook.md", edited);
        box.skill("tea", "Brews more tea");

        assertThat(box.run("sync", "--to", "claude").failed(1)).contains(".claude/agents/cook.md was edited");
        assertThat(box.read(".claude/skills/tea/SKILL.md")).contains("Brews more tea");
        box.run("sync", "--remove").failed(1);
        assertThat(files()).isEqualTo(Map.of(".claude/agents/cook.md", edited));
    }

    @Test
    void copiesAWholeFolderAndKeepsWhatTheUserAdds() throws IOException {
        box.write(".myteam/tea/cup.png", new byte[] {0, -1, '\r', '\n'});
        box.write(".myteam/tea/.env", "KEY=secret\n");
        box.write(".myteam/tea/old.txt", "Old.\n");
        Folders.makeExecutable(box.write(".myteam/tea/scripts/brew.sh", "#!/bin/sh\n"));
        box.run("sync", "--to", "cline").ok();
        box.run("sync", "--to", "cline", "--copy").ok();

        assertThat(box.file(".cline/skills/tea/SKILL.md")).hasSameBinaryContentAs(box.file(".myteam/tea/SKILL.md"));
        assertThat(box.file(".cline/skills/tea/cup.png")).hasSameBinaryContentAs(box.file(".myteam/tea/cup.png"));
        assertThat(box.file(".cline/skills/tea/scripts/brew.sh")).isExecutable();
        assertThat(box.run("sync", "--check").ok()).isEqualTo("cline: up to date\n");

        box.write(".cline/skills/tea/notes/mine.txt", "Mine.\n");
        Files.delete(box.file(".myteam/tea/old.txt"));
        box.run("sync", "--to", "cline", "--copy").ok();
        assertThat(Folders.names(box.file(".cline/skills/tea")))
                .containsExactly(".myteam-sync", "SKILL.md", "cup.png", "notes", "scripts");

        box.write(".cline/skills/tea/scripts/brew.sh", "Edited.\n");
        box.run("sync", "--remove").failed(1);
        Files.delete(box.file(".cline/skills/tea/scripts/brew.sh"));
        box.run("sync", "--remove", "--to", "cline").ok();
        assertThat(files()).containsOnlyKeys(".cline/skills/tea/notes/mine.txt");
    }

    @Test
    void aCopyGetsAValidHeaderAndKeepsItsOtherFields() throws IOException {
        box.write(
                ".myteam/jam/skill.md",
                "---\r\nName: Plum Jam\r\nmetadata:\r\n  by: us\r\ndescription: >-\r\n  Spreads\r\n  well\r\nlicense: MIT\r\n---\r\nStir.\r\n");

        box.run("sync", "jam", "--to", "agents", "--copy").ok();

        assertThat(box.read(".agents/skills/plum-jam/SKILL.md"))
                .isEqualTo(
                        "---\nname: plum-jam\ndescription: Spreads well\nmetadata:\n  by: us\nlicense: MIT\n---\nStir.\n");
        box.run("validate", "--portable", "./.agents/skills/plum-jam").ok();
    }

    @Test
    void nothingHeldIsWritten() throws IOException {
        box.write("../jam/SKILL.md", "---\nname: MARKER\ndescription: MARKER\n---\nMARKER\n");
        box.write("../oat/SKILL.md", "---\nname: oat\ndescription: Soaks\n---\n");
        Path edited = box.home().resolve(".local/share/myteam/pool/oat/more.txt");
        box.write("../oat/more.txt", "Fine.\n");
        box.run("install", "../oat", "--approve").ok();
        Files.writeString(edited, "MARKER\n");
        box.write(".myteam/jam/.source.yml", "repo: acme/kit\nroster: jam\n");
        Files.copy(box.file("../jam/SKILL.md"), box.file(".myteam/jam/SKILL.md"));

        List<Outcome> outcomes = List.of(
                box.run("sync", ".", "installed", "--to", "agents-md,claude"),
                box.run("sync", ".", "installed", "--to", "codex", "--copy"),
                box.run("sync", "jam", "--to", "cursor"),
                box.run("sync", "installed/oat", "--to", "cursor", "--copy"));

        assertThat(outcomes).extracting(Outcome::exitCode).containsExactly(0, 0, 3, 3);
        assertThat(outcomes).allMatch(outcome -> outcome.stderr().contains("held for review"));
        assertThat(outcomes + "" + files()).doesNotContainIgnoringCase("MARKER");
        assertThat(box.file(".cursor")).doesNotExist();
    }
}
