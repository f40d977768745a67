package dev.myteam.internal.nodes;

import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.nodes.definition.Requirement;
import dev.myteam.internal.nodes.definition.RequirementGraph;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What the nodes of a tree say under {@code requires:}, and which node each item means. */
public final class Requirements {
    private final Map<String, List<Requirement>> stated = new TreeMap<>();
    private final Map<String, List<String>> byLastName = new HashMap<>();
    private final Map<String, List<String>> byHeaderName = new HashMap<>();

    private final Set<String> paths = new HashSet<>();

    private Requirements() {}

    /** Reads the headers of all the nodes at and below some folders. One that is held or unreadable has only its path. */
    public static Requirements below(List<NodeFolder> tops) {
        Requirements requirements = new Requirements();
        tops.forEach(top -> NodeWalk.nodes(top, requirements::read));
        return requirements;
    }

    /** Reads a whole team. One that cannot be read requires nothing. */
    public static Requirements of(Team team) {
        try {
            return below(team.catalog().quiet().roots());
        } catch (MyTeamException noTeam) {
            return new Requirements();
        }
    }

    /** Returns, by the path of each required node that a team has lost since this was read, the nodes that miss it. */
    public SortedMap<String, List<String>> lostIn(Team team) {
        SortedMap<String, List<String>> lost = new TreeMap<>();
        Set<String> left = stated.isEmpty() ? Set.of() : of(team).paths;
        stated.forEach((node, items) -> items.stream()
                .flatMap(item -> meaning(node, item).stream())
                .filter(required -> left.contains(node) && !left.contains(required))
                .distinct()
                .forEach(required ->
                        lost.computeIfAbsent(required, any -> new ArrayList<>()).add(node)));
        return lost;
    }

    /** Returns the path of the node that an item of a node's header means. */
    public Optional<String> meaning(String node, Requirement item) {
        return item.among(node, byLastName.getOrDefault(item.name(), List.of()))
                .or(() -> Requirement.nearest(node, byHeaderName.getOrDefault(item.name(), List.of())));
    }

    /** Returns some of the cycles; see {@link RequirementGraph#cycles}. */
    public List<List<String>> cycles() {
        RequirementGraph graph = new RequirementGraph();
        stated.forEach((node, items) ->
                items.forEach(item -> meaning(node, item).ifPresent(required -> graph.add(node, required))));
        return graph.cycles();
    }

    private void read(NodeFolder node) {
        String path = node.path().toString();
        paths.add(path);
        index(byLastName, node.path().isRoot() ? "" : node.path().name(), path);
        for (Kind kind : Kind.values()) {
            Definition definition = definition(node, kind);
            index(byHeaderName, definition.name(), path);
            Requirement.of(definition, kind)
                    .forEach(item -> stated.computeIfAbsent(path, any -> new ArrayList<>())
                            .add(item));
        }
    }

    private static void index(Map<String, List<String>> index, String name, String path) {
        if (!name.isEmpty()) {
            index.computeIfAbsent(name, any -> new ArrayList<>()).add(path);
        }
    }

    private static Definition definition(NodeFolder node, Kind kind) {
        try {
            return node.definitionName(kind)
                    .map(name -> Definition.read(node.read(name), name))
                    .orElse(Definition.EMPTY);
        } catch (MyTeamException heldOrUnreadable) {
            return Definition.EMPTY;
        }
    }
}
