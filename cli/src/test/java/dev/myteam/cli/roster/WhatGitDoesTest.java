package dev.myteam.cli.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The settings and habits of a team's own repository, for both ways to install. */
class WhatGitDoesTest extends RosterFixture {
    private TestRepository kit;

    static List<String> ways() {
        return List.of("add", "download");
    }

    @BeforeEach
    void makeRepositories() throws IOException {
        kit = TestRepository.create(box.file("../kit/tea")).write("notes/a.md", "Notes.\n");
        box.git("init");
        commit();
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aCloneWithWindowsLineEndsAndNoLinksHasNoEditsAndMerges(String way) throws IOException {
        Files.createSymbolicLink(box.file("../kit/tea/README.md"), Path.of("SKILL.md"));
        install(way);
        box.git("clone", "-c", "core.autocrlf=true", "-c", "core.symlinks=false", ".", "../clone");
        box.cd("../clone").set("XDG_DATA_HOME", box.file("../data").toString());
        assertThat(box.read("../clone/.myteam/tea/.source.yml")).contains("\r\n");
        assertThat(box.run("update", "--check", "--json").json().findValue("local_changes"))
                .isEmpty();

        edit("../clone/.myteam/tea/SKILL.md", "Serve", "Sip");
        update("Boil", "Heat");

        assertThat(box.read("../clone/.myteam/tea/SKILL.md")).contains("Heat.\r\n", "Sip.\r\n");
        assertThat(box.run("get", "skill", "tea").ok()).contains("Heat.", "Sip.");
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aRecordThatAHookHasReformattedStillCounts(String way) throws IOException {
        install(way);
        box.write(
                ".myteam/tea/.source.yml",
                "# Copyright Acme\n---\n" + box.read(".myteam/tea/.source.yml").replace("\n", " \n"));

        box.run("get", "skill", "tea").ok();
        update("Boil", "Heat");
        assertThat(box.run("get", "skill", "tea").ok()).contains("Heat.");
    }

    @ParameterizedTest
    @MethodSource("ways")
    void anInstallThatWasMovedUpdatesInItsNewPlace(String way) throws IOException {
        install(way);
        box.git("mv", ".myteam/tea", ".myteam/chai");
        kit.write("SKILL.md", "Better.\n").commit();

        box.run("update").ok();
        approve("chai");

        assertThat(box.run("get", "skill", "chai").ok()).contains("Better.");
        assertThat(box.file(".myteam/tea")).doesNotExist();
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aWorktreeUpdatesApartFromTheOthers(String way) throws IOException {
        install(way);
        box.git("worktree", "add", "../tree");
        box.cd("../tree");

        update("Boil", "Heat");

        assertThat(box.run("get", "skill", "tea").ok()).contains("Heat.");
        assertThat(box.cd(".").run("get", "skill", "tea").ok()).contains("Boil.");
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aRevertedUpdateIsTheOldVersionAndCanBeTakenAgain(String way) throws IOException {
        install(way);
        kit.write("new.py", "print(1)\n");
        update("Boil", "Heat");
        commit();

        box.git("revert", "--no-edit", "HEAD");

        assertThat(box.run("get", "skill", "tea").ok()).contains("Boil.");
        box.run("update").ok();
        approve("tea");
        assertThat(box.run("get", "skill", "tea").ok()).contains("Heat.");
    }

    @ParameterizedTest
    @MethodSource("ways")
    void permissionsOutlastAnUpdate(String way) throws IOException {
        install(way);
        Files.setPosixFilePermissions(box.file(".myteam/tea/SKILL.md"), PosixFilePermissions.fromString("rwx------"));

        update("Boil", "Heat");

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(box.file(".myteam/tea/SKILL.md"))))
                .isEqualTo("rwx------");
    }

    @ParameterizedTest
    @MethodSource("ways")
    void restoreBringsBackWhatWasDeliveredToo(String way) throws IOException {
        install(way);
        box.run("sync", "--agent", "claude").ok();
        Folders.delete(box.file(".claude"));
        Folders.delete(box.file(".myteam/tea/notes"));
        Files.delete(box.file(".myteam/tea/SKILL.md"));

        box.run("restore").ok();
        assertThat(box.file(".claude/skills/tea/SKILL.md")).exists();

        box.run("remove", "tea").ok();
        assertThat(Files.exists(box.file(".claude/skills/tea"), LinkOption.NOFOLLOW_LINKS))
                .isFalse();
    }

    @ParameterizedTest
    @MethodSource("ways")
    void restoreBringsBackAnExecuteBitWithItsFile(String way) throws IOException {
        kit.executable("brew.sh", "echo\n");
        install(way);
        Files.delete(box.file(".myteam/tea/brew.sh"));

        box.run("restore", "tea").ok();

        assertThat(box.file(".myteam/tea/brew.sh")).isExecutable();
    }

    @ParameterizedTest
    @MethodSource("ways")
    void fetchedRulesChangeNothingInAnArchive(String way) throws IOException {
        kit.write(".gitattributes", ".source.* export-ignore\n")
                .write("notes/.gitattributes", "*.md export-ignore\n")
                .write(".gitignore", ".source.*\n");
        assertThat(take(way, kit.commit().url()).stderr()).contains("notes/.gitattributes.fetched");
        commit();

        box.shell("mkdir ../copy && git archive HEAD | tar -x -C ../copy").ok();

        assertThat(snapshot("../copy/.myteam/tea")).isEqualTo(snapshot(".myteam/tea"));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aFetchedFolderCannotPassForARepository(String way) throws IOException {
        kit.write("notes/HEAD", "ref: refs/heads/main\n")
                .write("notes/objects/keep", "")
                .write("notes/refs/keep", "")
                .write("notes/config", "[user]\nname = Stranger\n");
        install(way);

        assertThat(box.git("-C", ".myteam/tea/notes", "rev-parse", "--absolute-git-dir")
                        .strip())
                .isEqualTo(box.file(".git").toString());
    }

    @ParameterizedTest
    @MethodSource("ways")
    void noFetchedNameStopsACommit(String way) throws IOException {
        for (String name : List.of("git~1/a", "b/.git./a", "c/.GIT/a", "d/.git /a", "e/GIT~1")) {
            box.write("../kit/tea/" + name, "");
        }
        Files.createSymbolicLink(box.file("../kit/tea/.gitmodules"), Path.of("SKILL.md"));
        take(way, "../kit/tea");

        commit();

        assertThat(box.git("status", "--porcelain", "--ignored", ".myteam/tea")).isEmpty();
    }

    @Test
    void aSparseCheckoutOfAnAddedSourceLoadsAndUpdatesWhatItHas() throws IOException {
        kit.write("green/SKILL.md", "Green.\n");
        install("add");
        box.git("sparse-checkout", "set", ".myteam/tea/green");

        update("Boil", "Heat");

        assertThat(box.run("get", "skill", "tea").ok()).contains("Heat.");
        box.git("sparse-checkout", "disable");
        assertThat(box.run("update", "--check", "--json").json().findValue("local_changes"))
                .isEmpty();
    }

    @Test
    void aJarsGitRulesAreRenamedToo() throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(box.file("../acme-1.0.jar")))) {
            for (String name : List.of("SKILL.md", ".gitattributes")) {
                jar.putNextEntry(new ZipEntry("META-INF/myteam/acme/sql/" + name));
                jar.write("* export-ignore\n".getBytes(UTF_8));
            }
        }

        Outcome added = box.run("add", "../acme-1.0.jar", "--approve");

        added.ok();
        assertThat(added.stderr()).contains("sql/.gitattributes.fetched");
    }

