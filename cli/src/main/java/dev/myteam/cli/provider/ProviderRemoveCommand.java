package dev.myteam.cli.provider;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.install.jars.RemoveProvider;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "remove",
        description = "Take an added provider and its jars out of the project.",
        footer = "myteam provider remove com.acme:acme-skills")
final class ProviderRemoveCommand implements Subcommand {
    @Parameters(paramLabel = "GROUP:ARTIFACT", description = "The provider, as .myteam/providers.yml names it.")
    private String id;

    @Override
    public int run(Invocation call) throws IOException {
        call.console().println("Removed " + RemoveProvider.run(call.team(), id).coordinates());
        return DeliverySummary.renew(call, false);
    }
}
