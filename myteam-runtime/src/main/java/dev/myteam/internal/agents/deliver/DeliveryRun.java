package dev.myteam.internal.agents.deliver;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.agents.connect.Connections;
import dev.myteam.internal.agents.dialect.Losses;
import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One pass over all that is delivered in a scope. The caller holds the lock if it is to write. */
final class DeliveryRun {
    private final SyncScope scope;
    private final AgentSettings settings;
    private final DeliveryRecord earlier;
    private final DeliveryPlan plan;
    private final Connections connections;
    private final List<DeliveryReport.Step> steps;
    private final List<MyTeamException> failures = new ArrayList<>();
    private boolean linkFailed;

    /**
     * What a run adds to the user's own files, beside what every run does.
     *
     * @param rules the rules of {@code --allow}
     * @param rootRole the lines of {@code AGENTS.md} that start the root role
     */
    record Extras(boolean rules, boolean rootRole) {
        static final Extras NONE = new Extras(false, false);
    }

    DeliveryRun(Catalog catalog, SyncScope scope, AgentSettings settings, Extras extras, DeliveryPlan.Links links)
            throws IOException {
        this.scope = scope;
        this.settings = settings;
        this.earlier = scope.delivered();
        this.plan = new DeliveryPlan(catalog, scope, settings, earlier, links);
        this.connections = new Connections(scope, earlier.additions());
        List<Agent> agents =
                Recipient.of(settings, scope).stream().map(Recipient::agent).toList();
        connections.instruct(settings.instructions() ? agents : List.of(), extras.rootRole());
        connections.allow(settings.agents().stream().map(Agent::ruledBy).toList(), extras.rules());

        this.steps = new ArrayList<>();
        connections
                .changes()
                .forEach((change, agent) -> steps.add(new DeliveryReport.Step(agent, change, Optional.empty())));
        steps.addAll(plan.steps());
        failures.addAll(plan.failures());
        failures.addAll(connections.failures());
    }

    DeliveryPlan plan() {
        return plan;
    }

    Connections connections() {
        return connections;
    }

    /** Returns whether a link could not be made, so that another run should make copies. */
    boolean linkFailed() {
        return linkFailed;
    }

    /** Makes the changes. The record claims each before it is made, so a kill leaves nothing that the next run disowns. */
    void perform() throws IOException {
        DeliveryRecord wanted = new DeliveryRecord(earlier.base(), plan.planned(), connections.made());
        if (steps.stream().anyMatch(step -> step.change().writes())) {
            earlier.and(wanted).write(scope.folder());
        }
        Set<Path> linked = wanted.entries().stream()
                .filter(entry -> entry.target().isPresent())
                .map(DeliveryRecord.Entry::place)
                .collect(Collectors.toSet());
        for (DeliveryReport.Step step : List.copyOf(steps)) {
            SyncChange change = step.change();
            try {
                change.step().run();
                if (change.action() == Action.REMOVE) {
                    removeEmptyFolders(Folders.parent(change.path()));
                }
            } catch (IOException | UnsupportedOperationException | MyTeamException e) {
                linkFailed |= linked.contains(
                        Folders.real(Folders.parent(change.path())).resolve(Folders.name(change.path())));
                steps.remove(step);
                failures.add(
                        e instanceof MyTeamException ours
                                ? ours
                                : IoFailure.of(
                                        e instanceof IOException io ? io : new IOException(e), scope.environment()));
            }
        }
        (failures.isEmpty() ? wanted : earlier.and(wanted)).write(scope.folder());
    }

    DeliveryReport report(DeliveryReport.Choice choice) {
        Set<NodePath> written = steps.stream()
                .filter(step -> step.change().writes())
                .flatMap(step -> step.arrival().stream())
                .map(Arrival::path)
                .collect(Collectors.toSet());
        List<String> all = new ArrayList<>(plan.losses().warnings(node -> true));
        List<NodePath> unlisted = scope.global() || settings.agents().isEmpty() ? List.of() : plan.unlisted();
        if (!unlisted.isEmpty()) {
            List<String> paths = unlisted.stream().map(NodePath::toString).toList();
            all.add("not delivered, because the root role does not list it: "
                    + Losses.named(paths.stream().map(Printable::path))
                    + "; to include it, run: "
                    + Printable.line(scope.command(Stream.concat(
                                    paths.stream(),
                                    Stream.of("--agent", settings.agents().get(0)))
                            .toArray(String[]::new))));
        }
        return new DeliveryReport(
                scope,
                settings.agents(),
                choice,
                List.copyOf(steps),
                plan.losses().warnings(written::contains),
                all,
                List.copyOf(failures));
    }

    /** An empty agent's folder would pass for a sign that the agent is in use. */
    private void removeEmptyFolders(Path folder) {
        Path empty = folder;
        while (empty.startsWith(scope.base())
                && !empty.equals(scope.base())
                && Files.isDirectory(empty, NOFOLLOW_LINKS)
                && empty.toFile().delete()) {
            empty = Folders.parent(empty);
        }
    }
}
