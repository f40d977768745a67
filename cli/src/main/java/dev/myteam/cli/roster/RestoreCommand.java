package dev.myteam.cli.roster;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.HeldNotice;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.install.add.RestoreAdded;
import dev.myteam.internal.install.jars.RestoreProviders;
import dev.myteam.internal.install.restore.Restoration;
import dev.myteam.internal.install.restore.Restoration.Restored;
import dev.myteam.internal.install.restore.RestoreDownloads;
import dev.myteam.internal.install.restore.Restorer;
import dev.myteam.internal.nodes.Team;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Fetch again whatever is recorded but missing. It overwrites no edit and approves nothing.",
        footer = "myteam restore")
public final class RestoreCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "An install, a file in one, or a jar. Single missing files come back only with a PATH.")
    private @Nullable String path;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        Team team = call.team();
        Progress progress = call.console().progress();
        List<Restorer> restorers = List.of(
                new RestoreAdded(team, progress),
                new RestoreDownloads(team, progress),
                RestoreProviders.restorer(team, progress));
        Restoration done = Restoration.run(restorers, Optional.ofNullable(path));
        if (json.on()) {
            printJson(done, call);
        } else {
            print(done, call);
        }
        int delivered = DeliverySummary.renew(call, json.on());
        if (!json.on()) {
            HeldNotice.print(
                    done.restored().stream()
                            .filter(Restored::held)
                            .map(Restored::path)
                            .toList(),
                    call);
        }
        done.warnings().forEach(warning -> Problems.note("warning", warning, call));
        done.failures().forEach(failure -> Problems.note("error", failure, call));
        return done.failures().isEmpty() ? delivered : ExitCode.FAILED;
    }

    private static void printJson(Restoration done, Invocation call) {
        call.console()
                .json(Json.object(
                        "restored",
                        done.restored().stream()
                                .map(item ->
                                        Json.object("path", item.path(), "files", item.files(), "held", item.held()))
                                .toList(),
                        "warnings",
                        Problems.json(done.warnings(), call),
                        "problems",
                        Problems.json(done.failures(), call)));
    }

    private static void print(Restoration done, Invocation call) {
        for (Restored item : done.restored()) {
            call.console()
                    .println(
                            "Restored " + item.path() + ": " + item.files() + (item.files() == 1 ? " file" : " files"));
        }
        if (done.restored().isEmpty()
                && done.warnings().isEmpty()
                && done.failures().isEmpty()) {
            call.console().println("Nothing to fetch again.");
        }
    }
}
