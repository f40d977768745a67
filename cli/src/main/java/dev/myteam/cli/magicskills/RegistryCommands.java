package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.pool.CollectionsFile;
import dev.myteam.internal.pool.MagicSkillsRegistry;
import dev.myteam.internal.pool.PoolEntry;
import dev.myteam.internal.pool.PoolIndex;
import dev.myteam.internal.pool.Setting;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.internal.pool.collection.SkillCollections;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The commands that show or save a whole registry. */
final class RegistryCommands {
    private RegistryCommands() {}

    @Command(name = "listskills", description = "List the collections.", footer = "magicskills listskills --json")
    static final class ListSkills implements Subcommand {
        @Mixin
        private final JsonOption json = new JsonOption();

        @Override
        public int run(Invocation call) {
            return print(registered(call), json.on(), call);
        }
    }

    @Command(
            name = "loadskills",
            description = "Show the collections in a registry file. Imports nothing.",
            footer = "magicskills loadskills saved.json")
    static final class Load implements Subcommand {
        @Parameters(arity = "0..1", paramLabel = "FILE", description = "Default: the registry.")
        private @Nullable String file;

        @Mixin
        private final JsonOption json = new JsonOption();

        @Override
        public int run(Invocation call) {
            return print(
                    file == null ? registered(call) : stored(call.environment().resolveFromHome(file), call),
                    json.on(),
                    call);
        }
    }

    @Command(name = "saveskills", description = "Write the registry.", footer = "magicskills saveskills saved.json")
    static final class Save implements Subcommand {
        @Parameters(arity = "0..1", paramLabel = "FILE", description = "Default: its own place.")
        private @Nullable String file;

        @Override
        public int run(Invocation call) {
            CollectionsFile registry = MagicSkillsRegistry.file(call.environment());
            Path to = file == null ? registry.path() : call.environment().resolveFromHome(file);
            if (Folders.real(to).equals(Folders.real(registry.path()))) {
                registry.update(unchanged -> {});
            } else {
                registry.copyTo(to);
            }
            call.console().println(to.toString());
            return ExitCode.DONE;
        }
    }

    private record Row(String name, List<Path> folders, Function<Setting, Optional<String>> settings) {
        Map<String, @Nullable Object> json(Environment environment) {
            return Json.object(
                    "name", name,
                    "skills_count", folders.size(),
                    "paths", folders,
                    "tool_description",
                            settings.apply(Setting.TOOL_DESCRIPTION).orElse(Setting.DEFAULT_TOOL_DESCRIPTION),
                    "cli_description",
                            settings.apply(Setting.CLI_DESCRIPTION)
                                    .orElse(Setting.defaultCliDescription("magicskills")),
                    "agent_md_path",
                            environment.resolveFromHome(
                                    settings.apply(Setting.FILE).orElse("AGENTS.md")));
        }
    }

    private static List<Row> registered(Invocation call) {
        SkillCollections collections = new Registered(call).collections();
        return collections.names().stream()
                .sorted()
                .map(collections::require)
                .map(collection -> new Row(
                        collection.name(),
                        collection.members().stream().map(Member::folder).toList(),
                        collection::get))
                .toList();
    }

    private static List<Row> stored(Path file, Invocation call) {
        call.team().catalog().gate().checkWhole(file);
        PoolIndex index = new PoolIndex(
                call.environment(), MagicSkillsRegistry.file(call.environment()).at(file));
        index.unreadable().forEach(failure -> call.console().note("warning: " + failure.getMessage()));
        StoredCollections stored = index.magicSkills().stored();
        SortedSet<String> names = new TreeSet<>(stored.names());
        names.add(Registered.POOL);
        List<Row> rows = new ArrayList<>();
        for (String name : names) {
            List<Path> folders = stored.members(name).stream()
                    .flatMap(entry -> index.lookUp(entry).stream())
                    .map(PoolEntry::folder)
                    .distinct()
                    .toList();
            rows.add(new Row(name, folders, setting -> stored.get(name, setting)));
        }
        return rows;
    }

    private static int print(List<Row> rows, boolean json, Invocation call) {
        Console console = call.console();
        if (json) {
            console.println(Json.indented(
                    rows.stream().map(row -> row.json(call.environment())).toList()));
            return ExitCode.DONE;
        }
        console.println(Box.of("MagicSkills Collections", List.of(), console));
        for (Row row : rows) {
            List<String> lines = new ArrayList<>();
            row.json(call.environment())
                    .forEach((key, value) -> lines.add(key + ":"
                            + (value instanceof List<?> list
                                    ? list.stream().map(path -> "\n  - " + path).collect(Collectors.joining())
                                    : " " + value)));
            console.println(Box.of("Collection " + row.name(), lines, console));
        }
        int skills = rows.stream().mapToInt(row -> row.folders().size()).sum();
        console.print(Box.of(
                "Summary",
                List.of("Total collections: " + rows.size(), "Total skills across collections: " + skills),
                console));
        return ExitCode.DONE;
    }
}
