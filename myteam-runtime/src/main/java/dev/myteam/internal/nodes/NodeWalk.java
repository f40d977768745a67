package dev.myteam.internal.nodes;

import dev.myteam.internal.trust.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Goes down a tree depth first, in sorted order. No link can make it loop, and generated folders are passed over. */
public final class NodeWalk {
    private final Set<Path> ancestors = new HashSet<>();
    private final Set<Path> linkTargets = new HashSet<>();
    private final Predicate<NodeFolder> visitor;

    private NodeWalk(Predicate<NodeFolder> visitor) {
        this.visitor = visitor;
    }

    /** Visits {@code top} and all below it, node or not. The visitor returns whether to go below what it was shown. */
    public static void walk(NodeFolder top, Predicate<NodeFolder> visitor) {
        new NodeWalk(visitor).visit(top);
    }

    /** Visits every node at or below {@code top}, held ones too. */
    public static void nodes(NodeFolder top, Consumer<NodeFolder> visitor) {
        walk(top, folder -> {
            if (folder.isNode()) {
                visitor.accept(folder);
            }
            return true;
        });
    }

    /** Returns the nodes below a group that have no other node between it and them. A path that only leads to mounts is passed through. */
    static List<NodeFolder> nearestNodes(NodeFolder group) {
        List<NodeFolder> nearest = new ArrayList<>();
        // A root role's load comes here, and a lambda would cost it more than the walk.
        walk(group, new Predicate<>() {
            @Override
            public boolean test(NodeFolder below) {
                boolean leadsOn = below.path().equals(group.path())
                        || !below.isNode()
                        || (below.folder().isEmpty() && below.hold().isEmpty());
                if (!leadsOn) {
                    nearest.add(below);
                }
                return leadsOn;
            }
        });
        return nearest;
    }

    private void visit(NodeFolder here) {
        Path folder = here.folder().orElse(null);
        Path real = folder == null ? null : here.catalog().gate().real(folder);
        if (folder != null && (ancestors.contains(real) || (!here.isNode() && FileNames.isGenerated(folder)))) {
            return;
        }
        // Links that meet again would otherwise multiply the work at every level.
        if (!visitor.test(here)
                || (folder != null && !folder.equals(real) && Files.isSymbolicLink(folder) && !linkTargets.add(real))) {
            return;
        }
        ancestors.add(real);
        for (NodeFolder below : here.subfolders()) {
            visit(below);
        }
        ancestors.remove(real);
        here.forgetSubfolders();
    }
}
