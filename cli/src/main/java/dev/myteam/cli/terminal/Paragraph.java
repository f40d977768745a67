package dev.myteam.cli.terminal;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of printable text with a label before it, which takes as many rows as it needs.
 *
 * @param hanging what stands in the label's place on later rows; for a stranger's text, the bar that marks it
 */
public record Paragraph(Tone labelTone, String label, String hanging, Tone tone, String text) {
    public static final Paragraph BLANK = of(Tone.PLAIN, "");

    public static Paragraph of(Tone tone, String text) {
        return labelled(Tone.PLAIN, "", tone, text);
    }

    public static Paragraph labelled(Tone labelTone, String label, Tone tone, String text) {
        return new Paragraph(labelTone, label, " ".repeat(Look.width(label)), tone, text);
    }

    /** Returns a stranger's line behind a bar, which is repeated on every row so that none can pass for ours. */
    static Paragraph quoted(Look look, String label, Tone tone, String text) {
        String bar = " " + look.glyph(Glyph.QUOTE) + " ";
        return new Paragraph(
                Tone.FAINT, label + bar, " ".repeat(label.length()) + bar, tone, text.replace("\t", "    "));
    }

    int height(int columns) {
        return Look.wrap(text, columns - Look.width(label)).size();
    }

    List<String> rows(Look look, int columns) {
        List<String> rows = new ArrayList<>();
        for (String row : Look.wrap(text, columns - Look.width(label))) {
            rows.add(look.paint(labelTone, rows.isEmpty() ? label : hanging) + look.paint(tone, row));
        }
        return rows;
    }
}
