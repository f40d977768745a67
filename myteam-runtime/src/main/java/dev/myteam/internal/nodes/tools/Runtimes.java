package dev.myteam.internal.nodes.tools;

import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds runtimes, through the gate. A node's tools may use those of the node, of the nodes above it and of the project.
 * Of two with one name the outer wins, so that a project can rebind what a vendor declared.
 */
public final class Runtimes {
    private Runtimes() {}

    /** Returns the runtimes in a node's own {@code runtimes.yml}, which need not exist. */
    public static Map<String, ToolRuntime> declaredBy(NodeFolder node) {
        if (!hasFile(node)) {
            return Map.of();
        }
        Catalog catalog = node.catalog();
        catalog.gate().checkWhole(node.file(FileNames.RUNTIMES));
        return RuntimesFile.parse(
                node.read(FileNames.RUNTIMES), node.display(FileNames.RUNTIMES), catalog.diagnostics());
    }

    /** Returns the runtimes that a tool of the node at a path may name. Nothing need be at that path. */
    public static Map<String, ToolRuntime> visibleAt(Catalog catalog, NodePath path) {
        Map<String, ToolRuntime> visible = new TreeMap<>();
        for (NodePath at = path; ; at = at.parent()) {
            Optional<NodeFolder> node = catalog.find(at);
            if (node.isPresent()) {
                visible.putAll(declaredBy(node.get()));
            }
            if (at.isRoot()) {
                return visible;
            }
        }
    }

    /** The root is never listed, since that grows with the tree. In an install, only an approved file is among the names. */
    private static boolean hasFile(NodeFolder node) {
        return node.folder().isPresent()
                && Files.exists(node.file(FileNames.RUNTIMES))
                && (node.path().isRoot() || (node.isNode() && node.names().contains(FileNames.RUNTIMES)));
    }
}
