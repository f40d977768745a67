package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.base.json.Json;
import dev.myteam.model.MyTeamException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a delivery did, or would do.
 *
 * @param agents those that it delivers to
 * @param choice how they were chosen in this run
 * @param warnings about what this run wrote: the limits that an agent cannot be told, and the powers that were taken out
 * @param allWarnings the same about all that is delivered, and about what is not
 * @param failures what could not be done; the rest was
 */
public record DeliveryReport(
        SyncScope scope,
        List<String> agents,
        Choice choice,
        List<Step> steps,
        List<String> warnings,
        List<String> allWarnings,
        List<MyTeamException> failures) {

    /** Where the agents' names came from. */
    public enum Choice {
        NAMED,
        DETECTED,
        /** None was named, and none was found. */
        USUAL
    }

    /** One place, the agent that it is for, and what agents find there. */
    public record Step(String agent, SyncChange change, Optional<Arrival> arrival) {}

    /** Returns what agents have now and did not have before, each once. */
    public List<Arrival> arrived() {
        return arrivals(action -> action == Action.CREATE);
    }

    /** Returns about how many tokens that adds to each session. */
    public int tokens() {
        return arrived().stream().mapToInt(Arrival::tokens).sum();
    }

    /** Returns all that agents find, each once. */
    public List<Arrival> all() {
        return arrivals(action -> true);
    }

    public boolean changedAnything() {
        return steps.stream().anyMatch(step -> step.change.writes());
    }

    /** Returns the form that {@code --json} prints. */
    public Map<String, @Nullable Object> json() {
        return Json.object(
                "agents",
                agents,
                "arrived",
                arrived().stream()
                        .map(one -> Json.object(
                                "kind", one.what(), "name", one.name(), "path", one.path(), "nodes", one.nodes()))
                        .toList(),
                "tokens",
                tokens(),
                "warnings",
                warnings);
    }

    private List<Arrival> arrivals(Predicate<Action> wanted) {
        Map<List<Object>, Arrival> once = new LinkedHashMap<>();
        steps.stream()
                .filter(step -> wanted.test(step.change.action()))
                .flatMap(step -> step.arrival.stream())
                .forEach(arrival -> once.putIfAbsent(List.of(arrival.what(), arrival.path()), arrival));
        return List.copyOf(once.values());
    }
}
