package dev.myteam.internal.base.yaml;

import dev.myteam.internal.base.yaml.YamlValue.Field;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import dev.myteam.internal.base.yaml.YamlValue.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads YAML that is nothing but indented {@code key: text}, {@code key: [a, b]} and {@code - text} lines with no special
 * character, as most headers and all our own records are. Starting snakeyaml would be a third of such a load's own time.
 * It declines anything else, and property tests compare its results with snakeyaml's.
 */
final class PlainBlocks {
    private static final int MAX_KEY = 100;
    private static final int MAX_INDENT = 20;
    private static final int END = -1;

    private final String text;
    private int next;
    private int line;
    private int indent;
    private String rest = "";
    private boolean doubt;

    private PlainBlocks(String text, int firstLine) {
        this.text = text;
        this.line = firstLine - 1;
    }

    static @Nullable YamlValue read(String text, int firstLine) {
        if (text.isEmpty()) {
            return new Mapping(List.of(), firstLine);
        } else if (!text.endsWith("\n")) {
            return null;
        }
        PlainBlocks blocks = new PlainBlocks(text, firstLine);
        blocks.advance();
        YamlValue value = blocks.indent == 0 ? blocks.mapping() : null;
        return blocks.doubt || blocks.indent != END ? null : value;
    }

    private Mapping mapping() {
        int start = line;
        List<Field> fields = new ArrayList<>();
        for (int own = indent; indent == own && !doubt; ) {
            int colon = colon();
            String key = rest.substring(0, Math.max(0, colon));
            doubt |= colon > MAX_KEY || !isPlain(key);
            int keyLine = line;
            fields.add(new Field(
                    key, colon == rest.length() - 1 ? below(own) : inline(rest.substring(colon + 2)), keyLine));
        }
        return new Mapping(List.copyOf(fields), start);
    }

    private YamlValue below(int own) {
        int keyLine = line;
        advance();
        if (indent <= own) {
            return new Scalar("", true, keyLine);
        }
        return rest.startsWith("- ") ? sequence() : mapping();
    }

    private Sequence sequence() {
        int start = line;
        List<YamlValue> items = new ArrayList<>();
        for (int own = indent; indent == own && rest.startsWith("- ") && !doubt; ) {
            rest = rest.substring(2);
            indent += 2;
            items.add(colon() < 0 ? inline(rest) : mapping());
        }
        return new Sequence(List.copyOf(items), start);
    }

    private YamlValue inline(String value) {
        YamlValue read;
        if (value.startsWith("[") && value.endsWith("]")) {
            read = bracketed(value.substring(1, value.length() - 1));
        } else if (value.startsWith("\"") && value.indexOf('"', 1) == value.length() - 1 && !value.contains("\\")) {
            read = new Scalar(value.substring(1, value.length() - 1), false, line);
        } else {
            doubt |= !isPlain(value);
            read = new Scalar(value, true, line);
        }
        advance();
        return read;
    }

    /** Reads {@code [a, b]}. Between brackets more characters are special, so only words and paths pass. */
    private Sequence bracketed(String inside) {
        List<YamlValue> items = new ArrayList<>();
        for (String typed : inside.isEmpty() ? new String[0] : inside.split(",", -1)) {
            String item = typed.startsWith(" ") ? typed.substring(1) : typed;
            doubt |= !isPlain(item);
            for (int i = 0; i < item.length(); i++) {
                char c = item.charAt(i);
                doubt |= !Character.isLetterOrDigit(c) && "./_-".indexOf(c) < 0;
            }
            items.add(new Scalar(item, true, line));
        }
        return new Sequence(List.copyOf(items), line);
    }

    private int colon() {
        int colon = rest.indexOf(": ");
        return colon < 0 && rest.endsWith(":") ? rest.length() - 1 : colon;
    }

    /** Moves to the next line that is not a comment from its first column. */
    private void advance() {
        do {
            int end = text.indexOf('\n', next);
            if (end < 0 || doubt) {
                indent = END;
                return;
            }
            int start = next;
            while (text.charAt(start) == ' ') {
                start++;
            }
            indent = start - next;
            rest = text.substring(start, end);
            doubt = rest.isEmpty() || indent > MAX_INDENT || !isPrintable(rest);
            next = end + 1;
            line++;
        } while (indent == 0 && rest.startsWith("#"));
    }

    private static boolean isPlain(String text) {
        int first = 0;
        while (text.startsWith(".", first) || text.startsWith("/", first)) {
            first++;
        }
        return text.length() > first
                && Character.isLetterOrDigit(text.charAt(first))
                && !text.endsWith(" ")
                && !text.endsWith(":")
                && !text.contains(": ")
                && !text.contains(" #");
    }

    private static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' '
                    || (c > '~' && (c <= '\u00A0' || c == '\u2028' || c == '\u2029' || c >= Character.MIN_SURROGATE))) {
                return false;
            }
        }
        return true;
    }
}
