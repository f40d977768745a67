package dev.myteam.internal.nodes;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What a command that takes "PATH or DIR" is to work on: a node of any provider, or any folder. Both pass the gate. */
public final class NodeOrFolder {
    /** Stands for a folder that no provider mounts. No node has this path, because none is a dot folder. */
    private static final NodePath LOOSE = NodePath.ROOT.child(".folder");

    private NodeOrFolder() {}

    /**
     * Finds what the user typed. A folder wins if it holds a definition or is spelled from {@code .} or {@code /}, so a
     * source folder does not hide the node of its name. A definition's file stands for its folder.
     *
     * @throws HeldException if it waits for review
     */
    public static NodeFolder find(Catalog catalog, String typed) {
        Path named = catalog.environment().resolve(typed);
        if (FileNames.isDefinition(Folders.name(named)) && Files.isRegularFile(named)) {
            return folder(catalog, Folders.parent(named));
        }
        boolean isFolder = Files.isDirectory(named);
        boolean isAbsolute = named.getFileSystem().getPath(typed).isAbsolute();
        boolean isSpelledAsFile = isAbsolute || typed.startsWith(".");
        if (isFolder
                && (isSpelledAsFile || InstallScan.hasDefinition(catalog.gate().list(named)))) {
            return folder(catalog, named);
        }
        if (isAbsolute || typed.startsWith("..") || Files.isRegularFile(named)) {
            return node(catalog, typed, named);
        }
        NodePath path = Catalog.parse(typed);
        Optional<NodeFolder> node = catalog.find(path);
        if (node.isEmpty() && !isFolder) {
            throw new NotFound(catalog, Kind.SKILL, path).failure();
        }
        return node.map(NodeOrFolder::unlessHeld).orElseGet(() -> folder(catalog, named));
    }

    /**
     * Returns an absolute folder, under its node path if it is one of the project's.
     *
     * @throws HeldException if it waits for review
     */
    public static NodeFolder folder(Catalog catalog, Path folder) {
        if (!Files.isDirectory(folder)) {
            throw notAFolder(catalog, folder);
        }
        return unlessHeld(inProject(catalog, folder)
                .orElseGet(() -> new NodeFolder(
                        catalog, LOOSE, catalog.registry().owner("").orElseThrow(), folder, false)));
    }

    /** Returns whether a folder has a node path that loads it, rather than having been named as a folder alone. */
    public static boolean isMounted(NodeFolder folder) {
        return !folder.path().startsWith(LOOSE);
    }

    private static NodeFolder node(Catalog catalog, String typed, Path named) {
        try {
            return unlessHeld(catalog.find(NodePath.of(typed)).orElseThrow(() -> notAFolder(catalog, named)));
        } catch (IllegalArgumentException noNodePath) {
            throw notAFolder(catalog, named);
        }
    }

    private static Optional<NodeFolder> inProject(Catalog catalog, Path folder) {
        return catalog.project()
                .map(Project::teamFolder)
                .filter(folder::startsWith)
                .map(team -> Catalog.parse("./" + Environment.slashed(team.relativize(folder))))
                .filter(path -> !catalog.registry().isTaken(path.namespace()))
                .flatMap(catalog::find);
    }

    private static NodeFolder unlessHeld(NodeFolder folder) {
        folder.refuseIfHeld();
        return folder;
    }

    private static MyTeamException notAFolder(Catalog catalog, Path path) {
        return new MyTeamException(
                Printable.line(catalog.environment().display(path))
                        + (Files.exists(path) ? " is not a folder" : " is not found")
                        + "; give a folder or a node path",
                "myteam tree --all");
    }
}
