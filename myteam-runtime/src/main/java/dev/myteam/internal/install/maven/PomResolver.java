package dev.myteam.internal.install.maven;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.resolution.ModelResolver;
import org.apache.maven.model.resolution.UnresolvableModelException;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.version.Version;

/** Finds the parents and BOMs of a build's POMs: among its modules, or in the repositories named so far. */
final class PomResolver implements ModelResolver {
    private final RepositorySystem system;
    private final RepositorySystemSession session;
    private final Reactor reactor;
    private final List<RemoteRepository> defaults;
    private final Map<String, RemoteRepository> repositories = new LinkedHashMap<>();

    /** {@code defaults} are asked last, unless a POM gives their id another address. */
    PomResolver(
            RepositorySystem system,
            RepositorySystemSession session,
            Reactor reactor,
            List<RemoteRepository> defaults) {
        this.defaults = defaults;
        this.system = system;
        this.session = session;
        this.reactor = reactor;
    }

    @Override
    public FileModelSource resolveModel(String group, String artifact, String version)
            throws UnresolvableModelException {
        try {
            Optional<Path> module = reactor.pom(group, artifact, version);
            ArtifactRequest request = new ArtifactRequest(pom(group, artifact, version), reachable(), null);
            Path file = module.isPresent()
                    ? module.get()
                    : system.resolveArtifact(session, request).getArtifact().getPath();
            return new FileModelSource(file.toFile());
        } catch (RepositoryException | IllegalArgumentException | IllegalStateException e) {
            throw new UnresolvableModelException(e.getMessage(), group, artifact, version, e);
        }
    }

    @Override
    public FileModelSource resolveModel(Parent parent) throws UnresolvableModelException {
        parent.setVersion(highest(parent.getGroupId(), parent.getArtifactId(), parent.getVersion()));
        return resolveModel(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
    }

    @Override
    public FileModelSource resolveModel(Dependency bom) throws UnresolvableModelException {
        bom.setVersion(highest(bom.getGroupId(), bom.getArtifactId(), bom.getVersion()));
        return resolveModel(bom.getGroupId(), bom.getArtifactId(), bom.getVersion());
    }

    @Override
    public void addRepository(Repository repository) {
        addRepository(repository, false);
    }

    /** The first to name an id decides its address, until the model builder has filled in its properties. */
    @Override
    public void addRepository(Repository repository, boolean replace) {
        if (replace || !repositories.containsKey(repository.getId())) {
            repositories.put(repository.getId(), ArtifactDescriptorUtils.toRemoteRepository(repository));
        }
    }

    @Override
    public ModelResolver newCopy() {
        PomResolver copy = new PomResolver(system, session, reactor, defaults);
        copy.repositories.putAll(repositories);
        return copy;
    }

    private String highest(String group, String artifact, String range) throws UnresolvableModelException {
        try {
            VersionRangeRequest request = new VersionRangeRequest(pom(group, artifact, range), reachable(), null);
            Version highest = system.resolveVersionRange(session, request).getHighestVersion();
            if (highest == null) {
                throw new UnresolvableModelException("no version is in that range", group, artifact, range);
            }
            return highest.toString();
        } catch (RepositoryException | IllegalArgumentException e) {
            throw new UnresolvableModelException(e.getMessage(), group, artifact, range, e);
        }
    }

    private List<RemoteRepository> reachable() {
        Map<String, RemoteRepository> all = new LinkedHashMap<>(repositories);
        defaults.forEach(repository -> all.putIfAbsent(repository.getId(), repository));
        return system.newResolutionRepositories(session, List.copyOf(all.values()));
    }

    private static Artifact pom(String group, String artifact, String version) {
        return new DefaultArtifact(group, artifact, "pom", version);
    }
}
