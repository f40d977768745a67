package dev.myteam.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How much the commands ask of a server. */
class TrafficTest extends NetworkFixture {
    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    private final TestRepository kit = github.create("acme/kit").write("skills/tea/SKILL.md", skill("tea", "Boil."));

    @BeforeEach
    void pointAtTheStandIn() {
        github.environment().forEach(box::set);
    }

    @ParameterizedTest
    @ValueSource(strings = {"add", "install"})
    void updatingAHundredSkillsCostsFourCallsAndAnArchiveOnlyForAChange(String command) {
        for (int i = 1; i < 100; i++) {
            kit.write("skills/s" + i + "/SKILL.md", skill("s" + i, "Do " + i + "."));
        }
        kit.commit();
        box.run(command, "acme/kit", "--approve").ok();
        assertThat(archives()).isEqualTo(1);
        String[] update = command.equals("add") ? new String[] {"update"} : new String[] {"update", "installed"};

        for (boolean hasNewCommit : List.of(false, true)) {
            if (hasNewCommit) {
                kit.write("README.md", "News.").commit();
            }
            github.forgetRequests();
            box.run(update).ok();
            assertThat(github.requestLines()).hasSizeLessThanOrEqualTo(4);
            assertThat(archives()).isZero();
        }

        kit.write("skills/s1/SKILL.md", skill("s1", "Undo."))
                .write("skills/s2/SKILL.md", skill("s2", "Undo."))
                .commit();
        github.forgetRequests();
        box.run(update).ok();
        assertThat(github.requestLines()).hasSizeLessThanOrEqualTo(6);
        assertThat(archives()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "add acme/kit#v1.0.0",
                "add URL#v1.0.0",
                "download skills/tea --repo acme/kit --ref v1.0.0",
                "download skills/tea --repo URL --ref v1.0.0"
            })
    void aPinnedTagStaysAndTheNewerOneIsNamed(String fetch) throws IOException {
        kit.commit().tag("v1.0.0");
        box.run("init").ok();
        box.run((fetch.replace("URL", kit.url()) + " --approve").split(" ", -1)).ok();
        kit.write("skills/tea/SKILL.md", skill("tea", "Steep."))
                .commit()
                .tag("v1.1.0")
                .tag("v2.0.0-rc1");

        assertThat(box.run("update", "--check").ok()).contains("v1.1.0").doesNotContain("rc1");
        box.run("update").ok();
        assertThat(get(fetch.startsWith("add") ? "skills/tea" : "")).contains("Boil.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"add acme/kit", "install acme/kit", "download skills/tea --repo acme/kit"})
    void aSmallSkillBesideALargeFileCostsItsOwnSize(String fetch) throws IOException {
        for (int i = 1; i < 13; i++) {
            kit.write("skills/tea/notes/" + i + ".md", "Note " + i);
        }
        byte[] film = new byte[40 << 20];
        String id = kit.write("film.mp4", film)
                .commit()
                .git("rev-parse", "HEAD:film.mp4")
                .strip();
        box.run("init").ok();
        github.limitRequests(60);

        box.run((fetch + " --approve").split(" ", -1)).ok();

        assertThat(archives()).isZero();
        assertThat(github.requestLines()).hasSize(3 + 13).noneMatch(line -> line.contains(id));
    }

    @Test
    void gitLeavesALargeFileBehind() throws IOException {
        kit.write("film.mp4", new byte[40 << 20]).commit();
        Path received = box.root().resolve("received.pack");
        box.set("GIT_TRACE_PACKFILE", received.toString());

        box.run("add", kit.url(), "--list").ok();
        box.run("add", kit.url() + "//skills/tea", "--approve").ok();

        assertThat(get("skills/tea")).contains("Boil.");
        assertThat(Files.size(received)).isBetween(1L, 10_000L);
    }

    @Test
    void anEditOfAnythingThatAnAddedSkillNeedsIsFetchedAndOtherEditsAreNot() throws IOException {
        kit.write("skills/tea/SKILL.md", skill("tea", "See [how](../../.github/brew.md)."))
                .write(".github/brew.md", "1")
                .write("skills/jam/SKILL.md", skill("jam", "Stir."))
                .write("README.md", "1")
                .write("skills/tea/README.md", "1")
                .write(".claude-plugin/plugin.json", "{\"name\": \"kit\"}")
                .commit();
        box.run("add", "acme/kit", "--skill", "tea", "--approve").ok();

        kit.write("README.md", "2")
                .write("site/logo.svg", "<svg/>")
                .write("skills/jam/SKILL.md", skill("jam", "Boil."))
                .commit();
        github.forgetRequests();
        assertThat(box.run("update").ok()).contains("up to date");
        assertThat(github.requestLines()).hasSize(4);

        for (String file : List.of(".github/brew.md", "skills/tea/README.md", ".claude-plugin/plugin.json")) {
            kit.write(file, "{\"name\": \"set\"}").commit();
            box.run("update").ok();
            assertThat(status().hasNonNull("pending")).as(file).isTrue();
            approve();
        }
        kit.write("skills/pie/SKILL.md", skill("pie", "Bake.")).commit();
        assertThat(box.run("update").ok()).contains("New in the source, and not taken: pie");
    }

    @Test
    void tagsThatCannotBeListedFailNoUpdate() {
        kit.commit().tag("v1.0.0");
        box.run("add", "acme/kit#v1.0.0", "--approve").ok();
        github.fail("/tags", 1, 429);

        Outcome update = box.run("update");

        assertThat(update.ok()).contains("up to date");
        assertThat(update.stderr()).contains("newer tags are unknown", "rate limit");
    }

    private long archives() {
        return github.requestLines().stream()
                .filter(line -> line.startsWith(GitHubStandIn.ARCHIVE))
                .count();
    }
}
