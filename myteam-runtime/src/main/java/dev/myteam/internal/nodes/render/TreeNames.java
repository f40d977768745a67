package dev.myteam.internal.nodes.render;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.GitIgnored;
import dev.myteam.internal.base.host.Environment;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a drawing of a folder may show. Each folder is listed once, and only when it is asked for. */
final class TreeNames {
    private final Step.Tree tree;
    private final Set<Path> ignored;
    private final Map<Path, List<Path>> entries = new HashMap<>();
    private final Set<Path> folders = new HashSet<>();

    TreeNames(Step.Tree tree, Environment environment) {
        this.tree = tree;
        this.ignored = tree.useGitignore() ? GitIgnored.in(tree.root(), environment) : Set.of();
    }

    boolean isFolder(Path entry) {
        return folders.contains(entry);
    }

    /** Returns whether a path is a folder to go into. Below the top, a link is not followed. */
    boolean opens(Path entry) {
        return entry.equals(tree.root()) || (isFolder(entry) && !Files.isSymbolicLink(entry));
    }

    /** Returns what a folder would show with no budget: folders first, then by lower-cased name. */
    List<Path> entriesOf(Path folder) {
        List<Path> known = entries.get(folder);
        if (known != null) {
            return known;
        }
        SortedMap<String, Path> sorted = new TreeMap<>();
        for (String name : namesIn(folder)) {
            Path entry = folder.resolve(name);
            if (isExcluded(name) || ignored.contains(entry)) {
                continue;
            }
            boolean isFolder = Files.isDirectory(entry);
            if (isFolder) {
                folders.add(entry);
            }
            if (tree.glob().equals("*") || (isFolder ? holdsMatch(entry) : matches(tree.glob(), name))) {
                sorted.put((isFolder ? "0" : "1") + name.toLowerCase(Locale.ROOT) + '\0' + name, entry);
            }
        }
        List<Path> found = new ArrayList<>(sorted.values());
        entries.put(folder, found);
        return found;
    }

    private static List<String> namesIn(Path folder) {
        try {
            return Folders.names(folder);
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    private boolean holdsMatch(Path folder) {
        return !Files.isSymbolicLink(folder) && !entriesOf(folder).isEmpty();
    }

    private boolean isExcluded(String name) {
        for (String glob : tree.exclude()) {
            if (matches(glob, name)) {
                return true;
            }
        }
        return false;
    }

    /** The default globs are plain prefixes, which need no pattern compiled at start-up. */
    private static boolean matches(String glob, String name) {
        if (glob.equals(".*") || glob.equals("_*")) {
            return name.charAt(0) == glob.charAt(0);
        }
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(name));
        } catch (IllegalArgumentException notAGlob) {
            return glob.equals(name);
        }
    }
}
