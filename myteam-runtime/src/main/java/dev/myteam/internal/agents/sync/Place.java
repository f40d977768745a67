package dev.myteam.internal.agents.sync;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.model.MyTeamException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file or folder of an agent's, below the project's folder and below the user's home. */
public record Place(String inProject, String inHome) {
    /** The skills folder that most agents read. */
    public static final Place SHARED = of(".agents/skills");

    /** The variables that move a folder out of the home. */
    private static final Map<String, String> MOVED_BY = Map.of(
            ".claude",
            "CLAUDE_CONFIG_DIR",
            ".codex",
            "CODEX_HOME",
            ".copilot",
            "COPILOT_HOME",
            ".config",
            "XDG_CONFIG_HOME");

    /** The variables that stand in for the home itself. */
    private static final Map<String, String> HOME_OF = Map.of(".gemini", "GEMINI_CLI_HOME");

    public static Place of(String path) {
        return new Place(path, path);
    }

    /** Returns it in a project's folder, or with {@code global} for the user. */
    public Path in(Path project, boolean global, Environment environment) {
        return global
                ? inHome(inHome, environment)
                        .orElseThrow(() -> new MyTeamException("--global needs a home folder; set HOME"))
                : project.resolve(inProject);
    }

    static Optional<Path> inHome(String path, Environment environment) {
        String[] parts = path.split("/", 2);
        return folderIn(MOVED_BY.get(parts[0]), environment)
                .or(() -> folderIn(HOME_OF.get(parts[0]), environment)
                        .or(environment::home)
                        .map(home -> home.resolve(parts[0])))
                .map(top -> parts.length == 1 ? top : top.resolve(parts[1]));
    }

    private static Optional<Path> folderIn(@Nullable String variable, Environment environment) {
        return Optional.ofNullable(variable).flatMap(environment::get).map(environment::resolve);
    }
}
