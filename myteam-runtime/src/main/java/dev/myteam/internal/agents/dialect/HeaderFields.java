package dev.myteam.internal.agents.dialect;

import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.base.yaml.YamlValue.Field;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import dev.myteam.internal.base.yaml.YamlValue.Sequence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The fields of a header. They are written from their parsed values, never copied as text, so an agent's own YAML reader
 * finds no field that ours did not.
 */
public record HeaderFields(List<Field> fields) {
    public static final HeaderFields NONE = new HeaderFields(List.of());

    /** What lets a node run code or skip a question. A merge key could bring in any of the others. */
    private static final Set<String> POWERS = Set.of("hooks", "mcpservers", "permissionmode", "<<");

    private static final Pattern LITERAL = Pattern.compile("(?i)true|false|yes|no|on|off|null|~|-?[0-9][0-9._]*");

    /** Returns the last value of a key. Letter case, hyphens and underscores do not count, as agents differ in them. */
    public Optional<YamlValue> get(String key) {
        return fields.stream()
                .filter(field -> plain(field.key()).equals(plain(key)))
                .map(Field::value)
                .reduce((first, last) -> last)
                .filter(value -> !(value instanceof Scalar scalar && scalar.isNull()));
    }

    /** Returns a key's text, or the empty string. */
    public String text(String key) {
        return get(key).orElse(null) instanceof Scalar scalar ? scalar.text().strip() : "";
    }

    public boolean isTrue(String key) {
        return text(key).matches("(?i)true|yes|on");
    }

    /** Returns the fields of a nested mapping, or none. */
    public HeaderFields section(String key) {
        return get(key).orElse(null) instanceof Mapping mapping ? new HeaderFields(mapping.fields()) : NONE;
    }

    /** Returns the keys of its powers, as they are spelled. */
    public List<String> powers() {
        return fields.stream()
                .map(Field::key)
                .filter(key -> POWERS.contains(plain(key)))
                .toList();
    }

    public HeaderFields without(Collection<String> keys) {
        Set<String> dropped = keys.stream().map(HeaderFields::plain).collect(Collectors.toSet());
        return new HeaderFields(fields.stream()
                .filter(field -> !dropped.contains(plain(field.key())))
                .toList());
    }

    /** Returns these fields with a key set, last. */
    public HeaderFields with(String key, YamlValue value) {
        List<Field> more = new ArrayList<>(without(List.of(key)).fields);
        more.add(new Field(key, value, 0));
        return new HeaderFields(more);
    }

    public HeaderFields with(String key, String text) {
        return with(key, new Scalar(text, false, 0));
    }

    public HeaderFields with(String key, List<String> texts) {
        return with(
                key,
                new Sequence(
                        texts.stream()
                                .<YamlValue>map(text -> new Scalar(text, false, 0))
                                .toList(),
                        0));
    }

    public HeaderFields withTrue(String key) {
        return with(key, new Scalar("true", true, 0));
    }

    /** Returns these fields, followed by those of the others that they lack. */
    public HeaderFields then(HeaderFields others) {
        HeaderFields all = this;
        for (Field field : others.without(fields.stream().map(Field::key).toList()).fields) {
            all = all.with(field.key(), field.value());
        }
        return all;
    }

    /** Returns these fields with every text in their values changed. */
    public HeaderFields map(UnaryOperator<String> change) {
        return new HeaderFields(fields.stream()
                .map(field -> new Field(field.key(), map(field.value(), change), field.line()))
                .toList());
    }

    /** Returns them between two lines of {@code ---}. */
    public String fenced() {
        return "---\n" + yaml() + "---\n";
    }

    public String yaml() {
        StringBuilder yaml = new StringBuilder();
        write(fields, "", yaml);
        return yaml.toString();
    }

    private static YamlValue map(YamlValue value, UnaryOperator<String> change) {
        if (value instanceof Scalar scalar) {
            return new Scalar(change.apply(scalar.text()), scalar.plain(), scalar.line());
        } else if (value instanceof Sequence list) {
            return new Sequence(
                    list.items().stream().map(item -> map(item, change)).toList(), list.line());
        }
        return new Mapping(new HeaderFields(((Mapping) value).fields()).map(change).fields, value.line());
    }

    private static void write(List<Field> fields, String indent, StringBuilder yaml) {
        for (Field field : fields) {
            write(
                    field.value(),
                    indent,
                    yaml.append(indent).append(YamlText.scalar(field.key())).append(':'));
        }
    }

    private static void write(YamlValue value, String indent, StringBuilder yaml) {
        if (value instanceof Scalar scalar) {
            String text = scalar.text();
            boolean literal =
                    scalar.plain() && (text.isEmpty() || LITERAL.matcher(text).matches());
            yaml.append((" " + (literal ? text : YamlText.scalar(text))).stripTrailing())
                    .append('\n');
        } else if (value instanceof Sequence list) {
            yaml.append(list.items().isEmpty() ? " []\n" : "\n");
            list.items()
                    .forEach(item ->
                            write(item, indent + "  ", yaml.append(indent).append("  -")));
        } else if (value instanceof Mapping mapping) {
            write(mapping.fields(), indent + "  ", yaml.append(mapping.fields().isEmpty() ? " {}\n" : "\n"));
        }
    }

    private static String plain(String key) {
        return key.strip().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }
}
