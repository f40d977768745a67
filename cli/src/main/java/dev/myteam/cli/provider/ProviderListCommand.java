package dev.myteam.cli.provider;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.Checkup;
import dev.myteam.internal.registry.FoundSource;
import dev.myteam.internal.registry.Provider;
import dev.myteam.internal.registry.Registry;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "list",
        description = "Show each provider's name, version, namespaces and jar, then each source, then any problems.",
        footer = "myteam provider list")
final class ProviderListCommand implements Subcommand {
    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        Console console = call.console();
        Registry registry = call.team().registry();
        List<Provider> providers = registry.providers().stream()
                .sorted(Comparator.comparing(Provider::toString))
                .toList();
        List<String> held = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (MyTeamException found : Checkup.of(registry, call.environment())) {
            if (found instanceof HeldException hold) {
                held.add(hold.install());
            } else {
                problems.add(found.getMessage());
            }
        }
        List<FoundSource> sources = registry.sources(problems::add);
        if (json.on()) {
            console.json(Json.object(
                    "providers",
                    providers.stream().map(ProviderListCommand::json).toList(),
                    "sources",
                    sources.stream()
                            .map(source -> Json.object("name", source.name(), "location", source.location()))
                            .toList(),
                    "problems",
                    problems));
        } else {
            console.table(Stream.concat(
                            providers.stream().map(ProviderListCommand::row),
                            sources.stream().map(source -> row(source.name(), "", "(source)", source.location())))
                    .toList());
            problems.forEach(problem -> console.note("error: " + problem));
        }
        held.forEach(
                id -> console.note("warning: " + id + " is held for review, and loads nothing until it is approved"));
        return problems.isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private static Object json(Provider provider) {
        return Json.object(
                "name", provider.name(),
                "version", provider.version(),
                "namespaces", provider.namespaces(),
                "location", provider.location());
    }

    private static List<String> row(Provider provider) {
        String namespaces = provider.isFallback() ? "(unclaimed)" : String.join(",", provider.namespaces());
        return row(provider.name(), provider.version().orElse(""), namespaces, provider.location());
    }

    private static List<String> row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.isEmpty() ? "-" : Printable.line(cell))
                .toList();
    }
}
