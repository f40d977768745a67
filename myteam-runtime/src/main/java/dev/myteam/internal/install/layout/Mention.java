package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.text.Percent;
import java.util.ArrayList;
import java.util.List;

/**
 * What may be a relative path in a text. Skills name their files in links, in code and in plain sentences, so this reads
 * any text and leaves it to the caller to see whether there is such a file.
 *
 * @param start where the path begins in the text, after any variable
 * @param end where it ends, before any {@code #fragment}
 * @param path with a link's percent escapes read
 */
record Mention(Form form, int start, int end, String path) {
    private static final int MAX_LENGTH = 1024;
    private static final int MAX_VARIABLE = 60;

    enum Form {
        /** The destination of a Markdown or HTML link. */
        LINK,
        /** After a variable that stands for the plugin's root. */
        FROM_PLUGIN,
        /** After another variable, or starting with a dot. */
        RELATIVE,
        /** Any other word with a slash, which may as well mean a file of the user's project. */
        PLAIN
    }

    /** Returns them in the order of the text, none overlapping. */
    static List<Mention> in(String text) {
        List<Mention> found = new ArrayList<>();
        int done = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '/') {
                done = word(text, done, at, found);
            } else if (c == ']' && (text.startsWith("(", at + 1) || text.startsWith(": ", at + 1))) {
                done = link(text, at + (text.charAt(at + 1) == '(' ? 2 : 3), found);
            } else if (c == '=' && (text.startsWith("href=\"", at - 4) || text.startsWith("src=\"", at - 3))) {
                done = link(text, at + 2, found);
            } else if (c == '_' && text.startsWith("PLUGIN_ROOT", at - 6)) {
                int end = at + (text.startsWith("}", at + 5) ? 6 : 5);
                if (!text.startsWith("/", end) && !text.startsWith(":-", end) && !text.startsWith("\"/", end)) {
                    found.add(new Mention(Form.FROM_PLUGIN, end, end, ""));
                    done = end;
                }
            }
            at = Math.max(at, done - 1);
        }
        return found;
    }

    /** Each of these returns where reading goes on. */
    private static int link(String text, int from, List<Mention> found) {
        boolean bracketed = text.startsWith("<", from);
        int start = bracketed ? from + 1 : from;
        int end = start;
        int open = 0;
        for (; end < text.length() && end - start < MAX_LENGTH; end++) {
            char c = text.charAt(end);
            open += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == '$' || c == '{' || c == ':' || c == '[') {
                return from;
            } else if ("#?\n\">".indexOf(c) >= 0 || (!bracketed && (open < 0 || Character.isWhitespace(c)))) {
                break;
            }
        }
        if (end > start && text.charAt(start) != '/') {
            found.add(new Mention(Form.LINK, start, end, Percent.decoded(text.substring(start, end))));
        }
        return end;
    }

    private static int word(String text, int done, int slash, List<Mention> found) {
        int start = slash;
        while (start > done && isInPath(text.charAt(start - 1))) {
            start--;
        }
        int after = slash;
        while (after < text.length() && isInPath(text.charAt(after))) {
            after++;
        }
        int end = after;
        while (text.charAt(end - 1) == '.' && !text.startsWith("/..", end - 3)) {
            end--;
        }
        char before = start == 0 ? ' ' : text.charAt(start - 1);
        Form form = text.charAt(start) == '.' ? Form.RELATIVE : Form.PLAIN;
        if (before == '$' || (start == slash && "})\"".indexOf(before) >= 0)) {
            String lead = text.substring(Math.max(0, slash - MAX_VARIABLE), slash);
            String variable = lead.substring(Math.max(0, lead.lastIndexOf('$')));
            boolean fromPlugin = variable.matches("\\$\\{?(\\w*PLUGIN_ROOT|extensionPath)(:-[^}]*)?}?\"?");
            form = fromPlugin ? Form.FROM_PLUGIN : Form.RELATIVE;
            start = slash + 1;
        } else if (start == slash || before == '~') {
            return after;
        }
        if (end - start <= MAX_LENGTH && (end > start || form == Form.FROM_PLUGIN)) {
            found.add(new Mention(form, start, end, text.substring(start, end)));
        }
        return after;
    }

    private static boolean isInPath(char c) {
        return Character.isLetterOrDigit(c) || "/._-+".indexOf(c) >= 0;
    }
}
