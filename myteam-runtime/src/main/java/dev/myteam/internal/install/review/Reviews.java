package dev.myteam.internal.install.review;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.add.AddedChecks;
import dev.myteam.internal.install.add.AddedInstalls;
import dev.myteam.internal.install.add.AddedReview;
import dev.myteam.internal.install.jars.AddedJarReview;
import dev.myteam.internal.install.roster.InstallFinder;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Everything that the {@code trust} commands can be asked about: the project's installs, the pool's, and added jars. */
public final class Reviews {
    private final Team team;
    private final InstallFinder installs;

    public Reviews(Team team) {
        this.team = team;
        this.installs = new InstallFinder(team);
    }

    public List<Reviewable> all() throws IOException {
        List<Reviewable> all = new ArrayList<>(of(installs.all()));
        for (AddedPlace place : new AddedInstalls(team).places()) {
            try {
                all.add(new AddedReview(team, place));
            } catch (MyTeamException damaged) {
                team.diagnostics().warn(damaged.getMessage());
            }
        }
        all.addAll(jars());
        return all;
    }

    /** Returns what a PATH names, or the installs below it. Fails if that is nothing. */
    public List<Reviewable> at(String typed) throws IOException {
        List<Reviewable> jars = typed.contains(":") ? jars() : List.of();
        List<Reviewable> named = jars.stream()
                .filter(jar -> (typed + ":").startsWith(jar.path() + ":"))
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        List<AddedPlace> added = new AddedInstalls(team).at(typed);
        List<Reviewable> found = new ArrayList<>(of(added.isEmpty() ? installs.requireAt(typed) : installs.at(typed)));
        for (AddedPlace place : added) {
            found.add(new AddedReview(team, place));
        }
        return found;
    }

    /** Returns the one thing that a PATH names. */
    public Reviewable one(String typed) throws IOException {
        List<Reviewable> found = at(typed);
        if (found.size() > 1) {
            throw new MyTeamException(
                    Printable.path(typed) + " holds " + found.size() + " installs; name one of them",
                    Shell.myteam("trust", "status", typed));
        }
        return found.get(0);
    }

    /**
     * Returns each install that is held, modified or unreadable and each swap that could not be undone, with its remedy.
     * Clears away what killed swaps left. Prints no downloaded text, and leaves added jars to the registry.
     */
    public List<MyTeamException> installProblems() throws IOException {
        return Stream.concat(new InstallProblems(team, installs).find().stream(), AddedChecks.problems(team).stream())
                .toList();
    }

    private List<Reviewable> jars() {
        return AddedJarReview.all(team);
    }

    private List<Reviewable> of(List<Path> roots) {
        return roots.stream()
                .<Reviewable>map(root -> new InstallReview(root, team, installs))
                .toList();
    }
}
