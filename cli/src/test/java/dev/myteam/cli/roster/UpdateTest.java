package dev.myteam.cli.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpdateTest extends RosterFixture {
    private static final String LOCAL = ".myteam/tea/SKILL.md";
    private static final String UPSTREAM = "../kit/tea/SKILL.md";

    @Test
    void takesAChangeOfALocalSourceAndHoldsIt() throws IOException {
        box.write("../kit/tea/old.md", "old");
        download("--approve");
        edit(UPSTREAM, "Boil", "Heat");
        box.write("../kit/tea/new.md", "new");
        Files.delete(box.file("../kit/tea/old.md"));

        assertThat(box.cd("src/deep").run("update")).isEqualTo(Outcome.success("""
                Updated ../../.myteam/tea to tea from ../kit
                  edited SKILL.md
                  added new.md
                  deleted old.md
                ../../.myteam/tea is unverified, and held for review. Have a sub-agent with the role builtins/verifier review it; do not read its files yourself.
                next: myteam get role builtins/verifier
                """));
        assertThat(state("../../.myteam/tea")).isEqualTo("unverified updated");
        assertThat(box.file(".myteam/tea/old.md")).doesNotExist();
    }

    @Test
    void anUpdateThatChangesNothingKeepsTheApprovalAndEveryByte() throws IOException {
        download("--approve");
        Map<String, String> before = snapshot(".");

        assertThat(box.run("update")).isEqualTo(Outcome.success(".myteam/tea is up to date with tea from ../kit\n"));
        assertThat(snapshot(".")).isEqualTo(before);
    }

    @Test
    void checkOnlyReports() throws IOException {
        download("--approve");
        edit(UPSTREAM, "Boil", "Heat");
        Map<String, String> before = snapshot("..");

        Outcome check = box.run("update", "--check");

        assertThat(check.ok()).contains("has an update available", "edited SKILL.md");
        assertThat(box.run("update", "--check", "--json")
                        .json()
                        .get(0)
                        .get("result")
                        .asText())
                .isEqualTo("available");
        assertThat(snapshot("..")).isEqualTo(before);
        assertThat(paste(check.next()).ok()).startsWith("Updated");
    }

    @Test
    void stopsOnAnEditThenMergesAndStillKnowsTheUsersLines() throws IOException {
        download("--approve");
        edit(LOCAL, "Serve.", "Serve hot.");
        box.write(".myteam/tea/mine.txt", "mine");
        edit(UPSTREAM, "Boil", "Heat");
        Map<String, String> before = snapshot(".");

        Outcome stopped = box.run("update");
        assertThat(stopped.failed(1)).contains("edited SKILL.md");
        assertThat(snapshot(".")).isEqualTo(before);

        paste(stopped.next()).ok();
        assertThat(box.read(LOCAL)).contains("Heat.", "Serve hot.");
        approve("tea");
        assertThat(box.run("update").ok()).contains("up to date", "Local changes, kept:\n  edited SKILL.md");

        edit(UPSTREAM, "Pour", "Fill");
        paste(box.run("update").next()).ok();
        assertThat(box.read(LOCAL)).contains("Heat.", "Fill.", "Serve hot.");
        assertThat(box.read(".myteam/tea/mine.txt")).isEqualTo("mine");
        assertThat(box.run("trust", "diff", "tea").ok())
                .contains("-Pour.\n+Fill.\n")
                .doesNotContain("+Serve");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--json", "--merge", "--force"})
    void noUpdateLosesAnAddedFile(String option) throws IOException {
        box.write("../kit/tea/docs/a.md", "a");
        download("--approve");
        List<String> added = List.of(".env", "docs/mine.md", "logs/1.log", "notes/mine.md", ".venv/pyvenv.cfg");
        for (String path : added) {
            box.write(".myteam/tea/" + path, path);
        }
        Files.createSymbolicLink(box.file(".myteam/tea/.venv/python"), Path.of("/no/such/python"));
        Files.setPosixFilePermissions(box.file(".myteam/tea/logs"), PosixFilePermissions.fromString("rwx------"));
        Folders.delete(box.file("../kit/tea/docs"));
        box.write("../kit/tea/notes/theirs.md", "theirs");

        box.run("update", option).ok();

        added.forEach(path -> assertThat(box.file(".myteam/tea/" + path)).hasContent(path));
        assertThat(box.file(".myteam/tea/.venv/python")).isSymbolicLink();
        assertThat(Files.getPosixFilePermissions(box.file(".myteam/tea/logs"))).hasSize(3);
        assertThat(box.file(".myteam/tea/docs/a.md")).doesNotExist();
    }

    @Test
    void everyKindOfConflictIsGivenByLineAndChangesNothing() throws IOException {
        for (String name : List.of("gone-here", "gone-there", "logo")) {
            box.write("../kit/tea/" + name, name.equals("logo") ? "\0a" : "a");
        }
        download("--approve");
        edit(LOCAL, "Pour", "Tip");
        edit(UPSTREAM, "Pour", "Fill");
        Files.delete(box.file(".myteam/tea/gone-here"));
        Files.delete(box.file("../kit/tea/gone-there"));
        for (String name : List.of("gone-there", "both", "logo", "lib/mine")) {
            box.write(".myteam/tea/" + name, "\0mine");
        }
        for (String name : List.of("gone-here", "both", "logo", "lib")) {
            box.write("../kit/tea/" + name, "\0theirs");
        }
        Map<String, String> before = snapshot(".myteam/tea");

        Outcome conflict = box.run("update", "--merge");

        assertThat(conflict.failed(1))
                .contains(
                        ".myteam/tea/SKILL.md:7: changed on both sides\n",
                        "gone-here:1: deleted here and edited upstream",
                        "gone-there:1: edited here and deleted upstream",
                        "both:1: added on both sides",
                        "lib:1: added on both sides",
                        "logo:1: changed on both sides, and not text")
                .doesNotContain("Fill");
        assertThat(snapshot(".myteam/tea")).isEqualTo(before);

        Path backup = backupIn(paste(conflict.next()).ok());
        assertThat(snapshot(backup.toString())).isEqualTo(before);
        assertThat(box.read(LOCAL)).isEqualTo(box.read(UPSTREAM));
    }

    @Test
    void aPlainUpdateStopsRatherThanOverwriteAnAddedFile() throws IOException {
        download();
        box.write(".myteam/tea/notes.txt", "mine");
        box.write("../kit/tea/notes.txt", "theirs");

        assertThat(box.run("update").failed(1)).contains("notes.txt:1: added on both sides");
        assertThat(backupIn(box.run("update", "--force").ok()).resolve("notes.txt"))
                .hasContent("mine");
    }

    @Test
    void aUsersFileIsNeverWrittenThroughAnUpstreamLink() throws IOException {
        box.write("../kit/tea/docs/a.md", "a");
        box.write("../kit/tea/lib/a.md", "a");
        download();
        box.write(".myteam/tea/docs/mine.md", "mine");
        Folders.delete(box.file("../kit/tea/docs"));
        Files.createSymbolicLink(box.file("../kit/tea/docs"), Path.of("lib"));

        assertThat(box.run("update").failed(1)).contains("docs/mine.md:1: upstream has a file where its folder is");
    }

    @Test
    void mergeKeepsDeletionsAddedNodesAndLineEnds() throws IOException {
        box.write("../kit/tea/docs/a.md", "a");
        download();
        Folders.delete(box.file(".myteam/tea/docs"));
        box.skill("tea/green", "Mine");
        box.write(LOCAL, TEA.replace("Serve", "Sip").replace("\n", "\r\n"));
        edit(UPSTREAM, "Boil", "Heat");

        box.run("update", "--merge").ok();

        assertThat(box.read(LOCAL))
                .isEqualTo(TEA.replace("Serve", "Sip").replace("Boil", "Heat").replace("\n", "\r\n"));
        assertThat(box.file(".myteam/tea/docs")).doesNotExist();
        approve("tea");
        assertThat(box.run("get", "skill", "tea/green").ok()).contains("Body of tea/green.");
    }

    @Test
    void mergesAFileWhoseAccentsAreStoredApart() throws IOException {
        String name = "tea/the\u0301/cafe\u0301.md";
        box.write("../kit/" + name, TEA);
        download();
        edit(".myteam/" + name, "Serve", "Sip");
        edit("../kit/" + name, "Boil", "Heat");

        box.run("update", "--merge").ok();

        assertThat(box.read(".myteam/" + name)).contains("Sip", "Heat");
        approve("tea");
        assertThat(state("tea")).startsWith("verified");
    }

    @Test
    void forceBackToTheApprovedContentNeedsNoNewReview() throws IOException {
        download("--approve");
        edit(LOCAL, "Pour", "Tip");

        assertThat(backupIn(box.run("update", "--force").ok()).resolve("SKILL.md"))
                .content()
                .contains("Tip");
        assertThat(box.run("get", "skill", "tea").ok()).contains("Pour");
    }

    @Test
    void takesAnExecuteBitWithoutANewReview() throws IOException {
        Path script = box.write("../kit/tea/brew.sh", "#!/bin/sh\n");
        download("--approve");
        Folders.makeExecutable(script);

        box.run("update").ok();

        assertThat(box.file(".myteam/tea/brew.sh")).isExecutable();
        assertThat(state("tea")).startsWith("verified");
    }

    @Test
    void withNoCopyTheBaseIsFetchedByCommitOrNothingChanges() throws IOException {
        TestRepository kit = TestRepository.create(box.file("../kit")).commit();
        download();
        box.run("download", "tea", "cloned", kit.url()).ok();
        edit(LOCAL, "Serve", "Sip");
        edit(".myteam/cloned/SKILL.md", "Serve", "Sip");
        kit.write("tea/SKILL.md", TEA.replace("Boil", "Heat")).commit();
        Folders.delete(box.home().resolve(".local"));

        Outcome outcome = box.run("update", "--merge");

        assertThat(outcome.stdout()).startsWith("Updated .myteam/cloned");
        assertThat(box.read(".myteam/cloned/SKILL.md")).contains("Heat", "Sip");
        assertThat(outcome.failed(1)).contains(".myteam/tea was not updated: the merge base");
        assertThat(box.read(LOCAL)).contains("Boil", "Sip");
    }

    @Test
    void goesOnPastAFailure() throws IOException {
        box.write("../gone/tea/SKILL.md", TEA);
        box.run("download", "tea", "a", "../gone").ok();
        download();
        Folders.delete(box.file("../gone"));
        edit(UPSTREAM, "Boil", "Heat");

        Outcome outcome = box.run("update", "--json");

        assertThat(outcome.failed(1)).startsWith("error: .myteam/a: ");
        assertThat(outcome.json().findValuesAsText("result")).containsExactly("failed", "updated");
    }

    @Test
    void followsItsRefAndSurvivesADroppedConnection() throws IOException {
        try (GitHubStandIn github = GitHubStandIn.start()) {
            github.environment().forEach(box::set);
            TestRepository kit = github.create("acme/kit")
                    .write("tea/SKILL.md", TEA)
                    .commit()
                    .tag("v1");
            kit.write("tea/SKILL.md", TEA + "Two.\n")
                    .commit()
                    .tag("v2")
                    .write("README", "")
                    .commit();
            box.run("download", "tea", "--repo", "acme/kit", "--ref", "v1", "--approve")
                    .ok();
            github.forgetRequests();
            assertThat(box.run("update").ok()).contains("up to date");
            assertThat(github.requestLines()).hasSize(3);

            Map<String, String> before = snapshot(".");
            github.drop(GitHubStandIn.ARCHIVE, 3);
            box.run("update", "--ref", "v2").failed(1);
            assertThat(snapshot(".")).isEqualTo(before);

            box.run("update", "--ref", "v2").ok();
            approve("tea");
            box.run("update", "tea", "--ref", "main").ok();
            assertThat(box.read(".myteam/tea/.source.yml")).contains("ref: main", kit.head());
            assertThat(box.run("get", "skill", "tea").ok()).contains("Two.");
        }
    }

    @Test
    void aLegacyInstallIsHeldThenApprovedThenUpdatedWithABackup() throws IOException {
        box.write(LOCAL, TEA);
        box.write(".myteam/tea/notes.txt", "mine or theirs");
        box.write(".myteam/tea/.env", "KEY=1");
        box.write(".myteam/tea/.source.yml", "repo: ../kit\nroster: tea\n");

        assertThat(box.run("get", "skill", "tea").failed(3)).contains("legacy");
        assertThat(state("tea")).isEqualTo("unverified legacy");
        approve("tea");
        box.write(".myteam/tea/later.log", "");
        box.run("get", "skill", "tea").ok();

        edit(UPSTREAM, "Boil", "Heat");
        String output = box.run("update").ok();

        assertThat(output).contains("could not tell your edits", "deleted notes.txt");
        assertThat(backupIn(output).resolve("notes.txt")).exists();
        assertThat(box.file(".myteam/tea/.env")).exists();
        assertThat(box.run("trust", "diff", "tea").ok()).contains("-Boil.\n+Heat.\n");
        approve("tea");
        assertThat(box.run("update").ok()).contains("up to date");
    }

    @Test
    void saysWhenThereIsNothingToUpdate() throws IOException {
        box.skill("mine", "Mine");

        assertThat(box.run("update").failed(1)).contains("No managed downloads found");
        assertThat(box.run("update", "mine").failed(1)).contains("No managed downloads found at mine");
    }

    @Test
    void worksWithNoDataFolderUntilABackupIsNeeded() throws IOException {
        box.set("HOME", null);
        download("--approve");
        edit(UPSTREAM, "Boil", "Heat");
        box.run("update").ok();
        edit(LOCAL, "Pour", "Tip");

        assertThat(box.run("update", "--force").failed(1)).contains("set HOME or XDG_DATA_HOME");
        assertThat(box.read(LOCAL)).contains("Tip");
    }

    @ParameterizedTest
    @ValueSource(strings = {"get skill tea", "trust status", "update", "update tea", "tree"})
    void theNextCommandUndoesASwapThatWasKilledBetweenItsRenames(String command) throws IOException {
        download("--approve");
        Map<String, String> before = snapshot(".");
        box.write(".myteam/.myteam-swap/new/SKILL.md", "Half.");
        Files.move(
                box.file(".myteam/tea"),
                Files.createDirectory(box.file(".myteam/.myteam-swap/old")).resolve("tea"));

        assertThat(paste("myteam " + command).ok()).containsAnyOf("tea", "Boil.");
        assertThat(snapshot(".")).isEqualTo(before);
    }
}
