package dev.myteam.testkit;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.ProviderSources;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.EntrySink;
import dev.myteam.spi.Progress;
import dev.myteam.spi.RosterSource;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Checks a {@link RosterSource} against a repository whose content the test knows.
 *
 * <pre>{@code
 * SourceContract.of(VaultSource.class).verify("vault:acme/kit", folderWithTheSameFiles);
 * }</pre>
 *
 * <p>The source must be registered, list and copy exactly what is asked for, pass on a refusal by the sink, open the same
 * content again by its commit, refuse an unknown ref, and print nothing. Give the repository several files, one of them
 * in a subfolder. The standard streams are replaced while it runs, so run no other test in parallel.
 *
 * @since 1.1
 */
public final class SourceContract {
    private static final String UNKNOWN = "no-such-name-7c1e";

    private final Class<? extends RosterSource> type;
    private final Map<String, String> variables;

    private SourceContract(Class<? extends RosterSource> type, Map<String, String> variables) {
        this.type = type;
        this.variables = Map.copyOf(variables);
    }

    /** Checks a class on the test's own class path. */
    public static SourceContract of(Class<? extends RosterSource> type) {
        return new SourceContract(type, Map.of());
    }

    /** Returns a check in which the source's context has these variables. By default it has none. */
    public SourceContract environment(Map<String, String> variables) {
        return new SourceContract(type, variables);
    }

    /**
     * Runs every check.
     *
     * @param repository a spelling that the source handles
     * @param expected a folder with the files and links that the repository has at its default ref; {@code .git} is ignored
     * @throws AssertionError listing every breach
     * @throws IOException if {@code expected} cannot be read
     * @throws IllegalArgumentException if {@code expected} has no file
     */
    public void verify(String repository, Path expected) throws IOException {
        KnownFiles tree = KnownFiles.of(expected);
        if (tree.paths().isEmpty()) {
            throw new IllegalArgumentException(expected + " has no file, so nothing could be checked");
        }
        Environment environment = new Environment(variables, expected.toRealPath());
        ProviderSources none = new ProviderSources(List.of(), List.of(), List.of());
        SourceContext context =
                new Sources(new Team(environment, Optional.empty(), none, Diagnostics.NONE), Progress.NONE).context();
        Breaches.verify(
                type.getName(),
                breaches -> breaches.create(RosterSource.class, type)
                        .ifPresent(source -> new Run(source, repository, context, tree, breaches).all()));
    }

    private record Run(
            RosterSource source, String repository, SourceContext context, KnownFiles tree, Breaches breaches) {
        void all() {
            breaches.attempt("name()", () -> breaches.require(!source.name().isBlank(), "name() must not be blank"));
            breaches.attempt("handles()", () -> {
                breaches.require(source.handles(repository, context), "it must handle " + repository);
                for (String odd : List.of("", " ", "%", "://")) {
                    breaches.require(!source.handles(odd, context), "it must not handle '" + odd + "'");
                }
            });
            breaches.attempt("open()", () -> {
                try (Snapshot snapshot = source.open(repository, Optional.empty(), context)) {
                    breaches.attempt("entries()", () -> checkEntries(snapshot));
                    breaches.attempt("copy()", () -> checkCopies(snapshot));
                    breaches.attempt("contentId()", () -> checkContentIds(snapshot));
                    checkRefusal(snapshot);
                    breaches.attempt("opening it by ref", () -> checkRefs(snapshot));
                }
            });
        }

        private void checkEntries(Snapshot snapshot) throws IOException {
            Set<String> asked = new TreeSet<>(List.of("", UNKNOWN));
            for (String path : tree.paths()) {
                asked.addAll(
                        List.of(path, path.substring(0, Math.max(0, path.lastIndexOf('/'))), path.substring(0, 1)));
            }
            for (String path : asked) {
                List<Snapshot.Entry> entries = snapshot.entries(path);
                List<String> listed =
                        entries.stream().map(Snapshot.Entry::path).sorted().toList();
                breaches.require(
                        listed.equals(tree.below(path)),
                        "entries(\"" + path + "\") must give " + tree.below(path) + ", not " + listed);
                for (Snapshot.Entry entry : entries) {
                    breaches.require(
                            entry.size() == 0 || tree.mayHaveSize(entry.path(), entry.size()),
                            "the size of " + entry.path() + " must be right or 0, not " + entry.size());
                }
            }
        }

        private void checkCopies(Snapshot snapshot) throws IOException {
            for (Set<String> wanted : List.of(tree.paths(), Set.of(tree.paths().last()), Set.<String>of())) {
                KnownFiles copied = new KnownFiles();
                snapshot.copy(Set.copyOf(wanted), copied);
                breaches.require(
                        copied.paths().equals(wanted),
                        "copy(" + wanted + ") must give just that, not " + copied.paths());
                for (String path : wanted) {
                    breaches.require(
                            copied.describe(path).equals(tree.describe(path)),
                            path + " must arrive as " + tree.describe(path) + ", not " + copied.describe(path));
                }
            }
        }

        private void checkContentIds(Snapshot snapshot) {
            Map<String, String> pathsById = new HashMap<>();
            for (String path : tree.paths()) {
                snapshot.contentId(path)
                        .map(id -> pathsById.put(id, path))
                        .ifPresent(twin -> breaches.require(
                                tree.describe(twin).equals(tree.describe(path)),
                                twin + " and " + path + " differ, so their content ids must"));
            }
        }

        @SuppressWarnings("ReferenceEquality") // The contract asks for the very exception.
        private void checkRefusal(Snapshot snapshot) {
            RefusingSink sink = new RefusingSink();
            try {
                snapshot.copy(Set.of(tree.paths().first()), sink);
                breaches.add("copy() must pass on the sink's exception, but it returned");
            } catch (IOException | RuntimeException e) {
                breaches.require(e == sink.refusal, "copy() must pass on the sink's exception, but it threw " + e);
            }
            breaches.require(sink.calls <= 1, "copy() must not retry after the sink's exception");
        }

        private void checkRefs(Snapshot first) throws IOException {
            if (first.commit().isPresent()) {
                try (Snapshot again = source.open(repository, first.commit(), context)) {
                    breaches.require(again.commit().equals(first.commit()), "opening a commit must give that commit");
                    checkEntries(again);
                    checkCopies(again);
                }
            }
            if (first.ref().isPresent()) {
                try (Snapshot unknown = source.open(repository, Optional.of(UNKNOWN), context)) {
                    breaches.add("open() must throw an IOException for an unknown ref");
                } catch (IOException refused) {
                    breaches.require(
                            refused.getMessage() != null, "the IOException for an unknown ref must have a message");
                }
            }
        }
    }

    private static final class RefusingSink implements EntrySink {
        private final RuntimeException refusal = new MyTeamException("refused by the sink");
        private int calls;

        @Override
        public void file(String path, boolean executable, InputStream content) {
            link(path, "");
        }

        @Override
        public void link(String path, String target) {
            calls++;
            throw refusal;
        }
    }
}
