package dev.myteam.provider.github;

import static dev.myteam.provider.github.testing.GitHubStandIn.ARCHIVE;
import static dev.myteam.provider.github.testing.GitHubStandIn.TOKEN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.myteam.provider.github.testing.Answers;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.GitHubStandIn.Request;
import dev.myteam.provider.github.testing.TestRepository;
import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import mockwebserver3.MockResponse;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class GitHubFetchTest {
    private static final Map<String, String> TEA = Map.of("tea/SKILL.md", "Brew.");

    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    private final TestRepository kit =
            github.create("acme/kit").write("tea/SKILL.md", "Brew.").commit();
    private final SourceDriver sources = new SourceDriver(github.environment());

    @Test
    void twoThousandFilesCostFiveRequests() throws IOException {
        var files = new HashMap<>(TEA);
        for (int i = 0; i < 1999; i++) {
            files.put("tea/" + i % 40 + "/" + i + ".md", "note " + i % 50);
        }
        files.forEach(kit::write);
        String commit = kit.commit().head();

        assertThat(fetch(sources)).isEqualTo(files);
        assertThat(github.requestLines())
                .containsExactly(
                        "GET /repos/acme/kit",
                        "GET /repos/acme/kit/commits/heads/main",
                        "GET /repos/acme/kit/git/trees/" + commit + "?recursive=1",
                        "GET /repos/acme/kit/tarball/" + commit,
                        ARCHIVE + "acme/kit/" + commit);
    }

    @Test
    void aRenamedRepositoryCostsOneMoreAndKeepsItsToken() throws IOException {
        github.rename("acme/kit", "acme/set");
        github.makePrivate("acme/set");

        assertThat(fetch(sources.with("GH_TOKEN", TOKEN))).isEqualTo(TEA);
        assertThat(github.requests()).hasSize(6);
    }

    @Test
    void onlyOmittedAndSubstitutedFilesAreFetchedSingly() throws IOException {
        // The placeholder is as long as the id that replaces it, so only the digest can tell.
        String sameLength = "$Format:%H" + "%+b".repeat(9) + "%b$";
        kit.write(".gitattributes", "hidden export-ignore\nstamp export-subst\n*.md text eol=crlf\n")
                .write("tea/hidden", "kept")
                .write("tea/stamp", sameLength)
                .write("tea/lines.md", "one\ntwo\n")
                .commit();

        assertThat(fetch(sources)).containsEntry("tea/stamp", sameLength);
        assertThat(github.requestLines().stream().skip(5))
                .containsExactly(blobRequest("tea/hidden"), blobRequest("tea/stamp"));
    }

    @Test
    void aBlobWithOtherBytesIsRefused() {
        kit.write(".gitattributes", "*.md export-ignore\n").commit();
        github.answer("/blobs/", 3, new MockResponse.Builder().body("Spill").build());

        failure(sources)
                .withMessage("could not download 'tea/SKILL.md' from acme/kit: the bytes are not those of the commit"
                        + " (tried 3 times). Check the connection, then run the command again");
    }

    @Test
    void aSkillBesideALargeFileNeedsNoArchiveWhileTheRateLimitAllows() throws IOException {
        for (int i = 1; i < 13; i++) {
            kit.write("tea/" + i + ".md", "note " + i);
        }
        kit.write("film", new byte[40 << 20]).commit();
        github.limitRequests(45);

        assertThat(fetch(sources)).hasSize(13);
        assertThat(github.requestLines().stream().skip(3)).hasSize(13).allMatch(line -> line.contains("/blobs/"));

        github.forgetRequests();
        assertThat(fetch(sources)).hasSize(13);
        assertThat(github.requestLines()).hasSize(5).last().asString().startsWith(ARCHIVE);
    }

    @Test
    void manyCopiesShareOneArchive() throws IOException {
        var files = new ArrayList<String>();
        kit.write("jam/SKILL.md", "Spread.").commit();

        try (Snapshot snapshot = sources.open("acme/kit", null)) {
            for (String path : List.of("jam/SKILL.md", "tea/SKILL.md", "jam/SKILL.md")) {
                snapshot.entries(path);
                snapshot.copy(Set.of(path), (SourceDriver.FileSink)
                        (name, executable, content) -> files.add(new String(content.readAllBytes(), UTF_8)));
            }
        }

        assertThat(files).containsExactly("Spread.", "Brew.", "Spread.");
        assertThat(github.requests()).hasSize(5);
    }

    @Test
    void aTruncatedTreeIsWalked() throws IOException {
        var files = new HashMap<String, String>();
        for (int i = 0; i < 12; i++) {
            files.put("drinks/jam/" + i % 3 + "/" + i + ".md", "note " + i);
        }
        files.forEach(kit::write);
        kit.commit();
        github.truncateTreesAt(5);

        assertThat(sources.fetch("acme/kit", null, "drinks/jam")).isEqualTo(files);
        assertThat(sources.fetch("acme/kit", null, "")).hasSize(13);
        assertThat(sources.fetch("acme/kit", null, "tea/SKILL.md/below")).isEmpty();
        github.truncateTreesAt(1);
        failure(sources).withMessageContaining("has more entries than GitHub's API lists");
    }

    @Test
    void aDropInMidArchiveIsRetriedAndEachFileArrivesOnce() throws IOException {
        byte[] noise = new byte[200_000];
        new Random(1).nextBytes(noise);
        kit.write("tea/noise", noise).commit();
        github.drop(ARCHIVE, 2);
        var offers = new HashMap<String, Integer>();
        var files = new HashMap<String, String>();

        sources.copyFiles("acme/kit", "tea", (path, executable, content) -> {
            offers.merge(path, 1, Integer::sum);
            files.put(path, HexFormat.of().formatHex(content.readAllBytes()));
        });

        assertThat(files.get("tea/noise")).isEqualTo(HexFormat.of().formatHex(noise));
        assertThat(offers).isEqualTo(Map.of("tea/SKILL.md", 1, "tea/noise", 1));
    }

    @Test
    void otherPassingFailuresAreRetried() throws IOException {
        github.fail("/commits/", 1, 502);
        github.drop("/trees/", 1);
        github.answer(ARCHIVE, 1, new MockResponse.Builder().body("not gzip").build());

        assertThat(fetch(sources)).isEqualTo(TEA);
    }

    @Test
    void givesUpAfterThreeTries() {
        github.answer(
                "GET", 9, new MockResponse.Builder().code(503).body("<html>").build());

        failure(sources)
                .withMessage("could not read acme/kit: GitHub answered 503 (tried 3 times). Check the connection, then"
                        + " run the command again");
        assertThat(github.requests()).hasSize(3);
    }

    @Test
    void theTokenGoesToTheApiAlone() throws IOException {
        fetch(sources.with("GH_TOKEN", " ").with("GITHUB_TOKEN", TOKEN + "\n"));

        String bearer = "Bearer " + TOKEN;
        assertThat(github.requests())
                .extracting(Request::authorization)
                .containsExactly(bearer, bearer, bearer, bearer, null);
    }

    @Test
    void aBadTokenIsNamedButNeverShown() {
        failure(sources.with("GH_TOKEN", "expired").with("GITHUB_TOKEN", TOKEN))
                .withMessage("could not read acme/kit: GitHub answered 401 (Bad credentials). The token in GH_TOKEN is"
                        + " wrong or has expired: replace it, or unset it");
        failure(sources.with("GITHUB_TOKEN", "two\nlines"))
                .withMessage("GITHUB_TOKEN holds characters that no token has. Set it to the token alone");
    }

    @Test
    void aMissingRepositoryMayBePrivate() {
        github.makePrivate("acme/kit");

        failure(sources)
                .withMessage("repository acme/kit was not found on " + github.url()
                        + ". Check the name. It may be private: set GH_TOKEN to a token that can read it");
        github.fail("GET", 1, 404);
        failure(sources.with("GITHUB_TOKEN", TOKEN))
                .withMessageEndingWith(
                        "If it is private, the token in GITHUB_TOKEN cannot see it: give that token access, or use another");
    }

    @Test
    void anEmptyRepositorySaysSo() {
        github.create("acme/kit2");

        assertThatIOException()
                .isThrownBy(() -> sources.open("acme/kit2", null))
                .withMessage("acme/kit2 is empty. Push a first commit to it");
    }

    @Test
    void aRateLimitSaysWhenToRetry() {
        github.fail("GET", 1, 403, "x-ratelimit-remaining: 0", "x-ratelimit-reset: 1800000000");
        github.fail("GET", 1, 429, "retry-after: 42");
        github.fail("GET", 1, 429, "retry-after: soon", "x-ratelimit-remaining: 7", "x-ratelimit-reset: 1800000000");
        String limit = "could not read acme/kit: GitHub's rate limit is reached. Try again ";

        failure(sources)
                .withMessage(limit + "after 2027-01-15T08:00:00Z, or set GH_TOKEN to a token for a higher limit");
        failure(sources).withMessage(limit + "in 42 s, or set GH_TOKEN to a token for a higher limit");
        failure(sources.with("GH_TOKEN", TOKEN)).withMessage(limit + "in a minute, or set GH_TOKEN to another token");
    }

    @Test
    void theServersWordsAreCleanedAndShortened() {
        github.answer("GET", 1, Answers.error(451, "\033[2J\u202eline\none " + TOKEN + " " + "x".repeat(5000)));

        failure(sources.with("GH_TOKEN", TOKEN))
                .withMessage(
                        "could not read acme/kit: GitHub answered 451 ([2Jline one *** " + "x".repeat(184) + "...)");
    }

    @Test
    void aServerThatIsNotGitHubIsNamedAsSuch() {
        github.answer(
                "/trees/",
                1,
                new MockResponse.Builder().body("<html>Sign in</html>").build());
        github.answer("/trees/", 1, Answers.json(200, Map.of()));
        github.answer("/trees/", 6, Answers.redirect(302, "/repos/acme/kit/git/trees/again"));
        String notGitHub = "the server's answer is not that of GitHub's API. Check MYTEAM_GITHUB_API_URL and any proxy";

        failure(sources).withMessage(notGitHub);
        failure(sources).withMessage(notGitHub);
        failure(sources).withMessageContaining("redirected more than 5 times");
        failure(sources.with("MYTEAM_GITHUB_API_URL", "not a url"))
                .withMessageStartingWith("MYTEAM_GITHUB_API_URL is not an http or https URL");
    }

    @Test
    void theApiMayLiveBelowAPath() {
        github.fail("GET /api/v3/repos/acme/kit", 1, 404);

        failure(sources.with("MYTEAM_GITHUB_API_URL", github.url() + "/api/v3/"))
                .withMessageContaining("was not found");
    }

    private String blobRequest(String path) {
        return "GET /repos/acme/kit/git/blobs/" + kit.git("rev-parse", "HEAD:" + path);
    }

    private static Map<String, String> fetch(SourceDriver sources) throws IOException {
        return sources.fetch("acme/kit", null, "tea");
    }

    private static ThrowableAssertAlternative<IOException> failure(SourceDriver sources) {
        return assertThatIOException().isThrownBy(() -> fetch(sources));
    }
}
