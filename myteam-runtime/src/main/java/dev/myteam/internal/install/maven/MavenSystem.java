package dev.myteam.internal.install.maven;

import dev.myteam.internal.base.host.Version;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.spi.Progress;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.RepositorySystemSession.SessionBuilder;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicyProvider;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.supplier.SessionBuilderSupplier;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferEvent;

/**
 * Maven Resolver as myteam uses it. Repositories that a downloaded POM names are not used: where a jar may come from is
 * for the user to say.
 */
class MavenSystem extends RepositorySystemSupplier {
    private static final int SILENCE_MILLIS = 30_000;
    private static final int RETRIES = 2;

    static Artifact artifact(Coordinates jar) {
        return new DefaultArtifact(jar.group(), jar.artifact(), jar.classifier(), "jar", jar.version());
    }

    /** Starts a session on a local repository. */
    SessionBuilder session(MavenSettings settings, Path local, Progress progress) {
        SessionBuilder session = new SessionBuilderSupplier(getRepositorySystem())
                .get()
                .withLocalRepositoryBaseDirectories(local)
                .setSystemProperties(platform())
                .setIgnoreArtifactDescriptorRepositories(true)
                .setTransferListener(new Bar(progress))
                .setConfigProperty(ConfigurationProperties.USER_AGENT, "myteam/" + Version.CURRENT)
                .setConfigProperty(ConfigurationProperties.CONNECT_TIMEOUT, SILENCE_MILLIS)
                .setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, SILENCE_MILLIS)
                .setConfigProperty(ConfigurationProperties.HTTP_RETRY_HANDLER_COUNT, RETRIES)
                .setConfigProperty("aether.connector.basic.threads", 1);
        settings.applyTo(session);
        return session;
    }

    @Override
    protected ChecksumPolicyProvider createChecksumPolicyProvider() {
        return new StrictChecksums();
    }

    /** What POMs choose profiles by. An unreviewed POM sees no variable, which it could spell into a request. */
    private static Map<String, String> platform() {
        return Stream.of("java.version", "java.specification.version", "java.home", "os.name", "os.arch", "os.version")
                .collect(Collectors.toMap(name -> name, System::getProperty));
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
