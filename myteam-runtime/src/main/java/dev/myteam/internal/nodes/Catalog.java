package dev.myteam.internal.nodes;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.registry.Problem;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.registry.project.Config;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Every provider's nodes, as they are during one operation. It remembers what it has seen, so use a new one for each
 * operation, on one thread. Finding a path costs the same whatever the size of the rest of the tree.
 */
public final class Catalog {
    private final Registry registry;
    private final Optional<Project> project;
    private final Environment environment;
    private final Diagnostics diagnostics;
    private final Gate gate;
    private final Map<String, Mounts> mounts = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private @Nullable Config config;

    public Catalog(Registry registry, Optional<Project> project, Environment environment, Diagnostics diagnostics) {
        this.registry = registry;
        this.project = project;
        this.environment = environment;
        this.diagnostics = diagnostics;
        this.gate = new Gate(environment);
    }

    /** Parses a node path that the user typed. */
    public static NodePath parse(String typed) {
        try {
            return NodePath.of(typed);
        } catch (IllegalArgumentException e) {
            throw new MyTeamException(Printable.line(String.valueOf(e.getMessage())), "myteam tree", e);
        }
    }

    /** Returns the command that loads a node. */
    public static String getCommand(Kind kind, NodePath path) {
        return path.isRoot() ? "myteam get role" : Shell.myteam("get", kind.word(), Printable.line(path.toString()));
    }

    /** Returns a new view that warns of nothing, for an operation that reports the same things itself. */
    public Catalog quiet() {
        return new Catalog(registry, project, environment, Diagnostics.NONE);
    }

    public Registry registry() {
        return registry;
    }

    public Optional<Project> project() {
        return project;
    }

