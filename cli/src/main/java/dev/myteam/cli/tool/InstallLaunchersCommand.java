package dev.myteam.cli.tool;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.nodes.launch.LauncherFolder;
import dev.myteam.internal.nodes.launch.Toolbox;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "install-launchers",
        description = "Write a launcher for each declared tool into .myteam/.bin, and remove stale ones.",
        footer = "myteam tool install-launchers")
final class InstallLaunchersCommand implements Subcommand {
    @Option(names = "--high-trust", description = "Also write launchers for tools whose runtime is a command-prefix.")
    private boolean highTrust;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        Team team = call.team();
        LauncherFolder.Installed installed = new LauncherFolder(team.projects().require(), call.environment())
                .install(new Toolbox(team.catalog()), highTrust);
        List<String> ready = installed.ready().stream().map(call::display).toList();
        List<String> removed = installed.removed().stream().map(call::display).toList();
        if (json.on()) {
            Map<String, @Nullable Object> result = Json.object("launchers", ready, "removed", removed);
            result.put("skipped", Problems.json(installed.skipped(), call));
            result.put("problems", Problems.json(installed.problems(), call));
            call.console().json(result);
        } else {
            ready.forEach(call.console()::println);
            removed.forEach(file -> call.console().println("removed " + file));
            if (ready.isEmpty()) {
                call.console().note("No launchers to write.");
            }
        }
        installed.skipped().forEach(skipped -> Problems.note("warning", skipped, call));
        return Problems.note(installed.problems(), call);
    }
}
