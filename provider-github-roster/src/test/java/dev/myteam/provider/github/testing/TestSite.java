package dev.myteam.provider.github.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.Credentials;
import okio.Buffer;

/** A static web site on loopback. A path that it does not have is a 404. */
public final class TestSite implements AutoCloseable {
    /** Where version 0.2.0 keeps its index. */
    public static final String INDEX = "/.well-known/agent-skills/index.json";

    private final MockWebServer server = new MockWebServer();
    private final Map<String, MockResponse> pages = new ConcurrentHashMap<>();
    private final List<GitHubStandIn.Request> requests = new CopyOnWriteArrayList<>();
    private final String scheme;
    private volatile String password;
    private volatile Path folder;

    public TestSite() {
        this(null);
    }

    /** Starts it behind TLS, unless {@code authority} is null. */
    public TestSite(TestAuthority authority) {
        scheme = authority == null ? "http" : "https";
        if (authority != null) {
            server.useHttps(authority.serverSockets());
        }
        server.setDispatcher(new Dispatcher() {
            @Override
            public MockResponse dispatch(RecordedRequest request) {
                return answer(request);
            }
        });
        server.setServerSocketFactory(new PromptSockets());
        try {
            server.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String url() {
        return scheme + "://127.0.0.1:" + server.getPort();
    }

    public TestSite put(String path, String text) {
        return put(path, text.getBytes(UTF_8));
    }

    public TestSite put(String path, byte[] content) {
        return put(
                path,
                new MockResponse.Builder().body(new Buffer().write(content)).build());
    }

    public TestSite put(String path, MockResponse answer) {
        pages.put(path, answer);
        return this;
    }

    /** Also serves a folder's files. */
    public void serve(Path files) {
        folder = files;
    }

    /** Asks for the user {@code me} and this password. */
    public void protect(String secret) {
        password = secret;
    }

    /** Serves a file, and returns its entry for an index of version 0.2.0. Its path tells whether it is an archive. */
    public Map<String, String> skill(String name, String path, byte[] content) {
        put(path, content);
        return new HashMap<>(Map.of(
                "name",
                name,
                "description",
                "About " + name,
                "type",
                path.endsWith(".md") ? "skill-md" : "archive",
                "url",
                path,
                "digest",
                "sha256:" + sha256(content)));
    }

    /** Serves an index of version 0.2.0. */
    public TestSite index(List<?> entries) {
        return put(
                INDEX,
                Answers.json(
                        200,
                        Map.of(
                                "$schema",
                                "https://schemas.agentskills.io/discovery/0.2.0/schema.json",
                                "skills",
                                entries)));
    }

    public List<GitHubStandIn.Request> requests() {
        return List.copyOf(requests);
    }

    public static String sha256(byte[] content) {
        return new Buffer().write(content).sha256().hex();
    }

    @Override
    public void close() {
        server.close();
    }

    private MockResponse answer(RecordedRequest request) {
        String authorization = request.getHeaders().get("Authorization");
        String path = "/" + String.join("/", request.getUrl().pathSegments());
        requests.add(new GitHubStandIn.Request(request.getMethod() + " " + path, authorization));
        if (password != null && !Credentials.basic("me", password).equals(authorization)) {
            return new MockResponse.Builder()
                    .code(401)
                    .setHeader("WWW-Authenticate", "Basic realm=\"site\"")
                    .build();
        } else if (folder != null && Files.isRegularFile(folder.resolve(path.substring(1)))) {
            return Answers.file(folder.resolve(path.substring(1)));
        }
        return pages.getOrDefault(path, Answers.error(404, "Not Found"));
    }
}