    public Environment environment() {
        return environment;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public Gate gate() {
        return gate;
    }

    public Config config() {
        if (config == null) {
            config = project.isPresent() ? Config.read(project.get(), environment, diagnostics) : Config.DEFAULT;
        }
        return config;
    }

    /** Gives a warning, once however often it is met. */
    public void warn(String warning) {
        if (warned.add(warning)) {
            diagnostics.warn(warning);
        }
    }

    /** Returns how many different warnings it has given. */
    public int warnings() {
        return warned.size();
    }

    /** Warns of the providers' problems, but for one that is about to fail a path in {@code namespace}. */
    public void warnOfProviders(String namespace) {
        for (Problem problem : registry.problems()) {
            if (!problem.namespace().equals(Optional.of(namespace))) {
                warn(problem.message());
            }
        }
    }

    /** Returns what is at a path, which need not be a node, or empty if nothing is. */
    public Optional<NodeFolder> find(NodePath path) {
        warnIfShadowed(path.namespace());
        return mounts(path.namespace()).find(path, this);
    }

    /**
     * Returns the node of this kind at a path, ready to read.
     *
     * @throws HeldException if it waits for review
     * @throws MyTeamException naming what was probably meant, if there is no such node
     */
    public NodeFolder require(Kind kind, NodePath path) {
        Optional<NodeFolder> found = find(kind, path);
        if (found.isEmpty()) {
            throw new NotFound(this, kind, path).failure();
        }
        return found.get();
    }

    /**
     * Returns the node of this kind at a path, ready to read, or empty if there is none.
     *
     * @throws HeldException if it waits for review
     */
    public Optional<NodeFolder> find(Kind kind, NodePath path) {
        Optional<NodeFolder> here = find(path);
        if (here.isPresent()) {
            here.get().refuseIfHeld();
            if (here.get().is(kind)) {
                return here;
            }
        }
        Optional<NodeFolder> group = kind == Kind.SKILL ? GroupPath.find(this, path) : Optional.empty();
        if (group.isEmpty()) {
            new NotFound(this, kind, path).refuseIfPending();
        }
        return group;
    }

    /** As {@link #require}, for a path whose kind does not matter. */
    public NodeFolder requireEither(NodePath path) {
        boolean isRole =
                path.isRoot() || find(path).filter(found -> found.is(Kind.ROLE)).isPresent();
        return require(isRole ? Kind.ROLE : Kind.SKILL, path);
    }

    /**
     * Returns the top of each namespace that the root role advertises, {@code builtins} last. One that fails costs a warning.
     */
    public List<NodeFolder> listedNamespaces() {
        List<String> names = new ArrayList<>(listedNames());
        if (names.remove(Registry.BUILTINS)) {
            names.add(Registry.BUILTINS);
        }
        for (String name : names) {
            if (!registry.isTaken(name)) {
                warn(Config.FILE + " lists the namespace '" + name
                        + "', which no provider owns; add its provider, or take it out");
            }
        }
        return namespaces(names);
    }

    /** Returns the namespaces that the root role lists: those in the settings, and those of added libraries. */
    SortedSet<String> listedNames() {
        SortedSet<String> names = new TreeSet<>(config().listNamespaces());
        names.addAll(registry.libraries().namespaces());
        return names;
    }

    /** Returns the top of every provider's namespace, listed or not. One that fails costs a warning. */
    public List<NodeFolder> allNamespaces() {
        return namespaces(registry.namespaces());
    }

    /** Returns the root role's folder and the top of every namespace: all that a walk over every node starts from. */
    public List<NodeFolder> roots() {
        List<NodeFolder> roots = new ArrayList<>();
        if (project.isPresent()) {
            registry.missingArtifact("").ifPresent(this::warn);
        }
        find(NodePath.ROOT).ifPresent(roots::add);
        roots.addAll(allNamespaces());
        return roots;
    }

    /** Returns a text that changes whenever a provider mounts other folders, or is approved or held. It lists no folder. */
    public String describeMounts() {
        StringBuilder text = new StringBuilder();
        for (NodeFolder root : roots()) {
            describeMounts(root.path(), text);
        }
        return text.toString();
    }

    private void describeMounts(NodePath path, StringBuilder text) {
        text.append('\n').append(path).append(' ');
        try {
            Mounts known = mounts(path.namespace());
            Optional<NodeFolder> top = known.find(path, this);
            if (top.isPresent()) {
                Optional<Path> folder = top.get().folder();
                text.append(folder.isPresent() ? folder.get() : top.get().hold().isPresent());
            }
            for (String name : new TreeSet<>(known.namesBelow(path))) {
                describeMounts(path.child(name), text);
            }
        } catch (MyTeamException heldOrInConflict) {
            text.append(heldOrInConflict.getMessage());
        }
    }

    /** Returns whether a project folder of this name is hidden by a provider, and if so warns. */
    boolean warnIfShadowed(String namespace) {
        if (!registry.isTaken(namespace)) {
            return false;
        }
        if (project.isPresent() && Files.isDirectory(project.get().teamFolder().resolve(namespace))) {
            warn(Registry.shadowed(project.get().teamFolder().resolve(namespace), environment));
        }
        return true;
    }

    Mounts mounts(String namespace) {
        String key = registry.isTaken(namespace) ? namespace : "";
        Mounts known = mounts.get(key);
        if (known == null) {
            known = new Mounts(registry.owner(key), registry.mounts(key), registry.deferredMounts(key));
            mounts.put(key, known);
        }
        return known;
    }

    private List<NodeFolder> namespaces(Collection<String> names) {
        List<NodeFolder> tops = new ArrayList<>();
        for (String name : names) {
            NodePath path = NodePath.ROOT.child(name);
            try {
                Optional<NodeFolder> top = registry.isTaken(name) ? find(path) : Optional.empty();
                if (top.isPresent()) {
                    tops.add(top.get());
                }
            } catch (HeldException held) {
                tops.add(NodeFolder.held(this, path, registry.owner(name).orElseThrow(), held));
            } catch (MyTeamException e) {
                warn(e.getMessage());
            }
        }
        return tops;
    }
}
