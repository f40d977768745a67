package dev.myteam.internal.install.maven;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession.CloseableSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.filter.DependencyFilterUtils;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;

/** Resolves a provider's jars into the user's local repository. */
public final class MavenClient implements Closeable {
    /** Whatever a vendor compiled against, the SPI at run time is ours. */
    private static final Exclusion OUR_OWN = new Exclusion("dev.myteam", "*", "*", "*");

    private final MavenSettings settings;
    private final Diagnostics diagnostics;
    private final Progress progress;
    private final MavenSystem maven = new MavenSystem();
    private final RepositorySystem system = maven.get();
    private final List<Path> scratch = new ArrayList<>();

    /** A jar, and its file, which lasts until the client is closed. */
    public record Fetched(Coordinates artifact, Path file) {}

    /** Whether a copy in the local repository will do. */
    public enum Copy {
        LOCAL_FIRST,
        FRESH
    }

    /** Reads the settings that Maven would use in the working folder. */
    public MavenClient(Environment environment, Diagnostics diagnostics, Progress progress) {
        this.settings = MavenSettings.of(environment.workingFolder(), environment, diagnostics);
        this.diagnostics = diagnostics;
        this.progress = progress;
    }

    /**
     * Returns a jar, or the one that it has moved to, then the jars it needs at run time.
     *
     * @param repository the only place that the jar itself may come from, and the first for the others
     */
    public List<Fetched> withDependencies(Coordinates root, Optional<URI> repository, Copy copy) throws IOException {
        Optional<String> mirrored = Optional.empty();
        try (CloseableSession session = session(copy)) {
            List<RemoteRepository> all = repositories(repository, session);
            List<RemoteRepository> own = repository.isPresent() ? all.subList(0, 1) : all;
            mirrored = repository.flatMap(address -> mirrored(address, session));
            Artifact jar = system.readArtifactDescriptor(
                            session, new ArtifactDescriptorRequest(MavenSystem.artifact(root), own, null))
                    .getArtifact();
            system.resolveArtifact(session, new ArtifactRequest(jar, own, null));
            DependencyRequest request = new DependencyRequest(
                    new CollectRequest(
                            List.of(new Dependency(jar, JavaScopes.RUNTIME, false, List.of(OUR_OWN))), List.of(), all),
                    DependencyFilterUtils.classpathFilter(JavaScopes.RUNTIME));
            List<Fetched> fetched = new ArrayList<>();
            for (ArtifactResult result :
                    system.resolveDependencies(session, request).getArtifactResults()) {
                if (result.getArtifact().getExtension().equals("jar")) {
                    fetched.add(checked(result.getArtifact()));
                }
            }
            mirrored.ifPresent(diagnostics::warn);
            if (!fetched.get(0).artifact().id().equals(root.id())) {
                diagnostics.warn(
                        root + " has moved to " + fetched.get(0).artifact() + ", which was taken in its place");
            }
            return List.copyOf(fetched);
        } catch (RepositoryException | IllegalArgumentException | IllegalStateException e) {
            throw failure(root, e, mirrored);
        }
    }

    /** Returns one jar's file, reading no POM. */
    public Path alone(Coordinates jar, Optional<URI> repository, Copy copy) throws IOException {
        Optional<String> mirrored = Optional.empty();
        try (CloseableSession session = session(copy)) {
            mirrored = repository.flatMap(address -> mirrored(address, session));
            ArtifactRequest request =
                    new ArtifactRequest(MavenSystem.artifact(jar), repositories(repository, session), null);
            return system.resolveArtifact(session, request).getArtifact().getPath();
        } catch (RepositoryException | IllegalArgumentException | IllegalStateException e) {
            throw failure(jar, e, mirrored);
        }
    }

    @Override
    public void close() throws IOException {
        system.close();
        for (Path folder : scratch) {
            Folders.delete(folder);
        }
    }

    private CloseableSession session(Copy copy) throws IOException {
        Path local = settings.localRepository();
        if (copy == Copy.FRESH && !settings.isOffline()) {
            local = Files.createTempDirectory("myteam-maven");
            scratch.add(local);
        }
        return maven.session(settings, local, progress)
                .setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(true, false))
                .build();
    }

    private List<RemoteRepository> repositories(Optional<URI> first, CloseableSession session) {
        List<RemoteRepository> listed = new ArrayList<>(settings.repositories());
        first.map(settings::at).ifPresent(repository -> listed.add(0, repository));
        return system.newResolutionRepositories(session, listed);
    }

    /** Says that a mirror stands in for the repository that the user named, if one does. */
    private Optional<String> mirrored(URI address, CloseableSession session) {
        RemoteRepository named = settings.at(address);
        return Optional.ofNullable(session.getMirrorSelector().getMirror(named))
                .filter(mirror -> !mirror.getId().equals(named.getId()))
                .map(mirror ->
                        Printable.line(address + " was not asked, because the mirror '" + mirror.getId() + "' in "
                                + settings.file() + " stands in for it. To reach it, "
                                + (named.getProtocol().equals("file")
                                        ? "change that <mirrorOf> from * to external:*."
                                        : "add ,!" + named.getId() + " to that <mirrorOf>.")));
    }

    private static Fetched checked(Artifact jar) throws IOException {
        Coordinates coordinates =
                Coordinates.of(String.join(":", jar.getGroupId(), jar.getArtifactId(), jar.getVersion())
                        + (jar.getClassifier().isEmpty() ? "" : ":" + jar.getClassifier()));
        LocalChecksum.check(coordinates, jar.getPath());
        return new Fetched(coordinates, jar.getPath());
    }

    private MyTeamException failure(Coordinates jar, Exception failure, Optional<String> mirrored) {
        MyTeamException error = new MavenFailure(failure, settings)
                .toFetch(jar, "Check the coordinates, --repository and " + settings.file() + ".");
        return mirrored.map(why -> new MyTeamException(error.getMessage() + "\n" + why, null, failure))
                .orElse(error);
    }
}
