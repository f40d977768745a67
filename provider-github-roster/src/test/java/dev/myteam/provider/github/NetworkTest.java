package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.myteam.provider.github.testing.ClosingProxy;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestAuthority;
import dev.myteam.provider.github.testing.TestRepository;
import dev.myteam.provider.github.testing.TestSite;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A company's network: its own certificate authority, and proxies. */
class NetworkTest {
    private static final Map<String, String> TEA = Map.of("tea/SKILL.md", "Brew.");

    private final TestAuthority authority = new TestAuthority();

    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start(authority);

    private final TestRepository kit =
            github.create("acme/kit").write("tea/SKILL.md", "Brew.").commit();
    private final SourceDriver sources = new SourceDriver(github.environment());

    @TempDir
    private Path home;

    @Test
    void anUnknownAuthorityIsRefusedAndTheVariableIsNamed() throws IOException {
        assertThatIOException()
                .isThrownBy(() -> fetch(sources))
                .withMessageStartingWith("could not read acme/kit: the certificate of 127.0.0.1 is not trusted")
                .withMessageEndingWith("set SSL_CERT_FILE to a PEM file with its certificate authority");
        assertThatIOException()
                .isThrownBy(() -> fetch(sources.with("SSL_CERT_FILE", new TestAuthority().writeTo(home))))
                .withMessageEndingWith("add its certificate authority to the file in SSL_CERT_FILE");
        assertThatIOException()
                .isThrownBy(() -> fetch(sources.with("SSL_CERT_FILE", home + "/missing.pem")))
                .withMessageContaining(
                        "SSL_CERT_FILE names " + home + "/missing.pem, from which no certificate could be read");
        assertThat(github.requests()).isEmpty();
    }

    @Test
    void theAuthorityIsTrustedHoweverItsFileWasSaved() throws IOException {
        String bundle = "\uFEFF" + new TestAuthority().pem()
                + "# Ours\n-----BEGIN CERTIFICATE-----\nbroken\n-----END CERTIFICATE-----\n"
                + authority.pem().replace("\n", "\r\n") + "end";
        byte[] der = Base64.getMimeDecoder().decode(authority.pem().replaceAll("-----.*-----", ""));
        for (byte[] saved : List.of(bundle.getBytes(UTF_8), bundle.getBytes(StandardCharsets.UTF_16LE), der)) {
            Path file = Files.write(home.resolve("saved"), saved);
            assertThat(fetch(sources.with("SSL_CERT_FILE", file.toString()))).isEqualTo(TEA);
        }
    }

    @Test
    void tlsPassesThroughAProxy() throws IOException {
        try (var proxy = new ClosingProxy(github.url())) {
            assertThat(fetch(sources.with("SSL_CERT_FILE", authority.writeTo(home))
                            .with("NO_PROXY", "")
                            .with("HTTPS_PROXY", proxy.url())))
                    .isEqualTo(TEA);
            assertThat(proxy.requests()).hasSize(2).allMatch(line -> line.startsWith("CONNECT 127.0.0.1:"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"MYTEAM_GITHUB_API_URL", "HTTP_PROXY"})
    void aServerOrProxyMayCloseTheConnectionAfterEachAnswer(String role) throws IOException {
        try (var plain = GitHubStandIn.start();
                var closing = new ClosingProxy(plain.url())) {
            plain.serve("acme/kit", kit);
            plain.rename("acme/kit", "acme/set");

            assertThat(fetch(new SourceDriver(Map.of("MYTEAM_GITHUB_API_URL", plain.url())).with(role, closing.url())))
                    .isEqualTo(TEA);
            assertThat(plain.requests()).hasSize(6);
        }
    }

    @Test
    void gitTrustsTheAuthorityToo() throws IOException {
        kit.git("update-server-info");
        SourceDriver git = sources.with("PATH", System.getenv("PATH")).with("HOME", home.toString());
        try (var site = new TestSite(authority)) {
            site.serve(kit.folder());
            String address = site.url() + "/.git";

            assertThatIOException()
                    .isThrownBy(() -> git.open(address, null))
                    .withMessageContaining("set SSL_CERT_FILE");
            assertThat(git.with("SSL_CERT_FILE", authority.writeTo(home)).fetch(address, null, "tea"))
                    .isEqualTo(TEA);
        }
    }

    private static Map<String, String> fetch(SourceDriver sources) throws IOException {
        return sources.fetch("acme/kit", null, "tea");
    }
}
