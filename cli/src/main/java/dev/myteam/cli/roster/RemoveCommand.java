package dev.myteam.cli.roster;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.install.add.RemoveFromTeam;
import dev.myteam.internal.install.roster.RemoveNode;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "remove",
        description = "Delete a role, a skill or an install from this project.",
        footer = "myteam remove skills/tea")
public final class RemoveCommand implements Subcommand {
    @Parameters(paramLabel = "PATH", description = "A folder in .myteam. Of a link, only the link is deleted.")
    private String path = "";

    @Option(names = "--force", description = "Also delete an install with edits or added files, after a backup.")
    private boolean force;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        RemoveNode.Result result = RemoveFromTeam.run(call.team(), path, force);
        if (json.on()) {
            call.console().json(Json.object("path", call.display(result.folder()), "backup", result.backup()));
        } else {
            call.console().println("Removed " + call.display(result.folder()));
            result.backup().ifPresent(backup -> call.console().println("A backup is in " + call.display(backup)));
        }
        return DeliverySummary.renew(call, json.on());
    }
}
