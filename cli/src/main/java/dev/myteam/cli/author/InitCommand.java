package dev.myteam.cli.author;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.author.scaffold.Init;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "init",
        description = "Start a team here: .myteam with a root role, and AGENTS.md.",
        footer = "myteam init")
public final class InitCommand implements Subcommand {
    @Override
    public int run(Invocation call) throws IOException {
        Init done = Init.run(call.team());
        done.created().forEach(file -> call.console().println("Created " + call.display(file)));
        done.linesToAdd()
                .ifPresent(lines ->
                        call.console().println("AGENTS.md is left as it is. Add these lines to it:\n\n" + lines));
        call.next("myteam get role");
        return ExitCode.DONE;
    }
}
