package dev.myteam.internal.agents.agentsmd;

import dev.myteam.model.Kind;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text of a block, with LF line ends. No text that goes into one can end it early.
 *
 * @param heading what stands between the opening tag and the start marker
 * @param table what stands between the two markers
 */
public record Block(String heading, String table) {
    static final String OPEN = "<skills_system";
    static final String CLOSE = "</skills_system>";
    static final String START = "<!-- SKILLS_TABLE_START -->";
    static final String END = "<!-- SKILLS_TABLE_END -->";

    private static final Pattern MARKER = Pattern.compile("<(?=/?skills_system|!-- SKILLS_TABLE_)");
    private static final Pattern ENTRY = Pattern.compile(
            "<(skill|role)>\n<name>([^<]*)</name>\n<description>([^<]*)</description>\n<command>([^<]*)</command>\n</\\1>");
    private static final Pattern BRACES = Pattern.compile("\\{\\{|}}|\\{(?:skills_)?name}|[{}]");

    /**
     * One skill or role.
     *
     * @param tag the element that says how to reach it, such as {@code path}
     * @param reach that element's text
     */
    public record Entry(Kind kind, String name, String description, String tag, String reach) {
        private String xml() {
            return "<" + kind.word() + ">\n" + element("name", name) + element("description", description.strip())
                    + element(tag, reach) + "</" + kind.word() + ">";
        }
    }

    /** Returns the block of {@link Mode#NONE}. */
    public static Block listing(String usage, List<Entry> entries) {
        boolean hasRoles = entries.stream().anyMatch(entry -> entry.kind() == Kind.ROLE);
        return new Block(
                "## Available Skills\n\n",
                usage(usage) + section(Kind.SKILL, entries) + (hasRoles ? section(Kind.ROLE, entries) : ""));
    }

    /** Returns the block of {@link Mode#CLI_DESCRIPTION}, with the collection's name filled in. */
    public static Block describing(String template, String collection) {
        return new Block("", usage(filled(template, collection)));
    }

    /** Reads back the entries that have a command. */
    static List<Entry> entriesIn(String text) {
        return ENTRY.matcher(text)
                .results()
                .map(found -> new Entry(
                        found.group(1).equals("role") ? Kind.ROLE : Kind.SKILL,
                        unescaped(found.group(2)),
                        unescaped(found.group(3)),
                        "command",
                        unescaped(found.group(4))))
                .toList();
    }

    private static String unescaped(String text) {
        return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    }

    String whole() {
        return OPEN + " priority=\"1\">\n\n" + heading + marked() + "\n\n" + CLOSE;
    }

    String marked() {
        return START + "\n" + table + END;
    }

    /** Follows Python's {@code str.format}: any brace that it would fail on leaves the text as it is. */
    private static String filled(String template, String collection) {
        Matcher braces = BRACES.matcher(template);
        if (braces.results().anyMatch(found -> found.group().length() == 1)) {
            return template;
        }
        return braces.replaceAll(found ->
                found.group().length() == 2 ? found.group().substring(1) : Matcher.quoteReplacement(collection));
    }

    /** Usage text has placeholders such as {@code <command>}, so only what would pass for a marker is escaped. */
    private static String usage(String text) {
        return "<usage>\n" + MARKER.matcher(visible(text.strip())).replaceAll("&lt;") + "\n</usage>\n";
    }

    private static String section(Kind kind, List<Entry> entries) {
        String listed = entries.stream()
                .filter(entry -> entry.kind() == kind)
                .map(Entry::xml)
                .collect(Collectors.joining("\n\n"));
        return "\n<available_" + kind.word() + "s>\n\n" + listed + "\n\n</available_" + kind.word() + "s>\n";
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">"
                + visible(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")) + "</" + tag + ">\n";
    }

    /** XML has no place for control characters, and a NUL would make the file binary to git. */
    private static String visible(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n').replaceAll("[\\x00-\\x08\\x0B-\\x1F]", " ");
    }
}
