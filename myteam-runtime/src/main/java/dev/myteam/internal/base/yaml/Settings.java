package dev.myteam.internal.base.yaml;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.text.ConflictMarkers;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.base.yaml.YamlValue.Field;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import dev.myteam.internal.base.yaml.YamlValue.Sequence;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mapping in a YAML file that users write. A wrong type, an unknown key and a repeated key are each a
 * {@link MyTeamException} with {@code file:line}. A key with no value counts as absent.
 */
public final class Settings {
    private final String file;
    private final int line;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    private Settings(String file, YamlValue value, String what) {
        this.file = file;
        this.line = value.line();
        if (value instanceof Mapping mapping) {
            for (Field field : mapping.fields()) {
                if (fields.put(field.key(), field) != null) {
                    throw errorAt(field.line(), quoted(field.key()) + " is given twice; keep one");
                }
            }
        } else if (!isNull(value)) {
            throw errorAt(line, what + " must be lines of 'key: value'");
        }
    }

    /** Parses a file's bytes, in any encoding that {@link Text} reads. {@code file} is its name in messages. */
    public static Settings parse(byte[] bytes, String file, Diagnostics diagnostics) {
        Text text = Text.decode(bytes);
        if (text.guessed()) {
            diagnostics.warn(file + ": " + Text.guessWarning());
        }
        try {
            return new Settings(file, YamlReader.parse(text.content(), 1), "the file");
        } catch (YamlException e) {
            refuseConflictMarkers(text, file);
            throw new MyTeamException(
                    file + ":" + e.line() + ": not valid YAML: " + e.getMessage() + "; fix that line", null, e);
        } catch (MyTeamException e) {
            refuseConflictMarkers(text, file);
            throw e;
        }
    }

    private static void refuseConflictMarkers(Text text, String file) {
        int line = ConflictMarkers.firstLine(text.content());
        if (line > 0) {
            throw new MyTeamException(
                    file + ":" + line + ": has git's conflict markers, from a merge that is not finished."
                            + " Keep the lines that you want, and delete those that start with <<<<<<<, ======= and >>>>>>>.");
        }
    }

    /** Refuses any other key, naming the nearest valid one. */
    public Settings allowOnly(String... valid) {
        for (String key : fields.keySet()) {
            if (!Arrays.asList(valid).contains(key)) {
                throw error(
                        key,
                        "unknown key " + quoted(key) + "; the nearest valid key is "
                                + quoted(NearNames.nearest(key, Arrays.asList(valid))));
            }
        }
        return this;
    }

    /** Returns the keys, in the file's order. */
    public List<String> keys() {
        return List.copyOf(fields.keySet());
    }

    public Optional<String> text(String key) {
        YamlValue value = value(key);
        return value == null
                ? Optional.empty()
                : Optional.of(textOf(value, quoted(key) + " must be text; put it in quotes"));
    }

    public String requireText(String key) {
        return text(key).orElseThrow(() -> error(key, quoted(key) + " is missing; add it"));
    }

    /** Returns a whole number of 0 or more. */
    public int count(String key, int byDefault) {
        Optional<String> text = text(key);
        if (text.isPresent() && !text.get().matches("[0-9]{1,9}")) {
            throw error(key, quoted(key) + " must be a whole number of 0 or more, not " + quoted(text.get()));
        }
        return text.isPresent() ? Integer.parseInt(text.get()) : byDefault;
    }

    /** Returns a list of texts. An empty list is not an absent one. */
    public Optional<List<String>> texts(String key) {
        if (value(key) == null) {
            return Optional.empty();
        }
        List<String> texts = new ArrayList<>();
        for (YamlValue item : items(key)) {
            texts.add(textOf(item, "each item of " + quoted(key) + " must be text; put it in quotes"));
        }
        return Optional.of(List.copyOf(texts));
    }

    /** Returns a nested mapping, which is empty if the key is absent. */
    public Settings section(String key) {
        YamlValue value = value(key);
        return new Settings(file, value == null ? new Mapping(List.of(), line(key)) : value, quoted(key));
    }

    /** Returns a list of mappings, which is empty if the key is absent. */
    public List<Settings> sections(String key) {
        List<Settings> sections = new ArrayList<>();
        for (YamlValue item : items(key)) {
            sections.add(new Settings(file, item, "each item of " + quoted(key)));
        }
        return sections;
    }

    /** Returns the line of a key, or of this mapping if the key is absent. */
    public int line(String key) {
        Field field = fields.get(key);
        return field == null ? line : field.line();
    }

    /** Returns an error that points at a key. */
    public MyTeamException error(String key, String problem) {
        return errorAt(line(key), problem);
    }

    private List<YamlValue> items(String key) {
        YamlValue value = value(key);
        if (value instanceof Sequence sequence) {
            return sequence.items();
        } else if (value != null) {
            throw error(key, quoted(key) + " must be a list, such as [a, b]");
        }
        return List.of();
    }

    private @Nullable YamlValue value(String key) {
        Field field = fields.get(key);
        return field == null || isNull(field.value()) ? null : field.value();
    }

    private String textOf(YamlValue value, String otherwise) {
        if (value instanceof Scalar scalar) {
            return scalar.text();
        }
        throw errorAt(value.line(), otherwise);
    }

    private MyTeamException errorAt(int at, String problem) {
        return new MyTeamException(file + ":" + at + ": " + problem);
    }

    private static boolean isNull(YamlValue value) {
        return value instanceof Scalar scalar && scalar.isNull();
    }

    private static String quoted(String key) {
        return "'" + Printable.path(key) + "'";
    }
}
