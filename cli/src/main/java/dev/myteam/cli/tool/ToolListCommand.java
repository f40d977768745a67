package dev.myteam.cli.tool;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.launch.LauncherFolder;
import dev.myteam.internal.nodes.launch.ToolEntry;
import dev.myteam.internal.nodes.launch.Toolbox;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "list",
        description = "Show the declared tools of the project and its providers, and the state of each launcher.",
        footer = "myteam tool list")
final class ToolListCommand implements Subcommand {
    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        Catalog catalog = call.team().catalog();
        Optional<LauncherFolder> folder =
                catalog.project().map(project -> new LauncherFolder(project, call.environment()));
        List<ToolEntry> tools = new Toolbox(catalog).tools();
        List<Row> rows = tools.stream().map(tool -> new Row(tool, folder)).toList();
        if (json.on()) {
            call.console().json(rows.stream().map(row -> row.json(call)).toList());
        } else if (rows.isEmpty()) {
            call.console().note("No declared tools. Declare one in .myteam/tools/NAME.yml.");
        } else {
            call.console().table(rows.stream().map(Row::cells).toList());
        }
        return Problems.note(
                tools.stream().flatMap(tool -> tool.problem().stream()).toList(), call);
    }

    private record Row(ToolEntry tool, Optional<LauncherFolder> folder) {
        List<String> cells() {
            return List.of(
                    tool.name(),
                    status(),
                    runtime().orElse("-"),
                    tool.node().isRoot() ? "." : Printable.path(tool.node().toString()),
                    Printable.line(description().replace('\n', ' ')));
        }

        Map<String, @Nullable Object> json(Invocation call) {
            Map<String, @Nullable Object> object = Json.object("name", tool.name(), "status", status());
            object.put("description", description());
            object.put("runtime", runtime());
            object.put("node", Printable.line(tool.node().toString()));
            object.put("manifest", tool.manifest());
            object.put(
                    "launcher",
                    folder.flatMap(bin -> tool.launcher().map(bin::file)).map(call::display));
            return object;
        }

        private String status() {
            if (tool.launcher().isEmpty()) {
                return tool.isHeld() ? "held" : "broken";
            }
            return folder.map(bin -> bin.state(tool.require()))
                    .orElse(LauncherFolder.State.MISSING)
                    .name()
                    .toLowerCase(Locale.ROOT);
        }

        private Optional<String> runtime() {
            return tool.launcher().map(launcher -> launcher.runtime().name());
        }

        private String description() {
            return tool.launcher()
                    .map(launcher -> launcher.tool().manifest().description())
                    .orElse("");
        }
    }
}
