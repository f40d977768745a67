package dev.myteam.internal.nodes.render;

import dev.myteam.internal.base.text.Text;
import java.util.List;

/** The text of one load, in the layout that agents and scripts know from the Python myteam. */
final class Page {
    private static final int WIDTH = 30;

    private final StringBuilder text = new StringBuilder();

    /** One entry of a section. Its info may be empty. */
    record Entry(String heading, String info) {}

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
        text.append('\n');
        centred(title, "*");
        for (Entry entry : entries) {
            centred(entry.heading(), "-");
            if (!entry.info().isEmpty()) {
                text.append(entry.info()).append('\n');
            }
        }
        text.append('\n');
    }

    private void centred(String words, String pad) {
        int spare = Math.max(0, WIDTH - 2 - words.codePointCount(0, words.length()));
        text.append(pad.repeat(spare / 2))
                .append(' ')
                .append(words)
                .append(' ')
                .append(pad.repeat(spare - spare / 2))
                .append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
