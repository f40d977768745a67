package dev.myteam.provider.github;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.myteam.provider.github.testing.Answers;
import dev.myteam.provider.github.testing.GitHubStandIn;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Map;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.Credentials;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyTest {
    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    @AutoClose
    private final MockWebServer proxy = new MockWebServer();

    private final SourceDriver sources = new SourceDriver(Map.of("MYTEAM_GITHUB_API_URL", github.url()));
    private String address;

    @BeforeEach
    void start() throws IOException {
        proxy.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
        address = "127.0.0.1:" + proxy.getPort();
    }

    @Test
    void httpsTunnelsWithTheProxysCredentialsAndWithoutTheToken() throws InterruptedException {
        for (int i = 0; i < 3; i++) {
            proxy.enqueue(new MockResponse.Builder().code(502).build());
        }
        SourceDriver secure = sources.with("MYTEAM_GITHUB_API_URL", github.url().replace("http:", "https:"))
                .with("HTTPS_PROXY", "http://me:p%40ss@" + address)
                .with("GH_TOKEN", GitHubStandIn.TOKEN);

        assertThatIOException()
                .isThrownBy(() -> secure.open("acme/kit", null))
                .withMessageStartingWith("could not read acme/kit: no answer from 127.0.0.1 through HTTPS_PROXY: ");

        assertThat(proxy.getRequestCount()).isEqualTo(3);
        RecordedRequest connect = proxy.takeRequest();
        assertThat(connect.getRequestLine()).isEqualTo("CONNECT " + github.url().substring(7) + " HTTP/1.1");
        assertThat(connect.getHeaders().get("Proxy-Authorization")).isEqualTo(Credentials.basic("me", "p@ss"));
        assertThat(connect.getHeaders().get("Authorization")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "other.example", "27.0.0.1", "127.0.0.1:1", "127.0.0.2/32", "127.0.0.0/33"})
    void otherHostsGoThroughTheProxy(String exempt) {
        proxy.enqueue(Answers.error(418, "The proxy"));

        assertThatIOException()
                .isThrownBy(() -> sources.with("http_proxy", address)
                        .with("NO_PROXY", exempt)
                        .open("acme/kit", null))
                .withMessage("could not read acme/kit: GitHub answered 418 (The proxy)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "other.example, 127.0.0.1", ".0.0.1", "127.0.0.0/8"})
    void exemptHostsGoDirect(String exempt) throws IOException {
        github.create("acme/kit").write("a.md", "1").commit();

        assertThat(sources.with("HTTP_PROXY", address).with("no_proxy", exempt).fetch("acme/kit", null, ""))
                .isEqualTo(Map.of("a.md", "1"));
        assertThat(proxy.getRequestCount()).isZero();
    }

    @Test
    void anUnusableProxyIsNamedWithoutItsPassword() {
        assertThatIOException()
                .isThrownBy(() -> sources.with("HTTP_PROXY", "socks5://me:secret@" + address)
                        .open("acme/kit", null))
                .withMessage(
                        "HTTP_PROXY is not the address of an HTTP proxy. Write it as http://HOST:PORT, or unset it");
    }
}
