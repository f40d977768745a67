package dev.myteam.internal.nodes.loader;

import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.registry.project.Project;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The two folders that a loader works with.
 *
 * @param base its own
 * @param team the project's team folder, even for a node that is linked in or comes from a jar; empty with no project
 */
public record LoaderFolders(Path base, Optional<Path> team) {
    /** Returns the folders of the loader in a node that has a folder. */
    public static LoaderFolders of(NodeFolder node) {
        Optional<Project> project = node.catalog().project();
        return new LoaderFolders(
                node.file(""), project.isPresent() ? Optional.of(project.get().teamFolder()) : Optional.empty());
    }
}
