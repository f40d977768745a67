package dev.myteam.internal.base.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;

/** Reads the percent escapes in a part of a URL that a person wrote. */
public final class Percent {
    private Percent() {}

    /** A plus stays a plus, and a text with a stray percent sign stays as it is. */
    public static String decoded(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return text;
        }
    }
}
