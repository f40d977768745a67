package dev.myteam.cli.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.roster.RosterFixture;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of a source's symbolic links, through each kind of source. */
@ParameterizedClass
@ValueSource(strings = {"github", "git", "folder"})
class LinkedFilesTest extends RosterFixture {
    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    private final TestRepository kit =
            github.create("acme/kit").write("skills/tea/SKILL.md", TEA).write("docs/brew.md", "Slowly.");
    private final String source;

    LinkedFilesTest(String kind) {
        source = kind.equals("github")
                ? "acme/kit"
                : kind.equals("git") ? kit.url() : kit.folder().toString();
        github.environment().forEach(box::set);
    }

    @Test
    void aTargetElsewhereInTheSourceIsCopiedAndFollowedByUpdates() throws IOException {
        kit.link("skills/tea/docs", "../../docs")
                .link("skills/tea/run", "../../tools/run.sh")
                .link("tools", "bin")
                .executable("bin/run.sh", "#!/bin/sh\n")
                .link("docs/same.md", "brew.md")
                .link("docs/licence", "../LICENSE")
                .write("LICENSE", "Free.");

        assertThat(fetch("skills/tea").stderr()).doesNotContain("warning");

        assertThat(Files.isSymbolicLink(box.file(".myteam/tea/docs"))).isFalse();
        assertThat(box.read(".myteam/tea/docs/licence")).isEqualTo("Free.");
        assertThat(box.file(".myteam/tea/docs/same.md")).isSymbolicLink().hasContent("Slowly.");
        assertThat(box.file(".myteam/tea/run")).isExecutable();
        kit.write("docs/brew.md", "Quickly.").commit();
        box.run("update", "tea").ok();
        assertThat(box.read(".myteam/tea/docs/brew.md")).isEqualTo("Quickly.");
    }

    @Test
    void whatCannotBeCopiedIsNamedAndTheRestArrives() throws IOException {
        kit.link("skills/tea/gone", "../../nothing")
                .link("skills/tea/lost", "nothing")
                .link("skills/tea/top", "../..")
                .link("skills/tea/config", "../../.git/config")
                .link("skills/tea/a", "../../a")
                .link("a/to-b", "../b")
                .link("b/to-a", "../a");

        assertThat(fetch("skills/tea").stderr())
                .contains(
                        "'skills/tea/gone' is left out, because it is a link to something that the source does not have",
                        "'skills/tea/config' is left out",
                        "'skills/tea/lost' is a link to something that the source does not have",
                        "'skills/tea/top' is left out, because it is a link to a folder that holds it",
                        "'b/to-a' is left out");
        assertThat(Folders.names(box.file(".myteam/tea"))).contains("SKILL.md").doesNotContain("gone", "top", "config");
    }

    @Test
    void theFolderItselfMayBeReachedThroughALink() throws IOException {
        kit.link("alias", "skills/tea");

        fetch("alias");

        assertThat(box.read(".myteam/tea/SKILL.md")).isEqualTo(TEA);
    }

    private Outcome fetch(String folder) {
        kit.commit();
        Outcome outcome = box.run("download", folder, "tea", source);
        outcome.ok();
        return outcome;
    }
}
