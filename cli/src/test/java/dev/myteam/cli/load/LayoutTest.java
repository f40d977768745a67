package dev.myteam.cli.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.MyTeam;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code get} and {@code tree} print. */
class LayoutTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void writeTeam() throws IOException {
        sandbox.write(".myteam/role.md", "Lead.\n");
        sandbox.write(".myteam/.myteam-version", MyTeam.version());
        sandbox.skill("tea", "Brews tea");
        sandbox.skill("tea/green", "Green tea");
    }

    @Test
    void printsASkillWithEverySection() throws IOException {
        sandbox.write(".myteam/tea/taster/role.md", "Taste.");
        sandbox.write(".myteam/tea/taster/info.md", "Tastes\nthings\n\n");
        sandbox.write(".myteam/tea/a-name-too-long-to-be-centred/skill.md", "---\ndescription: |\n  Long\n---\n");
        sandbox.write(".myteam/tea/steep.py", "");
        sandbox.write(".myteam/tea/.env", "");
        sandbox.write(".myteam/tea/assets/cup.png", new byte[] {-119, 'P', 'N', 'G', 0});

        assertThat(sandbox.run("get", "skill", "tea")).isEqualTo(Outcome.success("""
                Body of tea.


                ******** Team Members ********
                --------- tea/taster ---------
                Tastes
                things


                *********** Skills ***********
                 tea/a-name-too-long-to-be-centred\s
                Long
                --------- tea/green ----------
                green: Green tea


                *********** Tools ************
                ---- .myteam/tea/steep.py ----


                *********** Files ************
                -------- .myteam/tea ---------
                assets/cup.png

                """));
    }

    @Test
    void printsANodeAsJson() throws IOException {
        sandbox.write(".myteam/tea/steep.py", "");
        sandbox.write(".myteam/tea/notes.txt", "");

        assertThat(sandbox.run("get", "skill", "tea", "--json")).isEqualTo(Outcome.success("""
                {"path":"tea","kind":"skill","name":"tea","description":"Brews tea","instructions":"Body of tea.\\n",\
                "folder":".myteam/tea","provider":"project","roles":[],\
                "skills":[{"path":"tea/green","name":"green","description":"Green tea"}],\
                "tools":[{"path":".myteam/tea/steep.py","name":"steep.py","description":""}],"files":["notes.txt"]}
                """));
    }

    @Test
    void aRoleDrawsTheProjectAndTheRootListsBuiltinsLast() throws IOException {
        sandbox.git("init", "-q");
        for (String file : List.of("src/Main.java", "b.txt", "A.txt", "_private", "build/out", "x.log")) {
            sandbox.write(file, "");
        }
        sandbox.write(".gitignore", "build/\n*.log\n");

        assertThat(sandbox.run("get", "role").ok())
                .startsWith("Lead.\n\nproject\n|-- src\n|   \\-- Main.java\n|-- A.txt\n\\-- b.txt\n\n## Skills\n")
                .containsSubsequence(" tea ", " builtins ")
                .doesNotContain("green", "Upgrade", "## Roles", "## Tools");
    }

    @Test
    void aLargeProjectIsOutlinedWithinABudget() throws IOException {
        for (int i = 0; i < 600; i++) {
            sandbox.write("shop/src/main/java/com/acme/part" + i % 6 + "/Class" + i + ".java", "");
            sandbox.write("shop/src/test/resources/case" + i % 200 + "/" + i + ".json", "");
            sandbox.write("data-" + i + ".csv", "");
        }
        sandbox.write("pom.xml", "");

        String role = sandbox.run("get", "role").ok();

        assertThat(role)
                .contains("project (+", "java/com/acme\n", "-- part5 (+", "-- pom.xml\n")
                .doesNotContain(" more\n")
                .hasSizeLessThan(3_000);
    }

    @Test
    void printsTheFoldersThatAPluginsVariablesStandFor() throws IOException {
        String text = "Run ${CLAUDE_SKILL_DIR}/a and ${CLAUDE_PLUGIN_ROOT}/b.";
        sandbox.write(".myteam/kit/.claude-plugin/plugin.json", "{}");
        sandbox.write(".myteam/kit/skills/jam/SKILL.md", text);
        sandbox.write(".myteam/tea/SKILL.md", text);
        String team = sandbox.file(".myteam").toRealPath().toString().replace('\\', '/');

        String inPlugin = "Run " + team + "/kit/skills/jam/a and " + team + "/kit/b.";
        assertThat(sandbox.run("get", "skill", "kit/skills/jam").ok()).startsWith(inPlugin);
        assertThat(sandbox.run("get", "skill", "kit/skills/jam", "--json").ok()).contains(inPlugin);
        assertThat(sandbox.run("get", "skill", "tea").ok())
                .startsWith("Run " + team + "/tea/a and " + team + "/tea/b.");
    }

    @Test
    void theConfigBoundsTheTreeAndHidesBuiltins() throws IOException {
        for (String file : List.of("a/1", "a/2", "a/3", "b/1")) {
            sandbox.write(file, "");
        }
        sandbox.write(".myteam/config.yml", "project_tree: 3\r\nlist_namespaces: []\r\n");

        assertThat(sandbox.run("get", "role").ok())
                .contains("project\n|-- a\n|   |-- 1\n|   \\-- ... 2 more\n\\-- b\n    \\-- ... 1 more\n\n")
                .doesNotContain("builtins");
    }

    @Test
    void aMistakeInTheConfigNamesItsLineAndTheNearestKey() throws IOException {
        sandbox.write(".myteam/config.yml", "# ours\nproject_tre: 3\n");

        assertThat(sandbox.run("get", "role").failed(1)).contains(".myteam/config.yml:2:", "project_tree");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.2.8", "", "latest"})
    void anOlderOrUnknownVersionBringsTheUpgradeNotice(String version) throws IOException {
        sandbox.write(".myteam/.myteam-version", version);

        assertThat(sandbox.run("get", "role").ok())
                .startsWith("Lead.\n\n***** Upgrade Available ******\n")
                .contains("myteam get skill builtins/migration");
        assertThat(sandbox.run("get", "skill", "builtins/migration").ok()).contains("## 1.0.0");
        assertThat(sandbox.run("get", "skill", "builtins/changelog").ok()).contains("## 1.0.0");
    }

    @Test
    void aCurrentProjectHasNoNotes() {
        assertThat(sandbox.run("get", "skill", "builtins/changelog").ok())
                .endsWith("There are no changelog notes after " + MyTeam.version() + ".\n\n");
    }

    @Test
    void listsAtMostFiftyFiles() throws IOException {
        for (int i = 10; i < 70; i++) {
            sandbox.write(".myteam/tea/green/references/" + i + ".md", "");
        }

        assertThat(sandbox.run("get", "skill", "tea/green").ok()).endsWith("references/59.md\n... and more\n\n");
    }

    @Test
    void printsPathsThatWorkFromTheWorkingFolder() throws IOException {
        sandbox.write(".myteam/tea/steep.py", "");

        assertThat(sandbox.cd("src/deep").run("get", "skill", "tea").ok()).contains(" ../../.myteam/tea/steep.py ");
    }

    @Test
    void anUnreadableChildCostsAWarningAndItsSiblingsStillList() throws IOException {
        sandbox.write(".myteam/tea/black/SKILL.md", new byte[(8 << 20) + 1]);

        Outcome outcome = sandbox.run("get", "skill", "tea");

        assertThat(outcome.ok()).contains("green: Green tea");
        assertThat(outcome.stderr())
                .contains("warning: ", ".myteam/tea/black/SKILL.md", "8 MiB")
                .hasLineCount(1);
    }

    @Test
    void treeMarksWhatNoParentReveals() throws IOException {
        sandbox.skill("plain/lost", "Lost");
        sandbox.write(".myteam/tea/role.md", "");
        sandbox.write(".myteam/config.yml", "list_namespaces: []");

        assertThat(sandbox.run("tree")).isEqualTo(Outcome.success("""
                .           role        project  own
                plain/lost  skill       project  own  (no parent reveals it)
                tea         role+skill  project  own
                tea/green   skill       project  own
                """));
        assertThat(sandbox.run("tree", "--all").ok()).contains("builtins/migration");
        assertThat(sandbox.run("tree", "tea/green", "--json").ok()).isEqualTo("""
                [{"path":"tea/green","kinds":["skill"],"provider":"project","trust":"own","revealed":true}]
                """);
    }
}
