package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.connect.Connections;
import dev.myteam.internal.agents.dialect.Losses;
import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds each agent that is out of date, lacks its instruction file, or cannot run what a stub tells it to. */
record DeliveryCheckup(Catalog catalog, SyncScope scope) {
    List<MyTeamException> problems() throws IOException {
        AgentSettings settings = AgentSettings.read(scope, Diagnostics.NONE);
        if (settings.agents().isEmpty()) {
            return List.of();
        }
        DeliveryRun run = new DeliveryRun(catalog, scope, settings, DeliveryRun.Extras.NONE, DeliveryPlan.Links.USUAL);
        List<MyTeamException> problems =
                new ArrayList<>(run.report(DeliveryReport.Choice.NAMED).failures());
        run.connections()
                .changes()
                .forEach((change, agent) -> problems.add(new MyTeamException(
                        !settings.agents().contains(agent) && !agent.equals(Agent.AGENTS_MD.word())
                                ? shown(change.path()) + " still has what was added for " + agent
                                : (agent.equals(Agent.AGENTS_MD.word()) ? String.join(", ", settings.agents()) : agent)
                                        + " cannot get the root instructions: " + shown(change.path())
                                        + (change.action() == Action.CREATE
                                                ? " is missing"
                                                : " does not import AGENTS.md"),
                        scope.command())));
        Map<String, List<Path>> stale = new LinkedHashMap<>();
        for (DeliveryReport.Step step : run.plan().steps()) {
            if (step.change().action() == Action.EDITED) {
                problems.add(step.change().edited(scope.environment()));
            } else if (step.change().writes()) {
                stale.computeIfAbsent(readers(step, settings), any -> new ArrayList<>())
                        .add(step.change().path());
            }
        }
        stale.forEach((agents, paths) -> problems.add(new MyTeamException(
                "the delivery to " + agents + " is out of date: " + shown(paths.get(0))
                        + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : ""),
                scope.command())));
        for (Map.Entry<Recipient, Set<NodePath>> stubs : run.plan().stubs().entrySet()) {
            cannotRun(stubs.getKey(), stubs.getValue(), run.connections()).ifPresent(problems::add);
        }
        return problems;
    }

    private String readers(DeliveryReport.Step step, AgentSettings settings) {
        Optional<Path> folder = Optional.of(Folders.parent(step.change().path()));
        List<String> names = Recipient.of(settings, scope).stream()
                .filter(recipient -> recipient.skills().equals(folder))
                .map(Recipient::name)
                .toList();
        return names.isEmpty() ? step.agent() : String.join(", ", names);
    }

    private Optional<MyTeamException> cannotRun(Recipient recipient, Set<NodePath> stubs, Connections connections)
            throws IOException {
        String lead = recipient.name() + " cannot run the `myteam get` in the stub of "
                + Losses.named(stubs.stream().map(path -> Printable.path(path.toString())));
        if (connections.lacksRules(recipient.agent())) {
            return Optional.of(new MyTeamException(lead + " without asking", scope.command("--allow")));
        }
        return scope.environment().findProgram("myteam").isPresent()
                ? Optional.empty()
                : Optional.of(new MyTeamException(lead + ", because myteam is not on PATH; add its bin folder"));
    }

    private String shown(Path path) {
        return Printable.line(scope.environment().display(path));
    }
}
