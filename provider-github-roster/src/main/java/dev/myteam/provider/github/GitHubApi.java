package dev.myteam.provider.github;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.myteam.spi.SourceContext;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * Exchanges with GitHub's REST API: the token, refusals and retries.
 *
 * <p>Each call takes an {@code action}, the words that follow "could not" if it fails.
 */
final class GitHubApi implements Closeable {
    static final ObjectMapper JSON = new ObjectMapper();
    static final MediaType JSON_BODY = MediaType.get("application/json");
    static final String JSON_ANSWER = "application/vnd.github+json";

    private static final int MAX_ERROR_BYTES = 64 << 10;
    private static final int MAX_ANSWER_BYTES = 4 << 20;

    private final GitHubHost host;
    private final Http http;
    private Optional<Variable> token;
    private long requestsLeft = Long.MAX_VALUE;

    /** Reads a successful response's body. It may be called again, with a new body, after a passing failure. */
    @FunctionalInterface
    interface BodyReader<T> {
        T read(InputStream body) throws IOException;
    }

    /** A {@link BodyReader} that has nothing to return. */
    @FunctionalInterface
    interface BodyConsumer {
        void accept(InputStream body) throws IOException;
    }

    GitHubApi(GitHubHost host, SourceContext context) throws IOException {
        this.host = host;
        this.token = host.token(context.environment());
        this.http = new Http(context);
    }

    GitHubHost host() {
        return host;
    }

    Optional<Variable> token() {
        return token;
    }

    Http http() {
        return http;
    }

    /** Returns how many more requests the rate limit allows, as of the last answer that said. */
    long requestsLeft() {
        return requestsLeft;
    }

    /** Starts the URL of a repository. */
    HttpUrl.Builder url(RepositoryName repository) {
        return host.api()
                .newBuilder()
                .addPathSegment("repos")
                .addPathSegment(repository.owner())
                .addPathSegment(repository.name());
    }

    /** Returns the URL of a {@code /}-separated path below a repository. */
    HttpUrl url(RepositoryName repository, String path) {
        return url(repository).addPathSegments(path).build();
    }

    JsonNode get(HttpUrl url, String action) throws IOException {
        return exchange("GET", url, null, JSON_ANSWER, action, GitHubApi::readJson);
    }

    <T> T get(HttpUrl url, String accept, String action, BodyReader<T> reader) throws IOException {
        return exchange("GET", url, null, accept, action, reader);
    }

    void download(HttpUrl url, String accept, String action, BodyConsumer consumer) throws IOException {
        get(url, accept, action, body -> {
            consumer.accept(body);
            return url;
        });
    }

    /** Sends a value as JSON. The write must be one that does no harm when it arrives twice. */
    JsonNode write(String method, HttpUrl url, Map<String, ?> value, String action) throws IOException {
        return write(method, url, RequestBody.create(JSON.writeValueAsBytes(value), JSON_BODY), action);
    }

    JsonNode write(String method, HttpUrl url, RequestBody body, String action) throws IOException {
        return exchange(method, url, body, JSON_ANSWER, action, GitHubApi::readJson);
    }

    @Override
    public void close() {
        http.close();
    }

    /** Returns the failure for a successful response that is not what the API documents. */
    static IOException unexpectedAnswer() {
        return new IOException("the server's answer is not that of GitHub's API. Check " + GitHubHost.ADDRESS_VARIABLE
                + " and any proxy");
    }

    private <T> T exchange(
            String method, HttpUrl url, @Nullable RequestBody body, String accept, String action, BodyReader<T> reader)
            throws IOException {
        Request request = new Request.Builder()
                .url(url)
                .method(method, body)
                .header("Accept", accept)
                .header("X-GitHub-Api-Version", "2022-11-28")
                .build();
        return Retries.attempt(() -> {
            try (Response response = send(request, action)) {
                if (!response.isSuccessful()) {
                    throw Refusal.of(response, errorBody(response), action, token, host);
                }
                return reader.read(new TransferStream(response.body().byteStream()));
            } catch (JsonProcessingException e) {
                throw unexpectedAnswer();
            }
        });
    }

    private Response send(Request request, String action) throws IOException {
        Request.Builder signed = request.newBuilder();
        token.ifPresent(variable -> signed.header("Authorization", "Bearer " + variable.value()));
        Response response = http.send(signed.build(), action);
        if (response.code() == Refusal.UNAUTHORIZED
                && request.body() == null
                && token.filter(variable -> variable.name().equals(GitHubHost.GH_LOGIN))
                        .isPresent()) {
            // A login that has expired must not stand between the user and a public repository.
            response.close();
            token = Optional.empty();
            return send(request, action);
        }
        Refusal.number(response.header("x-ratelimit-remaining")).ifPresent(left -> requestsLeft = left);
        return response;
    }

    private static JsonNode readJson(InputStream body) throws IOException {
        return JSON.readTree(body.readNBytes(MAX_ANSWER_BYTES));
    }

    private static JsonNode errorBody(Response response) {
        try {
            return JSON.readTree(response.peekBody(MAX_ERROR_BYTES).bytes());
        } catch (IOException e) {
            // Gateways answer in HTML; the status alone is then the explanation.
            return MissingNode.getInstance();
        }
    }
}
