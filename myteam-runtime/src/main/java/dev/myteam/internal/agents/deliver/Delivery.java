package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.agentsmd.BlockFile;
import dev.myteam.internal.agents.connect.Connections;
import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.Sync;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Note;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Delivers a team's nodes to the agents of a project, or the pool's added sources to the user's. A delivery depends only on
 * the nodes and the settings, so running one again completes one that was killed, and otherwise changes nothing.
 */
public final class Delivery {
    private static final List<Agent> USUAL = List.of(Agent.CLAUDE, Agent.AGENTS);

    private final Team team;
    private final SyncScope scope;

    /** The agents of a delivery, and the answer about their rules. Nothing is written until it is saved. */
    public final class Chosen {
        private final List<String> agents;
        private final DeliveryReport.Choice choice;
        private final DeliveryRun.Extras extras;

        private Chosen(List<String> agents, DeliveryReport.Choice choice, DeliveryRun.Extras extras) {
            this.agents = agents;
            this.choice = choice;
            this.extras = extras;
        }

        /** Returns all who will be delivered to. */
        public List<String> agents() {
            return agents;
        }

        /** Adds them to the settings, so that {@link #renew} can do the rest after a kill. */
        public Due save() throws IOException {
            try (Closeable lock = Sync.lock(scope.environment())) {
                AgentSettings before = settings();
                if (!before.agents().containsAll(agents)) {
                    AgentSettings.write(scope, AgentSettings.AGENTS, before.agentsAnd(agents));
                }
            }
            return () -> {
                try (Closeable lock = Sync.lock(scope.environment())) {
                    return perform(extras, DeliveryPlan.Links.USUAL).report(choice);
                }
            };
        }
    }

    /** A delivery whose agents are chosen and saved. It reads the nodes only when it is run. */
    @FunctionalInterface
    public interface Due {
        DeliveryReport deliver() throws IOException;
    }

    /** @param global whether it is to the user's own folders, rather than the project's or else the working folder's */
    public Delivery(Team team, boolean global) {
        this(
                team,
                SyncScope.find(
                                Optional.of(team.projects().find().orElseGet(team.projects()::toCreate)),
                                global,
                                team.environment())
                        .orElseThrow(() -> new MyTeamException("--global needs a home folder; set HOME")));
    }

    private Delivery(Team team, SyncScope scope) {
        this.team = team;
        this.scope = scope;
    }

    /** Delivers again wherever agents are named: in the project, and for the user. Call it when what is approved has changed. */
    public static List<DeliveryReport> renew(Team team) throws IOException {
        List<DeliveryReport> reports = new ArrayList<>();
        for (Delivery delivery : configured(team)) {
            reports.add(delivery.start(List.of(), Consent.NONE));
        }
        return reports;
    }

    /**
     * Turns each delivered link that would show a folder's files into a copy. Call it before unreviewed files go there.
     *
     * @throws MyTeamException if such a link remains
     */
    public static void beforeDownload(Team team, Path destination) throws IOException {
        Optional<SyncScope> scope = SyncScope.find(team.projects().find(), false, team.environment());
        DeliveryPlan.Links links = new DeliveryPlan.Links(false, Optional.of(Folders.real(destination)));
        if (scope.isEmpty() || exposing(scope.get(), links).isEmpty()) {
            return;
        }
        try (Closeable lock = Sync.lock(team.environment())) {
            new Delivery(team, scope.get()).perform(DeliveryRun.Extras.NONE, links);
        }
        exposing(scope.get(), links).ifPresent(link -> {
            throw new MyTeamException(Printable.line(team.environment().display(link))
                    + " would show the download to agents before its review, and cannot be replaced; delete that link");
        });
    }

    /** Returns what is wrong with the project's deliveries and the user's, each with its remedy. Writes nothing. */
    public static List<MyTeamException> problems(Team team) throws IOException {
        List<MyTeamException> problems = new ArrayList<>();
        for (Delivery delivery : configured(team)) {
            problems.addAll(new DeliveryCheckup(team.catalog().quiet(), delivery.scope).problems());
        }
        return problems;
    }

