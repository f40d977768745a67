package dev.myteam.internal.install.build;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.host.Note;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.Libraries;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.MyTeamException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A project's {@code pom.xml} or Gradle script. */
public record BuildFile(Path path) {
    private static final List<String> NAMES =
            List.of("pom.xml", "build.gradle.kts", "build.gradle", "settings.gradle.kts", "settings.gradle");

    /** Mentions {@code add} if the team's project has a build whose libraries it has not taken. */
    public static List<Note> mention(Team team) {
        return team.projects()
                .find()
                .map(project -> mention(project, team.environment()))
                .orElse(List.of());
    }

    /** Mentions {@code add} if a project has a build whose libraries it has not taken. */
    public static List<Note> mention(Project project, Environment environment) {
        if (!added(project, environment).isEmpty()) {
            return List.of();
        }
        return in(project.folder()).stream()
                .map(build -> environment.workingFolder().relativize(build.path))
                .map(Environment::slashed)
                .map(file -> new Note(
                        "The libraries in " + file + " may have skills for the versions that it uses.",
                        Shell.myteam("add", file)))
                .toList();
    }

    static boolean isNamed(String path) {
        return NAMES.contains(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1));
    }

    /** Returns the build in a folder. */
    static Optional<BuildFile> in(Path folder) {
        return NAMES.stream()
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .map(BuildFile::new)
                .findFirst();
    }

    /** Returns the builds that the user has added. */
    static List<BuildFile> added(Project project, Environment environment) {
        return Libraries.of(Optional.of(project), environment).folders().stream()
                .flatMap(folder -> folder.record().stream())
                .map(record -> record.origin().getOrDefault("repo", ""))
                .filter(BuildFile::isNamed)
                .map(repo -> new BuildFile(project.folder().resolve(repo).normalize()))
                .toList();
    }

    boolean isMaven() {
        return path.endsWith(NAMES.get(0));
    }

    /** Fails unless it may be evaluated: it exists, and is the project's own. */
    void check(Path project, Environment environment) {
        String shown = Printable.line(environment.display(path));
        if (!Files.isRegularFile(path)) {
            throw new MyTeamException(shown + " does not exist; give the path of this project's build file");
        } else if (!Folders.real(path).startsWith(Folders.real(project))
                || path.startsWith(Project.at(project).teamFolder())) {
            throw new MyTeamException(shown + " is not a build of the project in " + Printable.line(project.toString())
                    + "; run the command in that build's own project");
        }
    }
}
