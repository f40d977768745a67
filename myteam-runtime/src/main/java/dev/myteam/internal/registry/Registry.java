package dev.myteam.internal.registry;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.host.Version;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.pins.AddedProvider;
import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.LazyMount;
import dev.myteam.spi.Mount;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.ProviderContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Who owns each namespace. Class path order never picks a winner. Immutable. */
public final class Registry {
    /** The namespace of the pool. */
    public static final String POOL = "installed";

    /** The namespace of the built-in roles and skills. */
    public static final String BUILTINS = "builtins";

    /** Stands for the root role and every namespace that nobody claims. */
    static final String FALLBACK = "";

    /** The one provider that may own each reserved name. */
    private static final Map<String, Reserved> RESERVED = Map.of(
            FALLBACK,
            new Reserved("dev.myteam.provider.project.ProjectProvider", "provider-project"),
            BUILTINS,
            new Reserved("dev.myteam.provider.builtins.BuiltinsProvider", "provider-builtins"),
            POOL,
            new Reserved("dev.myteam.internal.pool.PoolProvider", null),
            SkillsJarsProvider.NAMESPACE,
            new Reserved("dev.myteam.internal.registry.SkillsJarsProvider", null));

    /** A provider's class, and the artifact that an application needs for it unless it is in the runtime. */
    private record Reserved(String className, @Nullable String artifact) {}

    private final List<Provider> providers;
    private final List<ClassLoader> loaders;
    private final List<AddedJars> added;
    private final Libraries libraries;
    private final ProviderContext context;
    private final Map<String, Provider> owners = new HashMap<>();
    private final Map<String, String> conflicts = new HashMap<>();
    private final List<Problem> problems;

    public Registry(
            ProviderSources sources, Environment environment, Optional<Project> project, Diagnostics diagnostics) {
        this.libraries = Libraries.of(project, environment);
        Discovery discovery = Discovery.of(sources, environment, project, libraries);
        this.providers = List.copyOf(discovery.providers());
        this.loaders = List.copyOf(discovery.loaders());
        this.added = List.copyOf(discovery.added());
        this.context = new RegistryContext(project, environment, diagnostics);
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

    public Libraries libraries() {
        return libraries;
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

    /** Asks a namespace's owner for the mounts whose folders {@link Provider#folder} finds on demand. */
    public List<LazyMount> deferredMounts(String namespace) {
        Optional<Provider> owner = owner(namespace);
        return owner.isEmpty() ? List.of() : owner.get().lazyMounts(isTaken(namespace) ? namespace : FALLBACK, context);
    }

    /** Says which of our artifacts an application has left out, if that is why nobody serves a namespace. */
    public Optional<String> missingArtifact(String namespace) {
        String claim = isTaken(namespace) ? namespace : FALLBACK;
        Reserved reserved = RESERVED.get(claim);
        if (reserved == null
                || reserved.artifact() == null
                || owners.containsKey(claim)
                || conflicts.containsKey(claim)) {
            return Optional.empty();
        }
        return Optional.of("no provider serves "
                + (claim.equals(FALLBACK) ? "the project's own roles and skills" : inWords(claim)) + "; add dev.myteam:"
                + reserved.artifact() + ":" + Version.CURRENT + " to the application's class path");
    }

    /** Creates the roster sources in the jars that providers were sought in. {@code skipped} hears of each that fails. */
    public List<FoundSource> sources(Consumer<String> skipped) {
        return FoundSource.in(loaders(), skipped);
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

    /** Returns whether a class is myteam's own, and not a vendor's class of such a name. */
    static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("dev.myteam.") && !(type.getClassLoader() instanceof JarLoader);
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
        Reserved reserved = RESERVED.get(namespace);
        Provider rightful = null;
        for (Provider claimant : claimants) {
            Class<?> type = claimant.type();
            if (reserved != null && type.getName().equals(reserved.className()) && isOurs(type)) {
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
}
