package dev.myteam.internal.nodes.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.spi.NodePath;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;

/** Which tool a launcher stands for, so that finding it takes no walk over the tree. */
public record ToolAddress(NodePath node, String name) {
    /** Reads back {@link #encoded}. */
    public static Optional<ToolAddress> parse(String encoded) {
        try {
            NodePath path = NodePath.of("./" + URLDecoder.decode(encoded, UTF_8));
            return Optional.of(new ToolAddress(path.parent(), path.name()));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    /** Returns {@code NODE/NAME}, percent-encoded so that neither a shell nor a Windows code page can change it. */
    String encoded() {
        return URLEncoder.encode(node.isRoot() ? name : node + "/" + name, UTF_8)
                .replace("%2F", "/")
                .replace("*", "%2A");
    }

    /** Reads the tool, if it is still there. */
    public Optional<DeclaredTool> find(Catalog catalog) {
        Optional<NodeFolder> found = catalog.find(node);
        if (found.isEmpty() || found.get().folder().isEmpty()) {
            return Optional.empty();
        }
        catalog.gate().checkWhole(found.get().file(""));
        for (String file : DeclaredTool.filesOf(found.get())) {
            if (Manifest.toolName(file).equals(name)) {
                return Optional.of(DeclaredTool.read(found.get(), file));
            }
        }
        return Optional.empty();
    }
}
