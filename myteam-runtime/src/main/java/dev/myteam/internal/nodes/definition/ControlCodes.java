package dev.myteam.internal.nodes.definition;

/** Takes out of a header what YAML forbids and no author meant, such as the colour codes of text copied from a terminal. */
final class ControlCodes {
    private static final char ESCAPE = 0x1B;
    private static final char BELL = 0x07;

    private ControlCodes() {}

    /** Returns the same string if it has none. Every line end stays. */
    static String removed(String text) {
        StringBuilder clean = new StringBuilder();
        int copied = 0;
        for (int at = 0; at < text.length(); at++) {
            if (at >= copied && isForbidden(text.charAt(at))) {
                clean.append(text, copied, at);
                copied = text.charAt(at) == ESCAPE ? endOfSequence(text, at + 1) : at + 1;
            }
        }
        return copied == 0 ? text : clean.append(text, copied, text.length()).toString();
    }

    private static boolean isForbidden(char c) {
        return c < ' ' ? c != '\n' && c != '\t' : (c >= 0x7F && c <= 0x9F && c != 0x85) || c >= 0xFFFE;
    }

    /** Knows the sequences of ECMA-48 that set a colour, a link or a character set. After any other escape, text goes on. */
    private static int endOfSequence(String text, int start) {
        int at = start + 1;
        if (text.startsWith("]", start)) {
            while (at < text.length() && text.charAt(at) >= ' ') {
                at++;
            }
            return isIn(text, at, BELL, BELL) ? at + 1 : text.startsWith(ESCAPE + "\\", at) ? at + 2 : start;
        } else if (text.startsWith("[", start)) {
            while (isIn(text, at, '0', '?')) {
                at++;
            }
        } else if (!text.startsWith("(", start)) {
            return start;
        }
        return isIn(text, at, '@', '~') ? at + 1 : start;
    }

    private static boolean isIn(String text, int at, char first, char last) {
        return at < text.length() && text.charAt(at) >= first && text.charAt(at) <= last;
    }
}
