package dev.myteam.cli.mcp;

import dev.myteam.MyTeam;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.nodes.Team;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "mcp",
        description = "Serve roles and skills to an MCP client on standard input and output.",
        footer = "myteam mcp")
public final class McpCommand implements Subcommand {
    @Option(names = "--collection", paramLabel = "C", description = "Serve only this collection's skills.")
    private @Nullable String collection;

    @Override
    public int run(Invocation call) throws IOException {
        Team team = call.team();
        Scope scope = Scope.of(team, Optional.ofNullable(collection));
        MyTeam library = call.library().toolGuidance().build();
        if (call.console().terminals().in()) {
            call.console().note("Waiting for an MCP client's messages. Press Ctrl-D to stop.");
        }
        new Server(call, new Tools(library, scope), new Prompts(library, scope), new Resources(team, scope)).serve();
        return ExitCode.DONE;
    }
}
