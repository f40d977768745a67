package dev.myteam.cli.pool;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.pool.collection.SkillCollection;
import dev.myteam.internal.pool.collection.SkillCollections;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "list",
        description = "List the collections with their sizes. Allskills is the whole pool.",
        footer = "myteam collection list")
final class CollectionListCommand implements Subcommand {
    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        SkillCollections collections = new SkillCollections(call.team().catalog());
        List<SkillCollection> all =
                collections.names().stream().map(collections::read).toList();
        if (json.on()) {
            call.console().json(all.stream().map(CollectionShowCommand::json).toList());
        } else {
            call.console().table(all.stream().map(CollectionListCommand::row).toList());
        }
        return collections.index().unreadable().isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private static List<String> row(SkillCollection collection) {
        int size = collection.members().size();
        int missing = collection.missing().size();
        return List.of(
                Printable.line(collection.name()),
                size + (size == 1 ? " skill" : " skills") + (missing == 0 ? "" : ", " + missing + " missing"));
    }
}
