package dev.myteam.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.provider.github.testing.ClosingProxy;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestAuthority;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hosts, tokens, certificates and proxies, through the commands. */
class HostsTest extends NetworkFixture {
    private final TestAuthority authority = new TestAuthority();

    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start(authority);

    private final TestRepository kit = github.create("acme/kit")
            .write("tea/SKILL.md", skill("tea", "Boil."))
            .commit();

    @BeforeEach
    void pointAtTheStandIn() throws IOException {
        github.environment().forEach(box::set);
        box.set("SSL_CERT_FILE", authority.writeTo(box.root()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"add acme/kit", "download tea --repo acme/kit", "install acme/kit"})
    void theHostIsRecordedAndAnotherIsNeverAsked(String fetch) throws IOException {
        box.run("init").ok();
        box.run((fetch + " --approve").split(" ", -1)).ok();
        String path = fetch.startsWith("install") ? "installed/tea" : install();
        assertThat(box.run("trust", "show", path).ok()).contains(github.host());

        try (var other = GitHubStandIn.start()) {
            other.create("acme/kit")
                    .write("tea/SKILL.md", skill("tea", "Spill."))
                    .commit();
            other.environment().forEach(box::set);

            assertThat(box.run("update", path).failed(1)).contains("acme/kit came from ", github.host(), other.url());
            if (!fetch.startsWith("install")) {
                keepOnlyTheRecord();
                assertThat(box.run("restore").failed(1)).contains("acme/kit came from ");
            }
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void anEnterpriseServerGetsItsOwnTokenAndNoOther() throws IOException {
        github.makePrivate("acme/kit");
        box.set("GH_HOST", github.host())
                .set("MYTEAM_GITHUB_API_URL", github.url() + "/api/v3")
                .set("GH_TOKEN", "for-github.com");

        assertThat(refusal("acme/kit")).contains("GH_ENTERPRISE_TOKEN");
        box.set("GH_ENTERPRISE_TOKEN", GitHubStandIn.TOKEN);
        box.run(
                        "add",
                        github.url() + "/acme/kit/tree/"
                                + kit.git("branch", "--show-current").strip() + "/tea",
                        "--approve")
                .ok();

        assertThat(get("tea")).contains("Boil.");
        assertThat(github.requests())
                .extracting(GitHubStandIn.Request::authorization)
                .doesNotContain("Bearer for-github.com");
    }

    @Test
    void aMissingRepositoryBlamesTheTokenThatIsSet() throws IOException {
        box.set("GH_TOKEN", GitHubStandIn.TOKEN);

        assertThat(refusal("acme/other"))
                .contains("the token in GH_TOKEN cannot see")
                .doesNotContain("set GH_TOKEN");
    }

    @Test
    void anUnknownAuthorityNamesTheVariable() throws IOException {
        box.set("SSL_CERT_FILE", null);

        assertThat(refusal("acme/kit")).contains("is not trusted", "set SSL_CERT_FILE");
    }

    @Test
    void tlsGoesThroughAProxy() throws IOException {
        try (var proxy = new ClosingProxy(github.url())) {
            box.set("HTTPS_PROXY", proxy.url()).set("NO_PROXY", null);

            box.run("add", "acme/kit", "--approve").ok();

            assertThat(get("tea")).contains("Boil.");
            assertThat(proxy.requests()).isNotEmpty().allMatch(line -> line.startsWith("CONNECT 127.0.0.1:"));
        }
    }

    @Test
    void aServerMayCloseEachConnectionAndRedirectToItself() throws IOException {
        try (var plain = GitHubStandIn.start();
                var closing = new ClosingProxy(plain.url())) {
            plain.serve("acme/kit", kit);
            plain.rename("acme/kit", "acme/set");
            box.set("MYTEAM_GITHUB_API_URL", closing.url());

            box.run("add", "acme/kit", "--approve").ok();

            assertThat(get("tea")).contains("Boil.");
        }
    }

    @Test
    void anAppsTokenPublishesWithoutAFork() throws IOException {
        github.allowPush("acme/kit");
        github.hidePermissions();
        box.set("GH_TOKEN", GitHubStandIn.TOKEN).skill("jam", "Makes jam. Use when there is fruit.");

        box.run("publish", "jam", "--repo", "acme/kit", "--yes").ok();

        assertThat(github.pullRequests()).hasSize(1);
        assertThat(github.writes()).noneMatch(line -> line.contains("/forks"));
    }
}
