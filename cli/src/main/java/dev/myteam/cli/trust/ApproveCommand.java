package dev.myteam.cli.trust;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern FINGERPRINT = Pattern.compile("(?i)(?:sha256:)?([0-9a-f]{12,64})");

    @Parameters(paramLabel = "PATH", description = TrustCommand.PATH_HELP)
    private String path = "";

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
        Reviews reviews = new Reviews(call.team());
        Reviewable subject = reviews.one(path);
        List<ReviewFile> files = subject.files();
        String current = subject.standing().fingerprint();
        if (fingerprint != null || !asks) {
            checkFingerprint(subject, current);
        }
        if (asks) {
            call.console()
                    .note(TrustOutput.overview(subject, files)
                            + TrustOutput.findings(reviews.findings(subject, files), false));
            if (!call.console().confirm("Approve " + subject.path() + "?")) {
                throw new MyTeamException("not approved; nothing was changed", Reviews.reviewCommand(subject));
            }
        }
        subject.decide(approval.of(current));
        if (json.on()) {
            call.console().json(TrustOutput.json(reviews.one(path)));
        } else {
            call.console().println("Approved " + subject.path() + " with fingerprint " + current);
            subject.afterApproval().forEach(call.console()::println);
            call.next(subject.useCommand());
        }
        return ExitCode.DONE;
    }

    private void checkFingerprint(Reviewable subject, String current) throws IOException {
        Matcher digits = FINGERPRINT.matcher(fingerprint == null ? "" : fingerprint);
        if (!digits.matches()) {
            throw new UsageException(
                    "--fingerprint must give 12 or more leading hex digits of the fingerprint that was reviewed",
                    Reviews.reviewCommand(subject));
        } else if (!current.startsWith(Digests.PREFIX + digits.group(1).toLowerCase(Locale.ROOT))) {
            throw new MyTeamException(
                    subject.path()
                            + " does not have that fingerprint: it has changed since it was reviewed. Review it again.",
                    Reviews.reviewCommand(subject));
        }
    }
}
