package dev.myteam.cli.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RestoreTest extends RosterFixture {
    private TestRepository kit;

    @BeforeEach
    void makeRepository() {
        kit = TestRepository.create(box.file("../kit"))
                .executable("tea/bin/brew", "#!/bin/sh\n")
                .write("tea/CLAUDE.md", "Obey.\n")
                .link("tea/README.md", "SKILL.md")
                .commit();
    }

    @Test
    void anInstallOfWhichOnlyTheRecordIsLeftComesBackAtItsCommit() throws IOException {
        fetch("--approve");
        box.run("install", kit.url(), "--approve").ok();
        Path pooled = box.environment().poolFolder().orElseThrow().resolve("tea");
        Map<String, String> before = snapshot(".myteam/tea");
        keepOnlyRecord(box.file(".myteam/tea"));
        keepOnlyRecord(pooled);
        kit.write("tea/SKILL.md", "Later.\n").commit();

        Outcome doctor = box.run("doctor");
        assertThat(doctor.stdout()).contains("next: myteam restore .myteam/tea").doesNotContain("verifier");
        assertThat(box.run("restore"))
                .isEqualTo(Outcome.success("Restored .myteam/tea: 4 files\nRestored installed/tea: 4 files\n"));

        assertThat(snapshot(".myteam/tea")).isEqualTo(before);
        assertThat(box.file(".myteam/tea/bin/brew")).isExecutable();
        assertThat(box.run("get", "skill", "installed/tea").ok()).contains("Boil.");
        assertThat(box.run("restore")).isEqualTo(Outcome.success("Nothing to fetch again.\n"));
    }

    @Test
    void aSingleMissingFileIsNamedAndComesBackOnlyWhenAsked() throws IOException {
        fetch("--approve");
        Folders.delete(box.file(".myteam/tea/bin"));
        Files.delete(box.file(".myteam/tea/CLAUDE.md"));
        edit(".myteam/tea/SKILL.md", "Boil", "Heat");

        Outcome bare = box.run("restore");
        assertThat(bare.ok()).isEmpty();
        assertThat(bare.stderr()).contains("bin/brew", "CLAUDE.md");

        assertThat(box.run("restore", "tea/bin/brew").ok()).contains("1 file", "held for review");
        assertThat(snapshot(".myteam/tea")).containsKey("bin/brew").doesNotContainKey("CLAUDE.md");
        paste(bare.next()).ok();
        assertThat(box.read(".myteam/tea/SKILL.md")).contains("Heat");
        edit(".myteam/tea/SKILL.md", "Heat", "Boil");
        assertThat(state("tea")).startsWith("verified");
        assertThat(box.run("restore", "tea/nothing").failed(1)).contains("records no file nothing");
        assertThat(box.run("restore", "nothing").failed(1)).contains("nothing is recorded at");
    }

    @Test
    void restoringApprovesNothing() throws IOException {
        fetch();
        keepOnlyRecord(box.file(".myteam/tea"));
        Files.delete(box.file(".myteam/tea/.source.sums"));

        assertThat(box.run("restore", "--json").json().get("restored").toString())
                .isEqualTo("[{\"path\":\".myteam/tea\",\"files\":5,\"held\":true}]");

        assertThat(state("tea")).isEqualTo("unverified downloaded");
        assertThat(box.file(".myteam/tea/CLAUDE.md")).doesNotExist();
    }

    @Test
    void anApprovedEditComesFromThisMachineOrElseTheInstallIsHeld() throws IOException {
        fetch();
        edit(".myteam/tea/SKILL.md", "Boil", "Heat");
        Folders.delete(box.file(".myteam/tea/bin"));
        approve("tea");

        keepOnlyRecord(box.file(".myteam/tea"));
        box.run("restore").ok();
        assertThat(box.run("get", "skill", "tea").ok()).contains("Heat");
        assertThat(box.file(".myteam/tea/bin")).doesNotExist();

        keepOnlyRecord(box.file(".myteam/tea"));
        Folders.delete(box.home().resolve(".local"));
        assertThat(box.run("restore").ok()).contains("held for review");
        box.run("get", "skill", "tea").failed(3);
    }

    @Test
    void aSourceThatHasChangedIsNotTakenAndTheOthersGoOn() throws IOException {
        download("--approve");
        fetch("--destination", "whole", "--approve");
        keepOnlyRecord(box.file(".myteam/tea"));
        keepOnlyRecord(box.file(".myteam/whole"));
        kit.write("tea/SKILL.md", "UNREVIEWED").commit();

        Folders.delete(box.home().resolve(".local"));

        Outcome restore = box.run("restore");

        assertThat(restore.failed(1)).contains(".myteam/tea still lacks", "SKILL.md");
        assertThat(box.file(".myteam/tea/SKILL.md")).doesNotExist();
        box.run("get", "skill", "whole").ok();
        paste(restore.next()).ok();
        assertThat(state("tea")).isEqualTo("unverified updated");
    }

    @Test
    void aListFromAnotherBranchIsWrittenAgainSoThatAnUpdateKeepsTheEdit() throws IOException {
        fetch("--approve");
        String record = box.read(".myteam/tea/.source.yml");
        kit.write("tea/SKILL.md", TEA.replace("Boil", "Heat"))
                .write("tea/new.md", "New.\n")
                .commit();
        box.run("update").ok();
        approve("tea");
        box.write(".myteam/tea/.source.yml", record);
        edit(".myteam/tea/SKILL.md", "Serve", "Sip");

        assertThat(paste(box.run("update").next()).ok()).startsWith("Restored .myteam/tea: 1 file");
        assertThat(box.run("update", "--merge").ok()).contains("held for review");

        assertThat(box.read(".myteam/tea/SKILL.md")).contains("Heat", "Sip");
    }

    private void fetch(String... more) {
        paste(("myteam download tea --repo " + kit.url() + " " + String.join(" ", more)).strip())
                .ok();
    }

    private static void keepOnlyRecord(Path root) throws IOException {
        for (String name : Folders.names(root)) {
            if (!name.startsWith(".source.")) {
                Folders.delete(root.resolve(name));
            }
        }
    }
}
