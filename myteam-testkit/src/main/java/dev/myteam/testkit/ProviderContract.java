package dev.myteam.testkit;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.nodes.EveryNode;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.nodes.loader.NodeLoad;
import dev.myteam.internal.nodes.render.Guidance;
import dev.myteam.internal.registry.Checkup;
import dev.myteam.internal.registry.ProviderSources;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.Node;
import dev.myteam.spi.NamespaceProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Checks a {@link NamespaceProvider}, or a jar of roles and skills, by loading all its nodes through myteam itself.
 *
 * <pre>{@code
 * List<Node> nodes = ProviderContract.of(AcmeProvider.class).verify(temporaryFolder);
 * }</pre>
 *
 * <p>The provider must be registered, claim the same valid namespaces each time, mount real folders inside them, serve
 * every node with and without a project and from several threads at once, and print nothing. The standard streams are
 * replaced while it runs, so run no other test in parallel.
 *
 * @since 1.1
 */
public final class ProviderContract {
    private static final int THREADS = 4;

    private final Optional<Class<? extends NamespaceProvider>> type;
    private final List<Path> jars;
    private final Map<String, String> variables;

    private ProviderContract(
            Optional<Class<? extends NamespaceProvider>> type, List<Path> jars, Map<String, String> variables) {
        this.type = type;
        this.jars = List.copyOf(jars);
        this.variables = Map.copyOf(variables);
    }

    /** Checks a class on the test's own class path. */
    public static ProviderContract of(Class<? extends NamespaceProvider> type) {
        return new ProviderContract(Optional.of(type), List.of(), Map.of());
    }

    /**
     * Checks jars or class folders, with or without code. They are loaded apart from the test, as the {@code myteam}
     * command loads them, so a dependency that is not among them shows.
     */
    public static ProviderContract ofJars(List<Path> jars) {
        return new ProviderContract(Optional.empty(), jars, Map.of());
    }

    /** Returns a check in which the provider's context has these variables. By default it has only {@code HOME}. */
    public ProviderContract environment(Map<String, String> variables) {
        return new ProviderContract(type, jars, variables);
    }

    /**
     * Runs every check, and returns the roles and then the skills, for the test's own assertions.
     *
     * @param scratch a folder that this may fill. It is {@code HOME}, and its subfolder {@code project} is the project,
     *     in which a test may put files beforehand
     * @throws AssertionError listing every breach
     * @throws IOException if {@code scratch} cannot be written
     */
    public List<Node> verify(Path scratch) throws IOException {
        Path home = Files.createDirectories(scratch).toRealPath();
        Path project = home.resolve("project");
        Files.createDirectories(project.resolve(Environment.TEAM_FOLDER));
        Path elsewhere = Files.createDirectories(home.resolve("elsewhere"));
        Map<String, String> all = new HashMap<>(Map.of("HOME", home.toString()));
        all.putAll(variables);

        List<Node> nodes = new ArrayList<>();
        Breaches.verify(type.map(Class::getName).orElse(jars.toString()), breaches -> {
            List<NamespaceProvider> instances =
                    type.flatMap(known -> created(known, breaches)).stream().toList();
            ProviderSources sources = new ProviderSources(instances, List.of(), List.of(jars));
            breaches.attempt("loading with no project", () -> checkLoads(team(all, elsewhere, sources), breaches));
            breaches.attempt(
                    "loading in a project", () -> nodes.addAll(checkLoads(team(all, project, sources), breaches)));
        });
        return List.copyOf(nodes);
    }

    private static Team team(Map<String, String> variables, Path folder, ProviderSources sources) {
        return new Team(new Environment(variables, folder), Optional.empty(), sources, Diagnostics.NONE);
    }

    private static Optional<NamespaceProvider> created(Class<? extends NamespaceProvider> type, Breaches breaches) {
        Optional<NamespaceProvider> first = breaches.create(NamespaceProvider.class, type);
        first.ifPresent(one -> breaches.attempt("asking who it is", () -> {
            NamespaceProvider other =
                    breaches.create(NamespaceProvider.class, type).orElseThrow();
            breaches.require(!one.name().isBlank(), "name() must not be blank");
            breaches.require(
                    Set.copyOf(one.namespaces()).equals(Set.copyOf(other.namespaces())),
                    "namespaces() must be the same for every instance");
            Objects.requireNonNull(one.version(), "version() returned null");
        }));
        return first;
    }

    private static List<Node> checkLoads(Team team, Breaches breaches) throws InterruptedException {
        Checkup.of(team.registry(), team.environment()).forEach(problem -> breaches.add(problem.getMessage()));
        breaches.require(!team.registry().providers().isEmpty(), "no provider was found");
        List<Node> nodes = new ArrayList<>();
        List<Callable<Node>> loads = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            for (Child child : EveryNode.of(team.catalog(), kind)) {
                Callable<Node> load =
                        () -> new NodeLoad(team.require(kind, child.path()), kind, Guidance.SHELL).values();
                breaches.attempt("loading " + child.path(), () -> {
                    nodes.add(load.call());
                    loads.addAll(Collections.nCopies(THREADS, load));
                });
            }
        }
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Node> load : threads.invokeAll(loads)) {
                breaches.attempt("loading from several threads", load::get);
            }
        } finally {
            threads.shutdown();
        }
        return nodes;
    }
}
