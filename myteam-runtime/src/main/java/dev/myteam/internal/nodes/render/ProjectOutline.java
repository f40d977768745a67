package dev.myteam.internal.nodes.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Tokens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Draws as much of a project as a small budget allows, starting with what tells an agent most. Each folder shares its
 * interest among its entries, so a chain such as {@code src/main/java/com/acme} is followed to its end, and is one line.
 * Folders count for more than files, and sources for more than tests. {@code (+N)} counts a folder's other entries.
 */
final class ProjectOutline {
    private static final int MAX_BYTES = 1_600;
    private static final int MAX_TOKENS = 520;
    private static final int MAX_ENTRIES = 300;

    /** After so many of one folder's subfolders or files, more of them tell little. */
    private static final int TELLING_SIBLINGS = 12;

    private static final double LATE_SIBLING = 0.1;
    private static final double FILE = 0.01;
    private static final double MINOR_FOLDER = 0.1;
    private static final double TOP_LEVEL_KEY_FILE = 2;
    private static final Set<String> MINOR_FOLDERS = Set.of(
            "test",
            "tests",
            "testdata",
            "fixtures",
            "resources",
            "examples",
            "docs",
            "assets",
            "vendor",
            "third_party",
            "node_modules",
            "target",
            "build",
            "dist");
    private static final Set<String> KEY_FILES = Set.of(
            "readme.md",
            "pom.xml",
            "build.gradle",
            "build.gradle.kts",
            "package.json",
            "pyproject.toml",
            "cargo.toml",
            "go.mod",
            "makefile",
            "cmakelists.txt",
            "gemfile");

    private final Step.Tree tree;
    private final TreeNames names;

    /** Each entry's place in the order of interest. A folder comes before what is in it. */
    private final Map<Path, Integer> ranks = new HashMap<>();

    private final PriorityQueue<Candidate> candidates = new PriorityQueue<>();

    /**
     * @param interest decides when it is shown
     * @param share what its own entries divide among them
     */
    private record Candidate(Path path, double interest, double share) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return interest == other.interest ? path.compareTo(other.path) : Double.compare(other.interest, interest);
        }
    }

    private ProjectOutline(Step.Tree tree, TreeNames names) {
        this.tree = tree;
        this.names = names;
    }

    /** Returns the drawing and a blank line. */
    static String draw(Step.Tree tree, TreeNames names) {
        ProjectOutline outline = new ProjectOutline(tree, names);
        outline.rank();
        int fitting = 0;
        int tooMany = outline.ranks.size() + 1;
        for (int count = tooMany - 1; tooMany - fitting > 1; count = (fitting + tooMany) / 2) {
            if (fits(outline.drawing(count))) {
                fitting = count;
            } else {
                tooMany = count;
            }
        }
        return outline.drawing(fitting);
    }

    private static boolean fits(String drawing) {
        int bytes = drawing.getBytes(UTF_8).length;
        return bytes <= MAX_TOKENS || (bytes <= MAX_BYTES && Tokens.estimate(drawing) <= MAX_TOKENS);
    }

    private void rank() {
        offerEntries(tree.root(), 1);
        while (!candidates.isEmpty() && ranks.size() < MAX_ENTRIES) {
            Candidate next = candidates.remove();
            ranks.put(next.path(), ranks.size());
            if (names.opens(next.path())) {
                offerEntries(next.path(), next.share());
            }
        }
    }

    private void offerEntries(Path folder, double share) {
        boolean isTop = folder.equals(tree.root());
        List<Path> entries = names.entriesOf(folder);
        int major = 0;
        for (Path entry : entries) {
            major += names.isFolder(entry) && !isAmong(MINOR_FOLDERS, entry) ? 1 : 0;
        }
        int folders = 0;
        int files = 0;
        for (Path entry : entries) {
            if (names.isFolder(entry)) {
                double own = share * (isAmong(MINOR_FOLDERS, entry) ? MINOR_FOLDER : 1) / Math.max(1, major);
                double late = folders++ < TELLING_SIBLINGS * (isTop ? 2 : 1) ? 1 : LATE_SIBLING;
                candidates.add(new Candidate(entry, (isTop && late == 1 ? 1 : own) * late, own * late));
            } else if (isTop && isAmong(KEY_FILES, entry)) {
                candidates.add(new Candidate(entry, TOP_LEVEL_KEY_FILE, 0));
            } else {
                double late = files++ < TELLING_SIBLINGS ? 1 : LATE_SIBLING;
                candidates.add(new Candidate(entry, share * FILE * late * (isTop ? 2 : 1), 0));
            }
        }
    }

    private static boolean isAmong(Set<String> known, Path entry) {
        return known.contains(Folders.name(entry).toLowerCase(Locale.ROOT));
    }

    /** Draws the {@code count} most telling entries. */
    private String drawing(int count) {
        StringBuilder drawing = new StringBuilder(Printable.path(tree.heading()));
        drawBelow(tree.root(), shown(tree.root(), count), count, "", drawing);
        return drawing.append('\n').toString();
    }

    /** Ends a folder's line, and draws its entries. */
    private void drawBelow(Path folder, List<Path> shown, int count, String indent, StringBuilder drawing) {
        int others = names.opens(folder) ? names.entriesOf(folder).size() - shown.size() : 0;
        drawing.append(others == 0 ? "" : " (+" + others + ")").append('\n');
        for (int i = 0; i < shown.size(); i++) {
            boolean last = i == shown.size() - 1;
            Path entry = shown.get(i);
            drawing.append(indent).append(last ? "\\-- " : "|-- ").append(Printable.path(Folders.name(entry)));
            List<Path> below = shown(entry, count);
            while (below.size() == 1 && names.isFolder(below.get(0))) {
                entry = below.get(0);
                below = shown(entry, count);
                drawing.append('/').append(Printable.path(Folders.name(entry)));
            }
            drawBelow(entry, below, count, indent + (last ? "    " : "|   "), drawing);
        }
    }

    private List<Path> shown(Path folder, int count) {
        List<Path> shown = new ArrayList<>();
        if (names.opens(folder)) {
            for (Path entry : names.entriesOf(folder)) {
                if (ranks.getOrDefault(entry, count) < count) {
                    shown.add(entry);
                }
            }
        }
        return shown;
    }
}
