package dev.myteam.internal.nodes.search;

import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;

/**
 * Names one node in the index, in one state of its files.
 *
 * @param version differs whenever what was read for it may differ
 */
record IndexKey(Kind kind, NodePath path, String version) {
    /** The version of a node that is known by its path alone. */
    static final String HELD = "held";

    /** No path has this character, and it sorts a parent before its children. */
    private static final char SEPARATOR = '\0';

    static IndexKey parse(String text) {
        int first = text.indexOf(SEPARATOR);
        int second = text.lastIndexOf(SEPARATOR);
        return new IndexKey(
                Kind.valueOf(text.substring(first + 1, second)),
                NodePath.of("./" + text.substring(0, first)),
                text.substring(second + 1));
    }

    String text() {
        return path.toString() + SEPARATOR + kind.name() + SEPARATOR + version;
    }

    boolean isHeld() {
        return version.equals(HELD);
    }
}
