package dev.myteam.internal.registry.project;

import dev.myteam.internal.base.host.Environment;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder that has a {@code .myteam}.
 *
 * @param folder the project's own folder
 * @param teamFolder its {@code .myteam}
 */
public record Project(Path folder, Path teamFolder) {
    /** The variable that names the team folder, overriding the search. */
    public static final String ROOT_VARIABLE = "MYTEAM_PROJECT_ROOT";

    /** Returns the project that a folder is, or would be after {@code init}. */
    public static Project at(Path folder) {
        return new Project(folder, folder.resolve(Environment.TEAM_FOLDER));
    }

    /** Returns whether its team folder is there. */
    public boolean exists() {
        return Files.isDirectory(teamFolder);
    }
}
