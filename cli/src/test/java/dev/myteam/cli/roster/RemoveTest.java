package dev.myteam.cli.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemoveTest extends RosterFixture {
    @Test
    void removesANodeOrACleanInstallAndLeavesNoTrace() throws IOException {
        download();
        box.skill("mine/sub", "Mine");

        String removed = box.run("remove", ".myteam/mine/").ok();
        assertThat(removed).isEqualTo("Removed .myteam/mine\nA backup is in " + backupIn(removed) + "\n");
        assertThat(box.run("remove", "tea", "--json").ok()).isEqualTo("{\"path\":\".myteam/tea\",\"backup\":null}\n");
        assertThat(Folders.names(box.file(".myteam"))).containsExactly("role.md");
    }

    @Test
    void anAddedSourceIsBackedUpOnlyIfItsFolderIsGone() throws IOException {
        box.run("add", "../kit/tea", "--approve").ok();
        assertThat(box.run("remove", "tea").ok()).doesNotContain("backup");
        box.run("add", "../kit/tea", "--approve").ok();
        Folders.delete(box.file("../kit"));

        assertThat(backupIn(box.run("remove", "tea").ok()).resolve("SKILL.md")).hasContent(TEA);
    }

    @Test
    void whatCannotBeFetchedAgainGoesToTheBackups() throws IOException {
        download("--destination", "drinks/tea");
        box.skill("drinks/mine", "Mine");
        box.write(".myteam/drinks/.env", "KEY=1");
        download();

        Path backup = backupIn(box.run("remove", "drinks").ok());
        assertThat(backup.resolve(".env")).hasContent("KEY=1");
        assertThat(backup.resolve("mine/SKILL.md")).exists();

        Folders.delete(box.file("../kit"));
        assertThat(backupIn(box.run("remove", "tea").ok()).resolve("SKILL.md")).hasContent(TEA);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .                  | the whole team
            nothing            | not found
            role.md            | is not a directory
            ../kit             | is not a node path
            builtins/changelog | reserved built-in namespace
            installed/tea      | myteam uninstall tea
            linked/tea         | outside the project
            """)
    void refuses(String path, String message) throws IOException {
        Files.createSymbolicLink(box.file(".myteam/linked"), box.file("../kit"));
        Map<String, String> before = snapshot("..");

        assertThat(box.run("remove", path).failed(1)).contains(message);
        assertThat(snapshot("..")).isEqualTo(before);
    }

    @Test
    void ofALinkRemovesOnlyTheLink() throws IOException {
        Files.createSymbolicLink(box.file(".myteam/linked"), box.file("../kit"));

        box.run("remove", "linked").ok();

        assertThat(Folders.names(box.file(".myteam"))).containsExactly("role.md");
        assertThat(box.file("../kit/tea/SKILL.md")).exists();
    }

    @ParameterizedTest
    @CsvSource({
        "drinks/tea, SKILL.md",
        "drinks/tea, mine.txt",
        "drinks, .env",
        "drinks/tea, .source.yml",
        "drinks/tea/docs, docs/a.md"
    })
    void aUsersWorkInAnInstallNeedsForceWhichBacksItUp(String path, String file) throws IOException {
        box.write("../kit/tea/docs/a.md", "a");
        download("--destination", "drinks/tea");
        box.write(".myteam/drinks/tea/" + file, "mine");
        Map<String, String> before = snapshot(".myteam/" + path);

        Outcome stopped = box.run("remove", path);
        stopped.failed(1);

        assertThat(snapshot(backupIn(paste(stopped.next()).ok()).toString())).isEqualTo(before);
        assertThat(box.file(".myteam/" + path)).doesNotExist();
    }
}
