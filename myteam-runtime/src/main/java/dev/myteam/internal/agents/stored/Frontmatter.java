package dev.myteam.internal.agents.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.author.validate.SkillName;
import dev.myteam.internal.author.validate.Validator;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.nodes.definition.Definition;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A header as another program's YAML parser reads it. Such a program forgives nothing, so a definition that our reader had
 * to fix has none. Keys beyond the specification's pass through, as hosts define their own.
 */
final class Frontmatter {

    // Plain scalars are typed by the core schema of YAML 1.2.
    private static final Pattern BOOLEAN = Pattern.compile("true|True|TRUE|false|False|FALSE");
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\.\\d{1,99}|\\d{1,99}(\\.\\d{0,99})?)([eE][-+]?\\d{1,2})?");
    private static final Pattern OCTAL_OR_HEX = Pattern.compile("0o[0-7]{1,99}|0x\\p{XDigit}{1,99}");

    private Frontmatter() {}

    /** Returns the header of a definition that meets the Agent Skills specification in a folder of this name. */
    static Optional<Map<String, @Nullable Object>> of(byte[] bytes, String folderName) {
        Definition definition = Definition.read(bytes, StoredSkill.DEFINITION);
        if (!new String(bytes, UTF_8).startsWith("---") || !definition.flaws().isEmpty()) {
            return Optional.empty();
        }
        return definition
                .header()
                .map(Frontmatter::object)
                .filter(fields -> folderName.equals(fields.get("name"))
                        && definition.description().equals(fields.get("description"))
                        && conforms(fields));
    }

    /** One entry that breaks these rules makes the official TypeScript client refuse a whole listing. */
    private static boolean conforms(Map<String, @Nullable Object> fields) {
        return fields.get("name") instanceof String name
                && SkillName.isValid(name)
                && isText(fields.get("description"), Validator.MAX_DESCRIPTION)
                && (!fields.containsKey("compatibility")
                        || isText(fields.get("compatibility"), Validator.MAX_COMPATIBILITY))
                && fields.getOrDefault("metadata", Map.of()) instanceof Map<?, ?> metadata
                && metadata.values().stream().allMatch(String.class::isInstance);
    }

    private static boolean isText(@Nullable Object value, int limit) {
        return value instanceof String text && !text.isBlank() && text.codePointCount(0, text.length()) <= limit;
    }

    private static Map<String, @Nullable Object> object(YamlValue.Mapping mapping) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        mapping.fields().forEach(field -> object.put(field.key(), value(field.value())));
        return object;
    }

    private static @Nullable Object value(YamlValue value) {
        if (value instanceof YamlValue.Mapping mapping) {
            return object(mapping);
        } else if (value instanceof YamlValue.Sequence sequence) {
            List<@Nullable Object> items = new ArrayList<>();
            sequence.items().forEach(item -> items.add(value(item)));
            return items;
        }
        YamlValue.Scalar scalar = (YamlValue.Scalar) value;
        return scalar.isNull() ? null : scalar.plain() ? typed(scalar.text()) : scalar.text();
    }

    private static Object typed(String plain) {
        if (BOOLEAN.matcher(plain).matches()) {
            return Boolean.parseBoolean(plain);
        } else if (DECIMAL.matcher(plain).matches()) {
            return new BigDecimal(plain);
        } else if (OCTAL_OR_HEX.matcher(plain).matches()) {
            return new BigInteger(plain.substring(2), plain.charAt(1) == 'x' ? 16 : 8);
        }
        return plain;
    }
}
