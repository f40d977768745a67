package dev.myteam.provider.github.testing;

import static dev.myteam.provider.github.testing.Answers.error;
import static dev.myteam.provider.github.testing.Answers.json;
import static dev.myteam.provider.github.testing.Answers.redirect;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import mockwebserver3.SocketEffect;
import okhttp3.Credentials;

/**
 * GitHub on loopback, backed by real git repositories. Archives come from a second port, as they come from a second
 * host on GitHub. Closing fails the test if a request was not understood, or an injected fault was never met.
 *
 * <pre>{@code
 * try (var github = GitHubStandIn.start()) {
 *     github.create("acme/kit").write("skills/tea/SKILL.md", "...").commit();
 *     // run myteam with github.environment(); to publish, add GH_TOKEN=GitHubStandIn.TOKEN
 * }
 * }</pre>
 *
 * <p>A fault applies to requests whose {@linkplain Request#line line} contains the given text, such as {@code "POST
 * /repos/acme/kit/pulls"} or {@link #ARCHIVE}.
 */
public final class GitHubStandIn implements AutoCloseable {
    /** The only token that is accepted. */
    public static final String TOKEN = "stand-in-token";
    /** The account that the token belongs to, which owns the forks. */
    public static final String USER = "contributor";
    /** Starts the line of every download from the second port. */
    public static final String ARCHIVE = "GET /archive/";

    private static final Pattern ROUTE = Pattern.compile("(?:/api/v3)?/(repos|archive)/([^/]+/[^/]+)/?(.*)");
    private static final Pattern LFS = Pattern.compile("/(.+)\\.git/info/lfs/objects/(\\w+)");
    private static final Pattern ENDPOINT = Pattern.compile("((?:git/)?[^/]*)/?(.*)");

    private final MockWebServer api = new MockWebServer();
    private final MockWebServer archives = new MockWebServer();
    private final Path scratch;
    private final Map<String, TestRepository> repositories = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> renames = new HashMap<>();
    private final Map<String, String> forks = new HashMap<>();
    private final Set<String> writable = new HashSet<>();
    private final Set<String> hidden = new HashSet<>();
    private final List<Request> requests = new ArrayList<>();
    private final List<PullRequest> pullRequests = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> unexpected = new ArrayList<>();
    private int pullRequestsOpened;
    private int treeLimit = Integer.MAX_VALUE;
    private int forkDelay;
    private int requestsLeft = -1;
    private boolean tellsPermissions = true;
    private final String scheme;

    /**
     * A request that reached either port.
     *
     * @param line the method and the target, such as {@code GET /repos/acme/kit}
     * @param authorization the header of that name, or null
     */
    public record Request(String line, String authorization) {}

    /**
     * An open pull request.
     *
     * @param head {@code OWNER:BRANCH}
     */
    public record PullRequest(String repository, String head, String base, String title, String body, String url) {
        public String branch() {
            return head.substring(head.indexOf(':') + 1);
        }
    }

    private record Fault(String text, int times, AtomicInteger met, Function<RecordedRequest, MockResponse> answer) {}

    private GitHubStandIn(Optional<TestAuthority> authority) throws IOException {
        scheme = authority.isPresent() ? "https" : "http";
        scratch = Files.createTempDirectory("github-stand-in");
        for (MockWebServer server : List.of(api, archives)) {
            server.setDispatcher(new Dispatcher() {
                @Override
                public MockResponse dispatch(RecordedRequest request) {
                    return receive(request);
                }
            });
            authority.ifPresent(signer -> server.useHttps(signer.serverSockets()));
            server.setServerSocketFactory(new PromptSockets());
            server.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
        }
    }

    public static GitHubStandIn start() {
        return start(Optional.empty());
    }

    /** Starts it behind TLS. It also answers as an Enterprise Server, below {@code /api/v3}. */
    public static GitHubStandIn start(TestAuthority authority) {
        return start(Optional.of(authority));
    }

