package dev.myteam.cli.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.MyTeam;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** How a folder of nodes with no definition is described, and listed when it is large. */
class GroupTest {
    private static final String WORDS =
            "Brews a pot of 绿茶 with care. ".repeat(8).strip();

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void addASource() throws IOException {
        sandbox.write(".myteam/role.md", "Lead.\n");
        sandbox.write(".myteam/kit/.source.yml", "format: 2\nrepo: acme/kit\nselection:\n");
    }

    @Test
    void aSourceOfFewNodesIsListedByThem() throws IOException {
        sandbox.skill("kit/plugins/x/skills/tea", "Brews tea");
        sandbox.write(".myteam/kit/plugins/x/agents/cook/role.md", "---\ndescription: Cooks\n---\n");

        assertThat(sandbox.run("get", "role").ok())
                .contains(" kit/plugins/x/agents/cook ", "\nCooks\n", " kit/plugins/x/skills/tea ", "tea: Brews tea");
    }

    @Test
    void aGroupIsDescribedByItsPluginOrElseByItsSizeAndFirstNames() throws IOException {
        skills("kit/plugins/x/skills", 10);
        String bySize = "\n10 skills: s100, s101, s102, s103, s104, s105, s106, s107, ...\n";
        assertThat(sandbox.run("get", "role").ok()).contains(bySize);

        String manifest = ".myteam/kit/plugins/x/.claude-plugin/plugin.json";
        sandbox.write(manifest, "\uFEFF{\r\n\"description\": \"All about\\ntea\\u001b\"}");
        assertThat(sandbox.run("get", "role").ok()).contains("\nAll about tea<U+001B>\n");

        sandbox.write(manifest, "{");
        Outcome broken = sandbox.run("get", "role");
        assertThat(broken.ok()).contains(bySize);
        assertThat(broken.stderr()).contains(manifest + " is not JSON");
    }

    @Test
    void aManifestThatWasEditedAfterApprovalIsNotShown() throws IOException {
        sandbox.write("source/.claude-plugin/plugin.json", "{\"description\": \"Approved\"}");
        sandbox.write("source/skills/tea/SKILL.md", "Steep.");
        sandbox.run("download", ".", "got", "--repo", "./source", "--approve").ok();
        assertThat(sandbox.run("get", "role").ok()).contains("Approved");

        sandbox.write(".myteam/got/.claude-plugin/plugin.json", "{\"description\": \"Unread\"}");

        assertThat(sandbox.run("get", "role").ok()).contains("(unverified)").doesNotContain("Unread");
    }

    @Test
    void aLargeGroupGoesBySubfolder() throws IOException {
        skills("kit/plugins/x/skills", 40);
        skills("kit/plugins/y/skills", 40);
        sandbox.skill("kit/plugins/z/skills/only", "The only one");
        sandbox.write(".myteam/kit/plugins/x/.claude-plugin/plugin.json", "{\"description\": \"All about tea\"}");

        assertThat(sandbox.run("get", "skill", "kit").ok())
                .containsSubsequence(
                        "a group of 81 skills",
                        " kit/plugins/x ",
                        "All about tea",
                        " kit/plugins/y ",
                        "40 skills: s100",
                        " kit/plugins/z/skills/only ",
                        "The only one")
                .doesNotContain("next:");
        assertThat(sandbox.run("get", "skill", "kit/plugins/x").ok()).contains(" kit/plugins/x/skills/s139 ");
        assertThat(sandbox.run("get", "skill", "kit", "--json").json().get("skills"))
                .hasSize(81);
    }

    @Test
    void pagesLeadToEachNodeOnce() throws IOException {
        skills("kit", 150);
        sandbox.skill("kit/wordy", "word ".repeat(5_000).strip());
        List<String> listed = new ArrayList<>();

        for (String path = "kit"; !path.isEmpty(); ) {
            String page = sandbox.run("get", "skill", path).ok();
            assertThat(page.getBytes(UTF_8).length).isLessThanOrEqualTo(16_000);
            page.lines().filter(line -> line.contains("- kit/")).forEach(listed::add);
            int next = page.indexOf("next: myteam get skill ");
            path = next < 0 ? "" : page.substring(page.lastIndexOf(' ')).strip();
        }

        assertThat(listed).hasSize(151).doesNotHaveDuplicates();
        assertThat(sandbox.run("get", "skill", "kit/.page99").failed(1)).contains("ends with page 4");
        assertThat(sandbox.run("get", "skill", "kit/s100/.page2").failed(1)).contains("Not a skill");
    }

    @Test
    void anAgentWithToolsIsToldTheNextCall() throws IOException {
        skills("kit", 80);
        MyTeam team = MyTeam.builder()
                .workingFolder(sandbox.file(""))
                .environment(Map.of())
                .toolGuidance()
                .build();

        assertThat(team.text(Kind.SKILL, "kit")).endsWith("next: `get_skill` with path `kit/.page2`\n");
        assertThat(team.text(Kind.SKILL, "kit/.page2")).contains("s179").doesNotContain("next:");
    }

    private void skills(String folder, int count) throws IOException {
        for (int i = 100; i < 100 + count; i++) {
            sandbox.skill(folder + "/s" + i, WORDS);
        }
    }
}
