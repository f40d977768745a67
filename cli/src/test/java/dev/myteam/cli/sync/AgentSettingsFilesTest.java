package dev.myteam.cli.sync;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lines that a delivery adds to agents' own files, which are the user's. */
class AgentSettingsFilesTest extends SyncSandbox {
    @ParameterizedTest
    @CsvSource({"UTF-8, '', \\n", "UTF-8, \uFEFF, \\r\\n", "UTF-16LE, \uFEFF, \\r\\n", "ISO-8859-1, '', \\n"})
    void everyByteIsKeptAndComesBack(Charset charset, String mark, String end) throws IOException {
        Map<String, String> own = Map.of(
                "AGENTS.md", "# Café\n",
                "CLAUDE.md", "# Café\n\nNo final line end",
                "GEMINI.md", "Café\n",
                ".claude/settings.json", "{\n\t\"permissions\": {\"allow\": [\"Bash(café)\"]}\n}\n",
                ".gemini/settings.json", "{\n  // Café.\n  \"tools\": {},\n}");
        for (Map.Entry<String, String> file : own.entrySet()) {
            box.write(file.getKey(), (mark + file.getValue().replace("\n", end.translateEscapes())).getBytes(charset));
        }
        box.write(".github/mcp.json", "");
        Map<String, String> before = files();
        box.run("init", "--agent", "claude,gemini,copilot", "--allow").ok();

        assertThat(text("AGENTS.md", charset)).contains("# Café", "myteam get role");
        assertThat(text("CLAUDE.md", charset)).contains("No final line end").endsWith("\n@AGENTS.md");
        assertThat(text("GEMINI.md", charset)).contains("\n@./AGENTS.md");
        assertThat(text(".claude/settings.json", charset))
                .contains("Bash(café)", "Bash(myteam get *)", "Bash(myteam *-C*)");
        assertThat(text(".gemini/settings.json", charset)).contains("// Café.", "activate_skill");
        Map<String, String> delivered = files();
        box.run("sync", "--allow").ok();
        assertThat(files()).isEqualTo(delivered);
        box.run("sync", "--remove").ok();
        assertThat(files()).isEqualTo(before);
        assertThat(Folders.names(box.file(".myteam"))).doesNotContain("agents.yml", ".delivered");
    }

    @Test
    void noRuleIsWrittenUnlessTheUserAsksOrAgrees() throws IOException {
        box.run("sync", "--agent", "claude").ok();
        box.runAtTerminal("n\n", "sync", "--agent", "claude").ok();
        assertThat(box.file(".claude/settings.json")).doesNotExist();

        box.runAtTerminal("y\n", "sync", "--agent", "claude").ok();
        assertThat(new ObjectMapper()
                        .readTree(box.read(".claude/settings.json"))
                        .at("/permissions/allow"))
                .map(JsonNode::asText)
                .containsExactly("Bash(myteam get *)", "Bash(myteam search *)");
    }

    @Test
    void aBrokenSettingsFileIsNamedAndTheSkillsStillArrive() throws IOException {
        box.write(".claude/settings.json", "{\n\"permissions\": [");

        assertThat(box.run("sync", "--agent", "claude", "--allow").failed(1))
                .contains(".claude/settings.json is left as it is", "not valid JSON at line 2");
        assertThat(box.file(".claude/settings.json")).hasContent("{\n\"permissions\": [");
        assertThat(box.file(".claude/skills/tea/SKILL.md")).exists();
    }

    @Test
    void theUsersOwnLinksThatBecameTextFilesAreNamedAndLeftAlone() throws IOException {
        box.write("AGENTS.md", "Notes.\n");
        box.write("CLAUDE.md", "AGENTS.md");
        box.write(".claude/skills", "../.agents/skills");

        assertThat(box.run("sync", "--agent", "claude,codex").failed(1))
                .contains("CLAUDE.md is left as it is", ".claude/skills is a file", "core.symlinks");
        assertThat(box.read("CLAUDE.md")).isEqualTo("AGENTS.md");
        assertThat(box.file(".agents/skills/tea/SKILL.md")).exists();
    }

    @Test
    void doctorNamesAnInstructionFileThatCameLater() throws IOException {
        box.run("init", "--agent", "claude").ok();
        box.write("CLAUDE.md", "Notes.\n");

        Outcome doctor = box.run("doctor");
        doctor.failed(1);
        assertThat(doctor.stdout())
                .contains("claude cannot get the root instructions: CLAUDE.md does not import AGENTS.md");
        assertThat(doctor.next()).isEqualTo("myteam sync");
        box.run("sync").ok();
        box.run("doctor").ok();
    }

    private String text(String path, Charset charset) throws IOException {
        return Files.readString(box.file(path), charset);
    }
}
