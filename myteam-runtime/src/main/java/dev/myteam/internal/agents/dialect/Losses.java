package dev.myteam.internal.agents.dialect;

import dev.myteam.internal.base.text.Names;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.spi.NodePath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects what nodes lose on their way to agents, and words it with one warning for each kind of loss. */
public final class Losses {
    private static final int MAX_NAMED = 12;
    private static final int MAX_PATHS = 3;

    /** A sentence with places for the agents, the nodes and the tools. */
    private record Loss(String sentence, String agent, NodePath node, List<String> tools) {}

    private final Set<Loss> losses = new LinkedHashSet<>();

    /** Returns where to note the losses of one node in one agent. */
    public Of of(Offered node, String agent) {
        return new Of(node, agent);
    }

    /** Returns the warnings about the nodes that are of interest. */
    public List<String> warnings(Predicate<NodePath> ofInterest) {
        List<String> warnings = new ArrayList<>();
        losses.stream()
                .filter(loss -> ofInterest.test(loss.node))
                .collect(Collectors.groupingBy(Loss::sentence, LinkedHashMap::new, Collectors.toList()))
                .forEach((sentence, alike) -> (sentence.contains("{agents}") ? byAgents(alike) : List.of(alike))
                        .forEach(group -> warnings.add(worded(sentence, group))));
        return warnings;
    }

    /** Keeps together the nodes that have a loss in the same agents, so that a sentence is true of all that it names. */
    private static Collection<List<Loss>> byAgents(List<Loss> alike) {
        Map<NodePath, Set<String>> agents = alike.stream()
                .collect(Collectors.groupingBy(Loss::node, Collectors.mapping(Loss::agent, Collectors.toSet())));
        return alike.stream()
                .collect(Collectors.groupingBy(
                        loss -> agents.getOrDefault(loss.node, Set.of()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static String worded(String sentence, List<Loss> group) {
        return sentence.replace("{agents}", named(group.stream().map(Loss::agent)))
                .replace("{tools}", named(group.stream().flatMap(loss -> loss.tools.stream())))
                .replace(
                        "{nodes}",
                        nodes(group.stream().map(Loss::node).distinct().toList()));
    }

    /** Returns names as a list in a sentence, counting those past the first few. */
    public static String named(Stream<String> names) {
        return Names.some(names.distinct().toList(), MAX_NAMED);
    }

    /** Many whole paths would bury the sentence, so those are cut to their last names. */
    private static String nodes(List<NodePath> nodes) {
        return named(
                nodes.stream().map(node -> Printable.path(nodes.size() > MAX_PATHS ? node.name() : node.toString())));
    }

    /** The losses of one node in one agent. */
    public final class Of {
        private final Offered node;
        private final String agent;

        private Of(Offered node, String agent) {
            this.node = node;
            this.agent = agent;
        }

        /** Returns the node's header, less its powers if it was fetched, and notes those. */
        public HeaderFields withoutPowers() {
            HeaderFields header = node.header();
            List<String> powers = header.powers().isEmpty() || !node.isFetched() ? List.of() : header.powers();
            powers.forEach(key ->
                    add("'" + Printable.line(key) + "' is a power, so agents do not get it from the fetched {nodes}"));
            return header.without(powers);
        }

        /** Notes something else that is so of the node, in a clause that fits one node or several. */
        public void note(String words) {
            add("{nodes}: for {agents}, " + words);
        }

        void limit(String field) {
            add("'" + field + "' is not enforced in {agents}, so it does not limit {nodes} there");
        }

        void tools(List<String> tools) {
            if (!tools.isEmpty()) {
                losses.add(new Loss(
                        agent + " has no tool for {tools}, so {nodes} must do without",
                        agent,
                        node.path(),
                        tools.stream().map(Printable::path).toList()));
            }
        }

        private void add(String sentence) {
            losses.add(new Loss(sentence, agent, node.path(), List.of()));
        }
    }
}
