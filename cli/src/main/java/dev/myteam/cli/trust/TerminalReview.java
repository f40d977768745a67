package dev.myteam.cli.trust;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.cli.terminal.Dialogue;
import dev.myteam.cli.terminal.Glyph;
import dev.myteam.cli.terminal.Paragraph;
import dev.myteam.cli.terminal.ReviewDialogue;
import dev.myteam.cli.terminal.Tone;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.review.ReviewMaterial;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The review that a command goes on to at a terminal, once it has left new versions pending. */
public final class TerminalReview {
    private TerminalReview() {}

    /** Asks about each in turn, and returns the exit code. Whatever gets no yes stays pending. */
    public static int offer(List<String> paths, Invocation call) throws IOException {
        int exitCode = ExitCode.DONE;
        for (String path : paths) {
            try {
                int answer = Dialogue.hold(call, dialogue -> review(path, dialogue, call));
                if (answer == Dialogue.CANCELLED) {
                    return answer;
                }
                exitCode = Math.max(exitCode, answer);
            } catch (IOException | MyTeamException e) {
                exitCode = Failures.report(e, call);
            }
        }
        return exitCode;
    }

    private static int review(String path, Dialogue dialogue, Invocation call) throws IOException {
        Team team = call.team();
        Reviewable subject = new Reviews(team).one(path);
        Event yes = Approval.grant(call.environment(), true, Optional.empty(), ReviewDialogue.BASIS)
                .of(subject.standing().fingerprint());

        if (!ReviewDialogue.approves(dialogue, List.of(ReviewMaterial.toRead(subject, team)))) {
            call.console().println("It stays pending. Decide later, or refuse it with `trust reject`.");
            call.next(Shell.myteam("trust", "approve", path));
            return ExitCode.DONE;
        }
        dialogue.commit();
        subject.decide(yes);
        dialogue.conclude(List.of(Paragraph.labelled(
                Tone.GOOD, dialogue.look().glyph(Glyph.DONE) + " ", Tone.STRONG, "Updated " + path)));
        subject.afterApproval().forEach(call.console()::println);
        return DeliverySummary.renew(call, false);
    }
}