    private static GitHubStandIn start(Optional<TestAuthority> authority) {
        try {
            return new GitHubStandIn(authority);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Prints the URL, then serves each {@code OWNER/REPO=DIR} until killed. A git repository is served live; any other
     * folder is copied and committed once.
     */
    public static void main(String[] arguments) throws InterruptedException {
        GitHubStandIn github = start();
        Runtime.getRuntime().addShutdownHook(new Thread(github::close));
        for (String argument : arguments) {
            String[] parts = argument.split("=", 2);
            if (parts.length != 2 || !Files.isDirectory(Path.of(parts[1]))) {
                throw new IllegalArgumentException("expected OWNER/REPO=DIR, but got " + argument);
            }
            Path folder = Path.of(parts[1]);
            if (Files.exists(folder.resolve(".git"))) {
                github.serve(parts[0], new TestRepository(folder));
            } else {
                github.create(parts[0]).copy(folder, "").commit();
            }
        }
        System.out.println(github.url());
        new CountDownLatch(1).await();
    }

    /** Returns the API's base URL. */
    public String url() {
        return scheme + "://" + host();
    }

    /** Returns the API's host and port. */
    public String host() {
        return "127.0.0.1:" + api.getPort();
    }

    /** Returns the variables that point myteam here, with no token. */
    public Map<String, String> environment() {
        return Map.of("MYTEAM_GITHUB_API_URL", url(), "NO_PROXY", "127.0.0.1");
    }

    /** Serves a new, empty repository as {@code OWNER/REPO}. Its commits show at once; closing deletes it. */
    public synchronized TestRepository create(String name) {
        TestRepository repository = TestRepository.create(scratch.resolve(name));
        serve(name, repository);
        return repository;
    }

    public synchronized void serve(String name, TestRepository repository) {
        repositories.put(name, repository);
    }

    /** Returns a repository that is served, such as the fork {@code USER + "/kit"}. */
    public synchronized TestRepository repository(String name) {
        return Optional.ofNullable(repositories.get(name)).orElseThrow();
    }

    /** Lets the token's user push to a repository, so that publishing needs no fork. */
    public synchronized void allowPush(String name) {
        writable.add(name);
    }

    /** Reports {@code permissions.push} as false whatever is allowed, as GitHub does for the token of an app. */
    public synchronized void hidePermissions() {
        tellsPermissions = false;
    }

    /** Allows only so many more requests to the API, and says in each answer how many are left. */
    public synchronized void limitRequests(int count) {
        requestsLeft = count;
    }

    /** Hides a repository from requests without the token. */
    public synchronized void makePrivate(String name) {
        hidden.add(name);
    }

    /** Moves a repository, and redirects from its old name. */
    public synchronized void rename(String from, String to) {
        repositories.put(to, repositories.remove(from));
        renames.put(from, to);
    }

    /** Truncates every tree listing that has more entries than this. */
    public synchronized void truncateTreesAt(int entries) {
        treeLimit = entries;
    }

    /** Makes forks look empty for this many requests. */
    public synchronized void delayForks(int requestCount) {
        forkDelay = requestCount;
    }

    /** Answers the next matching requests with an error, and headers such as {@code "retry-after: 60"}. */
    public void fail(String text, int times, int status, String... headers) {
        MockResponse.Builder response = error(status, "Injected failure").newBuilder();
        List.of(headers).forEach(response::addHeader);
        answer(text, times, response.build());
    }

    /** Answers the next matching requests with {@code response}, without acting on them. */
    public void answer(String text, int times, MockResponse response) {
        inject(text, times, request -> response);
    }

    /** Acts on the next matching requests, but drops the connection halfway through the answer. */
    public void drop(String text, int times) {
        inject(
                text,
                times,
                request -> route(request)
                        .newBuilder()
                        .onResponseBody(new SocketEffect.CloseSocket())
                        .build());
    }

    /** Slows every matching answer to so many bytes in each hundredth of a second. */
    public void throttle(String text, int bytes) {
        inject(
                text,
                Integer.MAX_VALUE,
                request -> route(request)
                        .newBuilder()
                        .throttleBody(bytes, 10, TimeUnit.MILLISECONDS)
                        .build());
    }

    /** Returns the requests so far, to both ports, in order. */
    public synchronized List<Request> requests() {
        return List.copyOf(requests);
    }

    /** Returns the {@linkplain Request#line line} of each request so far. */
    public List<String> requestLines() {
        return requests().stream().map(Request::line).toList();
    }

    /** Returns the line of each request so far that was not a {@code GET}. */
    public List<String> writes() {
        return requestLines().stream().filter(line -> !line.startsWith("GET ")).toList();
    }

    public synchronized void forgetRequests() {
        requests.clear();
    }

    public synchronized List<PullRequest> pullRequests() {
        return List.copyOf(pullRequests);
    }

    /** Closes every pull request unmerged, and leaves its branch. */
    public synchronized void closePullRequests() {
        pullRequests.clear();
    }

    @Override
    public void close() {
        api.close();
        archives.close();
        try {
            TestRepository.deleteTree(scratch);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        synchronized (this) {
            faults.stream()
                    .filter(fault -> fault.met().get() == 0)
                    .forEach(fault -> unexpected.add("no request met the fault for " + fault.text()));
            if (!unexpected.isEmpty()) {
                throw new AssertionError(String.join("\n", unexpected));
            }
        }
    }

    private synchronized void inject(String text, int times, Function<RecordedRequest, MockResponse> answer) {
        faults.add(new Fault(text, times, new AtomicInteger(), answer));
    }

    private synchronized MockResponse receive(RecordedRequest request) {
        String line = request.getMethod() + " " + request.getTarget();
        requests.add(new Request(line, request.getHeaders().get("Authorization")));
        try {
            for (Fault fault : faults) {
                if (line.contains(fault.text()) && fault.met().get() < fault.times()) {
                    fault.met().incrementAndGet();
                    return fault.answer().apply(request);
                }
            }
            if (requestsLeft < 0 || line.startsWith(ARCHIVE)) {
                return route(request);
            }
            MockResponse answer = requestsLeft == 0 ? error(403, "API rate limit exceeded") : route(request);
            requestsLeft = Math.max(0, requestsLeft - 1);
            return answer.newBuilder()
                    .setHeader("x-ratelimit-remaining", requestsLeft)
                    .build();
        } catch (RuntimeException e) {
            unexpected.add("unexpected request " + line + ": " + e.getMessage());
            return error(400, "The stand-in did not expect this: " + e.getMessage());
        }
    }

    private MockResponse route(RecordedRequest request) {
        Matcher lfs = LFS.matcher(request.getTarget());
        if (lfs.matches()) {
            return largeFile(request, lfs.group(1), lfs.group(2));
        }
        Matcher route = ROUTE.matcher("/" + String.join("/", request.getUrl().pathSegments()));
        require(route.matches(), "no such route");
        require(request.getHeaders().get("User-Agent") != null, "no User-Agent");
        String name = route.group(2);
        String authorization = request.getHeaders().get("Authorization");
        boolean reads = request.getMethod().equals("GET");
        if (route.group(1).equals("archive")) {
            require(authorization == null, "the token left the API's port");
            return new GitEndpoints(repository(name), scratch).archive(name, route.group(3));
        }
        if (authorization == null ? !reads : !authorization.equals("Bearer " + TOKEN)) {
            return error(401, "Bad credentials");
        }
        if (renames.containsKey(name)) {
            return redirect(reads ? 301 : 307, url() + request.getTarget().replace(name, renames.get(name)));
        }
        if (!repositories.containsKey(name) || (hidden.contains(name) && authorization == null)) {
            return error(404, "Not Found");
        }
        if (forks.containsValue(name) && forkDelay > 0) {
            forkDelay--;
            return error(409, "Git Repository is empty.");
        }
        if (!reads && route.group(3).startsWith("git/") && !writable.contains(name)) {
            return error(404, "Not Found");
        }
        try {
            return endpoint(request, name, route.group(3));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Serves what real git-lfs has stored in a repository. The files come from the second port, with a ticket of their own. */
    private MockResponse largeFile(RecordedRequest request, String name, String id) {
        String authorization = request.getHeaders().get("Authorization");
        if (!id.equals("batch")) {
            require("Ticket".equals(authorization), "the large file was not asked for as the batch said");
            Path file = repository(name)
                    .folder()
                    .resolve(".git/lfs/objects/" + id.substring(0, 2) + "/" + id.substring(2, 4) + "/" + id);
            return Files.exists(file) ? Answers.file(file) : error(404, "Not Found");
        }
        if (hidden.contains(name) && !Credentials.basic("x-access-token", TOKEN).equals(authorization)) {
            return error(401, "Credentials needed");
        }
        String oid = request.getBody().utf8().replaceFirst("(?s).*\"oid\":\"(\\w+)\".*", "$1");
        String href = scheme + "://127.0.0.1:" + archives.getPort()
                + request.getTarget().replace("batch", oid);
        return json(
                200,
                Map.of(
                        "objects",
                        List.of(Map.of(
                                "oid",
                                oid,
                                "actions",
                                Map.of(
                                        "download",
                                        Map.of("href", href, "header", Map.of("Authorization", "Ticket")))))));
    }

    private MockResponse endpoint(RecordedRequest request, String name, String path) throws IOException {
        var git = new GitEndpoints(repository(name), scratch);
        Matcher parts = ENDPOINT.matcher(path);
        require(parts.matches(), "no such endpoint");
        String rest = parts.group(2);
        String accept = request.getHeaders().get("Accept");
        JsonNode body = Answers.JSON.readTree(
                request.getBody() == null ? "" : request.getBody().utf8());
        return switch (request.getMethod() + " " + parts.group(1)) {
            case "GET " -> describe(200, name);
            case "GET commits" -> {
                require("application/vnd.github.sha".equals(accept), "only the bare id is served");
                yield git.commitId(rest);
            }
            case "GET git/blobs" -> {
                require("application/vnd.github.raw+json".equals(accept), "only raw blobs are served");
                yield git.blob(rest);
            }
            case "GET tags" ->
                git.tags(
                        Integer.parseInt(request.getUrl().queryParameter("per_page")),
                        Integer.parseInt(request.getUrl().queryParameter("page")));
            case "GET git/commits" -> git.commit(rest);
            case "GET git/trees" -> git.tree(rest, request.getUrl().queryParameter("recursive") != null, treeLimit);
            case "GET git/ref" -> git.ref(200, "refs/" + rest);
            case "GET tarball" ->
                redirect(302, scheme + "://127.0.0.1:" + archives.getPort() + "/archive/" + name + "/" + rest);
            case "GET pulls" -> json(200, open(name, request.getUrl().queryParameter("head")));
            case "POST forks" -> describe(202, forks.computeIfAbsent(name, this::fork));
            case "POST git/blobs" -> git.createBlob(body);
            case "POST git/trees" -> git.createTree(body);
            case "POST git/commits" -> git.createCommit(body);
            case "POST git/refs" -> lags(name) ? error(404, "Not Found") : git.createRef(body);
            case "POST merge-upstream" -> sync(name, body.required("branch").asText());
            case "PATCH git/refs" -> git.updateRef("refs/" + rest, body);
            case "POST pulls" -> openPullRequest(name, body);
            default -> throw new IllegalArgumentException("no such endpoint");
        };
    }

    private MockResponse describe(int status, String name) {
        String branch = new GitEndpoints(repository(name), scratch).defaultBranch();
        return json(
                status,
                Map.of(
                        "full_name",
                        name,
                        "default_branch",
                        branch,
                        "permissions",
                        Map.of("push", tellsPermissions && writable.contains(name))));
    }

    /** Makes a fork that shares its parent's objects, under another name if the user has taken that one. */
    private String fork(String parent) {
        String wanted = USER + parent.substring(parent.indexOf('/'));
        String name = repositories.containsKey(wanted) ? wanted + "-1" : wanted;
        Path folder = scratch.resolve(name);
        repository(parent).git("clone", "--quiet", "--bare", "--shared", "--single-branch", ".", folder.toString());
        serve(name, new TestRepository(folder));
        writable.add(name);
        return name;
    }

    private Optional<TestRepository> parentOf(String fork) {
        return forks.keySet().stream()
                .filter(parent -> forks.get(parent).equals(fork))
                .findAny()
                .map(this::repository);
    }

    /** GitHub's users report that a fork which is behind its parent can refuse a new branch. */
    private boolean lags(String name) {
        return parentOf(name)
                .filter(parent -> !parent.head().equals(repository(name).head()))
                .isPresent();
    }

    private MockResponse sync(String fork, String branch) {
        repository(fork)
                .git(
                        "update-ref",
                        "refs/heads/" + branch,
                        parentOf(fork).orElseThrow().head());
        return json(200, Map.of("merge_type", "fast-forward"));
    }

    private List<Map<String, String>> open(String name, String head) {
        return pullRequests.stream()
                .filter(pull -> pull.repository().equals(name) && pull.head().equals(head))
                .map(pull -> Map.of("html_url", pull.url()))
                .toList();
    }

    private MockResponse openPullRequest(String name, JsonNode request) {
        var pull = new PullRequest(
                name,
                request.required("head").asText(),
                request.required("base").asText(),
                request.required("title").asText(),
                request.path("body").asText(),
                url() + "/" + name + "/pull/" + (pullRequestsOpened + 1));
        if (!open(name, pull.head()).isEmpty()) {
            return error(422, "A pull request already exists for " + pull.head());
        }
        String home = pull.head().startsWith(USER + ":") ? forks.getOrDefault(name, name) : name;
        repository(home).git("rev-parse", "--verify", "refs/heads/" + pull.branch());
        repository(name).git("rev-parse", "--verify", "refs/heads/" + pull.base());
        pullRequests.add(pull);
        pullRequestsOpened++;
        return json(201, Map.of("number", pullRequestsOpened, "html_url", pull.url()));
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
