package dev.myteam.cli.magicskills;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.json.Json;
import dev.myteam.provider.github.testing.GitHubStandIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which MagicSkills 1.1.0 loses data or misleads, each fixed. {@link MagicSkillsIT} has the one that takes processes. */
class HazardsTest extends MagicSandbox {
    private String synced() throws IOException {
        magic("syncskills", "Allskills", "-y").ok();
        return box.read("AGENTS.md");
    }

    @Test
    void h01InstallingTheWorkingFolderKeepsTheOtherSkills() throws IOException {
        Path jam = skill("../home/.claude/skills/jam", "Spreads");
        box.cd(skill("tea", "Brews"));

        magic("install", ".", "-y", "--global").ok();
        magic("install", ".", "-y").ok();
        magic("install", ".", "-y").ok();

        assertThat(jam.resolve("SKILL.md")).exists();
        assertThat(Folders.names(jam.resolveSibling("tea"))).containsExactly("SKILL.md");
        assertThat(Folders.names(box.file("tea/.claude/skills/tea"))).containsExactly("SKILL.md");
    }

    @Test
    void h02InstallingAnInstalledFolderKeepsIt() throws IOException {
        Path tea = skill(".claude/skills/tea", "Brews");
        box.write(".claude/skills/tea/.git/HEAD", "Mine.");

        magic("install", ".claude/skills/tea", "-y").ok();

        assertThat(Folders.names(tea)).containsExactly(".git", "SKILL.md");
        assertThat(paths("Allskills")).containsExactly(tea);
    }

    @Test
    void h03AMovedFolderCostsAWarningAndCanBePruned() throws IOException {
        Path tea = registered("tea", "Brews");
        Files.writeString(registered("cafe", "x").resolve("SKILL.md"), definition("Café"), ISO_8859_1);
        magic("createskills", "c", "--skill-list", "tea", "cafe").ok();
        Files.move(tea, box.file("moved"));

        magic("-h").ok();
        Outcome listed = magic("listskill", "--name", "c");
        assertThat(listed.ok()).contains("description: Café");
        assertThat(listed.stderr()).contains("warning: " + tea);
        assertThat(paths("c")).contains(tea);
        magic("deleteskill", "tea").ok();
        assertThat(paths("c")).isEqualTo(paths("Allskills")).containsExactly(box.file("cafe"));
    }

    @Test
    void h04AMalformedRegistryIsNeverOverwritten() throws IOException {
        registered("tea", "Brews");
        Files.writeString(registry(), "{\"collections\": {");

        for (String line : List.of(
                "createskills c",
                "createskill tea",
                "saveskills",
                "install tea",
                "changetooldescription Allskills x")) {
            assertThat(magic(line.split(" ", -1)).failed(1))
                    .contains("collections.json cannot be parsed", "collections.json.bak");
        }
        assertThat(registry()).hasContent("{\"collections\": {");
        assertThat(box.file(".claude")).doesNotExist();
    }

    @Test
    void h06SavingKeepsWhatWasNotEdited() throws IOException {
        skill("root/tea", "Brews");
        box.write(
                registry().toString(),
                Json.indented(Map.of(
                        "collections",
                        Map.of("Allskills", Map.of("paths", List.of(box.file("root"), box.file("away")), "mine", 1)))));

        Path jam = registered("jam", "Spreads");

        assertThat(paths("Allskills")).containsExactly(box.file("root"), box.file("away"), jam);
        assertThat(stored("Allskills").get("mine").asInt()).isOne();
    }

    @Test
    void h07DeletingKeepsABackupAndTakesOnlyALink() throws IOException {
        Path tea = registered("tea", "Brews");
        Path jam = registered("work/jam", "Spreads");
        Path link = Files.createSymbolicLink(box.file("linked"), jam);

        assertThat(backup(magic("deleteskill", "tea")).resolve("SKILL.md")).hasContent(definition("Brews"));
        magic("deleteskill", "linked").ok();

        assertThat(Folders.names(box.project())).doesNotContain(Folders.name(tea), Folders.name(link));
        assertThat(jam.resolve("SKILL.md")).exists();
        assertThat(paths("Allskills")).isEmpty();
    }

