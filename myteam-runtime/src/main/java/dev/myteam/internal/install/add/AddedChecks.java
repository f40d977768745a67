package dev.myteam.internal.install.add;

import dev.myteam.internal.trust.AddedPlace;
import java.util.ArrayList;
import java.io.IOException;
import java.util.List;
import dev.myteam.model.MyTeamException;
import dev.myteam.internal.base.host.Note;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.TrustStatus;
/** What {@code doctor} says of added installs. It prints none of a pending version's text. */
public final class AddedChecks {
    private AddedChecks() {}

    /** Returns each added install that is damaged or whose files are gone, with its remedy. */
    public static List<MyTeamException> problems(Team team) throws IOException {
        List<MyTeamException> problems = new ArrayList<>();
        for (AddedPlace place : new AddedInstalls(team).places()) {
            try {
                AddedReview review = new AddedReview(team, place);
                if (review.installed().isPresent() && review.installed().get().isGone()) {
                    problems.add(new MyTeamException(review.path() + " is recorded, but its files are missing", "myteam restore"));
                }
            } catch (MyTeamException damaged) {
                problems.add(damaged);
            }
        }
        return problems;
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
                                    ? "A new version of " + review.path() + " waits for review; the approved one is in use."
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
