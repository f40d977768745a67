package dev.myteam.internal.nodes.definition;

/** Something in a definition that the reader had to work around, with its line and what to do about it. */
public record Flaw(Type type, int line, String text) {
    /** The kinds of flaw. */
    public enum Type {
        /** The bytes are not Unicode. */
        ENCODING,
        /** Blank lines come before the header. */
        LATE_HEADER,
        /** The header holds control characters, which were dropped. */
        CONTROL_CODE,
        /** The header is never closed. */
        UNCLOSED_HEADER,
        /** The header, or a value in it, is not YAML, and its meaning had to be guessed. */
        INVALID_HEADER,
        /** A value is not YAML only because it holds a colon, and means what it says. */
        UNQUOTED_VALUE,
        /** YAML takes the end of the name or description for a comment. */
        CUT_BY_COMMENT,
        /** The name or description is given twice. */
        REPEATED_KEY
    }

    /** Returns whether a load warns of it. The other flaws cannot change what is read, and are for {@code validate}. */
    public boolean warns() {
        return type != Type.LATE_HEADER && type != Type.UNQUOTED_VALUE && type != Type.CONTROL_CODE;
    }
}
