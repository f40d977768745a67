package dev.myteam.internal.base.yaml;

import java.util.List;
import java.util.Optional;

/** A parsed YAML value. Scalars stay text, so {@code 007} and {@code no} mean what their author typed. */
public sealed interface YamlValue {
    /** Returns the line of the file on which the value starts, from 1. */
    int line();

    /** A scalar, which is {@code plain} if it was neither quoted nor a block. */
    record Scalar(String text, boolean plain, int line) implements YamlValue {
        /** Returns whether YAML reads this as null: nothing, {@code ~} or {@code null}. */
        public boolean isNull() {
            return plain && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }
    }

    /** A list. */
    record Sequence(List<YamlValue> items, int line) implements YamlValue {}

    /** A mapping, in the file's order and with any repeated keys. */
    record Mapping(List<Field> fields, int line) implements YamlValue {
        /** Returns the value of the last field with exactly this key. */
        public Optional<YamlValue> get(String key) {
            YamlValue found = null;
            for (Field field : fields) {
                found = field.key().equals(key) ? field.value() : found;
            }
            return Optional.ofNullable(found);
        }
    }

    /** A mapping's entry, with the line of its key. */
    record Field(String key, YamlValue value, int line) {}
}
