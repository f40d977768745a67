package dev.myteam.provider.github;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.provider.github.TreeEntry.Kind;
import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** The tree of one commit on GitHub. It costs one request, unless GitHub truncates it and it must be walked. */
final class RemoteTree {
    private final GitHubApi api;
    private final RepositoryName repository;
    private final TreeEntry root;
    private final Map<HttpUrl, Listing> listings = new HashMap<>();

    /** Entries by their path from the listed tree. A truncated listing is of no use, so it keeps none. */
    private record Listing(Map<String, TreeEntry> entries, boolean truncated) {}

    RemoteTree(GitHubApi api, RepositoryName repository, ObjectId commit) {
        this.api = api;
        this.repository = repository;
        this.root = new TreeEntry("", Kind.FOLDER, commit, 0);
    }

    Optional<TreeEntry> find(String path) throws IOException {
        if (path.isEmpty()) {
            return Optional.of(root);
        }
        Listing whole = list(root, true);
        if (!whole.truncated()) {
            return Optional.ofNullable(whole.entries().get(path));
        }
        int slash = path.lastIndexOf('/');
        Optional<TreeEntry> parent = find(path.substring(0, Math.max(slash, 0)));
        if (parent.isEmpty() || parent.get().kind() != Kind.FOLDER) {
            return Optional.empty();
        }
        return Optional.ofNullable(children(parent.get()).get(path.substring(slash + 1)))
                .map(entry -> entry.under(parent.get().path()));
    }

    /** Returns what is at or below a path. */
    List<TreeEntry> within(String path) throws IOException {
        Listing whole = list(root, true);
        if (!whole.truncated()) {
            return whole.entries().values().stream()
                    .filter(entry -> entry.isWithin(path))
                    .toList();
        }
        var found = new ArrayList<TreeEntry>();
        var pending = new ArrayDeque<TreeEntry>();
        find(path).ifPresent(pending::add);
        while (!pending.isEmpty()) {
            TreeEntry next = pending.remove();
            found.add(next);
            if (next.kind() == Kind.FOLDER) {
                Listing deep = list(next, true);
                if (deep.truncated()) {
                    children(next).values().forEach(entry -> pending.add(entry.under(next.path())));
                } else {
                    deep.entries().values().forEach(entry -> found.add(entry.under(next.path())));
                }
            }
            TreeEntry.checkCount(found.size() + pending.size());
        }
        return found;
    }

    /** Returns whether all the files together are larger than {@code bytes}, or too many to list at once. */
    boolean isLargerThan(long bytes) throws IOException {
        Listing whole = list(root, true);
        return whole.truncated()
                || whole.entries().values().stream().mapToLong(TreeEntry::size).sum() > bytes;
    }

    /** Works as {@link Snapshot#changesSince} does, for one request. */
    Optional<Snapshot.Changes> changesSince(ObjectId commit) throws IOException {
        Listing now = list(root, true);
        Listing then = now.truncated() ? now : list(new TreeEntry("", Kind.FOLDER, commit, 0), true);
        if (then.truncated()) {
            return Optional.empty();
        }
        List<TreeEntry> differing =
                Stream.concat(onlyIn(now, then), onlyIn(then, now)).toList();
        if (differing.stream().anyMatch(entry -> entry.kind() == Kind.LINK || entry.kind() == Kind.SUBMODULE)) {
            return Optional.empty();
        }
        var added = new TreeSet<String>();
        var altered = new TreeSet<String>();
        differing.forEach(entry -> (then.entries().containsKey(entry.path()) ? altered : added).add(entry.path()));
        return Optional.of(new Snapshot.Changes(added, altered));
    }

    private static Stream<TreeEntry> onlyIn(Listing one, Listing other) {
        return one.entries().values().stream()
                .filter(entry -> entry.kind() != Kind.FOLDER
                        && !entry.equals(other.entries().get(entry.path())));
    }

    private Map<String, TreeEntry> children(TreeEntry folder) throws IOException {
        Listing listing = list(folder, false);
        if (listing.truncated()) {
            throw new IOException(
                    "the folder '" + RemoteText.printable(folder.path()) + "' of " + repository
                            + " has more entries than GitHub's API lists. Give the repository by its ssh address, so that git fetches it");
        }
        return listing.entries();
    }

    private Listing list(TreeEntry folder, boolean recursive) throws IOException {
        HttpUrl url = api.url(repository, "git/trees/" + folder.id())
                .newBuilder()
                .query(recursive ? "recursive=1" : null)
                .build();
        Listing listing = listings.get(url);
        if (listing == null) {
            listing = api.get(url, GitHubApi.JSON_ANSWER, "list the files of " + repository, RemoteTree::read);
            listings.put(url, listing);
        }
        return listing;
    }

    /** Reads entry by entry, because the largest listing would not fit a small heap as one JSON tree. */
    private static Listing read(InputStream body) throws IOException {
        var entries = new LinkedHashMap<String, TreeEntry>();
        boolean listed = false;
        boolean truncated = false;
        try (JsonParser parser = GitHubApi.JSON.createParser(body)) {
            parser.nextToken();
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                JsonToken value = parser.nextToken();
                if (field.equals("tree") && value == JsonToken.START_ARRAY) {
                    listed = true;
                    while (parser.nextToken() == JsonToken.START_OBJECT) {
                        TreeEntry entry = entry(parser.readValueAsTree());
                        entries.put(entry.path(), entry);
                        TreeEntry.checkCount(entries.size());
                    }
                } else {
                    truncated |= field.equals("truncated") && value == JsonToken.VALUE_TRUE;
                    parser.skipChildren();
                }
            }
        }
        if (!listed) {
            throw GitHubApi.unexpectedAnswer();
        }
        return new Listing(truncated ? Map.of() : entries, truncated);
    }

    private static TreeEntry entry(JsonNode json) throws IOException {
        return new TreeEntry(
                json.path("path").asText(),
                Kind.ofMode(json.path("mode").asText()),
                ObjectId.of(json.path("sha").asText()),
                json.path("size").asLong());
    }
}
