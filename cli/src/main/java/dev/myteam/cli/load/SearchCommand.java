package dev.myteam.cli.load;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.Match;
import dev.myteam.spi.NodePath;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "search",
        description = "Find roles and skills of every provider by their words, best first.",
        footer = "myteam search write a commit message")
public final class SearchCommand implements Subcommand {
    @Parameters(paramLabel = "WORDS", arity = "1..*", description = "What the task is about.")
    private List<String> words;

    @Option(names = "--limit", paramLabel = "N", description = "Show at most N. Default: 10.")
    private int limit = 10;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        if (limit < 1) {
            throw new UsageException("--limit is " + limit + "; give a number above 0", "myteam search --help");
        }
        List<Match> matches = call.library().build().search(String.join(" ", words), limit);
        if (json.on()) {
            call.console().json(matches.stream().map(match -> json(match, call)).toList());
        } else if (matches.isEmpty()) {
            call.console().println("No role or skill has those words.");
            call.next("myteam tree --all");
        } else {
            for (Match match : matches) {
                String about = description(match).isEmpty() ? match.node().name() : description(match);
                call.console().println(command(match, call));
                if (!about.isEmpty()) {
                    call.console().println("  " + about.strip().replace('\n', ' '));
                }
            }
        }
        return ExitCode.DONE;
    }

    private static Object json(Match match, Invocation call) {
        return Json.object(
                "path", path(match),
                "kind", match.kind().word(),
                "name", match.node().name(),
                "description", description(match),
                "command", command(match, call));
    }

    private static String path(Match match) {
        String path = match.node().path().toString();
        return match.node().held() ? Printable.path(path) : path;
    }

    private static String description(Match match) {
        return match.node().held() ? "(unverified)" : match.node().description();
    }

    private static String command(Match match, Invocation call) {
        return call.pasteable(Catalog.getCommand(match.kind(), NodePath.of(path(match))));
    }
}
