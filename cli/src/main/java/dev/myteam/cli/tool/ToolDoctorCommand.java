package dev.myteam.cli.tool;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.nodes.launch.ToolDoctor;
import dev.myteam.internal.nodes.launch.Toolbox;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "doctor",
        description = "Report what stops a tool from running, and how to fix it.",
        footer = "myteam tool doctor list-courses")
final class ToolDoctorCommand implements Subcommand {
    @Parameters(paramLabel = "TOOL", arity = "0..1", description = "Default: all.")
    private @Nullable String name;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        Team team = call.team();
        team.projects().require();
        Toolbox toolbox = new Toolbox(team.catalog());
        ToolDoctor doctor = new ToolDoctor(toolbox);
        return Problems.report(name == null ? doctor.ofTools() : doctor.ofTool(toolbox.tool(name)), json, call);
    }
}
