package dev.myteam.internal.nodes;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.ProviderSources;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.registry.project.ProjectSearch;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What every operation starts from. It looks at the disk afresh on each call, so a long-lived one sees edits, updates and
 * approvals; only the providers are kept, until their jars change. Thread-safe.
 */
public final class Team {
    private final Environment environment;
    private final ProjectSearch projects;
    private final ProviderSources sources;
    private final Diagnostics diagnostics;
    private @Nullable Registry registry;
    private String registryStamp = "";

    /** Does no I/O. {@code chosen} names the project's folder, overriding the search. */
    public Team(Environment environment, Optional<Path> chosen, ProviderSources sources, Diagnostics diagnostics) {
        this.environment = environment;
        this.projects = new ProjectSearch(environment, chosen);
        this.sources = sources;
        this.diagnostics = diagnostics;
    }

    public Environment environment() {
        return environment;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public ProjectSearch projects() {
        return projects;
    }

    public Registry registry() {
        return registry(projects.find());
    }

    /** Returns a new view of every node, for one operation. */
    public Catalog catalog() {
        Optional<Project> project = projects.find();
        return new Catalog(registry(project), project, environment, diagnostics);
    }

    /** Returns the node at a path that the user typed, in a new catalog; see {@link Catalog#require}. */
    public NodeFolder require(Kind kind, String typedPath) {
        return require(kind, Catalog.parse(typedPath));
    }

    /** Returns the node at a path, in a new catalog; see {@link Catalog#require}. */
    public NodeFolder require(Kind kind, NodePath path) {
        Catalog catalog = catalogServing(path);
        if (catalog.project().isEmpty()
                && !catalog.registry().isTaken(path.namespace())
                && catalog.find(path).isEmpty()) {
            throw projects.missing(
                    "Not a " + kind.word() + ": " + (path.isRoot() ? "." : Printable.path(path.toString())) + "\n");
        }
        return catalog.require(kind, path);
    }

    /** As {@link #require}, but empty where there is no such node. One that is held or in conflict still fails. */
    public Optional<NodeFolder> find(Kind kind, NodePath path) {
        return catalogServing(path).find(kind, path);
    }

    /** Fails if the provider for a path was left out of the application, and warns of other providers and of a changed build. */
    private Catalog catalogServing(NodePath path) {
        Catalog catalog = catalog();
        Optional<String> missing = catalog.registry().missingArtifact(path.namespace());
        if (missing.isPresent()
                && (catalog.project().isPresent() || catalog.registry().isTaken(path.namespace()))) {
            throw new MyTeamException(missing.get());
        }
        catalog.warnOfProviders(path.namespace());
        for (String warning : catalog.registry().libraries().warnings(path)) {
            catalog.warn(warning);
        }
        return catalog;
    }

    private synchronized Registry registry(Optional<Project> project) {
        ProviderSources all = sources.and(environment, project);
        String stamp = (project.isPresent() ? project.get().teamFolder() : "") + "\n" + all.stamp();
        if (registry == null || !stamp.equals(registryStamp)) {
            registry = new Registry(all, environment, project, diagnostics);
            registryStamp = stamp;
        }
        return registry;
    }
}
