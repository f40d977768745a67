package dev.myteam.cli.author;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackTest {
    private static final String TEA = ".myteam/tea/";

    @RegisterExtension
    private final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void writeASkill() throws IOException {
        sandbox.skill("tea", "Brews");
    }

    @Test
    void storesOneTopFolderWithBytesAndExecuteBits() throws IOException {
        byte[] picture = {0, -1, 13, 10};
        sandbox.write(TEA + "assets/茶.png", picture);
        Folders.makeExecutable(sandbox.write(TEA + "scripts/brew.sh", "#!/bin/sh\n"));
        sandbox.write(TEA + ".env", "TOKEN=1");

        assertThat(sandbox.run("pack", "tea")).isEqualTo(Outcome.success("""
                tea/SKILL.md
                tea/assets/茶.png
                tea/scripts/brew.sh
                Left out: .env
                Created tea.skill
                """));
        try (ZipFile zip = ZipFile.builder().setPath(sandbox.file("tea.skill")).get()) {
            assertThat(Collections.list(zip.getEntries()))
                    .map(entry -> Integer.toOctalString(entry.getUnixMode()) + " " + entry.getName())
                    .containsExactly("100644 tea/SKILL.md", "100644 tea/assets/茶.png", "100755 tea/scripts/brew.sh");
            assertThat(zip.getInputStream(zip.getEntry("tea/assets/茶.png"))).hasBinaryContent(picture);
        }
    }

    @Test
    void timesPermissionsAndAnEarlierArchiveChangeNoByte() throws IOException {
        sandbox.cd(TEA).run("pack", ".", "-o", "out.zip").ok();
        byte[] first = Files.readAllBytes(sandbox.file(TEA + "out.zip"));
        Files.setLastModifiedTime(sandbox.file(TEA + "SKILL.md"), FileTime.fromMillis(0));
        Files.setPosixFilePermissions(sandbox.file(TEA + "SKILL.md"), PosixFilePermissions.fromString("rw-------"));

        sandbox.run("pack", ".", "-o", "out.zip").ok();

        assertThat(sandbox.file(TEA + "out.zip")).hasBinaryContent(first);
    }

    @Test
    void leavesOutSecretsAndCachesAtAnyDepth() throws IOException {
        for (String name : List.of(
                ".env.local",
                "a/.ENV",
                "a/prod.env",
                ".git/config",
                "a/__pycache__/b",
                "a/b.pyc",
                ".DS_Store",
                "node_modules/c",
                "env/pyvenv.cfg",
                ".pytest_cache/d",
                "old.skill",
                "a/environment.md",
                "a/.keep")) {
            sandbox.write(TEA + name, "x");
        }

        assertThat(packed()).containsExactly("SKILL.md", "a/.keep", "a/environment.md");
    }

    @Test
    void leavesOutWhatGitIgnoresButNotWhatItTracks() throws IOException {
        sandbox.git("init");
        sandbox.write(".gitignore", "*.log\nbuild/\n");
        for (String name : List.of("a.log", "kept.log", "build/b", "sub/c.log", "sub/d.txt")) {
            sandbox.write(TEA + name, "x");
        }
        assertThat(packed()).containsExactly("SKILL.md", "sub/d.txt");

        sandbox.git("add", "--force", TEA + "kept.log");
        assertThat(packed()).containsExactly("SKILL.md", "kept.log", "sub/d.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no repository", ".myteam/", "tea/"})
    void obeysItsOwnIgnoreFilesWhereGitHasNothingToSay(String ignored) throws IOException {
        if (ignored.endsWith("/")) {
            sandbox.git("init");
            sandbox.write(".gitignore", ignored);
        }
        sandbox.write(TEA + ".gitignore", "\uFEFF*.log\r\n/evals/\r\n");
        sandbox.write(TEA + "sub/.gitignore", "!kept.log");
        for (String name : List.of("a.log", "sub/b.log", "sub/kept.log", "evals/broken/skill.md")) {
            sandbox.write(TEA + name, "x");
        }

        assertThat(packed()).containsExactly(".gitignore", "SKILL.md", "sub/.gitignore", "sub/kept.log");
    }

    @Test
    void aLinkInsideTheSkillIsStoredAsACopy() throws IOException {
        sandbox.write(TEA + "a/b.txt", "x");
        Files.createSymbolicLink(sandbox.file(TEA + "c"), Path.of("a"));
        Files.createSymbolicLink(sandbox.file(TEA + "d.txt"), Path.of("a/b.txt"));

        assertThat(packed()).containsExactly("SKILL.md", "a/b.txt", "c/b.txt", "d.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "../../secret.txt, leaves the folder",
        "../.., leaves the folder",
        ".env, what is left out",
        "gone, link to nothing",
        "., back to a folder above"
    })
    void refusesALinkThatCannotBeStored(String target, String why) throws IOException {
        sandbox.write("secret.txt", "x");
        sandbox.write(TEA + ".env", "x");
        Files.createSymbolicLink(sandbox.file(TEA + "link"), Path.of(target));

        assertThat(sandbox.run("pack", "tea").failed(1)).contains(".myteam/tea/link ", why);
        assertThat(sandbox.file("tea.skill")).doesNotExist();
    }

    @Test
    void refusesWhatCouldNotBeInstalled() throws IOException {
        sandbox.write(TEA + "a.txt", new byte[(1 << 20) + 1]);
        assertThat(sandbox.set("MYTEAM_MAX_INSTALL_MB", "1").run("pack", "tea").failed(1))
                .contains("limit of 1 MiB");

        sandbox.write(TEA + "A.txt", "");
        assertThat(sandbox.set("MYTEAM_MAX_INSTALL_MB", null).run("pack", "tea").failed(1))
                .contains("'a.txt' and 'A.txt' differ only in case");
    }

    @Test
    void anErrorKeepsTheOldArchiveAndAWarningDoesNot() throws IOException {
        sandbox.write("tea.skill", "old");
        sandbox.write(TEA + "SKILL.md", "---\nname: Tea\ndescription: Brews\n---\nSteep.");
        Outcome refused = sandbox.run("pack", "tea");
        assertThat(refused.failed(1)).contains("[name-characters]", "[name-folder]");
        assertThat(refused.next()).isEqualTo("myteam validate --portable tea");
        assertThat(sandbox.read("tea.skill")).isEqualTo("old");

        sandbox.write(TEA + "SKILL.md", "---\nname: tea\ndescription: Brews\n---\n[TODO: steep]");
        assertThat(sandbox.run("pack", "tea").failed(0)).contains("[body-todo]");
    }

    @Test
    void aLowerCaseDefinitionIsStoredAsOtherAgentsSpellIt() throws IOException {
        Files.move(sandbox.file(TEA + "SKILL.md"), sandbox.file(TEA + "skill.md"));

        assertThat(sandbox.run("pack", "tea", "-o", "dist/"))
                .isEqualTo(Outcome.success("tea/SKILL.md\nCreated dist/tea.skill\n"));
    }

    @Test
    void refusesARoleAndToOverwriteTheDefinition() throws IOException {
        sandbox.write(".myteam/cook/role.md", "Cook.");

        assertThat(sandbox.run("pack", "cook").failed(1)).contains("Not a skill: cook");
        assertThat(sandbox.run("pack", "tea", "-o", TEA + "SKILL.md").failed(1)).contains("own definition");
    }

    @Test
    void packsOnlyWhatWasApproved() throws IOException {
        sandbox.write(TEA + "assets/cup.txt", "x");
        Downloads.hold(sandbox, TEA);
        sandbox.run("pack", TEA).failed(3);

        Downloads.approve(sandbox, TEA);
        sandbox.write(TEA + "mine.txt", "x");
        assertThat(packed()).containsExactly("SKILL.md", "assets/cup.txt");

        sandbox.write(TEA + "assets/cup.txt", "edited");
        sandbox.run("pack", "tea").failed(3);
    }

    @Test
    void aHeldInstallInsideTheSkillHoldsIt() throws IOException {
        sandbox.write(TEA + "assets/vendor/a.txt", "x");
        Downloads.hold(sandbox, TEA + "assets/vendor");

        assertThat(sandbox.run("pack", "tea").failed(3)).contains("assets/vendor is held");
    }

    @Test
    void theArchiveInstallsAsAnExactCopy() throws IOException {
        Folders.makeExecutable(sandbox.write(TEA + "scripts/brew.sh", "#!/bin/sh\n"));
        sandbox.run("pack", "tea").ok();
        sandbox.run("install", "./tea.skill", "--approve").ok();

        sandbox.run("pack", "installed/tea", "-o", "again.skill").ok();

        assertThat(sandbox.file("again.skill")).hasSameBinaryContentAs(sandbox.file("tea.skill"));
    }

    private List<String> packed() throws IOException {
        sandbox.run("pack", "tea").ok();
        try (var zip = new java.util.zip.ZipFile(sandbox.file("tea.skill").toFile())) {
            return zip.stream()
                    .map(entry -> entry.getName().substring("tea/".length()))
                    .toList();
        }
    }
}
