package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.Place;
import dev.myteam.internal.agents.sync.SyncScope;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One agent that is delivered to.
 *
 * @param agent its row of the table; for one that has none, that of the Agent Skills specification
 * @param skills where it gets its skills, unless it reads a block in an instruction file
 */
record Recipient(String name, Agent agent, Optional<Path> skills) {
    /** Where the shared folder is written anyway, an agent that reads it gets no second one, in which it would find each skill again. */
    static List<Recipient> of(AgentSettings settings, SyncScope scope) {
        boolean shared = settings.agents().stream()
                .filter(name -> !settings.folders().containsKey(name))
                .flatMap(name -> Agent.named(name).flatMap(Agent::skills).stream())
                .anyMatch(Place.SHARED::equals);
        List<Recipient> all = new ArrayList<>();
        for (String name : settings.agents()) {
            Agent agent = Agent.named(name).orElse(Agent.AGENTS);
            Optional<Path> own = Optional.ofNullable(settings.folders().get(name));
            all.add(new Recipient(
                    name,
                    agent,
                    own.or(() -> agent.skills()
                            .map(place -> scope.resolve(shared && agent.readsShared() ? Place.SHARED : place)))));
        }
        return all;
    }
}
