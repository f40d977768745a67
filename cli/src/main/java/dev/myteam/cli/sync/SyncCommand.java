package dev.myteam.cli.sync;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.agents.agentsmd.Mode;
import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.agents.deliver.DeliveryReport;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.Sync;
import dev.myteam.internal.agents.sync.SyncRequest;
import dev.myteam.internal.agents.sync.SyncSelection;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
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
        description =
                "Deliver skills and roles to the project's agents. With --to, or with no agent named, write stubs or a list instead.",
        footer = "myteam sync --agent claude --agent codex")
public final class SyncCommand implements Subcommand {
    private static final String HELP = "myteam sync --help";

    @Parameters(paramLabel = "PATH", description = "Roles, skills or groups. Default: what the root role lists.")
    private List<String> paths = new ArrayList<>();

    @Mixin
    private final AgentOptions agents = new AgentOptions();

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

    @Option(
            names = "--check",
            description = "Write nothing; exit 1 if out of date. Alone, checks the deliveries and every earlier sync.")
    private boolean check;

    @Option(
            names = "--remove",
            description = "Take out what sync wrote. Alone, undoes the deliveries and every earlier sync.")
    private boolean remove;

    @Mixin
    private final JsonOption json = new JsonOption();

    @Override
    public int run(Invocation call) throws IOException {
        Team team = call.team();
        Sync sync = new Sync(team, global);
        List<SyncRequest> typed = requests(call);
        agents.check(call, global);
        boolean alone = to.isEmpty()
                && output == null
                && mode == Mode.NONE
                && typed.get(0).selection().isDefault();
        if (!call.classpath().isEmpty() && !remove) {
            call.console()
                    .note(
                            "warning: the commands that sync writes have no --classpath; put those jars in .myteam/.providers");
        }
        SyncReport report = new SyncReport(call, check);
        boolean delivers = agents.isGiven() || (alone && new Delivery(team, global).isConfigured());
        Collection<SyncRequest> requests = alone && !agents.isGiven() && (check || remove)
                ? earlier(sync, typed, delivers)
                : delivers && to.isEmpty() ? renewal(sync) : typed;
        for (SyncRequest request : remove ? requests : List.<SyncRequest>of()) {
            attempt(report, () -> report.add(request, sync.remove(request)));
        }
        if (delivers || (alone && remove && (global || team.projects().find().isPresent()))) {
            attempt(report, () -> report.add(deliver(call, team, typed.get(0).selection())));
        }
        for (SyncRequest request : remove ? List.<SyncRequest>of() : requests) {
            attempt(report, () -> report.add(request, check ? sync.check(request) : sync.apply(request)));
        }
        for (MyTeamException behind : global || remove
                ? List.<MyTeamException>of()
                : team.registry().libraries().behindTheirBuilds()) {
            if (check) {
                report.fail(behind);
            } else {
                Problems.note("warning", behind, call);
            }
        }
        return report.print(json.on());
    }

    private DeliveryReport deliver(Invocation call, Team team, SyncSelection selection) throws IOException {
        if (!global) {
            team.projects().require();
        }
        Delivery delivery = new Delivery(team, global);
        if (check || remove) {
            return check ? delivery.check() : delivery.remove(agents.agents());
        } else if (to.isEmpty()) {
            delivery.include(selection.paths());
        }
        return agents.deliver(call, global);
    }

    /** Returns what {@code --check} or {@code --remove} is about when it stands alone. */
    private Set<SyncRequest> earlier(Sync sync, List<SyncRequest> typed, boolean delivers) throws IOException {
        List<SyncRequest> earlier = sync.earlier();
        Set<SyncRequest> requests = new LinkedHashSet<>(earlier.isEmpty() && !(delivers && check) ? typed : earlier);
        if (remove) {
            // The files in an agent's folder say themselves that sync wrote them, whether or not the sync is on record.
            requests.removeIf(request -> request.target().file().isEmpty() || (global && earlier.isEmpty()));
            Stream.of(Agent.values())
                    .filter(target -> target.file().isEmpty())
                    .forEach(target -> requests.add(
                            new SyncRequest(target, SyncSelection.DEFAULT, Optional.empty(), mode, copy, global)));
        }
        return requests;
    }

    private List<SyncRequest> renewal(Sync sync) throws IOException {
        return global || remove ? List.of() : sync.renewalOfBlock().stream().toList();
    }

    private static void attempt(SyncReport report, SyncChange.Step step) {
        try {
            step.run();
        } catch (IOException | MyTeamException e) {
            report.fail(e);
        }
    }

    private List<SyncRequest> requests(Invocation call) {
        List<Agent> targets = to.isEmpty()
                ? List.of(Agent.AGENTS_MD)
                : to.stream().map(SyncCommand::target).distinct().toList();
        long files =
                targets.stream().filter(target -> target.file().isPresent()).count();
        refuseIf(check && remove, "--check cannot be used with --remove");
        refuseIf(check && agents.isGiven(), "--check writes nothing, so it takes neither --agent nor --allow");
        refuseIf(
                remove && agents.isGiven() && (agents.allows() || !paths.isEmpty()),
                "--remove takes out whole agents, so it takes neither --allow nor a PATH with --agent");
        refuseIf(
                agents.isGiven() && to.isEmpty() && (copy || collection != null || output != null || mode != Mode.NONE),
                "--copy, --collection, -o and --mode are for --to; for a delivery of copies, put 'copies: true' in agents.yml");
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
        List<String> words = Agent.words();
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
