package dev.myteam.internal.nodes.definition;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.base.yaml.YamlException;
import dev.myteam.internal.base.yaml.YamlReader;
import dev.myteam.internal.base.yaml.YamlValue.Field;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The YAML between a definition's fences. If it does not parse whole, each top-level entry is rescued on its own. */
final class Header {
    private static final String YAML_INDICATORS = "\"'[]{}|>&*!%@`";

    private final String yaml;
    private final List<Entry> entries;
    private final List<Flaw> flaws;
    private final Mapping fields;
    private boolean beyondRepair;

    /** A top-level line with the indented lines under it, as typed. */
    private record Entry(String source, int line) {
        /** Returns the text before the first colon, or the empty string if that does not look like a key. */
        String key() {
            int end = 0;
            while (end < source.length()
                    && (Character.isLetterOrDigit(source.charAt(end)) || "_-.".indexOf(source.charAt(end)) >= 0)) {
                end++;
            }
            return source.substring(end).stripLeading().startsWith(":") ? source.substring(0, end) : "";
        }

        /** Returns the text after the first colon, with wrapped lines joined. A web page's no-break spaces are spaces. */
        String value() {
            StringBuilder value = new StringBuilder();
            for (String part : source.substring(source.indexOf(':') + 1)
                    .replace('\u00A0', ' ')
                    .split("\n", -1)) {
                if (!part.isBlank() && !part.startsWith("#")) {
                    value.append(value.isEmpty() ? "" : " ").append(part.strip());
                }
            }
            return value.toString();
        }
    }

    /**
     * Reads the header, adding to {@code flaws}.
     *
     * @throws YamlException only when it is past a limit
     */
    Header(String yaml, int firstLine, List<Flaw> flaws) throws YamlException {
        this.yaml = yaml;
        this.entries = split(yaml, firstLine);
        this.flaws = flaws;
        Mapping whole = mapping(yaml, firstLine);
        this.fields = whole != null ? whole : rescued(firstLine);
    }

    Mapping fields() {
        return fields;
    }

    /** Returns whether it holds lines that are no fields at all. */
    boolean isBeyondRepair() {
        return beyondRepair;
    }

    /** Returns a top-level value as its author meant it, matching the key in any letter case. */
    String text(String key) {
        Field found = null;
        for (Field field : fields.fields()) {
            if (field.key().equalsIgnoreCase(key)) {
                if (found != null) {
                    flaws.add(new Flaw(
                            Flaw.Type.REPEATED_KEY,
                            field.line(),
                            "'" + key + "' is given twice and the last is used; keep one"));
                }
                found = field;
            }
        }
        if (found == null) {
            return "";
        }
        String typed = typedAt(found.line());
        if (!(found.value() instanceof Scalar scalar) || (scalar.plain() && losesFirstWord(typed))) {
            return typed;
        }
        if (scalar.plain()
                && typed.startsWith(scalar.text())
                && isCutOff(typed.substring(scalar.text().length()).strip())) {
            flaws.add(new Flaw(
                    Flaw.Type.CUT_BY_COMMENT,
                    found.line(),
                    "YAML reads the " + key + " only up to the #; put it in quotes"));
        }
        // The line end before the closing fence is the fence's, as in the Python myteam.
        boolean isLast = found.line() == entries.get(entries.size() - 1).line();
        return isLast ? Text.chomp(scalar.text()) : scalar.text();
    }

    /** A comment has a space after its sign, whereas {@code #12} and {@code #ff0000} were meant as text. */
    private static boolean isCutOff(String rest) {
        return rest.startsWith("#") && rest.length() > 1 && rest.charAt(1) != ' ';
    }

    /** YAML takes {@code !word} for a tag and {@code &word} for an anchor, and silently drops both. */
    private boolean losesFirstWord(String typed) {
        if (typed.startsWith("&")) {
            return !yaml.contains("*" + typed.substring(1).split(" ", 2)[0]);
        }
        return typed.startsWith("!") && !typed.startsWith("!!str ");
    }

    private String typedAt(int line) {
        for (Entry entry : entries) {
            if (entry.line() == line) {
                return entry.value();
            }
        }
        return "";
    }

    private Mapping rescued(int firstLine) throws YamlException {
        List<Field> rescued = new ArrayList<>();
        for (Entry entry : entries) {
            Mapping alone = mapping(entry.source(), entry.line());
            if (alone != null) {
                rescued.addAll(alone.fields());
            } else if (!entry.key().isEmpty()) {
                rescued.add(new Field(entry.key(), new Scalar(entry.value(), false, entry.line()), entry.line()));
                flaws.add(takenAsTyped(entry));
            } else if (!beyondRepair) {
                beyondRepair = true;
                flaws.add(new Flaw(
                        Flaw.Type.INVALID_HEADER,
                        entry.line(),
                        "the header is not valid YAML; write each field as 'key: value'"));
            }
        }
        return new Mapping(List.copyOf(rescued), firstLine);
    }

    private static Flaw takenAsTyped(Entry entry) {
        if (entry.source().contains(":\u00A0")) {
            return new Flaw(
                    Flaw.Type.UNQUOTED_VALUE,
                    entry.line(),
                    "a no-break space follows '" + entry.key() + ":', which is not valid YAML; type a plain space");
        }
        String value = entry.value();
        // An indented "key:" under the value may be a field that slipped, so then the reading is only a guess.
        boolean certain = !value.isEmpty()
                && YAML_INDICATORS.indexOf(value.charAt(0)) < 0
                && !Pattern.compile("(?i)\n[ \t]+(name|description):")
                        .matcher(entry.source())
                        .find();
        return certain
                ? new Flaw(
                        Flaw.Type.UNQUOTED_VALUE,
                        entry.line(),
                        "'" + entry.key() + "' is not valid YAML as it stands; quote its value")
                : new Flaw(
                        Flaw.Type.INVALID_HEADER,
                        entry.line(),
                        "'" + entry.key() + "' is not valid YAML and was read as typed; quote its value");
    }

    private static @Nullable Mapping mapping(String yaml, int firstLine) throws YamlException {
        try {
            return YamlReader.parse(yaml, firstLine) instanceof Mapping mapping ? mapping : null;
        } catch (YamlException e) {
            if (e.pastLimit()) {
                throw e;
            }
            return null;
        }
    }

    private static List<Entry> split(String yaml, int firstLine) {
        List<Entry> entries = new ArrayList<>();
        int start = 0;
        int startLine = firstLine;
        int line = firstLine;
        for (int at = 0; at < yaml.length(); at = yaml.indexOf('\n', at) + 1, line++) {
            if (at > start && " \t\n#".indexOf(yaml.charAt(at)) < 0 && !yaml.startsWith("- ", at)) {
                entries.add(new Entry(yaml.substring(start, at), startLine));
                start = at;
                startLine = line;
            }
        }
        entries.add(new Entry(yaml.substring(start), startLine));
        return entries;
    }
}
