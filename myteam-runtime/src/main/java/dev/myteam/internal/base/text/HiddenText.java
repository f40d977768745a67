package dev.myteam.internal.base.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the characters that a model reads and a person cannot see, passing those that emoji and some scripts need. */
public final class HiddenText {
    private static final int NON_JOINER = 0x200C;
    private static final int JOINER = 0x200D;
    private static final int TEXT_SELECTOR = 0xFE0E;
    private static final int EMOJI_SELECTOR = 0xFE0F;
    private static final int KEYCAP = 0x20E3;
    private static final int MOST_NAMED = 3;
    private static final int MOST_LINES = 10_000;

    private HiddenText() {}

    /** A line, counted from 1, and the hidden characters on it. */
    public record Line(int number, List<Integer> codePoints) {
        /** Returns the first few, such as {@code U+200B, U+202E and 4 more}. */
        public String describe() {
            String named = codePoints.stream()
                    .limit(MOST_NAMED)
                    .map(c -> String.format("U+%04X", c))
                    .collect(Collectors.joining(", "));
            int more = codePoints.size() - MOST_NAMED;
            return more > 0 ? named + " and " + more + " more" : named;
        }
    }

    /** Returns the first 10,000 lines that hide something, of a text as {@link Text} decodes it. */
    public static List<Line> in(String text) {
        List<Line> lines = new ArrayList<>();
        List<Integer> found = new ArrayList<>();
        int number = 1;
        for (int at = 0, c; at <= text.length() && lines.size() < MOST_LINES; at += Character.charCount(c)) {
            c = at < text.length() ? text.codePointAt(at) : '\n';
            if (c == '\n') {
                if (!found.isEmpty()) {
                    lines.add(new Line(number, List.copyOf(found)));
                    found.clear();
                }
                number++;
            } else if (Printable.isHidden(c) && !shapesItsNeighbours(text, at)) {
                found.add(c);
            }
        }
        return lines;
    }

    private static boolean shapesItsNeighbours(String text, int at) {
        int before = at == 0 ? ' ' : text.codePointBefore(at);
        int after = at + 1 < text.length() ? text.codePointAt(at + 1) : ' ';
        return switch (text.codePointAt(at)) {
            case TEXT_SELECTOR, EMOJI_SELECTOR -> isPictograph(before) || after == KEYCAP;
            case JOINER -> joins(before) || ((isPictograph(before) || before == EMOJI_SELECTOR) && isPictograph(after));
            case NON_JOINER -> joins(before);
            default -> false;
        };
    }

    /** Goes by block, because Java 17 has no emoji property and does not know the newer ones. */
    private static boolean isPictograph(int c) {
        return (c >= 0x2030 && c <= 0x2BFF && !Printable.isHidden(c))
                || (c >= 0x1F000 && c <= 0x1FAFF)
                || "©®〰〽㊗㊙".indexOf(c) >= 0;
    }

    /** The scripts from Arabic to Sinhala spell words with joiners. */
    private static boolean joins(int c) {
        return c >= 0x0620 && c <= 0x0DFF && !Printable.isHidden(c);
    }
}
