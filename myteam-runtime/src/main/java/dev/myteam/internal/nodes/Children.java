package dev.myteam.internal.nodes;

import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.List;

/** The roles or skills that a node reveals. One that cannot be read costs a warning, and its siblings still list. */
public final class Children {
    /** An added source of so few nodes is listed by them, which saves an agent the load of its group. */
    private static final int FEW = 5;

    private Children() {}

    /** Returns them sorted, with the advertised namespaces last for the root role. */
    public static List<Child> of(NodeFolder node, Kind kind) {
        return of(node, kind, node.path().isRoot());
    }

    public static List<Child> of(NodeFolder node, Kind kind, boolean withNamespaces) {
        List<NodeFolder> folders = new ArrayList<>();
        for (NodeFolder below : node.isGroup() ? node.nearestNodes() : node.subfolders()) {
            boolean opens =
                    below.isAdded() && below.isGroup() && below.nearestNodes().size() <= FEW;
            folders.addAll(opens ? below.nearestNodes() : List.of(below));
        }
        if (withNamespaces) {
            folders.addAll(node.catalog().listedNamespaces());
        }
        return among(folders, kind);
    }

    /** Returns how those of some nodes that are of one kind are listed. */
    public static List<Child> among(List<NodeFolder> folders, Kind kind) {
        List<Child> children = new ArrayList<>();
        for (NodeFolder folder : folders) {
            try {
                if (folder.is(kind)) {
                    children.add(folder.asChild(kind));
                }
            } catch (MyTeamException unreadable) {
                folder.catalog().warn(unreadable.getMessage());
            }
        }
        return children;
    }
}
