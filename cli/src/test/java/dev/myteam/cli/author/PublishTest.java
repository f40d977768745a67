package dev.myteam.cli.author;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishTest {
    private static final byte[] PICTURE = {0, -1, 13, 10};
    private static final String LISTING = """
            skills/tea/SKILL.md
            skills/tea/brew.sh
            skills/tea/cup.png
            Left out: .env
            """;

    @RegisterExtension
    private final Sandbox sandbox = new Sandbox();

    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    @BeforeEach
    void writeASkillAndARepository() throws IOException {
        github.create("acme/kit")
                .write("skills/jam/SKILL.md", "Spread.")
                .write("skills/tea/old.md", "Old.")
                .commit();
        sandbox.set("MYTEAM_GITHUB_API_URL", github.url()).set("GH_TOKEN", GitHubStandIn.TOKEN);
        sandbox.skill("tea", "Brews");
        sandbox.write(".myteam/tea/cup.png", PICTURE);
        sandbox.write(".myteam/tea/.env", "TOKEN=1");
        Folders.makeExecutable(sandbox.write(".myteam/tea/brew.sh", "#!/bin/sh\n"));
    }

    @Test
    void addsJustTheSkillThroughAForkAndCanBeRunAgainAfterAFailure() {
        github.fail("/git/refs", 1, 403);
        assertThat(publish("--yes").failed(1)).contains("403");

        Outcome outcome = publish("--yes");

        assertThat(github.pullRequests()).singleElement().satisfies(request -> {
            assertThat(outcome).isEqualTo(Outcome.success(LISTING + request.url() + "\n"));
            assertThat(request.title()).isEqualTo("Add the skill tea");
            TestRepository fork = github.repository(GitHubStandIn.USER + "/kit");
            assertThat(fork.git("diff", "--summary", "main", request.branch())
                            .lines()
                            .map(String::strip))
                    .containsExactly(
                            "create mode 100644 skills/tea/SKILL.md",
                            "create mode 100755 skills/tea/brew.sh",
                            "create mode 100644 skills/tea/cup.png");
            assertThat(fork.read(request.branch(), "skills/tea/cup.png")).isEqualTo(PICTURE);
        });
    }

    @Test
    void aDryRunSendsNothingEvenWithYes() {
        assertThat(publish("--dry-run", "--yes"))
                .isEqualTo(Outcome.success(LISTING + "Dry run: nothing was sent to acme/kit\n"));
        assertThat(github.requests()).isEmpty();
    }

    @Test
    void needsConsent() {
        Outcome unasked = publish();
        unasked.failed(2);
        assertThat(unasked.next()).isEqualTo("myteam publish tea --repo acme/kit --to skills --yes");
        assertThat(sandbox.runAtTerminal("n\n", "publish", "tea", "--repo", "acme/kit")
                        .failed(1))
                .contains("cancelled");
        assertThat(github.requests()).isEmpty();

        sandbox.runAtTerminal("y\n", "publish", "tea", "--repo", "acme/kit").ok();
        assertThat(github.pullRequests()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"extra, extra/tea", "./extra/tea/, extra/tea", "., tea", ".myteam\\drinks, .myteam/drinks/tea"})
    void theFolderAlwaysHasTheSkillsName(String to, String folder) throws IOException {
        assertThat(publish("--to", to, "--dry-run", "--json")
                        .json()
                        .get("folder")
                        .asText())
                .isEqualTo(folder);
    }

    @Test
    void refusesBeforeAnyRequest() throws IOException {
        assertThat(publish("--to", "../up", "--yes").failed(1)).contains("'../up' is not a folder inside");
        assertThat(sandbox.run("publish", "tea", "--repo", "kit", "--dry-run").failed(1))
                .contains("OWNER/REPO");
        sandbox.write(".myteam/tea/SKILL.md", "Steep.");
        assertThat(publish("--yes").failed(1)).contains("[header-start]");
        Downloads.hold(sandbox, ".myteam/tea");
        publish("--yes").failed(3);

        assertThat(github.requests()).isEmpty();
    }

    private Outcome publish(String... flags) {
        return sandbox.run(Stream.concat(Stream.of("publish", "tea", "--repo", "acme/kit"), Stream.of(flags))
                .toArray(String[]::new));
    }
}