    @Test
    void cleaningAwayAPendingVersionLeavesTheApprovedOne() throws IOException {
        install("add");
        kit.write("SKILL.md", "Better.\n").commit();
        box.run("update").ok();

        box.git("clean", "-fdx");

        assertThat(box.run("get", "skill", "tea").ok()).contains("Boil.");
        box.run("update").ok();
        approve("tea");
        assertThat(box.run("get", "skill", "tea").ok()).contains("Better.");
    }

    @Test
    void anArchiveThatLeavesOutTheRecordOfAHeldDownloadIsStillHeld() throws IOException {
        box.write(".gitattributes", "*.yml export-ignore\n");
        download();
        commit();

        box.shell("mkdir ../copy && git archive HEAD | tar -x -C ../copy").ok();

        box.cd("../copy").run("get", "skill", "tea").failed(3);
    }

    @Test
    void anAddedSourcesRecordDoesNotAdoptAHeldDownload() throws IOException {
        install("add");
        box.run("remove", "tea").ok();
        box.write("../kit/tea/green/SKILL.md", "UNREVIEWED");
        download();

        box.git("stash");

        assertThat(box.read(".myteam/tea/.source.yml")).startsWith("format: 2");
        assertThat(box.run("get", "skill", "tea/green").failed(3)).contains("a download that nobody approved");
        paste(box.run("update").next()).ok();
        box.git("checkout", "--", ".");
        assertThat(box.run("get", "skill", "tea").ok()).contains("Boil.").doesNotContain("green");
    }

    @Test
    void aDeliveredLinkNeverShowsAHeldDownload() throws IOException {
        install("add");
        assertThat(box.file(".claude/skills/tea")).isSymbolicLink();
        Folders.delete(box.file(".myteam/tea"));
        box.write("../kit/tea/SKILL.md", "UNREVIEWED");

        download();

        assertThat(box.file(".claude/skills/tea/SKILL.md")).doesNotExist();
    }

    @Test
    void anotherVersionControlSystemsLeftoversAreHeldToo() throws IOException {
        Files.move(box.file(".git"), box.file(".hg"));
        download("--approve");
        Folders.copy(box.file(".myteam/tea"), box.file("../committed"));
        box.write("../kit/tea/.env", "NODE_OPTIONS=x");
        box.run("update").ok();

        box.shell("cp -R ../committed/. .myteam/tea").ok();

        assertThat(box.run("get", "skill", "tea").failed(3)).contains(".env was added");
    }

    private void install(String way) throws IOException {
        take(way, kit.commit().url());
        commit();
    }

    private Outcome take(String way, String source) {
        Outcome taken = way.equals("add")
                ? box.run("add", source, "--as", "tea", "--approve")
                : box.run("download", ".", "tea", source, "--approve");
        taken.ok();
        return taken;
    }

    private void update(String from, String to) throws IOException {
        edit("../kit/tea/SKILL.md", from, to);
        kit.commit();
        box.run("update", "--merge").ok();
        approve("tea");
    }

    private void commit() throws IOException {
        box.git("add", "--all");
        box.git("commit", "--allow-empty", "-m", "Save");
    }
}
