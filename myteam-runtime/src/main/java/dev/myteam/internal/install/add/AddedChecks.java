package dev.myteam.internal.install.add;

import dev.myteam.internal.base.host.Note;
import dev.myteam.internal.install.LeftOutByGit;
import dev.myteam.internal.install.fetch.LfsPointers;
import dev.myteam.internal.install.restore.MissingFiles;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code doctor} says of added installs. It prints none of a pending version's text. */
public final class AddedChecks {
    private AddedChecks() {}

    /** Returns each added install that is damaged or whose files are gone, with its remedy. */
    public static List<MyTeamException> problems(Team team) throws IOException {
        List<MyTeamException> problems = new ArrayList<>();
        for (AddedPlace place : new AddedInstalls(team).places()) {
            try {
                AddedReview review = new AddedReview(team, place);
                MissingFiles missing = MissingFiles.in(
                        place.root(),
                        review.installed().map(AddedInstall::upstream).orElse(Sums.EMPTY));
                if (missing.whole()) {
                    problems.add(missing.problem(review.path()));
                }
                for (String path : missing.expected().plainPaths()) {
                    if (LfsPointers.isPointer(InstallScan.locate(place.root(), path))) {
                        problems.add(new MyTeamException(review.path() + ": " + LfsPointers.warning(path)));
                    }
                }
            } catch (MyTeamException damaged) {
                problems.add(damaged);
            }
        }
        problems.addAll(leftOutByGit(team, new AddedInstalls(team).places(false)));
        return problems;
    }

    /** Returns each install of which git would commit only a part, with the command that adds the rest. */
    public static List<MyTeamException> leftOutByGit(Team team, List<AddedPlace> places) throws IOException {
        List<Path> roots = places.stream()
                .filter(place -> !place.pooled())
                .map(AddedPlace::root)
                .toList();
        return roots.isEmpty()
                ? List.of()
                : LeftOutByGit.in(places.get(0).top(), roots, team.environment()).stream()
                        .filter(leftOut -> !leftOut.whole()
                                || leftOut.root().startsWith(places.get(0).top().resolve(AddedRecord.LIBRARIES)))
                        .map(leftOut -> leftOut.problem(team.environment()))
                        .toList();
    }

    /** Mentions each version that waits for review. */
    public static List<Note> notes(Team team) throws IOException {
        List<Note> notes = new ArrayList<>();
        for (AddedPlace place : new AddedInstalls(team).places()) {
            try {
                AddedReview review = new AddedReview(team, place);
                if (review.standing().state() == TrustStatus.UNVERIFIED) {
                    notes.add(new Note(
                            review.inUse().isPresent()
                                    ? "A new version of " + review.path()
                                            + " waits for review; the approved one is in use."
                                    : review.path() + " was fetched, and waits for review.",
                            "myteam get role builtins/verifier"));
                }
            } catch (MyTeamException reportedAsAProblem) {
                // problems() names it.
            }
        }
        return notes;
    }
}
