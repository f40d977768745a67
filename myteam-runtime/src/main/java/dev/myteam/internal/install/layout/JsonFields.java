package dev.myteam.internal.install.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON object that a stranger wrote. A field of the wrong type counts as absent. */
public record JsonFields(Map<?, ?> fields) {
    static final JsonFields NONE = new JsonFields(Map.of());

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,99}");

    public static JsonFields of(@Nullable Object value) {
        return value instanceof Map<?, ?> fields ? new JsonFields(fields) : NONE;
    }

    /** Returns its {@code name}, if that is one word that can name a folder and be printed before review. */
    Optional<String> name() {
        return text("name").filter(JsonFields::isName);
    }

    static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    boolean has(String key) {
        Object value = fields.get(key);
        return value != null && !value.equals(Map.of()) && !value.equals(List.of());
    }

    public Optional<String> text(String key) {
        return fields.get(key) instanceof String text && !text.isBlank() ? Optional.of(text) : Optional.empty();
    }

    public JsonFields object(String key) {
        return of(fields.get(key));
    }

    List<JsonFields> objects(String key) {
        return fields.get(key) instanceof List<?> items
                ? items.stream().map(JsonFields::of).toList()
                : List.of();
    }

    /** Returns the values of an object, whatever their keys. */
    List<JsonFields> objectsIn(String key) {
        return object(key).fields.values().stream().map(JsonFields::of).toList();
    }

    /** Reads one text, or a list or map of items, each a text or an object with the text under {@code inner}. */
    List<String> texts(String key, String inner) {
        Object value = fields.get(key);
        List<String> texts = new ArrayList<>(text(key).stream().toList());
        for (Object item :
                value instanceof List<?> list ? list : of(value).fields.values()) {
            (item instanceof String text ? Optional.of(text) : of(item).text(inner)).ifPresent(texts::add);
        }
        return texts;
    }
}
