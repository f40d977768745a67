package dev.myteam.cli.terminal;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jline.utils.AttributedString;
import org.jline.utils.WCWidth;

/** What this terminal can show, and how text is fitted to it. */
public record Look(boolean styled, boolean utf8) {
    private static final int MAX_NAMES = 12;

    static Look of(Environment environment, boolean colour) {
        String locale = environment
                .get("LC_ALL")
                .or(() -> environment.get("LC_CTYPE"))
                .or(() -> environment.get("LANG"))
                .orElse("");
        return new Look(colour, locale.toLowerCase(Locale.ROOT).replace("-", "").contains("utf8"));
    }

    public String glyph(Glyph glyph) {
        return glyph.in(utf8);
    }

    /** Returns the first of some names, and how many more there are. */
    public static String some(List<String> names) {
        return Names.some(names, MAX_NAMES);
    }

    /** Joins short facts or key hints for one line. */
    public String join(List<String> parts) {
        return String.join(" " + glyph(Glyph.DOT) + " ", parts);
    }

    String paint(Tone tone, String text) {
        return styled ? new AttributedString(text, tone.style()).toAnsi() : text;
    }

    /** Returns text that takes at most {@code columns}, with a mark where it was cut. */
    String cut(String text, int columns) {
        if (columns < 1) {
            return "";
        }
        return width(text) <= columns ? text : text.substring(0, end(text, 0, columns - 1)) + glyph(Glyph.CUT);
    }

    /** Returns text that takes exactly {@code columns}. */
    String fit(String text, int columns) {
        String cut = cut(text, columns);
        return cut + " ".repeat(Math.max(0, columns - width(cut)));
    }

    /** Breaks a line into rows, between words where it can. Nothing is dropped, so all of it can be reviewed. */
    static List<String> wrap(String line, int columns) {
        List<String> rows = new ArrayList<>();
        int from = 0;
        do {
            int to = end(line, from, Math.max(2, columns));
            int afterSpace = to;
            while (to < line.length() && afterSpace > from && line.charAt(afterSpace - 1) != ' ') {
                afterSpace--;
            }
            to = afterSpace > from + columns / 2 ? afterSpace : to;
            rows.add(line.substring(from, to));
            from = to;
        } while (from < line.length());
        return rows;
    }

    static int width(String text) {
        return text.codePoints().map(Look::width).sum();
    }

    private static int width(int codePoint) {
        return codePoint < 0x7F ? 1 : Math.max(0, WCWidth.wcwidth(codePoint));
    }

    /** Returns the offset at which text from {@code from} has filled {@code columns}. */
    private static int end(String text, int from, int columns) {
        int at = from;
        for (int used = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            used += width(text.codePointAt(at));
            if (used > columns) {
                break;
            }
        }
        return at;
    }
}
