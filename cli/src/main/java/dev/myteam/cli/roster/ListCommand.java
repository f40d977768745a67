package dev.myteam.cli.roster;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.install.roster.Roster;
import dev.myteam.internal.nodes.Team;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description = "List a repository's folders that hold roles or skills.",
        footer = "myteam list acme/team")
public final class ListCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "REPO", description = DownloadCommand.REPOSITORY_HELP)
    private String repository = DownloadCommand.DEFAULT_REPOSITORY;

    @Option(names = "--ref", paramLabel = "REF", description = "A branch, tag or commit. Default: the default branch.")
    private @Nullable String ref;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {

        Team team = call.team();
        Sources sources = new Sources(team, call.console().progress());
        List<Roster> rosters;
        try (Remote remote = sources.open(repository, Optional.ofNullable(ref))) {
            rosters = Roster.in(remote);
            remote.leftOut("").forEach(team.diagnostics()::warn);
        }
        if (json.on()) {
            call.console()
                    .json(rosters.stream()
                            .map(roster -> Json.object(
                                    "path",
                                    Printable.path(roster.path()),
                                    "kinds",
                                    kinds(roster),
                                    "nodes",
                                    roster.nodes()))
                            .toList());
        } else if (rosters.isEmpty()) {
            call.console().note(Printable.line(Sources.withoutCredentials(repository)) + " holds no roles or skills.");
        } else {
            call.console()
                    .table(rosters.stream()
                            .map(roster -> List.of(Printable.path(roster.path()), summary(roster)))
                            .toList());
        }
        return ExitCode.DONE;
    }

    private static List<String> kinds(Roster roster) {
        return roster.kinds().stream().map(Kind::word).toList();
    }

    private static String summary(Roster roster) {
        List<String> parts = new ArrayList<>(kinds(roster));
        if (parts.isEmpty() || roster.nodes() > 1) {
            parts.add(roster.nodes() + (roster.nodes() == 1 ? " node" : " nodes"));
        }
        return String.join(", ", parts);
    }
}
