package dev.myteam.internal.nodes;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.Install;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The folder whose files a plugin's skills share, and the variables by which they name it and their own. */
public final class PluginRoot {
    private static final String FOLDER = ".claude-plugin";
    private static final String MANIFEST = FOLDER + "/plugin.json";

    private PluginRoot() {}

    /**
     * Returns the nearest folder at or above a node that has a plugin's manifest. The search ends at the top of an install,
     * which then stands in; outside installs, the node's own folder does.
     */
    public static Path of(NodeFolder node) {
        Path own = node.file("");
        for (Path above = own;
                above != null && !Folders.name(above).equals(Environment.TEAM_FOLDER);
                above = above.getParent()) {
            if (Files.isRegularFile(above.resolve(MANIFEST)) || Files.exists(above.resolve(Install.RECORD))) {
                return above;
            }
        }
        return own;
    }

    /** Returns a node's instructions with the two variables as absolute folders, which work after any {@code cd}. */
    public static String expand(String instructions, NodeFolder node) {
        if (!instructions.contains("${CLAUDE_")) {
            return instructions;
        }
        return instructions
                .replace("${CLAUDE_SKILL_DIR}", Environment.slashed(node.file("")))
                .replace("${CLAUDE_PLUGIN_ROOT}", Environment.slashed(of(node)));
    }

    /** Returns the description in a folder's manifest, on one line, or the empty string. A broken one costs a warning. */
    static String description(NodeFolder folder) {
        if (!folder.names().contains(FOLDER) || !Files.isRegularFile(folder.file(MANIFEST))) {
            return "";
        }
        try {
            return Json.parse(Text.decode(folder.read(MANIFEST)).content()) instanceof Map<?, ?> manifest
                            && manifest.get("description") instanceof String description
                    ? Printable.line(description.replace('\n', ' ').strip())
                    : "";
        } catch (IOException notJson) {
            folder.catalog()
                    .warn(folder.display(MANIFEST) + " is not JSON, so its description is not used: "
                            + Printable.line(String.valueOf(notJson.getMessage())));
            return "";
        }
    }
}
