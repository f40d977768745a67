package dev.myteam.internal.base.text;

/** Shows a stranger's text so that nothing in it is hidden from the reader or acts on a terminal. */
public final class Printable {
    private static final int MAX_PATH = 120;

    private Printable() {}

    /** Returns whether a character is a control, or takes no visible place. Tabs and line feeds are neither. */
    public static boolean isHidden(int codePoint) {
        if (codePoint < 0x7F) {
            return codePoint < ' ' && codePoint != '\n' && codePoint != '\t';
        }
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE,
                    Character.PRIVATE_USE -> true;
            default -> isBlankLetterOrSelector(codePoint);
        };
    }

    private static boolean isBlankLetterOrSelector(int c) {
        return c == 0x034F
                || c == 0x115F
                || c == 0x1160
                || c == 0x3164
                || c == 0xFFA0
                || (c >= 0xFE00 && c <= 0xFE0F)
                || (c >= 0xE0000 && c <= 0xE0FFF);
    }

    /** Writes each hidden character as {@code <U+200B>}, and keeps lines and tabs. */
    public static String text(String text) {
        return escape(text, false);
    }

    /** As {@link #text}, but on one line. */
    public static String line(String text) {
        return escape(text, true);
    }

    /** As {@link #line}, and shortened in the middle: the form of a path that nobody has reviewed. */
    public static String path(String path) {
        int length = path.codePointCount(0, path.length());
        if (length <= MAX_PATH) {
            return line(path);
        }
        return line(path.substring(0, path.offsetByCodePoints(0, MAX_PATH / 2)) + "..."
                + path.substring(path.offsetByCodePoints(0, length - MAX_PATH / 2)));
    }

    /** Most text hides nothing, and is returned as it is. */
    private static String escape(String text, boolean oneLine) {
        StringBuilder shown = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            int next = i + Character.charCount(c);
            if (isHidden(c) || (oneLine && c < ' ')) {
                shown.append(text, copied, i).append(String.format("<U+%04X>", c));
                copied = next;
            }
            i = next;
        }
        return copied == 0 ? text : shown.append(text, copied, text.length()).toString();
    }
}
