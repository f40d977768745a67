package dev.myteam.internal.author.validate;

import static dev.myteam.internal.author.validate.Severity.ERROR;
import static dev.myteam.internal.author.validate.Severity.OFF;
import static dev.myteam.internal.author.validate.Severity.WARNING;

import java.util.Locale;

/** Every rule, with its severity for myteam alone and for a portable skill. The printed names never change. */
public enum Rule {
    NO_DEFINITION(ERROR, ERROR),
    UNREADABLE(ERROR, ERROR),
    HELD(WARNING, WARNING),
    FILE_NAME(OFF, ERROR),
    TWO_DEFINITIONS(WARNING, ERROR),
    ENCODING(WARNING, ERROR),
    HEADER_START(OFF, ERROR),
    HEADER_UNCLOSED(ERROR, ERROR),
    HEADER_YAML(ERROR, ERROR),
    HEADER_CONTROL(WARNING, ERROR),
    UNQUOTED_VALUE(WARNING, ERROR),
    CUT_BY_COMMENT(WARNING, WARNING),
    REPEATED_KEY(WARNING, ERROR),
    UNKNOWN_KEY(OFF, ERROR),
    NOT_TEXT(WARNING, ERROR),
    FIELD_TYPE(OFF, ERROR),
    AMBIGUOUS_VALUE(OFF, WARNING),
    NAME_MISSING(OFF, ERROR),
    NAME_LENGTH(OFF, ERROR),
    NAME_CHARACTERS(OFF, ERROR),
    NAME_NOT_ASCII(OFF, WARNING),
    NAME_HYPHENS(OFF, ERROR),
    NAME_START(OFF, WARNING),
    NAME_FOLDER(OFF, ERROR),
    DESCRIPTION_MISSING(WARNING, ERROR),
    DESCRIPTION_LENGTH(WARNING, ERROR),
    DESCRIPTION_BRACKETS(OFF, WARNING),
    DESCRIPTION_TODO(WARNING, WARNING),
    COMPATIBILITY_LENGTH(OFF, ERROR),
    BODY_TODO(WARNING, WARNING),
    BODY_EMPTY(WARNING, WARNING),
    BODY_LENGTH(WARNING, WARNING),
    DEAD_LINK(WARNING, WARNING),
    OUTSIDE_LINK(OFF, WARNING),
    REFERENCE_DEPTH(WARNING, WARNING),
    REFERENCE_CONTENTS(WARNING, WARNING),
    RESOURCE_FOLDER(WARNING, WARNING),
    STRAY_FILE(WARNING, WARNING),
    HIDDEN_UNICODE(WARNING, WARNING),
    REQUIRES_MISSING(WARNING, WARNING),
    REQUIRES_CYCLE(WARNING, WARNING),
    UNREVEALED(WARNING, WARNING),
    SHADOWED(ERROR, ERROR),
    LOADER_IMPORT(ERROR, ERROR),
    TOOL_MANIFEST(ERROR, ERROR),
    SETTINGS(ERROR, ERROR);

    private final Severity plain;
    private final Severity portable;

    Rule(Severity plain, Severity portable) {
        this.plain = plain;
        this.portable = portable;
    }

    public Severity severity(boolean isPortable) {
        return isPortable ? portable : plain;
    }

    /** Returns whether it is advice on style, which helps only whoever writes the node. */
    boolean isAdvice() {
        return switch (this) {
            case BODY_LENGTH, BODY_TODO, REFERENCE_DEPTH, REFERENCE_CONTENTS, RESOURCE_FOLDER, STRAY_FILE -> true;
            default -> false;
        };
    }

    /** Returns the name that findings show, such as {@code dead-link}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
