package dev.myteam.cli.trust;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.Diff;
import dev.myteam.internal.install.review.Overview;
import dev.myteam.internal.install.review.ReviewGroup;
import dev.myteam.internal.install.review.ReviewMaterial;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Reviewable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Show what changed since the last approval. For the reviewer: it quotes unreviewed text.",
        footer = "myteam trust diff skills/tea")
final class DiffCommand implements Subcommand {
    @Parameters(paramLabel = "PATH", description = TrustCommand.PATH_HELP)
    private String path = "";

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        Team team = call.team();
        Reviewable subject = new Reviews(team).one(path);
        Diff diff = Diff.of(subject);
        ReviewMaterial material = ReviewMaterial.changes(subject, team);
        if (json.on()) {
            Map<String, @Nullable Object> object = TrustOutput.json(subject);
            object.putAll(Json.object(
                    "note", diff.note(),
                    "changed", diff.changed().stream().map(Printable::line).toList(),
                    "diff", diff.text(),
                    "findings", TrustOutput.json(material.findings())));
            call.console().json(object);
            return ExitCode.DONE;
        }
        call.console().println(subject.path() + ": " + Overview.state(subject.standing()) + ", " + subject.source());
        if (diff.changed().isEmpty()) {
            call.console().println("No changes since it was approved.");
        } else {
            diff.note().ifPresent(call.console()::println);
            call.console().print(Overview.WARNING + "\n" + diff.text() + Overview.findings(material));
        }
        ReviewGroup group = new ReviewGroup(List.of(subject), List.of());
        TrustOutput.offerDecision(ReviewSteps.of(group, List.of(path)), group, call);
        return ExitCode.DONE;
    }
}
