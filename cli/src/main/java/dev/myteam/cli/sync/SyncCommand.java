package dev.myteam.cli.sync;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.agents.agentsmd.Mode;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.Sync;
import dev.myteam.internal.agents.sync.SyncRequest;
import dev.myteam.internal.agents.sync.SyncSelection;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sync",
        description = "Make skills and roles visible to agents. Each sync replaces the last one to the same target.",
        footer = "myteam sync --to agents-md --to claude")
public final class SyncCommand implements Subcommand {
    private static final String HELP = "myteam sync --help";

    @Parameters(paramLabel = "PATH", description = "Roles, skills or groups. Default: what the root role lists.")
    private List<String> paths = new ArrayList<>();

    @Option(names = "--collection", paramLabel = "C", description = "Sync this collection's skills.")
    private @Nullable String collection;

    @Option(
            names = "--to",
            paramLabel = "TARGET",
            split = ",",
            description =
                    "agents-md (the default), agents, claude, codex, cursor, copilot, gemini, windsurf, opencode, cline or aider.")
    private List<String> to = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file for agents-md or aider.")
    private @Nullable String output;

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "In that file: none lists the skills, cli_description says how to list them.")
    private Mode mode = Mode.NONE;

    @Option(names = "--copy", description = "Copy each skill's folder, instead of pointing at myteam get.")
    private boolean copy;

    @Option(names = "--global", description = "Use the user's folders, not the project's.")
    private boolean global;

    @Option(names = "--check", description = "Write nothing; exit 1 if out of date. Alone, checks every earlier sync.")
    private boolean check;

    @Option(names = "--remove", description = "Take out what sync wrote. Alone, undoes every earlier sync.")
    private boolean remove;

    @Mixin
    private final JsonOption json = new JsonOption();

    @Override
    public int run(Invocation call) throws IOException {
        Sync sync = new Sync(call.team(), global);
        List<SyncRequest> typed = requests(call);
        boolean alone = to.isEmpty()
                && output == null
                && mode == Mode.NONE
                && typed.get(0).selection().isDefault();
        List<SyncRequest> earlier = alone && (check || remove) ? sync.earlier() : List.of();
        if (!call.classpath().isEmpty() && !remove) {
            call.console()
                    .note(
                            "warning: the commands that sync writes have no --classpath; put those jars in .myteam/.providers");
        }
        SyncReport report = new SyncReport(call, check);
        Set<SyncRequest> requests = new LinkedHashSet<>(earlier.isEmpty() ? typed : earlier);
        if (alone && remove) {
            // The files in an agent's folder say themselves that sync wrote them, whether or not the sync is on record.
            requests.removeIf(request -> request.target().file().isEmpty() || (global && earlier.isEmpty()));
            SyncSelection any = typed.get(0).selection();
            Stream.of(Agent.values())
                    .filter(target -> target.file().isEmpty())
                    .forEach(
                            target -> requests.add(new SyncRequest(target, any, Optional.empty(), mode, copy, global)));
        }
        for (SyncRequest request : requests) {
            try {
                report.add(request, remove ? sync.remove(request) : check ? sync.check(request) : sync.apply(request));
            } catch (IOException | MyTeamException e) {
                report.fail(e);
            }
        }
        return report.print(json.on());
    }

    private List<SyncRequest> requests(Invocation call) {
        List<Agent> targets = to.isEmpty()
                ? List.of(Agent.AGENTS_MD)
                : to.stream().map(SyncCommand::target).distinct().toList();
        long files =
                targets.stream().filter(target -> target.file().isPresent()).count();
        refuseIf(check && remove, "--check cannot be used with --remove");
        refuseIf(
                files == 0 && (output != null || mode != Mode.NONE),
                "-o and --mode are for the targets agents-md and aider");
        refuseIf(files == targets.size() && copy, "--copy is for a target with a skills folder, such as --to claude");
        refuseIf(
                mode != Mode.NONE && !paths.isEmpty(),
                "--mode cli_description lists no skill, so it takes --collection rather than a PATH");
        SyncSelection selection =
                new SyncSelection(paths.stream().map(Catalog::parse).toList(), Optional.ofNullable(collection));
        Optional<Path> file = Optional.ofNullable(output).map(call.environment()::resolve);
        return targets.stream()
                .map(target -> new SyncRequest(target, selection, file, mode, copy, global))
                .toList();
    }

    private static Agent target(String word) {
        List<String> words = Stream.of(Agent.values()).map(Agent::word).toList();
        return Agent.named(word)
                .orElseThrow(() -> new UsageException(
                        "'" + Printable.line(word) + "' is not a target; did you mean " + NearNames.nearest(word, words)
                                + "? The targets: " + String.join(", ", words),
                        HELP));
    }

    private static void refuseIf(boolean wrong, String problem) {
        if (wrong) {
            throw new UsageException(problem, HELP);
        }
    }
}
