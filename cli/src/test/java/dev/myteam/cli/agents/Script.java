package dev.myteam.cli.agents;

import java.util.List;
import java.util.Map;

/**
 * What the model does in one session.
 *
 * @param main its replies to the main agent, in order
 * @param subAgents its replies to each sub-agent, by a text that only that sub-agent's instructions have
 */
record Script(List<Reply> main, Map<String, List<Reply>> subAgents) {
    static Script of(Reply... replies) {
        return of(List.of(replies));
    }

    static Script of(List<Reply> replies) {
        return new Script(replies, Map.of());
    }
}
