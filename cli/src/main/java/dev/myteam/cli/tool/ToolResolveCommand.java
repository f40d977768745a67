package dev.myteam.cli.tool;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.nodes.launch.ToolCall;
import dev.myteam.internal.nodes.launch.Toolbox;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "resolve",
        description =
                "Show the exact command, folder and variables that a tool would start with. Values are never shown.",
        footer = "myteam tool resolve list-courses")
final class ToolResolveCommand implements Subcommand {
    @Parameters(paramLabel = "TOOL", description = "A name from 'tool list'.")
    private String name;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        Team team = call.team();
        team.projects().require();
        ToolCall tool = ToolCall.of(new Toolbox(team.catalog()).tool(name).require());
        Console console = call.console();
        if (json.on()) {
            List<Map<String, @Nullable Object>> env = tool.origins().entrySet().stream()
                    .map(variable -> Json.object("name", variable.getKey(), "origin", variable.getValue()))
                    .toList();
            console.json(Json.object("argv", tool.argv(), "cwd", tool.folder().toString(), "env", env));
        } else {
            console.println("argv: " + Printable.line(Shell.command(tool.argv())));
            console.println("cwd:  " + Printable.line(tool.folder().toString()));
            tool.origins().forEach((variable, origin) -> console.println("env:  " + variable + " (" + origin + ")"));
        }
        return ExitCode.DONE;
    }
}
