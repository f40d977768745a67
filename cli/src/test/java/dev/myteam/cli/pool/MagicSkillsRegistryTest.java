package dev.myteam.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.pool.MagicSkillsRegistry;
import dev.myteam.internal.pool.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MagicSkillsRegistryTest extends PoolSandbox {
    @Test
    void itsSkillsAppearUnderInstalledHoweverTheyAreSpelled() throws IOException {
        Path tea = outside("sample/tea", "Brews tea");
        outside("home/skills/jam", "Makes jam");
        Path bread = outside("root/bread", "Bakes");
        Path alias = Files.createSymbolicLink(box.root().resolve("alias"), tea);
        magicSkills(
                "Allskills", List.of(tea, "~/skills/jam", bread.getParent(), alias),
                "kitchen", List.of("jam", bread.getParent(), alias));

        assertThat(installed()).containsExactly("installed/tea", "installed/jam", "installed/bread");
        assertThat(members("kitchen")).containsExactly("installed/jam", "installed/bread", "installed/tea");
        assertThat(box.run("get", "skill", "installed/jam").ok()).contains("Body of jam.");
        assertThat(box.run("get", "skill", "installed").ok()).contains("Brews tea", "Makes jam", "Bakes");
    }

    @Test
    void skillsWithOneFolderNameAllStayReachable() throws IOException {
        box.run("install", outside("c/tea", "Copied").toString(), "--approve").ok();
        magicSkills("Allskills", List.of(outside("a/tea", "Green"), outside("b/tea", "Black")));

        List<String> descriptions = new ArrayList<>();
        for (String path : installed()) {
            descriptions.add(box.run("get", "skill", path, "--json")
                    .json()
                    .get("description")
                    .asText());
        }
        assertThat(descriptions).containsExactly("Green", "Black", "Copied");
        assertThat(installed()).endsWith("installed/tea");
        assertThat(box.run("skill-tool", "listskill").json().findValuesAsText("name"))
                .containsExactly("tea", "tea", "tea");
        assertThat(box.run("skill-tool", "readskill", "--arg", "tea")
                        .json()
                        .get("error")
                        .asText())
                .contains("is duplicated", "a/tea/SKILL.md", "b/tea/SKILL.md");
    }

    @Test
    void aCollectionHasMembersFromBothFilesAndMyteamWritesOnlyItsOwn() throws IOException {
        Path tea = outside("sample/tea", "Brews tea");
        magicSkills("Allskills", List.of(tea), "kitchen", List.of(tea));
        String before = Files.readString(magicSkillsFile());
        box.skill("jam", "Makes jam");

        box.run("collection", "add", "kitchen", "jam", "installed/tea").ok();
        assertThat(members("kitchen")).containsExactly("installed/tea", "jam");
        assertThat(box.run("collection", "remove", "kitchen", "installed/tea").next())
                .isEqualTo("magicskills deleteskill " + tea + " --name kitchen");
        assertThat(box.run("uninstall", "tea").next()).isEqualTo("magicskills deleteskill " + tea);
        assertThat(box.run("collection", "delete", "kitchen").stderr()).contains("MagicSkills' part");
        assertThat(box.run("collection", "delete", "kitchen").next()).isEqualTo("magicskills deleteskills kitchen");

        assertThat(Files.readString(magicSkillsFile())).isEqualTo(before);
        assertThat(Folders.names(magicSkillsFile().getParent())).containsExactly("collections.json");
    }

    @Test
    void aMovedFolderOrAnOddEncodingCostsOnlyAWarning() throws IOException {
        Path cafe = box.write(
                        "../sample/cafe/SKILL.md", definition("cafe", "Café").getBytes("windows-1252"))
                .getParent();
        Path gone = box.root().resolve("gone");
        magicSkills("Allskills", List.of(gone, cafe), "kitchen", List.of(gone, cafe));

        Outcome listed = box.run("skill-tool", "listskill", "--name", "kitchen");
        assertThat(listed.exitCode()).isZero();
        assertThat(listed.json().findValuesAsText("description")).containsExactly("Café");
        assertThat(listed.stderr()).contains(gone + ", in MagicSkills' collection kitchen", "Windows-1252");
    }

    @Test
    void aBrokenRegistryIsNamedAndStopsNothingOfOurs() throws IOException {
        link("sample/tea", "Brews tea");
        box.write(magicSkillsFile().toString(), "{\"collections\":");

        Outcome loaded = box.run("get", "skill", "installed/tea");
        assertThat(loaded.ok()).contains("Body of tea.");
        assertThat(loaded.stderr()).startsWith("warning: " + magicSkillsFile() + " cannot be parsed");
        box.run("collection", "create", "kitchen", "installed/tea").ok();
        assertThatThrownBy(
                        () -> MagicSkillsRegistry.file(box.environment()).update(stored -> stored.add("c", List.of())))
                .hasMessageContaining("cannot be parsed");
        assertThat(magicSkillsFile()).hasContent("{\"collections\":");
    }

    @Test
    void isWrittenBackInItsOwnFormWithAllThatWasNotEdited() throws IOException {
        box.write(magicSkillsFile().toString(), """
                {"collections": {"茶": {"mine": true, "agent_md_path": "/a.md", "cli_description": "c",
                  "tool_description": "t", "paths": ["/gone", "~/root"]}, "odd": 1}, "extra": {}}""");

        MagicSkillsRegistry.file(box.environment()).update(stored -> stored.add("茶", List.of("/new")));

        assertThat(Files.readString(magicSkillsFile())).isEqualTo("""
                {
                  "collections": {
                    "Allskills": {
                      "paths": [],
                      "tool_description": %s,
                      "cli_description": %s,
                      "agent_md_path": "%s"
                    },
                    "odd": 1,
                    "茶": {
                      "paths": [
                        "/gone",
                        "~/root",
                        "/new"
                      ],
                      "tool_description": "t",
                      "cli_description": "c",
                      "agent_md_path": "/a.md",
                      "mine": true
                    }
                  },
                  "extra": {}
                }""".formatted(
                        Json.compact(Setting.DEFAULT_TOOL_DESCRIPTION),
                        Json.compact(Setting.defaultCliDescription("magicskills")),
                        box.file("AGENTS.md")));
    }
}
