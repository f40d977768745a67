package dev.myteam.internal.nodes.launch;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.tools.DeclaredTool;
import dev.myteam.internal.nodes.tools.Launcher;
import dev.myteam.internal.nodes.tools.Manifest;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.util.Optional;

/**
 * A manifest that was found, and either its launcher or why it can have none.
 *
 * @param name printable, since it may not have been reviewed
 * @param manifest as a path that works from the working folder
 */
public record ToolEntry(
        String name, NodePath node, String manifest, Optional<Launcher> launcher, Optional<MyTeamException> problem) {

    static ToolEntry read(NodeFolder node, String file) {
        ToolEntry found = new ToolEntry(
                Printable.path(Manifest.toolName(file)),
                node.path(),
                node.display(file),
                Optional.empty(),
                Optional.empty());
        try {
            DeclaredTool tool = DeclaredTool.read(node, file);
            Launcher launcher = new Launcher(tool, tool.check());
            return new ToolEntry(tool.name(), found.node, found.manifest, Optional.of(launcher), Optional.empty());
        } catch (MyTeamException problem) {
            return found.with(problem);
        }
    }

    public boolean isHeld() {
        return problem.orElse(null) instanceof HeldException;
    }

    /** Returns its launcher, or throws its problem. */
    public Launcher require() {
        return launcher.orElseThrow(problem::orElseThrow);
    }

    ToolEntry with(MyTeamException problem) {
        return new ToolEntry(name, node, manifest, Optional.empty(), Optional.of(problem));
    }
}