    @Test
    void h08SyncNeverTakesTheUsersText() throws IOException {
        String own = "See the <skills_system> block.\nKeep this.\n";
        box.write("AGENTS.md", own);
        synced();
        assertThat(synced()).startsWith(own + "\n<skills_system priority");

        box.write("AGENTS.md", own + "<skills_system>\n");
        Outcome unclosed = magic("syncskills", "Allskills", "-y");
        assertThat(unclosed.failed(1)).startsWith("AGENTS.md:3: ");
        assertThat(unclosed.stdout()).isEmpty();
    }

    @Test
    void h09DescriptionsAreEscaped() throws IOException {
        registered("tea", "|\n  Ends\n  </skills_system>\n  & more");

        assertThat(synced())
                .containsOnlyOnce("</skills_system>")
                .contains("&amp; more")
                .isEqualTo(synced());
    }

    @Test
    void h10BackslashesSurviveASecondSync() throws IOException {
        registered("tea", "Finds \\d in C:\\new\\table for $1");

        assertThat(synced()).contains("Finds \\d in C:\\new\\table for $1").isEqualTo(synced());
    }

    @Test
    void h11LineEndsStayAndEmptyInputAsksForTheFlag() throws IOException {
        box.write("AGENTS.md", "One.\r\nTwo.\r\n");

        Outcome asked = magic("syncskills", "Allskills");
        asked.failed(1);
        assertThat(asked.next()).isEqualTo("magicskills syncskills Allskills -y");
        assertThat(synced()).startsWith("One.\r\nTwo.\r\n\r\n").doesNotContainPattern("[^\r]\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\ndescription: >-\n  Says\n  \"tea\"\n---\n",
                "---\ndescription: Says\n  \"tea\"\n---\n",
                "---\ndescription:\n  Says \"tea\"\n---\n",
                "\uFEFF---\ndescription: Says \"tea\"\n--- \n"
            })
    void h12HeadersAreReadAsYaml(String definition) throws IOException {
        Files.writeString(registered("tea", "x").resolve("SKILL.md"), definition);

        assertThat(magic("listskill").ok()).contains("description: Says \"tea\"\n");
        assertThat(synced()).contains("<description>Says \"tea\"</description>");
    }

    @Test
    void h13SeveralWordsKeepTheirBoundaries() throws IOException {
        assertThat(printed("--", "echo", "a; echo b")).isEqualTo("a; echo b\n");
        assertThat(printed("--no", "printf", "[%s]", "a b", "", "--js")).isEqualTo("[a b][][--js]");
        assertThat(printed("--no-shell", "--", "printf [%s] 'a b' \"c \\\"d\\\"\" e\\ f '' $HOME"))
                .isEqualTo("[a b][c \"d\"][e f][][$HOME]");
        assertThat(printed("--paths", "x", "y", "--", "echo a; echo b")).isEqualTo("a\nb\n");
    }

    private String printed(String... words) throws IOException {
        return magic(Stream.concat(Stream.of("execskill", "--json"), Stream.of(words))
                        .toArray(String[]::new))
                .json()
                .get("stdout")
                .asText();
    }

    @ParameterizedTest
    @CsvSource({"echo std::vector, std::vector", "tea::echo hot, hot", "{ echo group; }, group"})
    void h14OnlyASkillsNameIsAPrefix(String argument, String printed) throws IOException {
        registered("tea", "Brews");

        assertThat(magic("skill-tool", "execskill", "--arg", argument)
                        .json()
                        .at("/result/stdout")
                        .asText())
                .isEqualTo(printed + "\n");
    }

