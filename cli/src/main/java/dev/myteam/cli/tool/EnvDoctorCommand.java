package dev.myteam.cli.tool;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.nodes.launch.ToolDoctor;
import dev.myteam.internal.nodes.launch.Toolbox;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "doctor",
        description = "Report missing interpreters, venvs and env files, and malformed lines by number.",
        footer = "myteam env doctor canvas/api")
final class EnvDoctorCommand implements Subcommand {
    @Parameters(paramLabel = "RUNTIME", arity = "0..1", description = "Default: all.")
    private @Nullable String name;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        Toolbox toolbox = new Toolbox(call.team().catalog());
        ToolDoctor doctor = new ToolDoctor(toolbox);
        return Problems.report(
                name == null ? doctor.ofRuntimes() : doctor.ofRuntimes(toolbox.runtimes(name)), json, call);
    }
}
