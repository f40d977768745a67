package dev.myteam.provider.github;

import static dev.myteam.provider.github.testing.GitHubStandIn.TOKEN;
import static dev.myteam.provider.github.testing.GitHubStandIn.USER;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.myteam.provider.github.testing.Answers;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.GitHubStandIn.PullRequest;
import dev.myteam.provider.github.testing.TestRepository;
import dev.myteam.spi.Publication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GitHubPublishTest {
    private static final String BRANCH = "myteam/skills-tea";
    private static final String FORK = USER + "/kit";

    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    private final TestRepository kit =
            github.create("acme/kit").write("skills/jam/SKILL.md", "Spread.").commit();
    private final Map<String, byte[]> files =
            new TreeMap<>(Map.of("SKILL.md", "Brew \"é\".\n".getBytes(UTF_8), "cup.png", new byte[] {0, -1}));
    private SourceDriver sources = new SourceDriver(github.environment()).with("GH_TOKEN", TOKEN);

    @TempDir
    private Path local;

    @Test
    void waitsForTheForkThenAddsJustTheFilesWithTheirBytesAndModes() throws IOException {
        byte[] noise = new byte[100_001];
        new Random(1).nextBytes(noise);
        files.put("cup.png", noise);
        files.put("brew.sh", "#!/bin/sh\n".getBytes(UTF_8));
        files.put("lib/empty.py", new byte[0]);
        files.put("old.txt", "café\r\n".getBytes(ISO_8859_1));
        github.delayForks(2);

        String url = publish("skills/tea");

        assertThat(github.pullRequests())
                .containsExactly(new PullRequest("acme/kit", USER + ":" + BRANCH, "main", "Add tea", "It brews.", url));
        TestRepository fork = github.repository(FORK);
        assertThat(fork.git("log", "-1", "--format=%P %s", BRANCH)).isEqualTo(kit.head() + " Add tea");
        assertThat(fork.git("diff", "--summary", "main", BRANCH).lines().map(String::strip))
                .containsExactly(
                        "create mode 100644 skills/tea/SKILL.md",
                        "create mode 100755 skills/tea/brew.sh",
                        "create mode 100644 skills/tea/cup.png",
                        "create mode 100644 skills/tea/lib/empty.py",
                        "create mode 100644 skills/tea/old.txt");
        files.forEach((path, bytes) ->
                assertThat(fork.read(BRANCH, "skills/tea/" + path)).isEqualTo(bytes));
        assertThat(github.writes()).filteredOn(line -> line.endsWith("/blobs")).hasSize(3);
    }

    @Test
    void branchesDirectlyWhenTheUserMayPush() throws IOException {
        github.allowPush("acme/kit");
        String main = kit.head();

        publish("skills/tea");

        assertThat(github.writes())
                .map(line -> line.replace("POST /repos/acme/kit/", ""))
                .containsExactly("git/blobs", "git/trees", "git/commits", "git/refs", "pulls");
        assertThat(github.pullRequests()).extracting(PullRequest::head).containsExactly("acme:" + BRANCH);
        assertThat(kit.head()).isEqualTo(main);
    }

    @Test
    void anAppsTokenWritesDirectlyThoughItsPermissionsSayOtherwise() throws IOException {
        github.allowPush("acme/kit");
        github.hidePermissions();

        publish("skills/tea");

        assertThat(github.writes()).noneMatch(line -> line.endsWith("/forks"));
        assertThat(github.pullRequests()).extracting(PullRequest::head).containsExactly("acme:" + BRANCH);
    }

    @Test
    void reusesAForkThatHasAnotherNameAndHasFallenBehind() throws IOException {
        github.create(FORK).commit();
        publish("skills/first");
        kit.write("news.md", "Newer than the fork.").commit();

        publish("skills/tea");

        assertThat(github.repository(FORK + "-1").git("rev-parse", BRANCH + "^"))
                .isEqualTo(kit.head());
        assertThat(github.writes()).containsOnlyOnce("POST /repos/" + FORK + "-1/merge-upstream");
    }

    @Test
    void aForkThatCannotBeSyncedSaysWhatToDo() throws IOException {
        publish("skills/first");
        kit.commit();
        github.fail("/merge-upstream", 1, 409);

        assertThatIOException()
                .isThrownBy(() -> publish("skills/tea"))
                .withMessage("could not sync the fork contributor/kit: GitHub answered 409 (Injected failure). Sync it"
                        + " on GitHub, then run the command again");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/forks", "/git/blobs", FORK + "/git/trees", FORK + "/git/commits", "/git/refs", "/pulls"})
    void canBeRunAgainAfterAFailureAtAnyWrite(String step) throws IOException {
        github.fail(step, 1, 403);
        assertThatIOException()
                .isThrownBy(() -> publish("skills/tea"))
                .withMessageEndingWith("403 (Injected failure). Check that the token in GH_TOKEN has the permission");

        assertOneProposal(publish("skills/tea"));
    }

    @Test
    void survivesLostAnswers() throws IOException {
        github.drop("POST /repos/" + FORK + "/git/refs", 1);
        github.drop("POST /repos/acme/kit/pulls", 1);

        assertOneProposal(publish("skills/tea"));
    }

    @Test
    void anOpenPullRequestGainsACommitOnlyForAChange() throws IOException {
        String url = publish("skills/tea");
        assertOneProposal(publish("skills/tea"));
        TestRepository fork = github.repository(FORK);
        String first = fork.git("rev-parse", BRANCH);
        files.put("SKILL.md", "Steep.".getBytes(UTF_8));

        assertThat(publish("skills/tea")).isEqualTo(url);
        assertThat(fork.git("rev-parse", BRANCH + "^")).isEqualTo(first);
        assertThat(fork.read(BRANCH, "skills/tea/SKILL.md")).asString(UTF_8).isEqualTo("Steep.");
    }

    @Test
    void theBranchOfAClosedPullRequestIsLeftAlone() throws IOException {
        publish("skills/tea");
        String closed = github.repository(FORK).git("rev-parse", BRANCH);
        github.closePullRequests();
        files.put("SKILL.md", "Steep.".getBytes(UTF_8));

        publish("skills/tea");

        assertThat(github.pullRequests()).extracting(PullRequest::branch).containsExactly(BRANCH + ".2");
        assertThat(github.repository(FORK).git("rev-parse", BRANCH)).isEqualTo(closed);
    }

    @Test
    void refusesBeforeAnyWriteToDeleteOrToChangeNothing() {
        files.forEach((path, bytes) -> kit.write("same/" + path, bytes));
        kit.link("alias", "skills").write("odd/SKILL.md/inside", "1").commit();

        Map.of(
                        "same", "acme/kit already has these files in 'same', so there is nothing to publish",
                        "alias/tea", "publishing would delete 'alias' from acme/kit. Publish to another folder",
                        "odd", "publishing would delete 'odd/SKILL.md' from acme/kit. Publish to another folder",
                        "../tea", "'../tea/SKILL.md' is not a path inside a repository.")
                .forEach((folder, message) -> assertThatIOException()
                        .isThrownBy(() -> publish(folder))
                        .withMessageStartingWith(message));
        assertThat(github.writes()).isEmpty();
    }

    @Test
    void aWriteIsNotRedirectedOffTheApi() {
        try (var elsewhere = GitHubStandIn.start()) {
            github.answer("/forks", 1, Answers.redirect(307, elsewhere.url() + "/repos/acme/kit/forks"));

            assertThatIOException().isThrownBy(() -> publish("skills/tea")).withMessageContaining("not safe to follow");
            assertThat(elsewhere.requests()).isEmpty();
        }
    }

    @Test
    void needsAToken() {
        sources = new SourceDriver(github.environment());

        assertThatIOException()
                .isThrownBy(() -> publish("skills/tea"))
                .withMessage(
                        "publishing to acme/kit needs a GitHub token. Run gh auth login, or set GH_TOKEN to one that may write contents"
                                + " and pull requests (for another's repository, a classic one with the repo scope),"
                                + " then run the command again");
        assertThat(github.requests()).isEmpty();
    }

    private void assertOneProposal(String url) {
        assertThat(github.pullRequests()).extracting(PullRequest::url).containsExactly(url);
        TestRepository fork = github.repository(FORK);
        assertThat(fork.git("branch", "--format=%(refname:short)").lines()).containsExactly("main", BRANCH);
        assertThat(fork.git("rev-parse", BRANCH + "^")).isEqualTo(kit.head());
    }

    private String publish(String folder) throws IOException {
        var items = new ArrayList<Publication.Item>();
        for (var file : files.entrySet()) {
            Path content = Files.write(local.resolve("file" + items.size()), file.getValue());
            items.add(new Publication.Item(file.getKey(), content, file.getKey().endsWith(".sh")));
        }
        return sources.handling("acme/kit")
                .get(0)
                .publish(new Publication("acme/kit", folder, "Add tea", "It brews.", items), sources);
    }
}
