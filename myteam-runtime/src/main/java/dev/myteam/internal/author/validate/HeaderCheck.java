package dev.myteam.internal.author.validate;

import static dev.myteam.internal.author.validate.Findings.quote;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.base.yaml.YamlValue.Field;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import dev.myteam.internal.base.yaml.YamlValue.Sequence;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.trust.Sums;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks the fields of a definition's header. */
final class HeaderCheck {
    private static final List<String> KEYS =
            List.of("name", "description", "license", "compatibility", "metadata", "allowed-tools");
    /** What a YAML 1.1 reader, such as PyYAML, takes for a number, a date or a truth value. */
    private static final Pattern NOT_A_STRING = Pattern.compile("(?i)yes|no|true|false|on|off"
            + "|[-+]?(\\d[\\d_]*(\\.[\\d_]*(e[-+]\\d+)?)?|\\.\\d+|0x[\\da-f]+)|\\d{4}-\\d\\d-\\d\\d");

    private final Definition definition;
    private final Mapping header;
    private final Findings findings;

    HeaderCheck(Definition definition, Mapping header, Findings findings) {
        this.definition = definition;
        this.header = header;
        this.findings = findings;
    }

    void run() {
        Set<String> seen = new HashSet<>();
        for (Field field : header.fields()) {
            // The reader itself reports a second name or description.
            if (!seen.add(field.key()) && !isNameOrDescription(field)) {
                findings.add(Rule.REPEATED_KEY, field.line(), quote(field.key()) + " is given twice; keep one");
            }
            checkKey(field);
        }
        Optional<Field> name = last("name");
        if (name.isEmpty() || isBlank(name.get().value())) {
            findings.add(
                    Rule.NAME_MISSING,
                    name.map(Field::line).orElse(1),
                    "there is no name; write 'name: " + SkillName.of(folderName()) + "' in the header");
        } else if (isText(name.get(), Rule.NOT_TEXT)) {
            checkName(definition.name(), name.get().line());
        }
        last("description").ifPresent(this::checkDescription);
    }

    /** Returns whether a definition has a description that is more than white space or YAML's null. */
    static boolean isDescribed(Definition definition) {
        return !definition.description().isBlank()
                && definition
                        .header()
                        .flatMap(fields -> fields.get("description"))
                        .filter(HeaderCheck::isBlank)
                        .isEmpty();
    }

    private void checkKey(Field field) {
        switch (field.key()) {
            case "name", "description" -> {}
            case "license", "allowed-tools" -> isText(field, Rule.FIELD_TYPE);
            case "compatibility" -> checkCompatibility(field);
            case "metadata" -> checkMetadata(field);
            default -> {
                String advice = NearNames.near(field.key(), KEYS).stream()
                        .findFirst()
                        .map(key -> "did you mean '" + key + "'?")
                        .orElse("move it under 'metadata'");
                findings.add(Rule.UNKNOWN_KEY, field.line(), quote(field.key()) + " is no Agent Skills key; " + advice);
            }
        }
    }

    private void checkName(String name, int line) {
        String valid = SkillName.isValid(folderName()) ? folderName() : SkillName.of(name);
        SkillName.problems(name)
                .forEach((rule, problem) ->
                        findings.add(rule, line, "the name " + quote(name) + " " + problem + "; try '" + valid + "'"));
        if (!SkillName.isAscii(name) && SkillName.problems(name).isEmpty()) {
            findings.add(
                    Rule.NAME_NOT_ASCII,
                    line,
                    "some agents take only a-z, 0-9 and hyphens in a name; "
                            + (valid.length() == name.length()
                                    ? "'" + valid + "' suits them all"
                                    : "rename it if others will use it"));
        }
        if (!name.isEmpty() && Character.isDigit(name.charAt(0))) {
            findings.add(
                    Rule.NAME_START, line, "some tools refuse a name that starts with a digit; start with a letter");
        }
        if (!Sums.composed(name).equals(Sums.composed(folderName()))) {
            findings.add(
                    Rule.NAME_FOLDER,
                    line,
                    "the name " + quote(name) + " is not the folder's, " + quote(folderName()) + "; make them equal");
        }
    }

    private void checkDescription(Field field) {
        String description = definition.description().strip();
        int line = field.line();
        if (description.contains(DefinitionCheck.TODO)) {
            findings.add(
                    Rule.DESCRIPTION_TODO,
                    line,
                    "the description is still a template; say what it does and when it applies");
        }
        if (!isText(field, Rule.NOT_TEXT)) {
            return;
        }
        int length = description.codePointCount(0, description.length());
        if (length > Validator.MAX_DESCRIPTION) {
            findings.add(
                    Rule.DESCRIPTION_LENGTH,
                    line,
                    "the description has " + length + " characters, and the limit is " + Validator.MAX_DESCRIPTION
                            + "; move detail into the body");
        }
        if (description.contains("<") || description.contains(">")) {
            findings.add(Rule.DESCRIPTION_BRACKETS, line, "some tools refuse < and > in a description; use words");
        }
    }

    private void checkCompatibility(Field field) {
        if (isText(field, Rule.FIELD_TYPE) && field.value() instanceof Scalar value) {
            String text = value.isNull() ? "" : value.text().strip();
            int length = text.codePointCount(0, text.length());
            if (length == 0 || length > Validator.MAX_COMPATIBILITY) {
                findings.add(
                        Rule.COMPATIBILITY_LENGTH,
                        field.line(),
                        "'compatibility' has " + length + " characters; give it 1 to " + Validator.MAX_COMPATIBILITY
                                + ", or leave it out");
            }
        }
    }

    private void checkMetadata(Field field) {
        if (field.value() instanceof Mapping metadata) {
            metadata.fields().forEach(entry -> isText(entry, Rule.FIELD_TYPE));
        } else if (!isBlank(field.value())) {
            findings.add(
                    Rule.FIELD_TYPE, field.line(), "'metadata' is not a mapping; indent 'key: text' lines under it");
        }
    }

    /** Returns whether a field holds text, and notes it under {@code rule} if not. */
    private boolean isText(Field field, Rule rule) {
        if (!(field.value() instanceof Scalar value)) {
            String what = field.value() instanceof Sequence ? "a list" : "a mapping";
            findings.add(rule, field.line(), quote(field.key()) + " is " + what + " in YAML; write it as quoted text");
            return false;
        }
        if (value.plain() && NOT_A_STRING.matcher(value.text()).matches()) {
            findings.add(
                    Rule.AMBIGUOUS_VALUE,
                    field.line(),
                    "other YAML readers do not take " + quote(value.text()) + " for text; quote it");
        }
        return true;
    }

    private Optional<Field> last(String key) {
        return header.fields().stream()
                .filter(field -> field.key().equalsIgnoreCase(key))
                .reduce((first, second) -> second);
    }

    private String folderName() {
        return Folders.name(Folders.parent(findings.file()));
    }

    private static boolean isNameOrDescription(Field field) {
        return field.key().equalsIgnoreCase("name") || field.key().equalsIgnoreCase("description");
    }

    private static boolean isBlank(YamlValue value) {
        return value instanceof Scalar scalar
                && (scalar.isNull() || scalar.text().isBlank());
    }
}
