package dev.myteam.internal.nodes;

import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import java.util.ArrayList;
import java.util.List;

/** Reads the definitions of every provider's nodes, one at a time. One that cannot be read costs a warning. */
public final class EveryNode {
    private EveryNode() {}

    /** Returns every node of one kind: the project's and then each namespace's, parents first. A held one has only its path. */
    public static List<Child> of(Catalog catalog, Kind kind) {
        List<Child> nodes = new ArrayList<>();
        catalog.warnOfProviders("");
        for (NodeFolder root : catalog.roots()) {
            NodeWalk.nodes(root, node -> nodes.addAll(Children.among(List.of(node), kind)));
        }
        return List.copyOf(nodes);
    }
}
