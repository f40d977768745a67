package dev.myteam.internal.nodes;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** What can be said of a folder of nodes that has no definition to speak for it. */
public final class Groups {
    private static final int FIRST_NAMES = 8;

    private Groups() {}

    /** Describes a folder by the description of the plugin that holds all its nodes, or else by its size and first names. */
    public static String describe(NodeFolder top, List<NodeFolder> nodes) {
        if (nodes.isEmpty()) {
            return "";
        }
        for (NodePath path = commonParent(nodes); path.startsWith(top.path()) && !path.isRoot(); path = path.parent()) {
            Optional<NodeFolder> folder = top.catalog().find(path);
            String description = folder.isPresent() ? PluginRoot.description(folder.get()) : "";
            if (!description.isEmpty()) {
                return description;
            }
        }
        StringJoiner names = new StringJoiner(", ", size(nodes) + ": ", nodes.size() > FIRST_NAMES ? ", ..." : "");
        for (NodeFolder node : nodes.subList(0, Math.min(FIRST_NAMES, nodes.size()))) {
            names.add(Printable.path(node.path().name()));
        }
        return names.toString();
    }

    /** Returns how many they are, such as "14 skills and 1 role". */
    public static String size(List<NodeFolder> nodes) {
        StringJoiner size = new StringJoiner(" and ");
        for (Kind kind : List.of(Kind.SKILL, Kind.ROLE)) {
            int count = 0;
            for (NodeFolder node : nodes) {
                count += node.is(kind) ? 1 : 0;
            }
            if (count > 0) {
                size.add(count + " " + kind.word() + (count == 1 ? "" : "s"));
            }
        }
        return size.toString();
    }

    /** Returns the longest path that lies above each of one or more nodes. */
    public static NodePath commonParent(List<NodeFolder> nodes) {
        NodePath common = nodes.get(0).path().parent();
        for (NodeFolder node : nodes) {
            while (!node.path().parent().startsWith(common)) {
                common = common.parent();
            }
        }
        return common;
    }
}
