package dev.myteam.internal.nodes.search;

import dev.myteam.internal.base.fs.CacheFile;
import dev.myteam.internal.base.host.Background;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.Child;
import dev.myteam.model.Match;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.DataInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Ranks every provider's nodes by the words in their path, header and body. No loader is run.
 *
 * <p>An index saves reading them all. It is checked against the disk on each call, and it only ranks: each match is then
 * read through the gate like any listing.
 */
public final class Search {
    /** Raise it with any change to the words or weights that a node gets, or to the stored form. */
    private static final int INDEX_FORMAT = 3;

    /** The last index, which spares a server reading it again. */
    private static volatile SoftReference<Remembered> remembered = new SoftReference<>(null);

    private final Catalog catalog;
    private final String subject;
    private final CacheFile stored;
    private boolean contradicted;

    private record Remembered(String subject, Environment environment, Index index) {}

    private Search(Catalog catalog) {
        Optional<Project> project = catalog.project();
        this.catalog = catalog;
        this.subject = INDEX_FORMAT + " " + org.apache.lucene.util.Version.LATEST + " "
                + (project.isPresent() ? project.get().teamFolder() : "");
        this.stored = new CacheFile(catalog.environment(), "search", subject);
    }

    /** Returns up to {@code limit} nodes that hold any of the words, best first. */
    public static List<Match> find(Catalog catalog, String words, int limit) {
        return find(catalog, words, limit, List.of(NodePath.ROOT));
    }

    /** As {@link #find(Catalog, String, int)}, among the nodes at or below some paths. */
    public static List<Match> find(Catalog catalog, String words, int limit, List<NodePath> within) {
        Question question = new Question(words);
        catalog.warnOfProviders("");
        try {
            return new Search(catalog).answer(question, limit, within);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    private List<Match> answer(Question question, int limit, List<NodePath> within) throws IOException {
        Optional<Index> last = last();
        // The last index is nearly always current, so it is asked while that is checked.
        CompletableFuture<List<String>> ranking = CompletableFuture.supplyAsync(
                () -> last.isPresent() ? last.get().rank(question) : List.of(), Background.THREADS);
        String mounts = catalog.describeMounts();
        boolean isCurrent = last.isPresent() && last.get().isCurrent(mounts);
        List<String> ranked = Background.await(ranking);
        if (isCurrent) {
            List<Match> matches = read(ranked, limit, within);
            if (!contradicted) {
                return matches;
            }
        }
        Index index = Survey.update(catalog, last, mounts);
        remember(index);
        stored.write(index::write);
        return read(index.rank(question), limit, within);
    }

    private Optional<Index> last() {
        Remembered known = remembered.get();
        if (known != null
                && known.subject().equals(subject)
                && known.environment().equals(catalog.environment())) {
            return Optional.of(known.index());
        }
        try {
            Optional<DataInput> in = stored.read();
            return in.isPresent()
                    ? Optional.of(remember(Index.read(in.get(), catalog.environment())))
                    : Optional.empty();
        } catch (IOException | InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    private Index remember(Index index) {
        remembered = new SoftReference<>(new Remembered(subject, catalog.environment(), index));
        return index;
    }

    private List<Match> read(List<String> ranked, int limit, List<NodePath> within) {
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < ranked.size() && matches.size() < limit; i++) {
            IndexKey key = IndexKey.parse(ranked.get(i));
            if (liesIn(within, key.path())) {
                Optional<Child> node = read(key);
                contradicted |= node.isEmpty() || node.get().held() != key.isHeld();
                if (node.isPresent()) {
                    matches.add(new Match(key.kind(), node.get()));
                }
            }
        }
        return List.copyOf(matches);
    }

    private Optional<Child> read(IndexKey key) {
        try {
            Optional<NodeFolder> node = catalog.find(key.path());
            return node.isPresent() && node.get().is(key.kind())
                    ? Optional.of(node.get().asChild(key.kind()))
                    : Optional.empty();
        } catch (MyTeamException unreadable) {
            catalog.warn(unreadable.getMessage());
            return Optional.empty();
        }
    }

    private static boolean liesIn(List<NodePath> tops, NodePath path) {
        for (NodePath top : tops) {
            if (path.startsWith(top)) {
                return true;
            }
        }
        return false;
    }
}
