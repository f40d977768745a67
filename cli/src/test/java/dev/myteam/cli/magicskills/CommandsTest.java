package dev.myteam.cli.magicskills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest extends MagicSandbox {
    private static final String REGISTRY = """
            {
              "collections": {
                "Allskills": {
                  "paths": [
                    "ROOT/skills/invoices",
                    "ROOT/sample/Charts"
                  ],
                  "tool_description": "Text for a tool",
                  "cli_description": "Run magicskills skill-tool listskill --name {skills_name}",
                  "agent_md_path": "ROOT/AGENTS.md"
                },
                "billing": {
                  "paths": [
                    "ROOT/skills/invoices",
                    "ROOT/sample/Charts"
                  ],
                  "tool_description": "Facturación",
                  "cli_description": "List the skills of {name} first",
                  "agent_md_path": "ROOT/billing/AGENTS.md"
                }
              }
            }""";

    private String here(String text) {
        return text.replace("ROOT", box.project().toString());
    }

    @BeforeEach
    void writeARegistryAsMagicSkillsDoes() throws IOException {
        skill("skills/invoices", "Drafts invoices");
        skill("sample/Charts", "Draws");
        box.write(registry().toString(), here(REGISTRY));
    }

    @Test
    void listsAndReadsWithoutWriting() throws IOException {
        assertThat(magic("skill-tool", "listskill", "--name", "billing")).isEqualTo(Outcome.success(here("""
                {
                  "ok": true,
                  "action": "listskill",
                  "result": [
                    {
                      "name": "Charts",
                      "description": "Draws",
                      "path": "ROOT/sample/Charts/SKILL.md"
                    },
                    {
                      "name": "invoices",
                      "description": "Drafts invoices",
                      "path": "ROOT/skills/invoices/SKILL.md"
                    }
                  ]
                }
                """)));
        assertThat(magic("listskill", "--na", "billing")).isEqualTo(Outcome.success(here("""
                1. name: Charts
                   description: Draws
                   path: ROOT/sample/Charts/SKILL.md
                2. name: invoices
                   description: Drafts invoices
                   path: ROOT/skills/invoices/SKILL.md
                """)));
        assertThat(magic("readskill", "Charts")).isEqualTo(Outcome.success(definition("Draws") + "\n"));
        box.write("../note.txt", "Anywhere.");
        assertThat(magic("readskill", "../note.txt")).isEqualTo(Outcome.success("Anywhere.\n"));
        assertThat(magic("skill-tool", "--arg=echo hi; exit 4", "EXEC")
                        .json()
                        .get("result")
                        .toString())
                .isEqualTo("{\"command\":\"echo hi; exit 4\",\"returncode\":4,\"stdout\":\"hi\\n\",\"stderr\":\"\"}");
        assertThat(Folders.names(registry().getParent())).containsExactly("collections.json");
    }

    @Test
    void replacesTheOldBlockInPlace() throws IOException {
        box.write(
                "billing/AGENTS.md",
                "Above.\n\n<skills_system priority=\"1\">\n\n<!-- SKILLS_TABLE_START -->\nOld.\n<!-- SKILLS_TABLE_END -->\n\n</skills_system>\n\nBelow.\n");

        assertThat(answering("YES\n", "syncskills", "billing"))
                .isEqualTo(Outcome.success(
                        here("Sync 2 skills to ROOT/billing/AGENTS.md? [y/N] Synced to ROOT/billing/AGENTS.md\n")));

        assertThat(box.read("billing/AGENTS.md")
                        .replaceFirst("(?s)<usage>.*How to use skills:.*Usage notes:.*</usage>", "USAGE"))
                .isEqualTo(here("""
                Above.

                <skills_system priority="1">

                ## Available Skills

                <!-- SKILLS_TABLE_START -->
                USAGE

                <available_skills>

                <skill>
                <name>invoices</name>
                <description>Drafts invoices</description>
                <path>ROOT/skills/invoices</path>
                </skill>

                <skill>
                <name>Charts</name>
                <description>Draws</description>
                <path>ROOT/sample/Charts</path>
                </skill>

                </available_skills>
                <!-- SKILLS_TABLE_END -->

                </skills_system>

                Below.
                """));
    }

    @Test
    void syncsADescriptionBetweenBareMarkersAndAnEmptyCollection() throws IOException {
        box.write("X.md", "<!-- SKILLS_TABLE_START -->\n<!-- SKILLS_TABLE_END -->\n");
        magic("syncskills", "billing", "-y", "-o", "X.md", "--mode", "cli_description")
                .ok();
        assertThat(box.read("X.md"))
                .isEqualTo(
                        "<!-- SKILLS_TABLE_START -->\n<usage>\nList the skills of billing first\n</usage>\n<!-- SKILLS_TABLE_END -->\n");

        magic("changeclidescription", "billing", "- {name} {odd}").ok();
        magic("syncskills", "billing", "-y", "-o", "X.md", "--mode", "cli_description")
                .ok();
        assertThat(box.read("X.md")).contains("\n- {name} {odd}\n");

        magic("createskills", "none").ok();
        assertThat(answering("n\n", "syncskills", "none"))
                .isEqualTo(new Outcome(1, here("Sync 0 skills to ROOT/AGENTS.md? [y/N] Cancelled.\n"), ""));
        magic("syncskills", "none", "--yes").ok();
        assertThat(box.read("AGENTS.md"))
                .startsWith("# AGENTS\n\n<skills_system")
                .contains("<available_skills>\n\n\n\n</available_skills>");
        assertThat(magic("listskill", "--name", "none").ok()).isEqualTo("No skills found.\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"createskill", "addskill"})
    void editsAndWritesBackTheSameFormat(String spelling) throws IOException {
        Path tea = skill("tea", "Brews");
        assertThat(magic(spelling, "tea", "--source", "x")).isEqualTo(Outcome.success("Registered: " + tea + "\n"));
        assertThat(magic(
                        spelling + "s",
                        "a",
                        "--skill-list",
                        "tea",
                        "sample/Charts",
                        "--tool-description",
                        "T",
                        "--agent-md-path",
                        "a.md"))
                .isEqualTo(Outcome.success("Created skills instance: a\nSkills count: 2\n"));
        magic(spelling + "s", "b", "--paths", "skills", "tea").ok();
        magic(spelling, "invoices", "--name", "a").ok();
        assertThat(magic("deleteskill", "tea", "--name", "a")).isEqualTo(Outcome.success("Deleted: " + tea + "\n"));
        assertThat(magic("changetooldescription", "b", "New").ok())
                .isEqualTo("Updated tool description for skills instance: b\n");
        assertThat(magic("changeclidescription", "b", "Cli").ok())
                .isEqualTo("Updated CLI description for skills instance: b\n");

        assertThat(paths("a")).containsExactly(box.file("sample/Charts"), box.file("skills/invoices"));
        assertThat(paths("Allskills")).containsExactly(box.file("sample/Charts"), tea, box.file("skills/invoices"));
        assertThat(stored("a").get("agent_md_path").asText()).isEqualTo(here("ROOT/a.md"));
        assertThat(stored("b").toString())
                .isEqualTo(
                        here(
                                "{\"paths\":[\"ROOT/skills/invoices\",\"ROOT/tea\"],\"tool_description\":\"New\",\"cli_description\":\"Cli\",\"agent_md_path\":\"ROOT/AGENTS.md\"}"));

        magic("deleteskills", "a", "nope").failed(1);
        assertThat(magic("deleteskills", "a", "b").ok()).isEqualTo("Deleted skills instances: a, b\n");
        magic("deleteskill", "tea").ok();
        magic(spelling, "Charts").ok();
        assertThat(registry()).usingCharset(UTF_8).hasContent(here(REGISTRY));
    }

    @Test
    void showsSavesAndLoadsRegistries() throws IOException {
        Outcome listed = magic("listskills", "--json");
        assertThat(listed.json().get(1).toString())
                .isEqualTo(
                        here(
                                "{\"name\":\"billing\",\"skills_count\":2,\"paths\":[\"ROOT/skills/invoices\",\"ROOT/sample/Charts\"],"
                                        + "\"tool_description\":\"Facturación\",\"cli_description\":\"List the skills of {name} first\",\"agent_md_path\":\"ROOT/billing/AGENTS.md\"}"));
        assertThat(magic("listskills").ok().lines().filter(line -> !line.isEmpty()))
                .allMatch(line -> line.length() == 96)
                .anyMatch(line -> line.startsWith("| Collection billing "));
        assertThat(magic("saveskills").ok()).isEqualTo(registry() + "\n");
        assertThat(magic("saveskills", "saved.json").ok()).isEqualTo(here("ROOT/saved.json\n"));
        assertThat(box.read("saved.json")).isEqualTo(here(REGISTRY));

        assertThat(magic("deleteskills", "billing").ok()).isEqualTo("Deleted skills instance: billing\n");
        assertThat(magic("loadskills", "saved.json", "--json")).isEqualTo(listed);
        assertThat(magic("loadskills", "--json").json()).hasSize(1);
        box.write("bad.json", "{");
        assertThat(magic("loadskills", "bad.json", "--json").json().findValuesAsText("skills_count"))
                .containsExactly("0");
    }

    @Test
    void showsEveryFileOfASkill() throws IOException {
        box.write("sample/Charts/.hidden", "");
        box.write("sample/Charts/img/a.png", new byte[] {-119, 0, 0});

        assertThat(magic("showskill", "Charts").ok())
                .containsSubsequence(
                        "| Skill Overview ",
                        "| Skill: Charts ",
                        "| Description: Draws ",
                        "| Skill directory: ",
                        "| Skills root (base_dir): ",
                        "| SKILL.md path: ",
                        "| Install source: ",
                        "| Total files: 3 ",
                        "| File 1/3: .hidden ",
                        "(empty file)\n",
                        "| File 2/3: SKILL.md ",
                        "Body.\n" + "-".repeat(96),
                        "| File 3/3: img/a.png ",
                        "[binary file omitted: 3 bytes]");
    }

    @ParameterizedTest
    @CsvSource({
        "'', project/.claude/skills",
        "--global, home/.claude/skills",
        "--universal, project/.agent/skills",
        "--global --universal, home/.agent/skills"
    })
    void installsAPlainCopyInEachRoot(String flags, String root) throws IOException {
        skill("../kit/tea", "Brews");
        skill("../kit/tea/green", "Greens");
        box.write("../kit/tea/__pycache__/x.pyc", "x");
        box.write("../kit/tea/y.pyc", "y");
        Path tea = box.root().resolve(root).resolve("tea");

        assertThat(magic(("install ../kit " + flags).strip().split(" ", -1)))
                .isEqualTo(Outcome.success("Installed: " + tea + "\nInstalled: " + tea.resolveSibling("green") + "\n"));
        assertThat(Folders.names(tea)).containsExactly("SKILL.md", "green");
        assertThat(box.run("get", "skill", "installed/tea").ok()).startsWith("Body.");
    }

    @Test
    void installsFromTheCatalogueARepositoryAndAGitUrl() throws IOException {
        try (GitHubStandIn github = catalogue()) {
            String url = TestRepository.create(box.root().resolve("oat.git"))
                    .write("SKILL.md", definition("Soaks"))
                    .commit()
                    .url();
            github.create("acme/jam").write("SKILL.md", definition("Spreads")).commit();

            assertThat(magic("install", "pdf", "--targ", "out").ok()).isEqualTo("Installed: out/pdf\n");
            assertThat(magic("install", "acme/jam", "-t", "out").ok()).isEqualTo("Installed: out/jam\n");
            assertThat(magic("install", url.replaceFirst("/$", ""), "-t", "out").ok())
                    .isEqualTo("Installed: out/oat\n");
            assertThat(magic("install", "nope").failed(1)).contains("install failed: No SKILL.md found");
        }
    }

    @Test
    void thePolicyKeepsInstallToAPerson() {
        box.set("MYTEAM_APPROVAL", "terminal");
        Console.Terminals terminal = new Console.Terminals(true, true, true, false);

        assertThat(answering("y\n", "install", "sample", "-y").failed(1)).contains("MYTEAM_APPROVAL");
        assertThat(box.file(".claude")).doesNotExist();
        box.run(MagicSkillsMain::run, "y\n", terminal, "install", "sample").ok();
    }

    @Test
    void uploadsWithTheTokenThatGhHasForTheSameHost() throws IOException {
        try (GitHubStandIn github = catalogue()) {
            String host = URI.create(github.url()).getAuthority();
            Folders.makeExecutable(box.write(
                    "../bin/gh",
                    "#!/bin/sh\n[ \"$*\" = 'auth token --hostname " + host + "' ] && echo " + GitHubStandIn.TOKEN
                            + "\n"));
            box.set("GH_TOKEN", null).set("PATH", box.file("../bin") + ":" + System.getenv("PATH"));
            registered("pdf", "Clashes");

            assertThat(magic("uploadskill", "invoices").ok())
                    .isEqualTo(
                            "Uploaded: invoices\nRepo: Narwhal-Lab/MagicSkills\nBranch: main\nTarget: skills/invoices\nCommitted: True\nPushed: True\nPR URL: "
                                    + github.pullRequests().get(0).url() + "\nPR Created: True\n");
            assertThat(magic("uploadskill", "pdf").failed(1)).contains("skills/pdf already exists");
        }
    }

    @Test
    void keepsWhatMyteamInstalledOutOfTheRegistry() throws IOException {
        box.run("install", skill("../tea", "Brews").toString(), "--approve").ok();

        magic("createskills", "mix", "--skill-list", "tea", "Charts").ok();

        assertThat(paths("mix")).containsExactly(box.file("sample/Charts"));
        assertThat(magic("listskill", "--name", "mix").ok()).contains("name: tea", "name: Charts");
        assertThat(magic("deleteskill", "tea").next()).isEqualTo("myteam uninstall tea");
        magic("deleteskills", "mix").ok();
        box.run("collection", "show", "mix").failed(1);
    }

    @Test
    void makesATemplateAndKeepsAnExistingDefinition() throws IOException {
        assertThat(magic("createskill_template", "tea", "new"))
                .isEqualTo(Outcome.success("Created template: new/tea\n"));
        assertThat(Folders.names(box.file("new/tea"))).containsExactly("SKILL.md", "assets", "references", "scripts");
        assertThat(box.read("new/tea/SKILL.md")).startsWith("---\nname: tea\ndescription:\n---\n\n# Overview\n");
        magic("createskill_template", "invoices", "skills").ok();
        assertThat(box.read("skills/invoices/SKILL.md")).isEqualTo(definition("Drafts invoices"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            listskill --name x                     | 1 | "Skills instance 'x' not found"
            skill-tool list --name x               | 1 | "Skills instance 'x' not found"
            readskill skills                       | 1 | readskill expects a file path, got:
            readskill ./x                          | 1 | readskill path not found:
            readskill x                            | 1 | readskill target not found: x
            showskill x                            | 1 | Skill 'x' not found
            deleteskill ./x                        | 1 | Skill path 'ROOT/x' not found
            uploadskill ./skills                   | 1 | not found in skills instance 'Allskills'
            execskill --                           | 1 | exec requires command after --
            install x/y/z                          | 1 | install failed: Unsupported source: x/y/z
            install skills -t a --global           | 1 | --target cannot be used with --global or --universal
            createskill skills                     | 1 | No SKILL.md found
            createskills billing                   | 1 | Skills instance 'billing' already exists
            createskills a --paths b --skill-list c | 1 | --paths cannot be used with --skill-list
            createskills a --skill-list x          | 1 | createskills: skill target not found: x
            createskills a --paths x               | 1 | Skill target 'x' not found in Allskills
            deleteskills Allskills                 | 1 | is built-in and cannot be deleted
            scanskill invoices --deep              | 1 | myteam trust show
            scanskills billing                     | 1 | myteam trust show
            --version                              | 2 | magicskills --help
            nope                                   | 2 | magicskills --help
            syncskills billing --mode odd          | 2 | magicskills syncskills --help
            """)
    void failsInMagicSkillsWords(String line, int exitCode, String words) {
        Outcome outcome = magic(line.split(" ", -1));

        assertThat(outcome.failed(exitCode)).contains(here(words));
        assertThat(outcome.stdout()).isEmpty();
        assertThat(registry()).usingCharset(UTF_8).hasContent(here(REGISTRY));
    }
}
