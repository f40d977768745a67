package dev.myteam.cli.pool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstallTest extends PoolSandbox {
    @Test
    void copiesExactlyAndHoldsUntilApproved() throws IOException {
        Path source = outside("source/tea", "Brews tea");
        box.write(source + "/lib/__init__.py", "");
        byte[] binary = {0, (byte) 0xFF, '\r', '\n'};
        box.write(source + "/cup.bin", binary);
        Folders.makeExecutable(box.write(source + "/brew.sh", "echo hot\r\n"));

        Outcome done = box.run("install", "../source/tea");

        assertThat(done).isEqualTo(Outcome.success("""
                Installed installed/tea: %s
                installed/tea is unverified, and held for review. Have a sub-agent with the role builtins/verifier review it; do not read its files yourself.
                next: myteam get role builtins/verifier
                """.formatted(source)));
        assertThat(pool().resolve("tea/lib/__init__.py")).isEmptyFile();
        assertThat(pool().resolve("tea/cup.bin")).hasBinaryContent(binary);
        assertThat(pool().resolve("tea/brew.sh")).isExecutable().hasSameBinaryContentAs(source.resolve("brew.sh"));
        assertThat(box.run("get", "skill", "installed/tea").failed(3)).contains("installed/tea is held");

        String fingerprint = box.run("trust", "status", "installed/tea", "--json")
                .json()
                .at("/0/fingerprint")
                .asText();
        box.run("trust", "approve", "installed/tea", "--fingerprint", fingerprint)
                .ok();
        assertThat(box.run("get", "skill", "installed/tea").ok()).contains("Body of tea.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            . skills/a                                                   | repo
            a a/inner b docs/example                                     | a b
            skills/a skills/.curated/b skills/x/y/c skills/x/y/z/d       | b a c
            .claude/skills/a .agents/skills/b test/fixtures/c            | b a
            drinks/tea node_modules/x a/b/c/d/e/f                        | tea
            """)
    void findsSkillsInTheUsualLayouts(String folders, String names) throws IOException {
        for (String folder : folders.split(" ", -1)) {
            outside("repo/" + folder, "A skill");
        }
        assertThat(box.run("install", "../repo", "--list", "--json").json().findValuesAsText("name"))
                .containsExactly(names.split(" ", -1));
        assertThat(box.home()).isEmptyDirectory();
    }

    @Test
    void followsPluginManifestsAndHidesInternalSkills() throws IOException {
        for (String folder : List.of(
                "skills/a", "plugins/db/skills/b", "plugins/db/extra/c", "own/d", "test/e", ".claude/skills/a")) {
            outside("repo/" + folder, "A skill");
        }
        outside("repo/skills/secret", "Hidden\nmetadata:\n  internal: true");
        box.write("../repo/.claude-plugin/plugin.json", "{\"skills\": [\"./own/d\", \"../out\"]}");
        box.write("../repo/.claude-plugin/marketplace.json", """
                {"metadata": {"pluginRoot": "./plugins"},
                 "plugins": [{"source": "./db", "skills": ["./extra/c"]}, {"source": {"repo": "x/y"}, "skills": ["./test/e"]}]}""");

        Outcome listed = box.run("install", "../repo", "--list");
        assertThat(listed.ok()).isEqualTo("a  skills/a\nd  own/d\nc  plugins/db/extra/c\nb  plugins/db/skills/b\n");
        assertThat(listed.stderr()).contains(".claude/skills/a is left out");

        box.run("install", "../repo", "--skill", "secret", "--skill", "e").ok();
        box.run("install", "../repo", "--skill", ".claude/skills/a", "--as", "a2")
                .ok();
        assertThat(installed()).containsExactly("installed/a2", "installed/e", "installed/secret");
    }

    @Test
    void findsASkillByTheNameInItsHeaderAndSuggestsNearOnes() throws IOException {
        box.write("../repo/skills/tea/SKILL.md", definition("acme-brew", "Brews tea"));

        Outcome slip = box.run("install", "../repo", "--skill", "tee");
        assertThat(slip.failed(1)).contains("no skill 'tee' in ../repo", "Did you mean: tea");
        assertThat(slip.next()).isEqualTo("myteam install ../repo --list");
        box.run("install", "../repo", "--skill", "acme-brew").ok();
        assertThat(installed()).containsExactly("installed/tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "tea/"})
    void unpacksBothLayoutsOfASkillArchive(String top) throws IOException {
        zip("tea.skill", top + "SKILL.md", top + "scripts/x.py");
        box.run("install", "tea.skill", "--approve").ok();
        assertThat(box.run("get", "skill", "installed/tea").ok()).contains("Body of tea.", "scripts/x.py");
    }

    @Test
    void unpacksATarball() throws IOException {
        outside("kit-main/skills/tea", "Brews tea");
        box.shell("mkdir dist && tar czf dist/kit.tar.gz -C .. kit-main").ok();
        box.run("install", "dist/kit.tar.gz").ok();
        assertThat(installed()).containsExactly("installed/tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "/x", "C:\\x", "tea/../../x"})
    void refusesAnUnsafeArchiveEntryByName(String entry) throws IOException {
        zip("kit.zip", "jam/SKILL.md", "tea/SKILL.md", entry);
        assertThat(box.run("install", "kit.zip").failed(1)).contains(entry.replace('\\', '/'));
        assertThat(installed()).isEmpty();
    }

    @Test
    void twoNamesThatDifferOnlyInCaseStopOnlyTheirSkill() throws IOException {
        zip("kit.zip", "jam/SKILL.md", "tea/SKILL.md", "tea/skill.MD");
        assertThat(box.run("install", "kit.zip").failed(1)).contains("installed/tea was left out", "skill.MD");
        assertThat(installed()).containsExactly("installed/jam");
    }

    @Test
    void aLinkThatLeavesTheSourceStopsOnlyItsSkill() throws IOException {
        outside("repo/jam", "Makes jam");
        Files.createSymbolicLink(outside("repo/tea", "Brews tea").resolve("way-out"), Path.of("../../home"));
        assertThat(box.run("install", "../repo").failed(1)).contains("installed/tea was left out", "way-out");
        assertThat(installed()).containsExactly("installed/jam");
    }

    @Test
    void everyClashIsNamedAndTheRestIsInstalled() throws IOException {
        for (String skill : List.of("a/jam", "a/tea", "b/bun", "b/jam", "b/pie", "b/tea")) {
            outside(skill, "Feeds");
        }
        box.run("install", "../a").ok();

        Outcome second = box.run("install", "../b", "--json");

        assertThat(second.failed(1)).contains("installed/jam is taken", "installed/tea is taken");
        assertThat(second.json().findValuesAsText("path")).containsExactly("installed/bun", "installed/pie");
    }

    @Test
    void installingAgainWithApproveApprovesOnlyWhatTheSourceHasAndNobodyRejected() throws IOException {
        for (String skill : List.of("a/bun", "a/jam", "a/tea")) {
            outside(skill, "Feeds");
        }
        box.run("install", "../a").ok();
        outside("a/bun", "Has changed");
        box.run("trust", "reject", "installed/jam", "--basis", "Too sweet").ok();

        Outcome again = box.run("install", "../a", "--approve");

        assertThat(again.stdout()).startsWith("Approved installed/tea");
        assertThat(again.failed(1)).contains("differs from what its source has", "a reviewer rejected it");
        box.run("get", "skill", "installed/tea").ok();
        box.run("get", "skill", "installed/jam").failed(3);
        box.run("get", "skill", "installed/bun").failed(3);
    }

    @Test
    void aBareUpdateNamesThePoolsCommand() throws IOException {
        box.run("install", outside("tea", "Brews tea").toString()).ok();
        assertThat(box.run("update").next()).isEqualTo("myteam update installed");
        box.write(".myteam/role.md", "Lead.");
        assertThat(box.run("update", "--check").next()).isEqualTo("myteam update installed --check");
        assertThat(box.run("update", "installed").ok()).contains("installed/tea is up to date");
    }

    @Test
    void aTakenNameStopsOnlyItsSkillAndAsLetsBothLiveAndUpdate() throws IOException {
        Path green = outside("a/tea", "Green");
        outside("b/jam", "Makes jam");
        outside("b/tea", "Black");
        box.run("install", green.toString()).ok();

        assertThat(box.run("install", "../b").failed(1))
                .contains(green.toString(), "tea from " + box.root().resolve("b"), "--as");
        assertThat(box.run("install", "../b", "--as", "black").failed(1)).contains("--as names one skill");
        assertThat(box.run("install", "../b/tea", "--as", "../x").failed(1)).contains("cannot name a skill");
        assertThat(installed()).containsExactly("installed/jam", "installed/tea");

        box.run("install", "../b", "--skill", "tea", "--as", "black").ok();
        outside("a/tea", "Greener");
        outside("b/tea", "Blacker");
        box.run("update", "installed/tea").ok();
        box.run("update", "installed/black").ok();
        assertThat(pool().resolve("tea/SKILL.md")).content().contains("Greener");
        assertThat(pool().resolve("black/SKILL.md")).content().contains("Blacker");
    }

    @Test
    void anUpdateStopsAtAnEditAndMergeKeepsBothSides() throws IOException {
        Path source = box.write("../tea/SKILL.md", "one\n\nmiddle\n\ntwo\n");
        box.run("install", "../tea", "--approve").ok();
        Path copy = Files.writeString(pool().resolve("tea/SKILL.md"), "mine\n\nmiddle\n\ntwo\n");
        Files.writeString(pool().resolve("tea/mine.txt"), "notes");
        Files.writeString(source, "one\n\nmiddle\n\ntheirs\n");

        assertThat(box.run("update", "installed/tea").failed(1)).contains("SKILL.md");
        box.run("update", "installed/tea", "--merge").ok();
        assertThat(copy).hasContent("mine\n\nmiddle\n\ntheirs\n");
        assertThat(pool().resolve("tea/mine.txt")).hasContent("notes");
    }

    @Test
    void installingAgainTakesOnlyWhatIsNew() throws IOException {
        outside("repo/tea", "Brews tea");
        box.run("install", "../repo", "--approve").ok();
        assertThat(box.run("install", "../repo").next()).isEqualTo("myteam update installed/tea");

        outside("repo/jam", "Makes jam");
        Outcome again = box.run("install", "../repo");
        assertThat(again.ok()).startsWith("Installed installed/jam");
        assertThat(again.stderr()).startsWith("warning: installed/tea is already installed");
        box.run("get", "skill", "installed/tea").ok();
    }

    @Test
    void installsTheWorkingFolderUnderItsOwnNameAndNeverOverItself() throws IOException {
        box.run("install", outside("jam", "Makes jam").toString(), "--approve").ok();
        box.cd(outside("tea", "Brews tea")).run("install", ".", "--approve").ok();
        assertThat(box.run("install", pool().resolve("tea").toString()).failed(1))
                .contains("is taken");

        assertThat(installed()).containsExactly("installed/jam", "installed/tea");
        assertThat(box.run("get", "skill", "installed/tea").ok()).contains("Body of tea.");
    }

    @Test
    void thePolicyCanKeepApprovalToAPerson() throws IOException {
        outside("tea", "Brews tea");
        box.set("MYTEAM_APPROVAL", "terminal");
        assertThat(box.run("install", "../tea", "--approve").failed(1)).contains("MYTEAM_APPROVAL");
        assertThat(installed()).isEmpty();
    }

    @Test
    void uninstallTakesFilesRecordAndMembershipTogether() throws IOException {
        outside("repo/tea", "Brews tea");
        outside("repo/jam", "Makes jam");
        box.run("install", "../repo", "--approve").ok();
        box.run("collection", "create", "kitchen", "installed").ok();

        assertThat(box.run("uninstall", "jam"))
                .isEqualTo(Outcome.success("Uninstalled installed/jam\nRemoved from: kitchen\n"));

        assertThat(pool().resolve("jam")).doesNotExist();
        assertThat(box.run("collection", "show", "kitchen")).isEqualTo(Outcome.success("installed/tea  Brews tea\n"));
        assertThat(box.run("uninstall", "jam").failed(1)).contains("Not installed: jam");
        for (String name : List.of(".", "..", "installed", ".myteam-swap", "installed/tea/x")) {
            box.run("uninstall", name).failed(1);
        }
        box.run("get", "skill", "installed/tea").ok();
    }

    @Test
    void uninstallBacksUpTheUsersWork() throws IOException {
        box.run("install", outside("tea", "Brews tea").toString()).ok();
        box.run("collection", "create", "kitchen", "installed/tea").ok();
        Files.writeString(pool().resolve("tea/mine.txt"), "notes");

        assertThat(box.run("uninstall", "installed/tea").next()).isEqualTo("myteam uninstall tea --force");
        assertThat(members("kitchen")).containsExactly("installed/tea");

        String backup =
                box.run("uninstall", "tea", "--force").ok().lines().toList().get(1);
        assertThat(Path.of(backup.substring("Backup: ".length()), "mine.txt")).hasContent("notes");
        assertThat(installed()).isEmpty();
    }

    @Test
    void aLinkedFolderIsLiveAndIsNeverDeleted() throws IOException {
        Path tea = link("work/tea", "Brews tea");
        outside("work/tea", "Edited");
        assertThat(box.run("get", "skill", "installed").ok()).contains("Edited");
        box.run("install", tea.toString(), "--link").ok();
        assertThat(box.run("install", tea.toString(), "--link", "--as", "cha").failed(1))
                .contains("already in the pool");
        assertThat(box.run("install", outside("other/tea", "Other").toString(), "--link")
                        .failed(1))
                .contains("a link to " + tea, "other/tea");

        assertThat(box.run("uninstall", "tea").ok()).contains("Left in place: " + tea);
        assertThat(tea.resolve("SKILL.md")).exists();
        assertThat(installed()).isEmpty();
    }

    @Test
    void aMovedFolderIsLinkedAgainWithItsCollections() throws IOException {
        link("old/tea", "Brews tea");
        box.run("collection", "create", "kitchen", "installed/tea").ok();
        Files.move(box.root().resolve("old"), box.root().resolve("new"));

        box.run("install", "../new", "--link").ok();
        assertThat(members("kitchen")).containsExactly("installed/tea");
    }

    @Test
    void saysThatALinkToASkillIsNotFollowed() throws IOException {
        Path folder = outside("agent/jam", "Makes jam").getParent();
        Path link = Files.createSymbolicLink(folder.resolve("tea"), outside("elsewhere/tea", "Brews tea"));

        assertThat(box.run("install", folder.toString(), "--link").stderr())
                .contains("tea is left out", link.toString());
        box.run("install", link.toString(), "--link").ok();
        assertThat(installed()).containsExactly("installed/jam", "installed/tea");
    }

    private void zip(String name, String... entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(box.file(name)))) {
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write(definition("tea", "Brews tea").getBytes(UTF_8));
            }
        }
    }
}
