package dev.myteam.internal.author.validate;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The Agent Skills rules for a skill's name. */
public final class SkillName {
    private static final int MAX_LENGTH = 64;
    private static final Pattern CHARACTERS = Pattern.compile("[\\p{L}\\p{N}-]*");

    private SkillName() {}

    /** Returns whether every agent takes a name. The rules also allow other alphabets, which some agents refuse. */
    public static boolean isValid(String name) {
        return isAscii(name) && problems(name).isEmpty();
    }

    static boolean isAscii(String name) {
        return name.chars().allMatch(c -> c < 0x80);
    }

    /** Returns each rule that a name breaks, with words that follow "the name". */
    public static Map<Rule, String> problems(String name) {
        Map<Rule, String> problems = new EnumMap<>(Rule.class);
        int length = name.codePointCount(0, name.length());
        if (length == 0) {
            problems.put(Rule.NAME_MISSING, "is empty");
        } else if (length > MAX_LENGTH) {
            problems.put(Rule.NAME_LENGTH, "has " + length + " characters, and the limit is " + MAX_LENGTH);
        }
        String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
        if (!CHARACTERS.matcher(composed).matches() || !composed.equals(composed.toLowerCase(Locale.ROOT))) {
            problems.put(Rule.NAME_CHARACTERS, "may hold only lower-case letters, digits and hyphens");
        }
        if (name.startsWith("-") || name.endsWith("-") || name.contains("--")) {
            problems.put(Rule.NAME_HYPHENS, "has a leading, trailing or doubled hyphen");
        }
        return problems;
    }

    /** Returns the valid name nearest to any text: {@code cafe-menu} for {@code Café Menu}, {@code skill} at worst. */
    public static String of(String text) {
        String words = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
        String name =
                words.substring(0, Math.min(words.length(), MAX_LENGTH)).strip().replace(' ', '-');
        return name.isEmpty() ? "skill" : name;
    }
}
