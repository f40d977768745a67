package dev.myteam.cli.tool;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.nodes.launch.Toolbox;
import dev.myteam.internal.nodes.tools.ToolRuntime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "list",
        description = "Show each runtime, what it starts and which variables it adds. Values are never shown.",
        footer = "myteam env list")
final class EnvListCommand implements Subcommand {
    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        Toolbox toolbox = new Toolbox(call.team().catalog());
        List<Toolbox.RuntimeEntry> runtimes = toolbox.runtimes();
        if (json.on()) {
            call.console().json(runtimes.stream().map(EnvListCommand::json).toList());
        } else if (runtimes.isEmpty() && toolbox.unreadableRuntimes().isEmpty()) {
            call.console().note("No runtimes. Declare them in .myteam/runtimes.yml.");
        } else {
            call.console().table(runtimes.stream().map(EnvListCommand::row).toList());
        }
        return Problems.note(toolbox.unreadableRuntimes(), call);
    }

    private static List<String> row(Toolbox.RuntimeEntry entry) {
        ToolRuntime runtime = entry.runtime();
        return List.of(
                runtime.name(),
                runtime.where(),
                runtime.describeCommand(),
                entry.overriddenBy()
                        .map(outer -> "overridden by " + outer.where())
                        .orElse(runtime.describeVariables()));
    }

    private static Map<String, @Nullable Object> json(Toolbox.RuntimeEntry entry) {
        ToolRuntime runtime = entry.runtime();
        Map<String, @Nullable Object> object = Json.object("name", runtime.name(), "source", runtime.where());
        object.put("kind", runtime.kind().word());
        object.put(
                runtime.kind().key(),
                runtime.isHighTrust() ? runtime.command() : runtime.command().get(0));
        object.put("env_files", runtime.envFiles());
        object.put("env_allow", runtime.envAllow());
        object.put("env", runtime.env().keySet());
        object.put("working_dir", runtime.workingDir());
        object.put("overridden_by", entry.overriddenBy().map(ToolRuntime::where));
        return object;
    }
}
