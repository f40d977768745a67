package dev.myteam.internal.nodes.render;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.GitIgnored;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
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

/** Draws a folder's names, breadth first up to a budget, so that a large project costs no more than a small one. */
final class ProjectTree {
    private final Step.Tree tree;
    private final Set<Path> ignored;
    private final Map<Path, List<Path>> entries = new HashMap<>();
    private final Map<Path, Integer> shown = new HashMap<>();
    private final Set<Path> folders = new HashSet<>();
    private final StringBuilder drawing = new StringBuilder();

    private ProjectTree(Step.Tree tree, Environment environment) {
        this.tree = tree;
        this.ignored = tree.useGitignore() ? GitIgnored.in(tree.root(), environment) : Set.of();
    }

    /** Returns the drawing and a blank line, or nothing with a budget of 0. */
    static String draw(Step.Tree tree, int budget, Environment environment) {
        if (budget == 0) {
            return "";
        }
        ProjectTree drawer = new ProjectTree(tree, environment);
        drawer.choose(budget);
        drawer.drawing.append(Printable.path(tree.heading())).append('\n');
        drawer.drawBelow(tree.root(), "");
        return drawer.drawing.append('\n').toString();
    }

    private void choose(int budget) {
        int left = budget;
        List<Path> level = List.of(tree.root());
        for (int depth = 0; depth < tree.maxLevels() && !level.isEmpty(); depth++) {
            List<Path> next = new ArrayList<>();
            for (Path folder : level) {
                int count = Math.min(left, entriesOf(folder).size());
                left -= count;
                shown.put(folder, count);
                for (Path entry : entriesOf(folder).subList(0, count)) {
                    if (folders.contains(entry) && !Files.isSymbolicLink(entry)) {
                        next.add(entry);
                    }
                }
            }
            level = next;
        }
    }

    private void drawBelow(Path folder, String indent) {
        Integer count = shown.get(folder);
        if (count == null) {
            return;
        }
        List<Path> all = entriesOf(folder);
        for (int i = 0; i < count; i++) {
            boolean last = i == all.size() - 1;
            drawing.append(indent)
                    .append(last ? "\\-- " : "|-- ")
                    .append(Printable.path(Folders.name(all.get(i))))
                    .append('\n');
            drawBelow(all.get(i), indent + (last ? "    " : "|   "));
        }
        if (count < all.size()) {
            drawing.append(indent)
                    .append("\\-- ... ")
                    .append(all.size() - count)
                    .append(" more\n");
        }
    }

    /** Returns what a folder would show with no budget: folders first, then by lower-cased name. */
    private List<Path> entriesOf(Path folder) {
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
