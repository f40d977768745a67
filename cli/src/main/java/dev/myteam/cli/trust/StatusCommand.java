package dev.myteam.cli.trust;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.install.review.Overview;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.internal.trust.Standing;
import dev.myteam.internal.trust.TrustReason;
import dev.myteam.internal.trust.TrustStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "status",
        description = "Show whether each install and added jar may load.",
        footer = "myteam trust status")
final class StatusCommand implements Subcommand {
    private static final int MAX_TOGETHER = 20;

    @Parameters(arity = "0..1", paramLabel = "PATH", description = TrustCommand.PATH_HELP + " Default: all.")
    private @Nullable String path;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        Reviews reviews = new Reviews(call.team());
        List<Reviewable> subjects = path == null ? reviews.all() : reviews.at(path);
        if (json.on()) {
            List<Object> objects = new ArrayList<>();
            for (Reviewable subject : subjects) {
                objects.add(TrustOutput.statusJson(subject));
            }
            call.console().json(objects);
            return ExitCode.DONE;
        }
        List<List<String>> rows = new ArrayList<>();
        List<String> waiting = new ArrayList<>();
        List<String> damaged = new ArrayList<>();
        for (Reviewable subject : subjects) {
            Standing standing = subject.standing();
            String state = subject.inUse().isEmpty()
                    ? Overview.state(standing)
                    : standing.state() == TrustStatus.REJECTED
                            ? "verified (a newer version was rejected)"
                            : "verified (a newer version is pending)";
            rows.add(List.of(subject.path(), state, subject.source()));
            if (standing.state() == TrustStatus.UNVERIFIED) {
                (standing.cause() == TrustReason.UNREADABLE ? damaged : waiting).add(subject.path());
            }
        }
        call.console().table(rows.isEmpty() ? List.of(List.of("Nothing is installed.")) : rows);
        List<String> next = waiting.isEmpty()
                ? damaged.stream().limit(1).toList()
                : waiting.stream().limit(MAX_TOGETHER).toList();
        if (!next.isEmpty()) {
            call.next(new ReviewSteps(next).read());
        }
        return ExitCode.DONE;
    }
}
