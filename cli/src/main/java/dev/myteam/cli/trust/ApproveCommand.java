package dev.myteam.cli.trust;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.cli.terminal.Dialogue;
import dev.myteam.cli.terminal.ReviewDialogue;
import dev.myteam.internal.install.review.ReviewGroup;
import dev.myteam.internal.install.review.ReviewMaterial;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "approve",
        description = "Let exactly the reviewed content load. At a terminal, shows it and asks.",
        footer = "myteam trust approve skills/tea --fingerprint 3f9a1c07b2de --basis 'Read every file'")
final class ApproveCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = TrustCommand.PATHS_HELP)
    private List<String> paths = new ArrayList<>();

    @Option(
            names = "--fingerprint",
            paramLabel = "F",
            description = "What `trust show` printed, or its first 12 or more digits.")
    private @Nullable String fingerprint;

    @Option(names = "--by", paramLabel = "WHO", description = "Who reviewed it. Default: your login name.")
    private @Nullable String by;

    @Option(names = "--basis", paramLabel = "TEXT", description = "What was checked, for the history.")
    private String basis = "";

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        boolean asks =
                call.console().isInteractive() && (Approval.needsPerson(call.environment()) || fingerprint == null);
        Approval approval = Approval.grant(call.environment(), asks, Optional.ofNullable(by), basis);
        Team team = call.team();
        Reviews reviews = new Reviews(team);
        ReviewGroup group = ReviewGroup.at(paths, reviews);
        if (group.subjects().isEmpty()) {
            throw new MyTeamException(TrustOutput.NOTHING_WAITS + " Nothing was changed.", "myteam trust status");
        }
        ReviewSteps steps = ReviewSteps.of(group, paths);
        List<ReviewMaterial> materials = new ArrayList<>();
        Map<Reviewable, String> reviewed = new LinkedHashMap<>();
        for (Reviewable subject : group.subjects()) {
            // Whatever cannot be listed cannot have been reviewed, and says why here.
            subject.files();
            reviewed.put(subject, subject.standing().fingerprint());
            if (asks) {
                materials.add(ReviewMaterial.toRead(subject, team));
            }
        }
        if (fingerprint != null || !asks) {
            steps.check(fingerprint == null ? "" : fingerprint, group.fingerprint());
        }
        TrustOutput.notePassedOver(group, call);
        if (!asks) {
            return approve(reviewed, approval, reviews, call);
        }
        return Dialogue.hold(call, dialogue -> {
            if (!ReviewDialogue.approves(dialogue, materials)) {
                throw new MyTeamException("not approved; nothing was changed", steps.read());
            }
            dialogue.commit();
            return approve(reviewed, approval, reviews, call);
        });
    }

    /** One that fails does not stop the others. */
    private int approve(Map<Reviewable, String> reviewed, Approval approval, Reviews reviews, Invocation call)
            throws IOException {
        int exitCode = ExitCode.DONE;
        List<Reviewable> approved = new ArrayList<>();
        for (Map.Entry<Reviewable, String> each : reviewed.entrySet()) {
            try {
                each.getKey().decide(approval.of(each.getValue()));
                approved.add(each.getKey());
            } catch (IOException | MyTeamException e) {
                exitCode = Failures.report(e, call);
            }
        }
        List<Object> rows = new ArrayList<>();
        for (Reviewable subject : approved) {
            if (json.on()) {
                rows.add(TrustOutput.json(reviews.one(subject.path())));
            } else {
                call.console().println("Approved " + subject.path() + " with fingerprint " + reviewed.get(subject));
                subject.afterApproval().forEach(call.console()::println);
            }
        }
        if (!approved.isEmpty()) {
            exitCode = Math.max(exitCode, DeliverySummary.renew(call, json.on()));
        }
        if (!rows.isEmpty()) {
            call.console().json(reviewed.size() == 1 ? rows.get(0) : rows);
        } else if (exitCode == ExitCode.DONE) {
            call.next(approved.get(0).useCommand());
        }
        return exitCode;
    }
}
