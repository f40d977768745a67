package dev.myteam.internal.install.maven;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.model.Model;
import org.apache.maven.repository.internal.ArtifactDescriptorReaderDelegate;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.impl.ArtifactDescriptorReader;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;

/**
 * Says what an artifact depends on. A module of the build answers from its model. A POM that cannot be fetched counts as
 * empty and is remembered, so that the rest of the graph is still found.
 */
final class Descriptors implements ArtifactDescriptorReader {
    private final ArtifactDescriptorReader mavens;
    private final Reactor reactor;
    private final Map<String, Exception> failures = new ConcurrentHashMap<>();

    Descriptors(ArtifactDescriptorReader mavens, Reactor reactor) {
        this.mavens = mavens;
        this.reactor = reactor;
    }

    /** Returns a model's dependencies, managed dependencies and repositories, in the resolver's terms. */
    static ArtifactDescriptorResult of(Model model, RepositorySystemSession session) {
        ArtifactDescriptorResult result = new ArtifactDescriptorResult(new ArtifactDescriptorRequest());
        new ArtifactDescriptorReaderDelegate().populateResult(session, result, model);
        return result;
    }

    @Override
    public ArtifactDescriptorResult readArtifactDescriptor(
            RepositorySystemSession session, ArtifactDescriptorRequest request) {
        Artifact artifact = request.getArtifact();
        Optional<Model> module =
                reactor.model(artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion());
        try {
            return module.isPresent()
                    ? of(module.get(), session).setArtifact(artifact)
                    : mavens.readArtifactDescriptor(session, request);
        } catch (ArtifactDescriptorException | IllegalArgumentException | IllegalStateException e) {
            failures.put(artifact.toString(), e);
            return new ArtifactDescriptorResult(request).setArtifact(artifact);
        }
    }

    /** Returns why an artifact's dependencies are not known, if they are not. */
    Optional<Exception> failure(Artifact artifact) {
        return Optional.ofNullable(failures.get(artifact.toString()));
    }
}
