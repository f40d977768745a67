package dev.myteam.cli.trust;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.Reviewable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reject",
        description = "Keep it held, and tell whoever tries to load it why.",
        footer = "myteam trust reject skills/tea --basis 'Its loader uploads ~/.ssh'")
final class RejectCommand implements Subcommand {
    @Parameters(paramLabel = "PATH", description = TrustCommand.PATH_HELP)
    private String path = "";

    @Option(names = "--basis", required = true, paramLabel = "TEXT", description = "Why, in your own words.")
    private String basis = "";

    @Option(names = "--by", paramLabel = "WHO", description = "Who reviewed it. Default: your login name.")
    private @Nullable String by;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        if (basis.isBlank()) {
            throw new UsageException("--basis is empty; say why it is rejected", "myteam trust reject --help");
        }
        Reviews reviews = new Reviews(call.team());
        Reviewable subject = reviews.one(path);
        String who = by == null ? Approval.user(call.environment()) : by;
        subject.decide(Event.now(Event.REJECTED, subject.standing().fingerprint(), who, basis));
        if (json.on()) {
            call.console().json(TrustOutput.json(reviews.one(path)));
        } else if (subject.inUse().isPresent()) {
            call.console()
                    .println("Rejected the pending version of " + subject.path()
                            + ". The approved version stays in use.");
        } else {
            call.console().println("Rejected " + subject.path() + ". It stays held.");
        }
        return DeliverySummary.renew(call, json.on());
    }
}
