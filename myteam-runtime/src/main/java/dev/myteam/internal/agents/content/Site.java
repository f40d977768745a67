package dev.myteam.internal.agents.content;

import dev.myteam.internal.agents.dialect.Dialect;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.trust.AddedRecord;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where something is delivered.
 *
 * @param project the real folder of the project; empty for the user's own folders
 * @param place the real folder or file that is written
 * @param dialect of the agent that reads it
 */
public record Site(Optional<Path> project, Path place, Dialect dialect) {
    /**
     * Returns whether an agent may be sent to a node's own files. They must be in every clone, and no command may ever put
     * unreviewed text there, as an update of a download does.
     */
    boolean reaches(NodeFolder node) {
        if (project.isEmpty() || node.folder().isEmpty() || node.install().isPresent()) {
            return false;
        }
        Path real = Folders.real(node.file(""));
        Path libraries = project.get().resolve(Environment.TEAM_FOLDER).resolve(AddedRecord.LIBRARIES);
        return place.startsWith(project.get())
                && real.startsWith(node.provider().isFallback() ? project.get() : libraries);
    }

    /** Returns a real path as an agent that works in the project's folder can use it. */
    String show(Path real) {
        return Environment.slashed(project.filter(real::startsWith)
                .map(root -> root.relativize(real))
                .orElse(real));
    }
}
