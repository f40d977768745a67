package dev.myteam.internal.nodes;

import dev.myteam.spi.NodePath;
import java.util.Optional;

/**
 * The paths that load a part of a large group: a folder in it, or a page such as {@code acme/.page2}. No node is a dot
 * folder, and a page that is a path can be asked for wherever a skill can.
 */
public final class GroupPath {
    private static final String PAGE = ".page";

    private GroupPath() {}

    /** Returns the path of a group's page, counted from 1. */
    public static NodePath ofPage(NodePath group, int page) {
        return page == 1 ? group : group.child(PAGE + page);
    }

    /** Returns the part of a group that a path names, if it names one. */
    static Optional<NodeFolder> find(Catalog catalog, NodePath path) {
        int page = pageIn(path.name());
        Optional<NodeFolder> found = catalog.find(page == 0 ? path : path.parent());
        if (found.isEmpty()) {
            return found;
        }
        found.get().refuseIfHeld();
        boolean isPart = found.get().isGroup()
                || (!found.get().isNode()
                        && liesInGroup(found.get())
                        && !found.get().nearestNodes().isEmpty());
        return isPart ? Optional.of(found.get().asGroup(Math.max(1, page))) : Optional.empty();
    }

    private static int pageIn(String name) {
        try {
            return name.startsWith(PAGE) ? Math.max(0, Integer.parseInt(name.substring(PAGE.length()))) : 0;
        } catch (NumberFormatException noPage) {
            return 0;
        }
    }

    private static boolean liesInGroup(NodeFolder folder) {
        for (NodePath above = folder.path().parent(); !above.isRoot(); above = above.parent()) {
            Optional<NodeFolder> node = folder.catalog().find(above);
            if (node.isPresent() && node.get().isNode()) {
                return node.get().isGroup();
            }
        }
        return false;
    }
}
