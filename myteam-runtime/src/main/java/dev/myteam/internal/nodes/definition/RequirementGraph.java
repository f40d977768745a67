package dev.myteam.internal.nodes.definition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Which nodes require which, by their paths. */
public final class RequirementGraph {
    private static final int MAX_CYCLES = 10;

    private final Map<String, Set<String>> required = new TreeMap<>();

    public void add(String node, String requirement) {
        required.computeIfAbsent(node, any -> new TreeSet<>()).add(requirement);
    }

    /** Returns the first ten cycles, each ending with the node that it starts from. */
    public List<List<String>> cycles() {
        List<List<String>> cycles = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Set<String> open = new HashSet<>();
        List<String> way = new ArrayList<>();
        // No recursion, so that no chain can overflow the stack.
        Deque<Iterator<String>> ahead =
                new ArrayDeque<>(List.of(required.keySet().iterator()));
        while (cycles.size() < MAX_CYCLES && (!way.isEmpty() || ahead.element().hasNext())) {
            if (!ahead.element().hasNext()) {
                ahead.pop();
                open.remove(way.remove(way.size() - 1));
                continue;
            }
            String node = ahead.element().next();
            if (open.contains(node)) {
                List<String> cycle = new ArrayList<>(way.subList(way.indexOf(node), way.size()));
                cycle.add(node);
                cycles.add(cycle);
            } else if (seen.add(node)) {
                open.add(node);
                way.add(node);
                ahead.push(requiredBy(node).iterator());
            }
        }
        return cycles;
    }

    private Set<String> requiredBy(String node) {
        return required.getOrDefault(node, Set.of());
    }
}
