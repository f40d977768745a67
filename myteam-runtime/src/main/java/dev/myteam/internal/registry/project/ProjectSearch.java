package dev.myteam.internal.registry.project;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which project a command is about. */
public final class ProjectSearch {
    private final Environment environment;
    private final Optional<Path> chosen;

    /** Searches from the working folder, unless the caller has {@code chosen} the project's folder or its team folder. */
    public ProjectSearch(Environment environment, Optional<Path> chosen) {
        this.environment = environment;
        this.chosen = chosen;
    }

    /** Returns the project, if there is one that may be used. */
    public Optional<Project> find() {
        Project nearest = nearest();
        return nearest != null && !isStrangers(nearest) ? Optional.of(nearest) : Optional.empty();
    }

    /** Returns the project, or fails saying why there is none. */
    public Project require() {
        Optional<Project> found = find();
        if (found.isEmpty()) {
            throw missing("");
        }
        return found.get();
    }

    /** Returns where {@code init} makes a project: the folder that was named, or else the working folder. */
    public Project toCreate() {
        Project named = named();
        return outsideInstalls(named != null ? named : Project.at(environment.workingFolder()));
    }

    /** Returns the failure for there being no project, its message starting with {@code lead}. */
    public MyTeamException missing(String lead) {
        Project nearest = nearest();
        if (nearest != null) {
            return new MyTeamException(
                    lead + nearest.teamFolder()
                            + " belongs to another user, so it is not used; if you trust it, name it with -C",
                    Shell.myteam("-C", nearest.folder(), "get", "role"));
        }
        Project named = named();
        String where = named != null ? "in " + named.folder() : "at or above " + environment.workingFolder();
        return new MyTeamException(lead + "there is no .myteam folder " + where, "myteam init");
    }

    private @Nullable Project nearest() {
        Project named = named();
        if (named != null) {
            return named.exists() ? outsideInstalls(named) : null;
        }
        Gate gate = new Gate(environment);
        for (Path folder = environment.workingFolder(); folder != null; folder = folder.getParent()) {
            Project project = Project.at(folder);
            if (project.exists() && !isInInstall(project, gate)) {
                return project;
            }
        }
        return null;
    }

    private @Nullable Project named() {
        if (chosen.isPresent()) {
            Path folder = chosen.get();
            return Project.at(Folders.real(
                    Folders.name(folder).equals(Environment.TEAM_FOLDER) ? Folders.parent(folder) : folder));
        }
        Optional<String> variable = environment.get(Project.ROOT_VARIABLE);
        if (variable.isEmpty()) {
            return null;
        }
        Path team = environment.resolve(variable.get());
        Path folder = Folders.real(Folders.parent(team));
        return new Project(folder, folder.resolve(Folders.name(team)));
    }

    private Project outsideInstalls(Project project) {
        if (isInInstall(project, new Gate(environment))) {
            throw new MyTeamException(
                    Printable.line(environment.display(project.teamFolder()))
                            + " lies inside a downloaded folder, so it cannot be the project; run this from the project around it");
        }
        return project;
    }

    private static boolean isInInstall(Project project, Gate gate) {
        return gate.installOf(project.teamFolder()).isPresent();
    }

    private boolean isStrangers(Project project) {
        try {
            return named() == null
                    && !project.folder().equals(environment.workingFolder())
                    && !Folders.isOwn(project.teamFolder());
        } catch (IOException unknownOwner) {
            return true;
        }
    }
}
