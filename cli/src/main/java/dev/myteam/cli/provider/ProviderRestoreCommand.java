package dev.myteam.cli.provider;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.install.jars.RestoreProviders;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "restore",
        description = "Fetch the jars that .myteam/providers.yml pins, refusing any other bytes.",
        footer = "myteam provider restore")
final class ProviderRestoreCommand implements Subcommand {
    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        RestoreProviders.Outcome outcome =
                RestoreProviders.run(call.team(), call.console().progress());
        if (json.on()) {
            List<String> problems =
                    outcome.failures().stream().map(MyTeamException::getMessage).toList();
            call.console().json(Json.object("restored", outcome.restored(), "problems", problems));
        } else if (outcome.restored().isEmpty() && outcome.failures().isEmpty()) {
            call.console().println("Nothing to restore.");
        } else {
            outcome.restored().forEach(jar -> call.console().println("Restored " + jar));
        }
        outcome.failures().forEach(failure -> Failures.report(failure, call));
        int delivered = DeliverySummary.renew(call, json.on());
        return outcome.failures().isEmpty() ? delivered : ExitCode.FAILED;
    }
}
