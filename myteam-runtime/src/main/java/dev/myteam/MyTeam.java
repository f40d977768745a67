package dev.myteam;

import dev.myteam.internal.Teams;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.host.Version;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.EveryNode;
import dev.myteam.internal.nodes.OwnFile;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.nodes.loader.NodeLoad;
import dev.myteam.internal.nodes.render.Guidance;
import dev.myteam.internal.nodes.search.Search;
import dev.myteam.internal.registry.ProviderSources;
import dev.myteam.model.Child;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.LoaderException;
import dev.myteam.model.Match;
import dev.myteam.model.MyTeamException;
import dev.myteam.model.Node;
import dev.myteam.spi.NamespaceProvider;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Loads roles and skills as the {@code myteam} command does, through the same registry and the same trust gate.
 *
 * <pre>{@code
 * MyTeam team = MyTeam.open(Path.of("."));
 * String prompt = team.text(Kind.ROLE, "");
 * Node skill = team.load(Kind.SKILL, "python/testing");
 * }</pre>
 *
 * <p>An instance is thread-safe, never prints or exits, and sees edits, updates and approvals on its next call. Every
 * failure is a {@link MyTeamException}; content that waits for review is a {@link HeldException}.
 */
public final class MyTeam {
    private final Team team;
    private final Guidance guidance;

    private MyTeam(Team team, Guidance guidance) {
        this.team = team;
        this.guidance = guidance;
    }

    /** Opens the project at or above a folder, with the providers on the application's class path. There need be no project. */
    public static MyTeam open(Path workingFolder) {
        return builder().workingFolder(workingFolder).build();
    }

    /** Returns a builder, for other providers, another environment, or warnings. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the version of this library, such as {@code 1.0.0}. */
    public static String version() {
        return Version.CURRENT;
    }

    /**
     * Returns a node as the text that {@code myteam get} prints.
     *
     * @param path a node path; the empty string is the root role
     * @throws HeldException if it waits for review
     * @throws LoaderException if its custom loader fails
     * @throws MyTeamException if there is no such node, or its provider fails or is in conflict
     */
    public String text(Kind kind, String path) {
        return text(kind, Catalog.parse(path));
    }

    /**
     * As {@link #text(Kind, String)}, for a path that a listing gave.
     *
     * @since 1.1
     */
    public String text(Kind kind, NodePath path) {
        return new NodeLoad(team.require(kind, path), kind, guidance).text();
    }

    /**
     * Returns a node as values.
     *
     * @param path a node path; the empty string is the root role
     * @throws HeldException if it waits for review
     * @throws LoaderException if its custom loader fails
     * @throws MyTeamException if there is no such node, or its provider fails or is in conflict
     */
    public Node load(Kind kind, String path) {
        return load(kind, Catalog.parse(path));
    }

    /**
     * As {@link #load(Kind, String)}, for a path that a listing gave.
     *
     * @since 1.1
     */
    public Node load(Kind kind, NodePath path) {
        return new NodeLoad(team.require(kind, path), kind, guidance).values();
    }

    /**
     * Returns a node as values, or empty if there is no node of that kind at the path.
     *
     * @throws HeldException if it waits for review
     * @throws LoaderException if its custom loader fails
     * @throws MyTeamException if the text cannot be a node path, or its provider fails or is in conflict
     * @since 1.1
     */
    public Optional<Node> find(Kind kind, String path) {
        return find(kind, Catalog.parse(path));
    }

    /**
     * As {@link #find(Kind, String)}, for a path that a listing gave.
     *
     * @since 1.1
     */
    public Optional<Node> find(Kind kind, NodePath path) {
        return team.find(kind, path).map(node -> new NodeLoad(node, kind, guidance).values());
    }

    /** Returns every provider's nodes of one kind, parents first. It runs no loader, and reads every definition. */
    public List<Child> list(Kind kind) {
        return EveryNode.of(team.catalog(), kind);
    }

    /** Returns up to {@code limit} nodes of every provider, best first by the words in their path, header and body. */
    public List<Match> search(String words, int limit) {
        return Search.find(team.catalog(), words, limit);
    }

    /**
     * Returns one of a node's own files, of at most 8 MiB: never a dot file, a child node's file, or a link that leaves.
     *
     * @param path the node path of a role or a skill
     * @param file relative to the node's folder, as {@link Node#files()} gives it
     * @throws HeldException if the node waits for review
     * @throws MyTeamException if there is no such node, or the file is missing, too large or not the node's own
     */
    public byte[] readFile(String path, String file) {
        return readFile(Catalog.parse(path), file);
    }

    /**
     * As {@link #readFile(String, String)}, for a path that a listing gave.
     *
     * @since 1.1
     */
    public byte[] readFile(NodePath path, String file) {
        return OwnFile.read(team.catalog().requireEither(path), file);
    }