    /** Mentions the skills in the project's agent folders that are not myteam's. Writes nothing. */
    public static List<Note> notes(Team team) throws IOException {
        return UnmanagedSkills.notes(new Delivery(team, false).scope);
    }

    /** Returns all that agents find once the project's and the user's deliveries are up to date. Writes nothing. */
    public static List<Arrival> arrivals(Team team) throws IOException {
        List<Arrival> all = new ArrayList<>();
        for (Delivery delivery : configured(team)) {
            all.addAll(delivery.check().all());
        }
        return all;
    }

    /** Returns whether its settings name any agent. */
    public boolean isConfigured() throws IOException {
        return !settings().agents().isEmpty();
    }

    /** Returns what is wrong with the first of some names that is no agent's. */
    public Optional<String> problemWith(List<String> agents) throws IOException {
        return settings().problemWith(AgentSettings.lowerCase(agents));
    }

    /** Chooses the agents as {@link #start} does, and asks for consent. Writes nothing. */
    public Chosen ask(List<String> agents, Consent consent) throws IOException {
        return ask(agents, consent, false);
    }

    /** Chooses the agents, and saves them. */
    public Due choose(List<String> agents, Consent consent) throws IOException {
        return ask(agents, consent).save();
    }

    /** Adds agents to the settings, and delivers. With none given and none there, it takes those that it finds. */
    public DeliveryReport start(List<String> agents, Consent consent) throws IOException {
        return choose(agents, consent).deliver();
    }

    /** As {@link #start(List, Consent)}, for a new team: an {@code AGENTS.md} that was there gets the lines that start it. */
    public DeliveryReport startTeam(List<String> agents, Consent consent) throws IOException {
        return ask(agents, consent, true).save().deliver();
    }

    /** Adds nodes that the root role does not list to those that are delivered. */
    public void include(List<NodePath> paths) throws IOException {
        Catalog catalog = team.catalog();
        paths.forEach(catalog::requireEither);
        try (Closeable lock = Sync.lock(scope.environment())) {
            List<NodePath> before = settings().include();
            List<NodePath> all = Stream.concat(before.stream(), paths.stream().filter(path -> !path.isRoot()))
                    .distinct()
                    .toList();
            if (!all.equals(before)) {
                AgentSettings.write(
                        scope,
                        AgentSettings.INCLUDE,
                        all.stream().map(NodePath::toString).toList());
            }
        }
    }

    /** Returns what a delivery would do. */
    public DeliveryReport check() throws IOException {
        return new DeliveryRun(team.catalog(), scope, settings(), DeliveryRun.Extras.NONE, DeliveryPlan.Links.USUAL)
                .report(DeliveryReport.Choice.NAMED);
    }

    /** Takes agents out of the settings, or with none given all of them, and removes what was delivered for them. */
    public DeliveryReport remove(List<String> agents) throws IOException {
        try (Closeable lock = Sync.lock(scope.environment())) {
            List<String> before = settings().agents();
            List<String> rest = before.stream()
                    .filter(name -> !agents.isEmpty()
                            && !AgentSettings.lowerCase(agents).contains(name))
                    .toList();
            List<DeliveryReport.Step> blocks = removeBlocks(
                    before.stream().filter(name -> !rest.contains(name)).toList());
            if (!rest.equals(before)) {
                AgentSettings.write(scope, AgentSettings.AGENTS, rest);
            }
            DeliveryReport report =
                    perform(DeliveryRun.Extras.NONE, DeliveryPlan.Links.USUAL).report(DeliveryReport.Choice.NAMED);
            return new DeliveryReport(
                    scope,
                    rest,
                    report.choice(),
                    Stream.concat(blocks.stream(), report.steps().stream()).toList(),
                    List.of(),
                    List.of(),
                    report.failures());
        }
    }

