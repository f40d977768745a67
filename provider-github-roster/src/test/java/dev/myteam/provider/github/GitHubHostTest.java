package dev.myteam.provider.github;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestAuthority;
import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which server is asked, and with which token. Only loopback servers are ever reached. */
class GitHubHostTest {
    private final TestAuthority authority = new TestAuthority();

    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start(authority);

    @TempDir
    private Path bin;

    private SourceDriver enterprise;

    @BeforeEach
    void pointAtTheStandIn() throws IOException {
        github.create("acme/kit").write("a.md", "1").commit();
        enterprise = new SourceDriver(
                Map.of("GH_HOST", github.host(), "SSL_CERT_FILE", authority.writeTo(bin), "PATH", bin.toString()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a/b                    |              |                   |             | https://api.github.com/       | github.com          | GH_TOKEN
        a/b                    | GitHub.com   |                   |             | https://api.github.com/       | github.com          | GH_TOKEN
        a/b                    | ghe.test     |                   |             | https://ghe.test/api/v3       | ghe.test            | GH_ENTERPRISE_TOKEN
        a/b                    | acme.ghe.com |                   |             | https://api.acme.ghe.com/     | acme.ghe.com        | GH_TOKEN
        https://github.com/a/b | ghe.test     |                   |             | https://api.github.com/       | github.com          | GH_TOKEN
        https://github.com/a/b | ghe.test     | http://api.test/x |             | https://api.github.com/       | github.com          | GH_TOKEN
        a/b                    | ghe.test     | http://api.test/x |             | http://api.test/x             | http://api.test/x   | GH_ENTERPRISE_TOKEN
        https://github.com/a/b |              | http://u:p@m.test |             | http://m.test/                | http://m.test       | GH_TOKEN
        a/b                    |              | https://g.test/api/v3/ | g.test | https://g.test/api/v3         | g.test              | GH_TOKEN
        a/b                    | ghe.test     |                   | github.com  | https://api.github.com/       | github.com          | GH_TOKEN
        a/b                    |              |                   | other.test  | https://other.test/api/v3     | other.test          |
        a/b                    | ghe.test     |                   | x.ghe.com   | https://api.x.ghe.com/        | x.ghe.com           |
        """)
    void choosesWithoutAsking(
            String spelling, String ghHost, String address, String recorded, String api, String name, String token)
            throws IOException {
        var environment = new HashMap<>(Map.of("GH_TOKEN", "public", "GH_ENTERPRISE_TOKEN", "company"));
        environment.put("GH_HOST", Objects.toString(ghHost, ""));
        environment.put("MYTEAM_GITHUB_API_URL", Objects.toString(address, ""));

        GitHubHost host = GitHubHost.of(spelling, environment, Optional.ofNullable(recorded));

        assertThat(host.api()).hasToString(api);
        assertThat(host.name()).isEqualTo(name);
        assertThat(host.token(environment).map(Variable::name)).isEqualTo(Optional.ofNullable(token));
    }

    @Test
    void anEnterpriseServerGetsItsOwnTokenOnly() throws IOException {
        github.makePrivate("acme/kit");
        SourceDriver sources = enterprise.with("GH_TOKEN", "public");

        assertThatIOException()
                .isThrownBy(() -> sources.open("acme/kit", null))
                .withMessageContaining("set GH_ENTERPRISE_TOKEN");
        assertThat(github.requests()).containsExactly(new GitHubStandIn.Request("GET /api/v3/repos/acme/kit", null));
        for (String spelling : List.of("acme/kit", github.url() + "/acme/kit")) {
            assertThat(sources.with("GH_ENTERPRISE_TOKEN", GitHubStandIn.TOKEN).fetch(spelling, null, ""))
                    .containsKey("a.md");
        }
    }

    @Test
    void withoutAVariableGhIsAskedForThatHostsToken() throws IOException {
        github.makePrivate("acme/kit");
        gh("[ \"$*$GH_TOKEN\" = 'auth token --hostname " + github.host() + "' ] && echo " + GitHubStandIn.TOKEN);

        assertThat(enterprise.with("GH_TOKEN", "public").fetch("acme/kit", null, ""))
                .containsKey("a.md");
    }

    @ParameterizedTest
    @ValueSource(strings = {"echo expired", "echo not logged in; exit 1", "echo two words"})
    void aGhThatCannotHelpDoesNotStopAPublicRepository(String script) throws IOException {
        gh(script);

        assertThat(enterprise.fetch("acme/kit", null, "")).containsKey("a.md");
    }

    @Test
    void aRecordedHostIsAskedButGetsNoTokenFromAVariable() throws IOException {
        SourceDriver teammate = enterprise
                .with("GH_HOST", "127.0.0.1:1")
                .with("GH_TOKEN", "public")
                .with("GH_ENTERPRISE_TOKEN", "company");

        try (Snapshot snapshot = teammate.recorded(github.host()).open("acme/kit", null)) {
            assertThat(snapshot.host()).contains(github.host());
        }
        assertThat(github.requests())
                .extracting(GitHubStandIn.Request::authorization)
                .containsOnlyNulls();
    }

    @Test
    void anotherApiAddressIsRefusedBeforeItIsAsked() {
        SourceDriver sources = new SourceDriver(github.environment());

        assertThatIOException()
                .isThrownBy(() -> sources.recorded("http://127.0.0.1:1").open("acme/kit", null))
                .withMessage(
                        "acme/kit came from http://127.0.0.1:1, but would now come from " + github.url()
                                + ". If you trust that address, set MYTEAM_GITHUB_API_URL to it; or, to change hosts, remove the install and fetch it again");
        assertThat(github.requests()).isEmpty();
    }

    private void gh(String script) throws IOException {
        assertThat(Files.writeString(bin.resolve("gh"), "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }
}
