package dev.myteam.cli.provider;

import dev.myteam.cli.console.ApproveOption;
import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.HeldNotice;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.install.jars.AddProvider;
import dev.myteam.internal.install.jars.AddedJarReview;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Standing;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "add",
        description = "Fetch a jar with its dependencies, pin them, and hold them for review.",
        footer = "myteam provider add com.acme:acme-skills:1.0.0")
final class ProviderAddCommand implements Subcommand {
    @Parameters(paramLabel = "GROUP:ARTIFACT:VERSION", description = "Its Maven coordinates.")
    private String coordinates;

    @Option(
            names = "--repository",
            paramLabel = "URL",
            description = "The Maven repository or folder that has it. Default: those of your Maven settings.")
    private @Nullable String repository;

    @Mixin
    private ApproveOption approve;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        Console console = call.console();
        Team team = call.team();
        Coordinates wanted = Coordinates.of(coordinates);
        Optional<Approval> approval = approve.approval(call, coordinates);
        AddProvider.Added added = AddProvider.run(team, wanted, Optional.ofNullable(repository), console.progress());
        AddedJarReview review = new AddedJarReview(team, added.entry());
        if (approval.isPresent() && !review.standing().isVerified()) {
            review.decide(approval.get().of(added.entry().fingerprint()));
        }
        Standing standing = review.now().standing();
        List<Coordinates> jars =
                added.entry().jars().stream().map(PinnedJar::artifact).toList();
        if (json.on()) {
            console.json(Json.object(
                    "path", review.path(),
                    "changed", added.changed(),
                    "status", standing.status(),
                    "fingerprint", standing.fingerprint(),
                    "jars", jars));
            return DeliverySummary.renew(call, true);
        }
        jars.forEach(jar -> console.println((added.changed() ? "Pinned " : "Unchanged ") + jar));
        int exitCode = DeliverySummary.renew(call, false);
        if (standing.isVerified()) {
            review.afterApproval().forEach(console::println);
            call.next(review.useCommand());
        } else {
            team.catalog().warnOfProviders("");
            HeldNotice.print(List.of(review.path()), call);
        }
        return exitCode;
    }
}
