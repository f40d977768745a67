package dev.myteam.internal.nodes.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.MyTeamException;
import dev.myteam.model.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The tools that a node lists. */
public final class NodeTools {
    private NodeTools() {}

    /**
     * Returns its declared tools by launcher, then the scripts beside its definition that none of those starts. A manifest
     * that cannot be read costs a warning.
     */
    public static List<Tool> of(NodeFolder node) {
        List<Tool> tools = new ArrayList<>();
        Set<Path> entries = new HashSet<>();
        for (String file : DeclaredTool.filesOf(node)) {
            try {
                DeclaredTool tool = DeclaredTool.read(node, file);
                if (tool.manifest().start() == Manifest.Start.ENTRY) {
                    entries.add(tool.entry());
                }
                tools.add(byLauncher(tool));
            } catch (MyTeamException unreadable) {
                // A download that is merely named "tools" must not hold the node above it.
                node.refuseIfHeld();
                node.catalog().warn(unreadable.getMessage());
            }
        }
        for (String name : node.names()) {
            if (FileNames.isScript(name)
                    && !name.equals(FileNames.LOADER)
                    && Files.isRegularFile(node.file(name))
                    && (entries.isEmpty() || !entries.contains(Folders.real(node.file(name))))) {
                tools.add(new Tool(node.display(name), name, ""));
            }
        }
        return tools;
    }

    private static Tool byLauncher(DeclaredTool tool) {
        Catalog catalog = tool.node().catalog();
        Optional<Project> project = catalog.project();
        Path launcher = Launcher.folder(
                        project.orElse(Project.at(catalog.environment().workingFolder())))
                .resolve(tool.name());
        String description = tool.manifest().description();
        if (!starts(launcher, tool)) {
            description += (description.isEmpty() ? "" : "\n") + "No launcher yet; run `"
                    + (project.isEmpty() ? "myteam init && " : "") + installCommand(tool) + "`.";
        }
        return new Tool(Printable.line(catalog.environment().display(launcher)), tool.name(), description);
    }

    /** A launcher of this name may be for another node's tool. One that is merely out of date says so itself. */
    private static boolean starts(Path launcher, DeclaredTool tool) {
        try {
            Optional<ToolAddress> address = Launcher.addressIn(new String(SmallFile.read(launcher), UTF_8));
            if (address.isEmpty() || address.get().node().equals(tool.node().path())) {
                return address.isPresent();
            }
            Optional<NodeFolder> other =
                    tool.node().catalog().find(address.get().node());
            return other.isPresent()
                    && other.get().folder().isPresent()
                    && Files.isSameFile(
                            other.get().file(tool.file()), tool.node().file(tool.file()));
        } catch (IOException | MyTeamException absent) {
            return false;
        }
    }

    private static String installCommand(DeclaredTool tool) {
        try {
            return new Launcher(tool, tool.runtime()).installCommand();
        } catch (MyTeamException reportedByThatCommand) {
            return Launcher.INSTALL;
        }
    }
}