    /**
     * Starts to choose skills and roles from a source, to list or add them. It does not contact the source yet.
     *
     * @param source as {@code myteam add} takes it
     * @since 1.1
     */
    public Selection select(String source) {
        return new Selection(team, source);
    }

    /**
     * Fetches the latest version of added sources. What is approved stays in use until a returned review is approved.
     *
     * @param path the node path of an added source, or one above several; the empty string is all those of the project
     * @return a review for each source with something new in it
     * @throws MyTeamException if nothing was added there, or a source cannot be read. The other sources are still
     *     fetched, and {@link #waitingReviews} finds them
     * @since 1.1
     */
    public List<Review> update(String path) {
        return Operation.perform(team, () -> new AddedSourceChanges(team).update(path));
    }

    /**
     * Takes an added source, or one of its nodes, out of the team and the agents' folders. No update brings it back.
     *
     * @return the backup, if it had edits
     * @throws MyTeamException if nothing was added there
     * @since 1.1
     */
    public Optional<Path> remove(String path) {
        return Operation.perform(team, () -> new AddedSourceChanges(team).remove(path));
    }

    /**
     * Returns the review of something that was added, downloaded or installed.
     *
     * @param path as the {@code trust} commands take it, such as {@link HeldException#install()}. A path with
     *      several installs below it stands for those that wait for a decision
     * @throws MyTeamException if no install is there
     * @since 1.1
     */
    public Review review(String path) {
        return Review.at(team, List.of(path));
    }

    /**
     * As {@link #review(String)}, for a path that {@link Pool#install} or a listing gave.
     *
     * @since 1.1
     */
    public Review review(NodePath path) {
        return review(path.toString());
    }

    /**
     * Returns a review for each install, pending version and added jar that waits for a decision, in the project or the pool.
     *
     * @since 1.1
     */
    public List<Review> waitingReviews() {
        return Review.waiting(team);
    }

    /** Returns the user's pool and collections. */
    public Pool pool() {
        return new Pool(team);
    }

    /** Collects the options of a {@link MyTeam}. Not thread-safe. */
    public static final class Builder {
        private final List<NamespaceProvider> providers = new ArrayList<>();
        private final List<ClassLoader> loaders = new ArrayList<>();
        private final List<List<Path>> jarGroups = new ArrayList<>();
        private Path workingFolder = Path.of("");
        private Optional<Path> project = Optional.empty();
        private Map<String, String> variables = System.getenv();
        private Diagnostics diagnostics = Diagnostics.NONE;
        private Guidance guidance = Guidance.SHELL;

        private Builder() {}

        /** Sets where the search for a project starts, and what printed paths are relative to. */
        public Builder workingFolder(Path folder) {
            this.workingFolder = folder;
            return this;
        }

        /** Names the folder that has {@code .myteam}, instead of searching for it. */
        public Builder project(Path folder) {
            this.project = Optional.of(folder);
            return this;
        }

        /** Replaces the process's environment variables, such as {@code HOME}, for myteam and for custom loaders. */
        public Builder environment(Map<String, String> variables) {
            this.variables = new HashMap<>(variables);
            return this;
        }

        /** Adds a provider that the application made itself. */
        public Builder provider(NamespaceProvider provider) {
            providers.add(provider);
            return this;
        }

        /** Adds a class loader to search for providers. With none given, the thread's context class loader is searched. */
        public Builder classLoader(ClassLoader loader) {
            loaders.add(loader);
            return this;
        }

        /** Adds jars, which are trusted. They see each other and the SPI, but none of the application's classes. */
        public Builder jars(List<Path> jars) {
            jarGroups.add(List.copyOf(jars));
            return this;
        }

        /** Sets who hears warnings, each starting {@code warning: }, and custom loaders' error output. By default nobody does. */
        public Builder diagnostics(Consumer<String> listener) {
            this.diagnostics = new Diagnostics(listener);
            return this;
        }

        /** Makes guidance name the tools {@code get_role}, {@code get_skill} and {@code read_file}, for an agent with no shell. */
        public Builder toolGuidance() {
            this.guidance = Guidance.MCP;
            return this;
        }

        /** Returns the library. Nothing is read until it is used. */
        public MyTeam build() {
            Environment environment = new Environment(variables, Folders.real(workingFolder.toAbsolutePath()));
            ClassLoader application = Objects.requireNonNullElse(
                    Thread.currentThread().getContextClassLoader(), MyTeam.class.getClassLoader());
            ProviderSources sources = new ProviderSources(
                    List.copyOf(providers),
                    loaders.isEmpty() ? List.of(application) : List.copyOf(loaders),
                    List.copyOf(jarGroups));
            Optional<Path> chosen = project.isPresent()
                    ? Optional.of(
                            environment.workingFolder().resolve(project.get()).normalize())
                    : project;
            return new MyTeam(Teams.of(environment, chosen, sources, diagnostics), guidance);
        }
    }
}
