package dev.myteam.cli.trust;

import dev.myteam.cli.console.Invocation;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Names;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.ReviewFinding;
import dev.myteam.internal.install.review.ReviewGroup;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.internal.trust.Standing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts that the {@code trust} commands' output has in common. */
final class TrustOutput {
    static final String NOTHING_WAITS = "Nothing there waits for a review.";

    private static final int MAX_NAMED = 10;

    private TrustOutput() {}

    static Map<String, @Nullable Object> json(Reviewable subject) throws IOException {
        Standing standing = subject.standing();
        return Json.object(
                "path", subject.path(),
                "status", standing.status(),
                "reason", standing.reason(),
                "fingerprint", standing.fingerprint(),
                "source", subject.source());
    }

    /** Returns a subject's row of {@code trust status}, which is about the version in use while another is pending. */
    static Map<String, @Nullable Object> statusJson(Reviewable subject) throws IOException {
        Map<String, @Nullable Object> row = json(subject);
        Standing waiting = subject.standing();
        subject.inUse()
                .ifPresent(inUse -> row.putAll(Json.object(
                        "status", inUse.status(),
                        "reason", inUse.reason(),
                        "fingerprint", inUse.fingerprint(),
                        "pending", Json.object("fingerprint", waiting.fingerprint(), "status", waiting.status()))));
        return row;
    }

    static Object json(List<ReviewFinding> findings) {
        return findings.stream()
                .map(finding -> Json.object(
                        "file", Printable.path(finding.file()),
                        "line", finding.line(),
                        "kind", finding.kind(),
                        "text", finding.text(),
                        "evidence", finding.evidence(),
                        "rank", finding.rank().word(),
                        "also",
                                finding.also().stream()
                                        .map(place ->
                                                Json.object("file", Printable.path(place.file()), "line", place.line()))
                                        .toList()))
                .toList();
    }

    /** Says which installs below a named folder are no part of the review. */
    static void notePassedOver(ReviewGroup group, Invocation call) throws IOException {
        List<String> named = new ArrayList<>();
        for (Reviewable subject : group.passedOver()) {
            named.add(subject.path() + " (" + subject.standing().status() + ")");
        }
        if (!named.isEmpty()) {
            call.console().note("Decided already, and left out unless named: " + Names.some(named, MAX_NAMED));
        }
    }

    /** Ends a report on held content with the command that approves exactly what was shown. */
    static void offerDecision(ReviewSteps steps, ReviewGroup group, Invocation call) throws IOException {
        if (group.isHeld()) {
            call.console()
                    .println("\nRead it with `" + call.pasteable(steps.read())
                            + "`; refuse it with `trust reject PATH --basis TEXT`. If it is safe:");
            call.next(steps.approve(group.fingerprint()));
        }
    }
}
