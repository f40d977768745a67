package dev.myteam;

import dev.myteam.internal.install.review.ReviewFinding;
import dev.myteam.internal.install.review.ReviewGroup;
import dev.myteam.internal.install.review.ReviewMaterial;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.install.review.TextPage;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Fetched content as it was at one moment, to be read and then approved or rejected, as the {@code trust} commands do.
 * Every method that reads or decides fails once the content has changed, so an approval covers only what could be read.
 *
 * <p>{@link #text} and {@link #findings} quote a stranger. Give them to a person, or to a model that only reviews.
 *
 * @since 1.1
 */
public final class Review {
    private final Team team;
    private final Map<String, String> fingerprints = new LinkedHashMap<>();
    private final String fingerprint;

    private Review(Team team, ReviewGroup group) throws IOException {
        this.team = team;
        for (Reviewable subject : group.subjects()) {
            fingerprints.put(subject.path(), subject.standing().fingerprint());
        }
        this.fingerprint = group.fingerprint();
    }

    static Review at(Team team, List<String> paths) {
        return Operation.perform(team, () -> new Review(team, ReviewGroup.at(paths, new Reviews(team))));
    }

    static List<Review> waiting(Team team) {
        return Operation.perform(team, () -> {
            List<Review> waiting = new ArrayList<>();
            for (Reviewable subject : new Reviews(team).all()) {
                if (subject.standing().state() == TrustStatus.UNVERIFIED) {
                    waiting.add(new Review(team, new ReviewGroup(List.of(subject), List.of())));
                }
            }
            return List.copyOf(waiting);
        });
    }

    /**
     * Something for a reviewer to look at. It decides nothing.
     *
     * @param install the one of {@link #paths} that has the file
     * @param line from 1
     * @param rank {@code high}, {@code medium} or {@code low}
     * @param kind its sort, as {@code trust show} names it
     * @param text what it is, in myteam's words
     * @param evidence the unreviewed text that shows it, or the empty string
     */
    public record Finding(
            String install, String file, int line, String rank, String kind, String text, String evidence) {}

    /** Returns the installs that it covers, as {@link MyTeam#review} and the {@code trust} commands take them. */
    public List<String> paths() {
        return List.copyOf(fingerprints.keySet());
    }

    /** Returns the digest of the content, which {@code trust approve --fingerprint} takes too. */
    public String fingerprint() {
        return fingerprint;
    }

    /**
     * Returns whether any of it is not approved just now.
     *
     * @throws MyTeamException if the content has changed
     */
    public boolean isHeld() {
        return Operation.perform(team, () -> new ReviewGroup(unchangedSubjects(), List.of()).isHeld());
    }

    /**
     * Returns all that a reviewer must read: the origin, the findings and the files. After an earlier approval, it has only
     * what changed.
     *
     * @throws MyTeamException if the content has changed
     */
    public String text() {
        return Operation.perform(team, () -> {
            String text = TextPage.whole(materials());
            requireUnchanged();
            return text;
        });
    }

    /**
     * Returns the findings in {@link #text}, for each install the most pressing first.
     *
     * @throws MyTeamException if the content has changed
     */
    public List<Finding> findings() {
        return Operation.perform(team, () -> {
            List<Finding> findings = new ArrayList<>();
            for (ReviewMaterial material : materials()) {
                for (ReviewFinding each : material.ranked()) {
                    findings.add(new Finding(
                            material.path(),
                            each.file(),
                            each.line(),
                            each.rank().word(),
                            each.kind(),
                            each.text(),
                            each.evidence()));
                }
            }
            requireUnchanged();
            return List.copyOf(findings);
        });
    }

    /**
     * Lets exactly this content load, and delivers it to the agents that are named.
     *
     * @param basis what was checked, for the history
     * @throws MyTeamException if the content has changed, {@code MYTEAM_APPROVAL} keeps approval to a person at a terminal,
     *     an update conflicts with the user's edits, or something could not be delivered. The rest is done
     */
    public void approve(String basis) {
        Approval approval = Approval.grant(team.environment(), false, Optional.empty(), basis);
        decide(approval::of);
    }

    /**
     * Keeps this content held. A version that was approved earlier and is still in the project goes on loading.
     *
     * @param basis why, which whoever tries to load it is told
     * @throws IllegalArgumentException if {@code basis} is blank
     * @throws MyTeamException if the content has changed, or it was added and is approved already
     */
    public void reject(String basis) {
        if (basis.isBlank()) {
            throw new IllegalArgumentException("the basis is empty; say why it is rejected");
        }
        decide(content -> Event.now(Event.REJECTED, content, Approval.user(team.environment()), basis));
    }

    private void decide(Function<String, Event> decisionOn) {
        Operation.throwAny(Operation.perform(team, () -> {
            List<MyTeamException> failures = new ArrayList<>();
            for (Reviewable subject : unchangedSubjects()) {
                try {
                    subject.decide(decisionOn.apply(Objects.requireNonNull(fingerprints.get(subject.path()))));
                    subject.afterApproval().forEach(team.diagnostics()::warn);
                } catch (MyTeamException failure) {
                    failures.add(failure);
                }
            }
            failures.addAll(Operation.redeliver(team));
            return failures;
        }));
    }

    private List<ReviewMaterial> materials() throws IOException {
        List<ReviewMaterial> materials = new ArrayList<>();
        for (Reviewable subject : unchangedSubjects()) {
            materials.add(ReviewMaterial.toRead(subject, team));
        }
        return materials;
    }

    private void requireUnchanged() throws IOException {
        unchangedSubjects();
    }

    /** Looks them up again, since a subject keeps its pending version's file open and shows it as it was. */
    private List<Reviewable> unchangedSubjects() throws IOException {
        Reviews reviews = new Reviews(team);
        List<Reviewable> subjects = new ArrayList<>();
        for (Map.Entry<String, String> reviewed : fingerprints.entrySet()) {
            Reviewable subject = reviews.one(reviewed.getKey());
            if (!subject.standing().fingerprint().equals(reviewed.getValue())) {
                throw new MyTeamException(subject.path() + " has changed since this review began; review it again");
            }
            subjects.add(subject);
        }
        return subjects;
    }
}
