package dev.myteam.internal.nodes;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.registry.Provider;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.LazyMount;
import dev.myteam.spi.Mount;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One namespace's mounts. A path is served by the longest mount that leads to it. */
final class Mounts {
    private final Optional<Provider> owner;
    private final NavigableMap<NodePath, Set<Path>> folders = new TreeMap<>();
    private final Map<NodePath, List<LazyMount>> unresolved = new HashMap<>();

    Mounts(Optional<Provider> owner, List<Mount> mounts, List<LazyMount> lazyMounts) {
        this.owner = owner;
        for (LazyMount mount : lazyMounts) {
            List<LazyMount> atPath = unresolved.getOrDefault(mount.path(), new ArrayList<>());
            atPath.add(mount);
            unresolved.put(mount.path(), atPath);
            folders.put(mount.path(), new TreeSet<>());
        }
        for (Mount mount : mounts) {
            Set<Path> mounted = folders.getOrDefault(mount.path(), new TreeSet<>());
            mounted.add(mount.folder().toAbsolutePath());
            folders.put(mount.path(), mounted);
        }
    }

    Optional<NodeFolder> find(NodePath path, Catalog catalog) {
        NodePath mount = path;
        while (!mount.isRoot() && !folders.containsKey(mount)) {
            mount = mount.parent();
        }
        Path folder;
        try {
            folder = folderAt(mount);
        } catch (HeldException held) {
            return Optional.of(NodeFolder.held(catalog, path, owner.orElseThrow(), held));
        }
        NodePath found = mount;
        for (String name :
                path.segments().subList(mount.segments().size(), path.segments().size())) {
            folder = folder == null ? null : subfolder(folder, name, catalog);
            found = found.child(folder == null ? name : Folders.name(folder));
        }
        boolean leadsToMounts = !namesBelow(path).isEmpty();
        if (folder == null && !leadsToMounts) {
            return Optional.empty();
        }
        return Optional.of(
                new NodeFolder(catalog, found, owner.orElseThrow(), folder, leadsToMounts || mount.equals(path)));
    }

    /** Returns the next segment of each mount below a path. */
    Set<String> namesBelow(NodePath path) {
        Set<String> names = new HashSet<>();
        for (NodePath below = folders.higherKey(path);
                below != null && below.startsWith(path);
                below = folders.higherKey(below)) {
            names.add(below.segments().get(path.segments().size()));
        }
        return names;
    }

    private @Nullable Path folderAt(NodePath path) {
        Set<Path> mounted = folders.get(path);
        if (mounted == null) {
            return null;
        }
        for (LazyMount lazy : unresolved.getOrDefault(path, List.of())) {
            mounted.add(owner.orElseThrow().folder(lazy).toAbsolutePath());
        }
        unresolved.remove(path);
        if (mounted.size() > 1) {
            throw new MyTeamException(
                    "conflict over '" + path + "': " + owner.orElseThrow() + " mounts each of " + mounted
                            + " there. It does not load until only one is left.",
                    "myteam provider list");
        }
        return mounted.iterator().next();
    }

    /**
     * Returns a folder's subfolder, or null. Only if there is none of that exact name is the folder listed: the listing
     * restores one that an interrupted update moved aside, and shows a name whose accents are encoded differently.
     */
    private static @Nullable Path subfolder(Path folder, String name, Catalog catalog) {
        // Comparing the name back refuses what Windows would take for a drive, such as "C:x".
        if (name.startsWith(".") || !isChild(folder, name)) {
            return null;
        }
        if (Files.isDirectory(folder.resolve(name))) {
            return folder.resolve(name);
        }
        for (String stored : catalog.gate().list(folder)) {
            if (Sums.composed(stored).equals(Sums.composed(name)) && Files.isDirectory(folder.resolve(stored))) {
                return folder.resolve(stored);
            }
        }
        return null;
    }

    private static boolean isChild(Path folder, String name) {
        try {
            return Folders.name(folder.resolve(name)).equals(name);
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
