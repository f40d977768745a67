package dev.myteam.internal.install.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/**
 * Takes a release that is in the local repository as it is. The resolver would ask a server about one that came from a
 * repository with another id.
 */
final class Downloaded implements WorkspaceReader {
    private final WorkspaceRepository repository = new WorkspaceRepository("local");
    private final Path folder;

    Downloaded(Path folder) {
        this.folder = folder;
    }

    @Override
    public WorkspaceRepository getRepository() {
        return repository;
    }

    @Override
    public @Nullable File findArtifact(Artifact artifact) {
        String name = artifact.getArtifactId() + "-" + artifact.getVersion()
                + (artifact.getClassifier().isEmpty() ? "" : "-" + artifact.getClassifier()) + "."
                + artifact.getExtension();
        String path = String.join(
                "/", artifact.getGroupId().replace('.', '/'), artifact.getArtifactId(), artifact.getVersion(), name);
        File file = new File(folder.toFile(), path);
        return !artifact.isSnapshot() && !path.contains("..") && file.isFile() ? file : null;
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
        return List.of();
    }
}
