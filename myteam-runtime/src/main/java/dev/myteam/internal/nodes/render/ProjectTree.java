package dev.myteam.internal.nodes.render;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws a folder's names, breadth first up to a number of entries. */
final class ProjectTree {
    static final int DEFAULT_ENTRIES = 200;

    private final Step.Tree tree;
    private final TreeNames names;
    private final Map<Path, Integer> shown = new HashMap<>();
    private final StringBuilder drawing = new StringBuilder();

    private ProjectTree(Step.Tree tree, TreeNames names) {
        this.tree = tree;
        this.names = names;
    }

    /** Returns the drawing and a blank line. */
    static String draw(Step.Tree tree, TreeNames names, int budget) {
        ProjectTree drawer = new ProjectTree(tree, names);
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
                int count = Math.min(left, names.entriesOf(folder).size());
                left -= count;
                shown.put(folder, count);
                for (Path entry : names.entriesOf(folder).subList(0, count)) {
                    if (names.opens(entry)) {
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
        List<Path> all = names.entriesOf(folder);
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
}
