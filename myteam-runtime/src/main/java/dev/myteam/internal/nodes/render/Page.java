package dev.myteam.internal.nodes.render;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.model.Child;
import dev.myteam.spi.NodePath;
import java.util.List;

/** The text of one load, in the layout that agents and scripts know from the Python myteam. */
final class Page {
    private static final int WIDTH = 30;

    private final StringBuilder text = new StringBuilder();

    /** One entry of a section. Its info may be empty. */
    record Entry(String heading, String info) {
        /** Returns a child's entry, with its path from {@code base} if it lies below that. */
        static Entry of(Child child, NodePath base) {
            List<String> segments = child.path().segments();
            String path = String.join(
                    "/",
                    segments.subList(
                            child.path().startsWith(base) ? base.segments().size() : 0, segments.size()));
            if (child.held()) {
                return new Entry(Printable.path(path), "(unverified)");
            }
            String separator = child.name().isEmpty() || child.description().isEmpty() ? "" : ": ";
            return new Entry(Printable.line(path), child.name() + separator + child.description());
        }

        /** Returns it as a section prints it. */
        String text() {
            return centred(heading, "-") + (info.isEmpty() ? "" : info + "\n");
        }
    }

    void verbatim(String printed) {
        text.append(printed);
    }

    /** Adds a text with its trailing line ends cut, and one blank line. */
    void block(String block) {
        text.append(Text.chomp(block)).append("\n\n");
    }

    /** Adds a section, or nothing if it has no entries. */
    void section(String title, List<Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        text.append('\n').append(centred(title, "*"));
        for (Entry entry : entries) {
            text.append(entry.text());
        }
        text.append('\n');
    }

    private static String centred(String words, String pad) {
        int spare = Math.max(0, WIDTH - 2 - words.codePointCount(0, words.length()));
        return pad.repeat(spare / 2) + " " + words + " " + pad.repeat(spare - spare / 2) + "\n";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
