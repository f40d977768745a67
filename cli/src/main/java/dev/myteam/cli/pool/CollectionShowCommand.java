package dev.myteam.cli.pool;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.pool.Setting;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.internal.pool.collection.SkillCollection;
import dev.myteam.internal.pool.collection.SkillCollections;
import dev.myteam.model.Child;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Show a collection's members and settings.",
        footer = "myteam collection show office")
final class CollectionShowCommand implements Subcommand {
    @Parameters(paramLabel = "C", description = "The collection's name; Allskills is the whole pool.")
    private String name;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        SkillCollections collections = new SkillCollections(call.team().catalog());
        SkillCollection collection = collections.require(name);
        if (json.on()) {
            call.console().json(json(collection));
        } else {
            print(collection, call.console());
        }
        return collections.index().unreadable().isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }

    static Map<String, @Nullable Object> json(SkillCollection collection) {
        return Json.object(
                "name", collection.name(),
                "members",
                        collection.members().stream()
                                .map(CollectionShowCommand::json)
                                .toList(),
                "missing",
                        collection.missing().stream()
                                .map(SkillCollection.Missing::stored)
                                .toList(),
                "tool_description", collection.get(Setting.TOOL_DESCRIPTION),
                "cli_description", collection.get(Setting.CLI_DESCRIPTION),
                "file", collection.get(Setting.FILE));
    }

    private static Map<String, @Nullable Object> json(Member member) {
        Child listing = member.listing();
        return Json.object(
                "path", Printable.path(member.path().toString()),
                "description", listing.description(),
                "folder", Printable.line(member.folder().toString()),
                "held", listing.held());
    }

    private static void print(SkillCollection collection, Console console) {
        List<List<String>> rows = new ArrayList<>();
        for (Member member : collection.members()) {
            Child listing = member.listing();
            rows.add(List.of(
                    Printable.path(member.path().toString()),
                    listing.held() ? "(unverified)" : oneLine(listing.description())));
        }
        collection.missing().forEach(missing -> rows.add(List.of(Printable.line(missing.stored()), "(missing)")));
        console.table(rows.isEmpty() ? List.of(List.of("No skills.")) : rows);
        collection.get(Setting.TOOL_DESCRIPTION).ifPresent(text -> console.println("tool: " + oneLine(text)));
        collection.get(Setting.CLI_DESCRIPTION).ifPresent(text -> console.println("cli: " + oneLine(text)));
        collection.get(Setting.FILE).ifPresent(file -> console.println("file: " + Printable.line(file)));
    }

    private static String oneLine(String text) {
        return Printable.line(text.strip().replace('\n', ' '));
    }
}
