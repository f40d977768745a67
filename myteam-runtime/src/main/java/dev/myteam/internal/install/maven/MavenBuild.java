package dev.myteam.internal.install.maven;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Repository;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession.CloseableSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.CollectResult;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.impl.ArtifactDescriptorReader;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResult;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;

/** Finds the jars that Maven would give a build, and single jars from the same repositories. It runs no code of theirs. */
public final class MavenBuild implements Closeable {
    /** Orders versions as Maven does. */
    public static final Comparator<String> VERSIONS = Comparator.comparing(ComparableVersion::new);

    private static final String SKILLS_JARS = "com.skillsjars";
    private static final Pattern PREVIEW =
            Pattern.compile("(?i)[.-](alpha|beta|milestone|preview|rc|cr|ea|m)[.-]?\\d*$");

    private final MavenSettings settings;
    private final Reactor reactor;
    private final MavenSystem maven;
    private final RepositorySystem system;
    private final CloseableSession session;
    private final Set<RemoteRepository> repositories = new LinkedHashSet<>();
    private final List<Library> libraries = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final Set<Coordinates> unnamed = new LinkedHashSet<>();
    private final Diagnostics diagnostics;

    /** Reads the settings that Maven would use in a folder. */
    public MavenBuild(Path folder, Environment environment, Diagnostics diagnostics, Progress progress) {
        this.diagnostics = diagnostics;
        this.settings = MavenSettings.ofBuild(folder, environment, diagnostics);
        this.reactor = new Reactor(settings, environment);
        this.maven = new MavenSystem() {
            @Override
            protected ArtifactDescriptorReader createArtifactDescriptorReader() {
                return new Descriptors(super.createArtifactDescriptorReader(), reactor);
            }
        };
        this.system = maven.get();
        this.session = maven.session(settings, settings.localRepository(), progress)
                .setCache(new DefaultRepositoryCache())
                .setWorkspaceReader(new Downloaded(settings.localRepository()))
                .setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(true, true))
                // As in Maven 3.9. A lock in a file would fail on a local repository that can only be read.
                .setConfigProperty("aether.syncContext.named.factory", "rwlock-local")
                .setConfigProperty("aether.syncContext.named.nameMapper", "gav")
                .setConfigProperty("aether.remoteRepositoryFilter.prefixes", false)
                .build();
    }

    /** Reads a POM and its modules, whose repositories are used from then on. */
    public void read(Path pom) {
        reactor.read(
                pom,
                maven.getModelBuilder(),
                new PomResolver(system, session, reactor, settings.repositories()),
                maven.getModelCacheFactory().createCache(session));
        for (Model module : reactor.models()) {
            repositories.addAll(reachable(module.getRepositories()));
        }
    }

    /** Resolves every scope of every module that was read, and the dependencies of the SkillsJars plugin. */
    public Resolution resolve() {
        failures.addAll(reactor.failures());
        for (Model module : reactor.models()) {
            collect(module, module);
            for (Plugin plugin : module.getBuild().getPlugins()) {
                if (SKILLS_JARS.equals(plugin.getGroupId())) {
                    Model needs = new Model();
                    needs.setDependencies(plugin.getDependencies());
                    module.getPluginRepositories().forEach(needs::addRepository);
                    module.getRepositories().forEach(needs::addRepository);
                    collect(module, needs);
                }
            }
        }
        unnamed.forEach(
                jar -> diagnostics.warn(
                        Printable.line(jar.toString())
                                + " is not looked in, because a Maven extension sets its classifier; define that property in MAVEN_ARGS to include it"));
        Set<Path> inputs = new HashSet<>(reactor.inputs());
        inputs.add(settings.options().file());
        return new Resolution(libraries, failures, inputs);
    }

    /** Returns one jar, reading no POM. */
    public Path fetch(Coordinates jar) {
        try {
            return system.resolveArtifact(session, new ArtifactRequest(MavenSystem.artifact(jar), repositories(), null))
                    .getArtifact()
                    .getPath();
        } catch (RepositoryException | IllegalArgumentException | IllegalStateException e) {
            throw failure(jar, e);
        }
    }

    /** Returns the coordinates that an artifact has moved to, or else its own. */
    public Coordinates relocated(Coordinates jar) {
        return coordinates(descriptors()
                .readArtifactDescriptor(
                        session, new ArtifactDescriptorRequest(MavenSystem.artifact(jar), repositories(), null))
                .getArtifact());
    }

    /** Returns the highest version that is no snapshot, and no preview unless there is nothing else. */
    public String latestRelease(String group, String artifact) {
        Artifact any = new DefaultArtifact(group, artifact, "jar", "[0,)");
        try {
            VersionRangeResult found =
                    system.resolveVersionRange(session, new VersionRangeRequest(any, repositories(), null));
            return found.getVersions().stream()
                    .map(Object::toString)
                    .filter(version -> !version.endsWith("SNAPSHOT"))
                    .max(Comparator.comparing((String version) ->
                                    !PREVIEW.matcher(version).find())
                            .thenComparing(VERSIONS))
                    .orElseThrow(() -> failure(
                            group + ":" + artifact,
                            found.getExceptions().stream()
                                    .reduce((earlier, later) -> later)
                                    .orElseGet(() -> new RepositoryException("no release of it is known"))));
        } catch (RepositoryException e) {
            throw failure(group + ":" + artifact, e);
        }
    }

    @Override
    public void close() {
        session.close();
        system.close();
    }

    private void collect(Model module, Model needs) {
        ArtifactDescriptorResult declared = Descriptors.of(needs, session);
        CollectRequest request = new CollectRequest(
                        declared.getDependencies(),
                        declared.getManagedDependencies(),
                        reachable(needs.getRepositories()))
                .setRootArtifact(
                        new DefaultArtifact(module.getGroupId(), module.getArtifactId(), "jar", module.getVersion()));
        CollectResult graph;
        try {
            graph = system.collectDependencies(session, request);
        } catch (DependencyCollectionException e) {
            graph = e.getResult();
            graph.getExceptions()
                    .forEach(cause -> failures.add(failure("a dependency of " + module.getArtifactId(), cause)
                            .getMessage()));
        } catch (IllegalArgumentException e) {
            failures.add(
                    failure("the dependencies of " + module.getArtifactId(), e).getMessage());
            return;
        }
        Set<DependencyNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Optional.ofNullable(graph.getRoot()).ifPresent(root -> takeChildren(root, true, seen));
    }

    private void takeChildren(DependencyNode parent, boolean direct, Set<DependencyNode> seen) {
        for (DependencyNode node : parent.getChildren()) {
            if (seen.add(node)) {
                take(node, direct);
                takeChildren(node, false, seen);
            }
        }
    }

    private void take(DependencyNode node, boolean direct) {
        Artifact artifact = node.getArtifact();
        if (reactor.pom(artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion())
                .isPresent()) {
            return;
        }
        if (artifact.getClassifier().contains("${")) {
            // Such a jar holds one system's native code, and no error here could be fixed.
            unnamed.add(coordinates(artifact));
            return;
        }
        Optional<Exception> failure = descriptors().failure(artifact);
        try {
            if (artifact.getExtension().equals("jar")) {
                Path file = system.resolveArtifact(session, new ArtifactRequest(node))
                        .getArtifact()
                        .getPath();
                libraries.add(new Library(coordinates(artifact), file, direct));
            }
        } catch (RepositoryException | IllegalArgumentException | IllegalStateException e) {
            failure = Optional.of(e);
        }
        failure.ifPresent(
                cause -> failures.add(failure(coordinates(artifact), cause).getMessage()));
    }

    private Descriptors descriptors() {
        return (Descriptors) maven.getArtifactDescriptorReader();
    }

    private List<RemoteRepository> repositories() {
        return repositories.isEmpty()
                ? system.newResolutionRepositories(session, settings.repositories())
                : List.copyOf(repositories);
    }

    private List<RemoteRepository> reachable(List<Repository> listed) {
        return system.newResolutionRepositories(
                session,
                listed.stream().map(ArtifactDescriptorUtils::toRemoteRepository).toList());
    }

    private MyTeamException failure(Object what, Exception cause) {
        return new MavenFailure(cause, settings)
                .toFetch(what, "Check the coordinates, and the repositories in " + settings.file() + ".");
    }

    private static Coordinates coordinates(Artifact artifact) {
        return new Coordinates(
                artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion(), artifact.getClassifier());
    }
}
