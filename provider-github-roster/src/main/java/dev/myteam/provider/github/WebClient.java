package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.spi.SourceContext;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Optional;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;

/** Downloads from one site, and from wherever it points, into files that last until this closes. */
final class WebClient implements Closeable {
    private final SourceContext context;
    private final HttpUrl address;
    private final Http http;
    private final Scratch scratch = new Scratch();
    private Optional<String> authorization;
    private boolean hasAskedGit;
    private long total;

    /** A download, and the address that it came from after any redirect. */
    record Download(HttpUrl url, Path file) {}

    /** The server answered, but did not give the file. */
    static final class NotGiven extends IOException {
        private final boolean isWithheld;

        private NotGiven(HttpUrl url, int status) {
            super("could not download " + shown(url) + ": the server answered " + status
                    + switch (status) {
                        case Refusal.UNAUTHORIZED ->
                            ". Store a user and token for that host in git's credential helper";
                        case 407 -> Proxies.WANTS_PASSWORD;
                        case 429 -> ". Try again later";
                        default -> ". Check the address, and that you have access";
                    });
            this.isWithheld = status == Refusal.UNAUTHORIZED || status == 407 || status == 429;
        }

        /** Returns whether the file may well be there. */
        boolean isWithheld() {
            return isWithheld;
        }
    }

    WebClient(String spelling, SourceContext context) throws IOException {
        HttpUrl typed = HttpUrl.parse(spelling);
        if (typed == null) {
            throw new IOException(
                    "'" + RemoteText.printable(spelling) + "' is not a web address. Check its host and port");
        }
        this.context = context;
        this.address =
                typed.newBuilder().username("").password("").fragment(null).build();
        this.http = new Http(context);
        this.authorization = typed.username().isEmpty() && typed.password().isEmpty()
                ? Optional.empty()
                : Optional.of(Credentials.basic(typed.username(), typed.password(), UTF_8));
    }

    /** Returns an address without its query, which may be a signature. */
    static String shown(HttpUrl url) {
        return RemoteText.printable(
                url.newBuilder().query(null).fragment(null).build().toString());
    }

    /** Returns the address that the user gave, without credentials. */
    HttpUrl address() {
        return address;
    }

    /** Downloads a file, and refuses it unless it has the SHA-256 that is given. */
    Path download(HttpUrl url, Optional<String> sha256) throws IOException {
        Path file = download(url, bytes -> {}).file();
        if (sha256.isPresent() && !sha256.get().equals(Scratch.sha256(file))) {
            throw new IOException("refused: " + shown(url) + " has the SHA-256 " + Scratch.sha256(file)
                    + ", not the expected " + sha256.get() + ". It has changed or is damaged; ask its publisher");
        }
        return file;
    }

    Download download(HttpUrl url, TransferStream.SizeCheck limit) throws IOException {
        Path file = scratch.newFile();
        Download download = Retries.attempt(() -> {
            try (Response response = send(url)) {
                if (response.code() >= 500) {
                    throw new PassingFailure(
                            "could not download " + shown(url) + ": the server answered " + response.code(), null);
                } else if (!response.isSuccessful()) {
                    throw new NotGiven(url, response.code());
                }
                long length = Math.max(0, response.body().contentLength());
                limit.check(length);
                context.checkSize(total + length);
                TransferStream.save(response.body().byteStream(), file, bytes -> {
                    limit.check(bytes);
                    context.checkSize(total + bytes);
                    context.progress().report(address.host(), total + bytes, 0);
                });
                return new Download(response.request().url(), file);
            }
        });
        total += Files.size(file);
        return download;
    }

    @Override
    public void close() throws IOException {
        try (http) {
            scratch.close();
        }
    }

    private Response send(HttpUrl url) throws IOException {
        // A digest is of the bytes as they are published, and some servers call a .tar.gz an encoded .tar.
        Request.Builder request = new Request.Builder().url(url).header("Accept-Encoding", "identity");
        if (Http.isSameOrigin(address, url)) {
            authorization.ifPresent(value -> request.header("Authorization", value));
        }
        Response response = http.send(request.build(), "download " + shown(url));
        if (response.code() != Refusal.UNAUTHORIZED
                || hasAskedGit
                || authorization.isPresent()
                || !Http.isSameOrigin(address, response.request().url())) {
            return response;
        }
        response.close();
        hasAskedGit = true;
        authorization = storedCredentials();
        return send(url);
    }

    /** A record holds no credentials, so an update takes them from where git keeps them for the host. */
    private Optional<String> storedCredentials() throws IOException {
        var environment = new HashMap<>(context.environment());
        environment.putAll(Git.NO_PROMPTS);
        var fields = new HashMap<String, String>();
        CredentialProgram.ask(environment, "url=" + address.resolve("/") + "\n\n", "git", "credential", "fill").stream()
                .flatMap(String::lines)
                .map(line -> line.split("=", 2))
                .forEach(field -> fields.put(field[0], field[field.length - 1]));
        return Optional.ofNullable(fields.get("password"))
                .map(password -> Credentials.basic(fields.getOrDefault("username", ""), password, UTF_8));
    }
}
