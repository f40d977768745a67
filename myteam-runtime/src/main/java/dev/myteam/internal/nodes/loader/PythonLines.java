package dev.myteam.internal.nodes.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits Python source into logical lines of tokens, and gives up on anything that a stock loader would not hold. */
final class PythonLines {
    private final String source;
    private final List<Line> lines = new ArrayList<>();
    private List<String> tokens = new ArrayList<>();
    private int at;
    private int depth;

    /**
     * A logical line. A string literal's token is {@code "} followed by its text.
     *
     * @param indent the white space before it
     */
    record Line(String indent, List<String> tokens) {
        /** Returns the tokens with one space between each two. */
        String text() {
            return String.join(" ", tokens);
        }
    }

    private PythonLines(String source) {
        this.source = source + "\n";
    }

    /** Returns the lines that hold code, or empty if there is any doubt how Python would read the source. */
    static Optional<List<Line>> of(String source) {
        PythonLines reader = new PythonLines(source);
        return source.indexOf('\0') < 0 && reader.read() ? Optional.of(reader.lines) : Optional.empty();
    }

    private boolean read() {
        String indent = "";
        while (at < source.length()) {
            char c = source.charAt(at);
            if (tokens.isEmpty() && c > ' ') {
                indent = source.substring(source.lastIndexOf('\n', at) + 1, at);
            }
            if (c == '\n' && depth == 0 && !tokens.isEmpty()) {
                lines.add(new Line(indent, tokens));
                tokens = new ArrayList<>();
            } else if (!step(c)) {
                return false;
            }
        }
        return tokens.isEmpty();
    }

    private boolean step(char c) {
        if (c == ' ' || c == '\t' || c == '\n') {
            at++;
        } else if (c == '#') {
            at = source.indexOf('\n', at);
        } else if (source.startsWith("\\\n", at) && !tokens.isEmpty()) {
            at += 2;
        } else if (c == '"' || c == '\'') {
            return string(String.valueOf(c).repeat(source.startsWith("" + c + c + c, at) ? 3 : 1));
        } else if (isWordPart(c)) {
            int start = at;
            while (isWordPart(source.charAt(at))) {
                at++;
            }
            tokens.add(source.substring(start, at));
        } else if ("()[],.:=-".indexOf(c) >= 0) {
            int length = source.startsWith("==", at) || source.startsWith("->", at) ? 2 : 1;
            tokens.add(source.substring(at, at + length));
            at += length;
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
        } else {
            return false;
        }
        return depth >= 0;
    }

    private boolean string(String quote) {
        int end = source.indexOf(quote, at + quote.length());
        String text = end < 0 ? "\\" : source.substring(at + quote.length(), end);
        tokens.add('"' + text);
        at = end + quote.length();
        return !text.contains("\\") && (quote.length() == 3 || !text.contains("\n"));
    }

    static boolean isWordPart(char c) {
        return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }
}
