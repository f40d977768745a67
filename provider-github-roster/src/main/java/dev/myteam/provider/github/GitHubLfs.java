package dev.myteam.provider.github;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

/** Downloads from a GitHub repository's Git LFS store, through the batch API. */
record GitHubLfs(GitHubApi api, RepositoryName repository) implements LargeFiles.Server {
    private static final String TYPE = "application/vnd.git-lfs+json";
    private static final int MAX_ANSWER_BYTES = 64 << 10;

    @Override
    public boolean download(LargeFiles.Pointer pointer, Path file) throws IOException {
        try {
            Retries.attempt(() -> {
                save(locate(pointer), pointer.size(), file);
                return file;
            });
            return true;
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException | IllegalArgumentException notGiven) {
            // The store is on other hosts than the API, which a company's network may block. The pointer is named
            // instead.
            return !(notGiven.getCause() instanceof PassingFailure);
        }
    }

    /** Returns the request that the store says will give the file. */
    private Request locate(LargeFiles.Pointer pointer) throws IOException {
        Map<String, Object> question = Map.of(
                "operation",
                "download",
                "transfers",
                List.of("basic"),
                "objects",
                List.of(Map.of("oid", pointer.sha256(), "size", pointer.size())));
        HttpUrl batch = api.host().lfs(repository);
        Request.Builder request = new Request.Builder()
                .url(batch)
                .header("Accept", TYPE)
                .post(RequestBody.create(GitHubApi.JSON.writeValueAsBytes(question), MediaType.get(TYPE)));
        api.token()
                .ifPresent(
                        token -> request.header("Authorization", Credentials.basic("x-access-token", token.value())));
        try (Response response = api.http().send(request.build(), "find a large file")) {
            JsonNode action = GitHubApi.JSON
                    .readTree(response.peekBody(MAX_ANSWER_BYTES).bytes())
                    .at("/objects/0/actions/download");
            HttpUrl url = HttpUrl.parse(action.path("href").asText());
            if (url == null || (batch.isHttps() && !url.isHttps())) {
                throw GitHubApi.unexpectedAnswer();
            }
            Request.Builder download = new Request.Builder().url(url).header("Accept-Encoding", "identity");
            action.path("header")
                    .properties()
                    .forEach(header ->
                            download.header(header.getKey(), header.getValue().asText()));
            return download.build();
        }
    }

    private void save(Request request, long size, Path file) throws IOException {
        try (Response response = api.http().send(request, "download a large file")) {
            TransferStream.save(response.body().byteStream(), file, bytes -> {
                if (bytes > size) {
                    throw GitHubApi.unexpectedAnswer();
                }
            });
        }
    }
}