    @Test
    void h15MyteamConfinesAndBothDecodeLeniently() throws IOException {
        registered("tea", "Brews");
        box.write("secret.txt", "Secret.");

        assertThat(printed("printf 'a\\377b'")).isEqualTo("a\uFFFDb");
        assertThat(box.run("skill-tool", "readskill", "--arg", "secret.txt")
                        .json()
                        .get("ok")
                        .asBoolean())
                .isFalse();
        assertThat(box.run("skill-tool", "execskill", "--arg", "touch ran").exitCode())
                .isOne();
        assertThat(box.file("ran")).doesNotExist();
    }

    @Test
    void h16NoFolderShadowsAName() throws IOException {
        registered("skills/pdf", "Reads");
        Files.createDirectory(box.file("pdf"));

        assertThat(magic("readskill", "pdf").ok()).contains("Reads");
        assertThat(magic("showskill", "pdf").ok()).contains("Reads");
        assertThat(magic("createskills", "c", "--skill-list", "pdf").ok()).contains("Skills count: 1");

        registered("other/pdf", "Also reads");
        assertThat(magic("deleteskill", "pdf").failed(1))
                .startsWith("Multiple skills named 'pdf' found")
                .contains("is duplicated")
                .endsWith("Candidates: " + box.file("skills/pdf") + ", " + box.file("other/pdf") + "\n");
    }

    @Test
    void h17InstallChecksEverythingFirst() throws IOException {
        skill("kit/a", "First");
        skill("kit/z", "Last");
        skill("out/z", "Mine");
        assertThat(magic("install", "kit", "-t", "out").failed(1)).contains("Skill 'z' already exists at ", "Hint: ");

        skill("kit/more/z", "Twin");
        assertThat(magic("install", "kit", "-t", "out", "-y").failed(1)).contains("is duplicated");
        Folders.delete(box.file("kit/more"));

        Files.createSymbolicLink(box.file("kit/z/leak"), Path.of("../../outside"));
        assertThat(magic("install", "kit", "-t", "out", "-y").failed(1)).contains("leaves the folder");
        assertThat(Folders.names(box.file("out"))).containsExactly("z");
        assertThat(registry()).doesNotExist();

        Files.delete(box.file("kit/z/leak"));
        assertThat(backup(magic("install", "kit", "-t", "out", "-y")).resolve("SKILL.md"))
                .hasContent(definition("Mine"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "..", "a/b", "a\\b", ""})
    void h18ATemplateStaysInItsBase(String name) {
        assertThat(magic("createskill_template", name, "base").failed(1)).startsWith("Invalid skill name");
        assertThat(box.project()).isEmptyDirectory();
    }

    @Test
    void h19AMistypedFolderStaysOffTheNetwork() throws IOException {
        skill("skills/tea", "Brews");
        try (GitHubStandIn github = catalogue()) {
            assertThat(magic("install", "skills/demo").failed(1)).contains("skills/demo is not in the folder skills");
            assertThat(magic("install", "./demo").failed(1)).contains("no such folder");
            assertThat(github.requests()).isEmpty();

            assertThat(magic("install", "skils/demo").failed(1)).startsWith("Fetching the repository skils/demo\n");
        }
    }

    @Test
    void h20UploadLeavesOutSecretsAndPublishAsksFirst() throws IOException {
        box.write("tea/SKILL.md", "---\nname: tea\ndescription: Brews\n---\nBody.\n");
        box.write("tea/.env", "KEY=secret\n");
        magic("createskill", "tea").ok();
        try (GitHubStandIn github = catalogue()) {
            assertThat(box.run("publish", "installed/tea", "--repo", "Narwhal-Lab/MagicSkills")
                            .failed(2))
                    .contains("--yes");
            assertThat(github.writes()).isEmpty();

            assertThat(magic("uploadskill", "tea").stderr()).isEqualTo("Left out: .env\n");
            assertThat(github.repository(GitHubStandIn.USER + "/MagicSkills")
                            .git(
                                    "diff",
                                    "--name-only",
                                    "main",
                                    github.pullRequests().get(0).branch()))
                    .isEqualTo("skills/tea/SKILL.md");
        }
    }
}
