package dev.myteam.internal.nodes;

import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.model.Child;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.List;

/** Reads the definitions of every provider's nodes, one at a time. One that cannot be read costs a warning. */
public final class EveryNode {
    private EveryNode() {}

    /** Is shown each node, once for each of its kinds. A held node has its path and nothing else. */
    @FunctionalInterface
    public interface Reader {
        void read(Kind kind, Child node, String instructions);
    }

    /** Shows the project's nodes and then each namespace's, parents first. */
    public static void read(Catalog catalog, Reader reader) {
        catalog.warnOfProviders("");
        for (NodeFolder root : catalog.roots()) {
            NodeWalk.nodes(root, node -> {
                for (Kind kind : Kind.values()) {
                    if (node.is(kind)) {
                        read(node, kind, reader);
                    }
                }
            });
        }
    }

    /** Returns every node of one kind, in the same order. */
    public static List<Child> of(Catalog catalog, Kind wanted) {
        List<Child> nodes = new ArrayList<>();
        read(catalog, (kind, node, instructions) -> {
            if (kind == wanted) {
                nodes.add(node);
            }
        });
        return List.copyOf(nodes);
    }

    private static void read(NodeFolder node, Kind kind, Reader reader) {
        try {
            node.refuseIfHeld();
            Definition definition = node.definition(kind);
            reader.read(kind, node.asChild(definition), definition.instructions());
        } catch (HeldException held) {
            reader.read(kind, new Child(node.path(), "", "", true), "");
        } catch (MyTeamException unreadable) {
            node.catalog().warn(unreadable.getMessage());
        }
    }
}
