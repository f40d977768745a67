package dev.myteam.internal.author.validate;

import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeOrFolder;
import dev.myteam.internal.nodes.tools.DeclaredTool;
import dev.myteam.internal.nodes.tools.Manifest;
import dev.myteam.internal.nodes.tools.Runtimes;
import dev.myteam.internal.trust.FileNames;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;

/** Checks tool manifests and runtimes, as far as nothing depends on this machine. It remembers each tool's name. */
final class ToolCheck {
    private final Map<String, String> manifestByName = new HashMap<>();

    void run(NodeFolder node, Findings findings) {
        findings.about(node.file(FileNames.RUNTIMES)).attempt(Rule.SETTINGS, () -> Runtimes.declaredBy(node));
        findings.about(node.file(FileNames.TOOLS)).attempt(Rule.UNREADABLE, () -> {
            for (String file : DeclaredTool.filesOf(node)) {
                Findings inFile = findings.about(node.file(file));
                inFile.attempt(Rule.TOOL_MANIFEST, () -> check(DeclaredTool.read(node, file), inFile));
            }
        });
    }

    private void check(DeclaredTool tool, Findings inFile) {
        String other = manifestByName.putIfAbsent(tool.name(), tool.display());
        if (other != null) {
            inFile.add(Rule.TOOL_MANIFEST, 1, other + " declares a tool of this name too; rename one");
        }
        if (NodeOrFolder.isMounted(tool.node())) {
            tool.check();
        } else if (tool.manifest().start() == Manifest.Start.ENTRY && !Files.isRegularFile(tool.entry())) {
            // Its runtime may come from whichever project mounts the folder, so only its entry can be judged.
            throw tool.manifest()
                    .targetError(
                            "is not a file; give its path from " + tool.node().display(""));
        }
    }
}
