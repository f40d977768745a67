package dev.myteam.internal.registry;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.pins.AddedProvider;
import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Mount;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.ProviderContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Who owns each namespace. Class path order never picks a winner. Immutable. */
public final class Registry {
    /** The namespace of the pool. */
    public static final String POOL = "installed";

    /** Stands for the root role and every namespace that nobody claims. */
    static final String FALLBACK = "";

    /** The class that may own each reserved name. */
    private static final Map<String, String> RESERVED = Map.of(
            FALLBACK,
            "dev.myteam.provider.project.ProjectProvider",
            "builtins",
            "dev.myteam.provider.builtins.BuiltinsProvider",
            POOL,
            "dev.myteam.internal.pool.PoolProvider",
            "skillsjars",
            "dev.myteam.internal.registry.SkillsJarsProvider");

    private final List<Provider> providers;
    private final List<ClassLoader> loaders;
    private final List<AddedJars> added;
    private final ProviderContext context;
    private final Map<String, Provider> owners = new HashMap<>();
    private final Map<String, String> conflicts = new HashMap<>();
    private final List<Problem> problems;

    public Registry(ProviderSources sources, Environment environment, Optional<Project> project) {
        Discovery discovery = Discovery.of(sources, environment, project);
        this.providers = List.copyOf(discovery.providers());
        this.loaders = List.copyOf(discovery.loaders());
        this.added = List.copyOf(discovery.added());
        this.context = new Context(project, new ResourceFolders(environment));
        this.problems = discovery.problems();
        for (Map.Entry<String, List<Provider>> claim : discovery.claims().entrySet()) {
            settle(claim.getKey(), claim.getValue());
        }
    }

    /** Returns whether only one of myteam's own providers may own a namespace. */
    public static boolean isReserved(String namespace) {
        return !namespace.equals(FALLBACK) && RESERVED.containsKey(namespace);
    }

    /** Says that a project folder has the name of a provider's namespace. */
    public static String shadowed(Path folder, Environment environment) {
        return Printable.line(environment.display(folder))
                + " is shadowed by a provider's namespace of that name and never loads; rename the folder";
    }

    public ProviderContext context() {
        return context;
    }

    public List<Provider> providers() {
        return providers;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** Returns every namespace that a provider claims, conflicts included, sorted. */
    public SortedSet<String> namespaces() {
        SortedSet<String> namespaces = new TreeSet<>(owners.keySet());
        namespaces.addAll(conflicts.keySet());
        namespaces.remove(FALLBACK);
        return namespaces;
    }

    /** Returns whether a namespace is claimed or reserved, so that a project folder of that name would never load. */
    public boolean isTaken(String namespace) {
        return !namespace.equals(FALLBACK)
                && (owners.containsKey(namespace) || conflicts.containsKey(namespace) || isReserved(namespace));
    }

    /**
     * Returns who serves a namespace: its claimant, or else the fallback.
     *
     * @throws MyTeamException if two providers claim it
     */
    public Optional<Provider> owner(String namespace) {
        String claim = isTaken(namespace) ? namespace : FALLBACK;
        String conflict = conflicts.get(claim);
        if (conflict != null) {
            throw new MyTeamException(conflict, "myteam provider list");
        }
        return Optional.ofNullable(owners.get(claim));
    }

    /** Asks a namespace's owner where its nodes are. */
    public List<Mount> mounts(String namespace) {
        Optional<Provider> owner = owner(namespace);
        return owner.isEmpty() ? List.of() : owner.get().mounts(isTaken(namespace) ? namespace : FALLBACK, context);
    }

    /**
     * Returns the mounts in a namespace whose folders are found only when they are needed. Asking for one throws a
     * {@link MyTeamException} if it is held, in conflict or broken; the others are none the worse.
     */
    public SortedMap<NodePath, Supplier<Path>> deferredMounts(String namespace) {
        Optional<Provider> owner = owner(namespace);
        return owner.isEmpty() ? Collections.emptySortedMap() : owner.get().deferredMounts();
    }

    /** Returns each added provider that is held and may own any namespace, since only its code can say which. */
    public List<String> heldWithUnknownNamespaces() {
        return added.stream()
                .map(AddedJars::added)
                .filter(entry ->
                        entry.hold().isPresent() && entry.jars().stream().noneMatch(PinnedJar::offersNodes))
                .map(AddedProvider::id)
                .toList();
    }

    /** Asks a path's owner for the text that follows the node's instructions. */
    public Optional<String> generatedText(NodePath path) {
        Optional<Provider> owner = owner(path.namespace());
        return owner.isEmpty() ? Optional.empty() : owner.get().generatedText(path, context);
    }

    /** Returns the class loaders that providers were sought in, for finding other services in the same jars. */
    public List<ClassLoader> loaders() {
        List<ClassLoader> all = new ArrayList<>(loaders);
        for (AddedJars jars : added) {
            try {
                all.addAll(jars.open().loaders());
            } catch (MyTeamException unusable) {
                // It offers no service until it is approved or restored.
            }
        }
        return all;
    }

    List<AddedJars> added() {
        return added;
    }

    static String conflict(String namespace, List<Provider> claimants) {
        return "conflict over " + inWords(namespace) + ": claimed by " + String.join(" and ", described(claimants))
                + ". Nothing in it loads until only one is left.";
    }

    private static String inWords(String namespace) {
        return namespace.equals(FALLBACK)
                ? "the root role and unclaimed namespaces"
                : "the namespace '" + Printable.path(namespace) + "'";
    }

    private void settle(String namespace, List<Provider> claimants) {
        Provider rightful = null;
        for (Provider claimant : claimants) {
            Class<?> type = claimant.type();
            if (type.getName().equals(RESERVED.get(namespace)) && !(type.getClassLoader() instanceof JarLoader)) {
                rightful = claimant;
            }
        }
        if (rightful != null || isReserved(namespace)) {
            if (rightful != null) {
                owners.put(namespace, rightful);
                claimants.remove(rightful);
            }
            for (String impostor : described(claimants)) {
                problems.add(Problem.of(impostor + " claims " + inWords(namespace)
                        + ", in conflict with what is reserved for " + (rightful == null ? "myteam" : rightful)
                        + ". That claim is ignored; remove the provider."));
            }
        } else if (claimants.size() == 1) {
            owners.put(namespace, claimants.get(0));
        } else {
            String conflict = conflict(namespace, claimants);
            conflicts.put(namespace, conflict);
            problems.add(new Problem(conflict, Optional.of(namespace)));
        }
    }

    private static List<String> described(List<Provider> claimants) {
        List<String> described = new ArrayList<>();
        for (Provider claimant : claimants) {
            described.add(claimant.toString());
        }
        Collections.sort(described);
        return described;
    }

    private record Context(Optional<Project> project, ResourceFolders resources) implements ProviderContext {
        @Override
        public Optional<Path> teamFolder() {
            return project.isPresent() ? Optional.of(project.get().teamFolder()) : Optional.empty();
        }

        @Override
        public Path resourceFolder(Class<?> anchor, String name) throws IOException {
            return resources.of(anchor, name);
        }
    }
}
