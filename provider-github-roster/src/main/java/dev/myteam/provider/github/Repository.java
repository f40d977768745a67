package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import okhttp3.HttpUrl;

/**
 * What GitHub says of a repository.
 *
 * @param name its present name, which saves a redirect on every later request if it was renamed
 */
record Repository(RepositoryName name, String defaultBranch, boolean mayPush) {
    private static final int MAX_ID_BYTES = 128;
    private static final int TAGS_A_PAGE = 100;
    private static final int MAX_TAG_PAGES = 5;

    static Repository find(GitHubApi api, RepositoryName name) throws IOException {
        try {
            return of(api.get(api.url(name).build(), "read " + name));
        } catch (Refusal e) {
            if (e.status() != Refusal.NOT_FOUND) {
                throw e;
            }
            throw new IOException(
                    "repository " + name + " was not found on " + api.host().name() + ". Check the name. "
                            + api.token()
                                    .map(token -> "If it is private, the token in " + token
                                            + " cannot see it: give that token access, or use another")
                                    .orElse("It may be private: " + api.host().howToSetToken()
                                            + " a token that can read it"),
                    e);
        }
    }

    static Repository of(JsonNode answer) throws IOException {
        return new Repository(
                RepositoryName.parse(answer.path("full_name").asText()).orElseThrow(GitHubApi::unexpectedAnswer),
                RefName.check(answer.path("default_branch").asText()),
                answer.path("permissions").path("push").asBoolean());
    }

    /** Returns the newest commit of the default branch, never that of a tag with the same name. */
    ObjectId head(GitHubApi api) throws IOException {
        return commit(api, "heads/" + defaultBranch);
    }

    ObjectId commit(GitHubApi api, String ref) throws IOException {
        try {
            return api.get(
                    api.url(name, "commits/" + ref),
                    "application/vnd.github.sha",
                    "read " + name,
                    body -> ObjectId.of(new String(body.readNBytes(MAX_ID_BYTES), UTF_8).strip()));
        } catch (Refusal e) {
            throw switch (e.status()) {
                case Refusal.CONFLICT -> new IOException(name + " is empty. Push a first commit to it", e);
                case Refusal.NOT_FOUND, Refusal.UNPROCESSABLE ->
                    new IOException(
                            name + " has no branch, tag or commit '" + RemoteText.printable(ref)
                                    + "'. Its default branch is '" + RemoteText.printable(defaultBranch) + "'",
                            e);
                default -> e;
            };
        }
    }

    List<String> tags(GitHubApi api) throws IOException {
        var tags = new ArrayList<String>();
        for (int page = 1; page <= MAX_TAG_PAGES && tags.size() == (page - 1) * TAGS_A_PAGE; page++) {
            HttpUrl url = api.url(name)
                    .addPathSegment("tags")
                    .query("per_page=" + TAGS_A_PAGE + "&page=" + page)
                    .build();
            api.get(url, "list the tags of " + name)
                    .forEach(tag -> tags.add(tag.path("name").asText()));
        }
        return tags;
    }
}
