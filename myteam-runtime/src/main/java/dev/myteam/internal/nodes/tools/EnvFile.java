package dev.myteam.internal.nodes.tools;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an env file sets. Any part of a line may be a secret, so a flaw quotes none of it, and this is no record, whose
 * {@code toString} would.
 */
public final class EnvFile {
    private static final String EXPORT = "export";
    private static final String ESCAPES = "nrt\"\\";
    private static final String ESCAPED = "\n\r\t\"\\";

    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<String> flaws = new ArrayList<>();
    private final String text;
    private final String file;
    private int position;
    private int line = 1;

    private EnvFile(String text, String file) {
        this.text = text + "\n";
        this.file = file;
    }

    /** Parses a file's bytes, in any encoding that {@link Text} reads. {@code file} is its name in messages. */
    public static EnvFile parse(byte[] bytes, String file, Diagnostics diagnostics) {
        Text text = Text.decode(bytes);
        if (text.guessed()) {
            diagnostics.warn(file + ": " + Text.guessWarning());
        }
        EnvFile parsed = new EnvFile(text.content(), file);
        while (parsed.position < parsed.text.length()) {
            parsed.readLine();
        }
        return parsed;
    }

    /** Returns whether a variable may have this name. */
    public static boolean isKey(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (!isKeyCharacter(name.charAt(i))) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** Returns the variables. After a flaw, even a name may be a piece of the value before it. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Returns each malformed line, as {@code file:line: problem; remedy}. */
    public List<String> flaws() {
        return Collections.unmodifiableList(flaws);
    }

    private void readLine() {
        int start = position;
        String problem = endsLine() ? null : readAssignment();
        if (problem != null) {
            flaws.add(file + ":" + line + ": " + problem);
        }
        position = text.indexOf('\n', position) + 1;
        for (int i = start; i < position; i++) {
            line += text.charAt(i) == '\n' ? 1 : 0;
        }
    }

    /** Returns what is wrong, if anything is. */
    private @Nullable String readAssignment() {
        String key = readKey();
        if (key.equals(EXPORT) && isKeyCharacter(peek())) {
            key = readKey();
        }
        if (key.isEmpty() || peek() != '=') {
            return "not KEY=value; fix the line, or start it with #";
        }
        int afterEquals = ++position;
        skipBlanks();
        boolean quoted = peek() == '"' || peek() == '\'';
        String value = quoted ? readQuoted() : readPlain(afterEquals);
        if (value == null) {
            return "the quote is never closed; close it";
        } else if (quoted && !endsLine()) {
            return "text follows the closing quote; put the whole value in one pair of quotes";
        } else if (value.indexOf('\0') >= 0) {
            return "a variable cannot hold a NUL character; remove it";
        }
        values.put(key, value);
        return null;
    }

    private String readKey() {
        int start = position;
        while (isKeyCharacter(peek())) {
            position++;
        }
        String key = text.substring(start, position);
        skipBlanks();
        return key;
    }

    private String readPlain(int afterEquals) {
        int start = position;
        int end = start;
        while (peek() != '\n' && !(peek() == '#' && position > afterEquals && isBlank(text.charAt(position - 1)))) {
            end = isBlank(peek()) ? end : position + 1;
            position++;
        }
        return text.substring(start, end);
    }

    private @Nullable String readQuoted() {
        char quote = peek();
        StringBuilder value = new StringBuilder();
        for (int i = position + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = quote == '"' && c == '\\' ? ESCAPES.indexOf(text.charAt(i + 1)) : -1;
            if (c == quote) {
                position = i + 1;
                return value.toString();
            } else if (escape >= 0) {
                i++;
            }
            value.append(escape >= 0 ? ESCAPED.charAt(escape) : c);
        }
        return null;
    }

    /** Skips blanks, and returns whether at most a comment is left of the line. */
    private boolean endsLine() {
        skipBlanks();
        return peek() == '\n' || peek() == '#';
    }

    private void skipBlanks() {
        while (isBlank(peek())) {
            position++;
        }
    }

    private char peek() {
        return text.charAt(position);
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    private static boolean isKeyCharacter(char c) {
        return (c < 0x80 && Character.isLetterOrDigit(c)) || c == '_' || c == '.' || c == '-';
    }
}
