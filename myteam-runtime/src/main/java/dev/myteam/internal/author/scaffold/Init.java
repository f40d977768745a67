package dev.myteam.internal.author.scaffold;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Version;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code init} did.
 *
 * @param created the files it made
 * @param linesToAdd what an {@code AGENTS.md} that was already there still needs
 */
public record Init(List<Path> created, Optional<String> linesToAdd) {
    /** Returns the lines of {@code AGENTS.md} that send an agent to the root role. */
    public static String instructions() throws IOException {
        return Template.AGENTS.text();
    }

    /** Returns whether the team folder has a root role already. */
    public static boolean isDone(Team team) throws IOException {
        return hasRootRole(team.projects().toCreate());
    }

    /** Makes a project, or completes a team folder that has no root role. Overwrites nothing. */
    public static Init run(Team team) throws IOException {
        Project project = team.projects().toCreate();
        if (hasRootRole(project)) {
            throw new MyTeamException(
                    team.environment().display(project.teamFolder()) + " already exists, with a root role",
                    "myteam get role");
        }
        Path agents = project.folder().resolve("AGENTS.md");
        boolean needsLines = Files.isRegularFile(agents)
                && !Text.decode(SmallFile.read(agents)).content().contains("myteam get role");
        return new Init(
                create(project, Map.of(agents, Template.AGENTS.text())),
                needsLines ? Optional.of(Template.AGENTS.text()) : Optional.empty());
    }

    /** Gives the project a root role if it has none, making the project if need be. It writes no AGENTS.md. */
    public static void rootRole(Team team) throws IOException {
        Project project = team.projects().find().orElseGet(team.projects()::toCreate);
        if (!hasRootRole(project)) {
            create(project, Map.of());
        }
    }

    private static boolean hasRootRole(Project project) throws IOException {
        return project.exists()
                && Folders.names(project.teamFolder()).stream()
                        .anyMatch(name -> FileNames.isDefinition(name, Kind.ROLE));
    }

    private static List<Path> create(Project project, Map<Path, String> others) throws IOException {
        Path teamFolder = project.teamFolder();
        // The root role comes last, so that an interrupted run can be run again.
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(teamFolder.resolve(FileNames.LOADER), Template.ROOT_LOADER.text());
        files.put(teamFolder.resolve(".myteam-version"), Version.CURRENT + "\n");
        files.putAll(others);
        files.put(teamFolder.resolve("role.md"), Template.ROOT_ROLE.text());
        files.keySet().removeIf(file -> Files.exists(file, NOFOLLOW_LINKS));
        for (Map.Entry<Path, String> file : files.entrySet()) {
            AtomicFile.write(file.getKey(), file.getValue());
        }
        return List.copyOf(files.keySet());
    }
}
