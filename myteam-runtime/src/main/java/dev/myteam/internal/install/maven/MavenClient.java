package dev.myteam.internal.install.maven;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.host.Version;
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
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession.CloseableSession;
import org.eclipse.aether.RepositorySystemSession.SessionBuilder;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.supplier.SessionBuilderSupplier;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferEvent;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.filter.DependencyFilterUtils;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;

/**
 * Resolves jars into the user's local repository. Repositories that a downloaded POM names are not used: where a jar may
 * come from is for the user to say.
 */
public final class MavenClient implements Closeable {
    private static final int SILENCE_MILLIS = 30_000;
    private static final int RETRIES = 2;

    /** Whatever a vendor compiled against, the SPI at run time is ours. */
    private static final Exclusion OUR_OWN = new Exclusion("dev.myteam", "*", "*", "*");

    private final MavenSettings settings;
    private final Progress progress;
    private final RepositorySystem system = new RepositorySystemSupplier().get();
    private final List<Path> scratch = new ArrayList<>();

    /** A jar, and its file, which lasts until the client is closed. */
    public record Fetched(Coordinates artifact, Path file) {}

    /** Whether a copy in the local repository will do. */
    public enum Copy {
        LOCAL_FIRST,
        FRESH
    }

    public MavenClient(Environment environment, Diagnostics diagnostics, Progress progress) {
        this.settings = new MavenSettings(environment, diagnostics);
        this.progress = progress;
    }

    /**
     * Returns a jar, then the jars it needs at run time.
     *
     * @param repository the only place that the jar itself may come from, and the first for the others
     */
    public List<Fetched> withDependencies(Coordinates root, Optional<URI> repository, Copy copy) throws IOException {
        try (CloseableSession session = session(copy)) {
            List<RemoteRepository> all = repositories(repository, session);
            system.resolveArtifact(
                    session,
                    new ArtifactRequest(artifact(root), repository.isPresent() ? all.subList(0, 1) : all, null));
            Dependency wanted = new Dependency(artifact(root), JavaScopes.RUNTIME, false, List.of(OUR_OWN));
            DependencyRequest request = new DependencyRequest(
                    new CollectRequest(List.of(wanted), List.of(), all),
                    DependencyFilterUtils.classpathFilter(JavaScopes.RUNTIME));
            return system.resolveDependencies(session, request).getArtifactResults().stream()
                    .map(ArtifactResult::getArtifact)
                    .filter(artifact -> artifact.getExtension().equals("jar"))
                    .map(MavenClient::fetched)
                    .toList();
        } catch (RepositoryException | IllegalArgumentException | IllegalStateException e) {
            throw failure(root, e);
        }
    }

    /** Returns one jar's file, reading no POM. */
    public Path alone(Coordinates jar, Optional<URI> repository, Copy copy) throws IOException {
        try (CloseableSession session = session(copy)) {
            ArtifactRequest request = new ArtifactRequest(artifact(jar), repositories(repository, session), null);
            return system.resolveArtifact(session, request).getArtifact().getPath();
        } catch (RepositoryException | IllegalArgumentException | IllegalStateException e) {
            throw failure(jar, e);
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
        SessionBuilder session = new SessionBuilderSupplier(system)
                .get()
                .withLocalRepositoryBaseDirectories(local)
                .setSystemProperties(platform())
                .setIgnoreArtifactDescriptorRepositories(true)
                .setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(true, false))
                .setTransferListener(new Bar(progress))
                .setConfigProperty(ConfigurationProperties.USER_AGENT, "myteam/" + Version.CURRENT)
                .setConfigProperty(ConfigurationProperties.CONNECT_TIMEOUT, SILENCE_MILLIS)
                .setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, SILENCE_MILLIS)
                .setConfigProperty(ConfigurationProperties.HTTP_RETRY_HANDLER_COUNT, RETRIES)
                .setConfigProperty("aether.connector.basic.threads", 1);
        settings.applyTo(session);
        return session.build();
    }

    private List<RemoteRepository> repositories(Optional<URI> first, CloseableSession session) {
        List<RemoteRepository> listed = new ArrayList<>(settings.repositories());
        first.map(settings::at).ifPresent(repository -> listed.add(0, repository));
        return system.newResolutionRepositories(session, listed);
    }

    /** What POMs choose profiles by. An unreviewed POM sees no variable, which it could spell into a request. */
    private static Map<String, String> platform() {
        return Stream.of("java.version", "java.specification.version", "java.home", "os.name", "os.arch", "os.version")
                .collect(Collectors.toMap(name -> name, System::getProperty));
    }

    private static Artifact artifact(Coordinates jar) {
        return new DefaultArtifact(jar.group(), jar.artifact(), jar.classifier(), "jar", jar.version());
    }

    private static Fetched fetched(Artifact jar) {
        String text = String.join(":", jar.getGroupId(), jar.getArtifactId(), jar.getVersion())
                + (jar.getClassifier().isEmpty() ? "" : ":" + jar.getClassifier());
        return new Fetched(Coordinates.of(text), jar.getPath());
    }

    private MyTeamException failure(Coordinates jar, Exception failure) {
        Throwable telling = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException local && IoFailure.hasRemedy(local)) {
                return new MyTeamException(
                        "cannot fetch " + jar + " into " + settings.localRepository() + ": "
                                + IoFailure.withRemedy(local),
                        null,
                        failure);
            }
            telling = cause instanceof RepositoryException && cause.getMessage() != null ? cause : telling;
        }
        String reason = Printable.line(String.valueOf(telling.getMessage()).replaceAll("://[^/\\s]*@", "://"));
        if (failure instanceof IllegalStateException && reason.contains("NamedLockKey")) {
            return new MyTeamException(
                    "cannot fetch " + jar + ": no lock can be taken in " + settings.localRepository()
                            + ". Get access to it, or set another localRepository in " + settings.file() + ".",
                    null,
                    failure);
        }
        String remedy = reason.matches(".*\\b40[137]\\b.*")
                ? "Give that repository's or proxy's credentials in " + settings.file()
                        + "; a <server> takes the id before the address above."
                : "Check the coordinates, --repository and " + settings.file() + ".";
        return new MyTeamException("cannot fetch " + jar + ": " + reason + "\n" + remedy, null, failure);
    }

    private static final class Bar extends AbstractTransferListener {
        private final Progress progress;

        Bar(Progress progress) {
            this.progress = progress;
        }

        @Override
        public void transferProgressed(TransferEvent event) {
            String name = event.getResource().getResourceName();
            if (name.endsWith(".jar")) {
                progress.report(
                        name.substring(name.lastIndexOf('/') + 1),
                        event.getTransferredBytes(),
                        Math.max(0, event.getResource().getContentLength()));
            }
        }
    }
}
