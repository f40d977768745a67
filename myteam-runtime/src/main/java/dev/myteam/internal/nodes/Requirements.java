package dev.myteam.internal.nodes;

import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.nodes.definition.Requirement;
import dev.myteam.internal.nodes.definition.RequirementGraph;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What the nodes of a tree say under {@code requires:}, and which node each item means. */
public final class Requirements {
    private final Map<String, List<Requirement>> stated = new TreeMap<>();
    private final Map<String, List<String>> byLastName = new HashMap<>();
    private final Map<String, List<String>> byHeaderName = new HashMap<>();

    private Requirements() {}

    /** Reads the headers of all the nodes at and below some folders. One that is held or unreadable has only its path. */
    public static Requirements below(List<NodeFolder> tops) {
        Requirements requirements = new Requirements();
        tops.forEach(top -> NodeWalk.nodes(top, requirements::read));
        return requirements;
    }

    /** Returns the nodes that would miss something if this one, with all below it, were gone. */
    public static List<NodePath> requiring(Catalog catalog, NodePath gone) {
        Requirements requirements = below(catalog.quiet().roots());
        List<NodePath> nodes = new ArrayList<>();
        requirements.stated.forEach((node, items) -> {
            boolean needsIt = items.stream()
                    .flatMap(item -> requirements.meaning(node, item).stream())
                    .anyMatch(required -> NodePath.of(required).startsWith(gone));
            if (needsIt && !NodePath.of(node).startsWith(gone)) {
                nodes.add(NodePath.of(node));
            }
        });
        return nodes;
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
        index(byLastName, node.path().isRoot() ? "" : node.path().name(), path);
        for (Kind kind : Kind.values()) {
            Definition definition = definition(node, kind);
            index(byHeaderName, definition.name(), path);
            Requirement.of(definition)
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
