package dev.myteam.internal.base.yaml;

import dev.myteam.internal.base.text.Printable;
import java.util.regex.Pattern;

/** Writes text into YAML so that every reader gets that text back. */
public final class YamlText {
    private static final Pattern PLAIN = Pattern.compile("(?:\\p{L}|\\.\\p{L})[\\p{L}\\p{N} _./@()',;:+=-]*");
    private static final Pattern NOT_TEXT = Pattern.compile("(?i)y|n|yes|no|true|false|on|off|null|\\.inf|\\.nan");

    private YamlText() {}

    /** Returns a one-line scalar for a block mapping or list: plain where that is safe, and otherwise in double quotes. */
    public static String scalar(String text) {
        if (PLAIN.matcher(text).matches()
                && !NOT_TEXT.matcher(text).matches()
                && !text.contains(": ")
                && !text.endsWith(":")
                && !text.endsWith(" ")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (c == '\n') {
                quoted.append("\\n");
            } else if (c < ' ' || c == 0xFFFE || c == 0xFFFF || Printable.isHidden(c)) {
                quoted.append(String.format(c > 0xFFFF ? "\\U%08X" : "\\u%04X", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