    private Chosen ask(List<String> agents, Consent consent, boolean rootRole) throws IOException {
        problemWith(agents).ifPresent(problem -> {
            throw new MyTeamException(problem);
        });
        boolean isNamed = !agents.isEmpty() || isConfigured();
        List<Agent> found = Stream.of(Agent.values())
                .filter(agent -> !isNamed && agent.isInUse(scope.project(), scope.environment()))
                .toList();
        DeliveryReport.Choice choice = isNamed
                ? DeliveryReport.Choice.NAMED
                : found.isEmpty() ? DeliveryReport.Choice.USUAL : DeliveryReport.Choice.DETECTED;
        List<String> all = settings()
                .agentsAnd(
                        isNamed
                                ? agents
                                : (found.isEmpty() ? USUAL : found)
                                        .stream().map(Agent::word).toList());
        List<String> lacking = lackingRules(all, consent);
        return new Chosen(all, choice, new DeliveryRun.Extras(!lacking.isEmpty() && consent.allows(lacking), rootRole));
    }

    private List<String> lackingRules(List<String> agents, Consent consent) throws IOException {
        List<String> lacking = new ArrayList<>();
        for (String name : consent.equals(Consent.NONE) ? List.<String>of() : agents) {
            Agent agent = Agent.ruledBy(name);
            if (new Connections(scope, Set.of()).lacksRules(agent)) {
                lacking.add(agent.word());
            } else if (consent.equals(Consent.GIVEN)
                    && agent.setup().asks()
                    && agent.setup().grants().isEmpty()
                    && agent != Agent.AGENTS_MD) {
                team.diagnostics()
                        .warn("--allow knows no settings file of " + name
                                + "; connect `myteam mcp` in its own settings");
            }
        }
        return lacking.stream().distinct().toList();
    }

    private DeliveryRun perform(DeliveryRun.Extras extras, DeliveryPlan.Links links) throws IOException {
        AgentSettings settings = settings();
        Leftovers.clear(scope);
        Catalog catalog = team.catalog();
        DeliveryRun run = new DeliveryRun(catalog, scope, settings, extras, links);
        run.perform();
        if (run.linkFailed()) {
            run = new DeliveryRun(catalog, scope, settings, extras, new DeliveryPlan.Links(true, links.download()));
            run.perform();
        }
        return run;
    }

    private List<DeliveryReport.Step> removeBlocks(List<String> agents) throws IOException {
        List<DeliveryReport.Step> steps = new ArrayList<>();
        for (String name : scope.global() ? List.<String>of() : agents) {
            Optional<Path> file = Agent.named(name).flatMap(Agent::file).map(scope.base()::resolve);
            if (file.isPresent()
                    && BlockFile.read(file.get(), scope.environment()).hasAnyBlock()) {
                BlockFile.read(file.get(), scope.environment()).removeBlock();
                steps.add(new DeliveryReport.Step(
                        name,
                        SyncChange.without(Files.exists(file.get()) ? Action.UPDATE : Action.REMOVE, file.get()),
                        Optional.empty()));
            }
        }
        return steps;
    }

    private AgentSettings settings() throws IOException {
        return AgentSettings.read(scope, Diagnostics.NONE);
    }

    private static List<Delivery> configured(Team team) throws IOException {
        List<Delivery> deliveries = new ArrayList<>();
        for (boolean global : List.of(false, true)) {
            Optional<Delivery> delivery = SyncScope.find(team.projects().find(), global, team.environment())
                    .map(scope -> new Delivery(team, scope));
            if (delivery.isPresent() && delivery.get().isConfigured()) {
                deliveries.add(delivery.get());
            }
        }
        return deliveries;
    }

    private static Optional<Path> exposing(SyncScope scope, DeliveryPlan.Links links) throws IOException {
        return scope.delivered().entries().stream()
                .filter(entry -> Files.isSymbolicLink(entry.place())
                        && entry.target().filter(links::wouldExpose).isPresent())
                .map(DeliveryRecord.Entry::place)
                .findFirst();
    }
}
