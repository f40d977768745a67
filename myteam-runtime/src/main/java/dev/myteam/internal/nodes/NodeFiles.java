package dev.myteam.internal.nodes;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.registry.project.Config;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.model.MyTeamException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A node's other files: not its definitions, loader, tools or settings, and no dot file or child node. */
public final class NodeFiles {
    private static final Set<String> ROOT_SETTINGS = Set.of(Config.FILE, "providers.yml", "agents.yml");
    // A bounded listing gives up here, so that a folder of many nodes beside a role costs its load little.
    private static final int FOLDERS_PER_FILE = 10;

    private final NodeFolder node;
    private final int limit;
    private final List<String> files = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final Deque<String> folders = new ArrayDeque<>();

    private NodeFiles(NodeFolder node, int limit) {
        this.node = node;
        this.limit = limit;
    }

    /** Returns up to {@code limit} names relative to its folder, shallowest first. None is opened. */
    public static List<String> of(NodeFolder node, int limit) {
        NodeFiles listing = new NodeFiles(node, limit);
        if (node.folder().isPresent()) {
            listing.list();
        }
        return List.copyOf(listing.files);
    }

    private void list() {
        seen.add(Folders.real(node.file("")));
        for (String name : node.names()) {
            if (!name.startsWith(".")
                    && !isStructure(name)
                    && !node.folderNames().contains(name)
                    && files.size() < limit) {
                files.add(name);
            }
        }
        for (NodeFolder below : node.subfolders()) {
            if (!below.isNode()) {
                folders.add(below.path().name());
            }
        }
        for (long budget = (long) limit * FOLDERS_PER_FILE;
                budget > 0 && files.size() < limit && !folders.isEmpty();
                budget--) {
            listFolder(folders.remove());
        }
    }

    private void listFolder(String relative) {
        Path folder = node.file(relative);
        Gate gate = node.catalog().gate();
        if (FileNames.isGenerated(folder) || !seen.add(Folders.real(folder))) {
            return;
        }
        try {
            List<String> names = gate.list(folder);
            Optional<Install> install = gate.installOf(folder);
            boolean isOthers = install.isPresent()
                    && (install.get().hold().isPresent() || install.get().root().equals(Folders.real(folder)));
            if (isOthers || InstallScan.hasDefinition(names)) {
                return;
            }
            for (String name : names) {
                if (name.startsWith(".") || (relative.equals(FileNames.TOOLS) && FileNames.isManifest(name))) {
                    continue;
                }
                if (Files.isDirectory(folder.resolve(name))) {
                    folders.add(relative + "/" + name);
                } else if (files.size() < limit) {
                    files.add(relative + "/" + name);
                }
            }
        } catch (MyTeamException unreadable) {
            node.catalog().warn(unreadable.getMessage());
        }
    }

    private boolean isStructure(String name) {
        return FileNames.isDefinition(name)
                || FileNames.isScript(name)
                || name.equals(FileNames.INFO)
                || isSettings(node, name);
    }

    /** Returns whether a file beside a definition configures myteam, and so is not for an agent. */
    static boolean isSettings(NodeFolder node, String name) {
        return name.equals(FileNames.RUNTIMES) || (node.path().isRoot() && ROOT_SETTINGS.contains(name));
    }
}
