package dev.myteam.internal.nodes.search;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;

/** Splits text into lower-case words without accents or common English endings, so that "Testing" meets "tests". */
final class Words {
    private static final List<String> ENDINGS = List.of(
            "ications",
            "ication",
            "ations",
            "ation",
            "ments",
            "ment",
            "ings",
            "ing",
            "ions",
            "ion",
            "ies",
            "ied",
            "ers",
            "er",
            "ed",
            "es",
            "ly",
            "s",
            "e",
            "y");
    private static final int SHORTEST_STEM = 3;

    private Words() {}

    /** Hands on each word's stem. An ideograph is a word of its own, since nothing separates them. */
    static void stems(String text, Consumer<String> each) {
        String letters = Normalizer.normalize(text, Normalizer.Form.NFKD);
        StringBuilder word = new StringBuilder();
        for (int at = 0; at < letters.length(); ) {
            int letter = letters.codePointAt(at);
            at += Character.charCount(letter);
            if (letter > 0x7F && Character.isIdeographic(letter)) {
                end(word, each);
                each.accept(Character.toString(letter));
            } else if (Character.isLetterOrDigit(letter)) {
                word.appendCodePoint(Character.toLowerCase(letter));
            } else if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                end(word, each);
            }
        }
        end(word, each);
    }

    private static void end(StringBuilder word, Consumer<String> each) {
        if (!word.isEmpty()) {
            each.accept(stem(word.toString()));
            word.setLength(0);
        }
    }

    private static String stem(String word) {
        int end = word.length();
        for (String ending : ENDINGS) {
            if (end - ending.length() >= SHORTEST_STEM && word.endsWith(ending)) {
                end -= ending.length();
                break;
            }
        }
        boolean doubled = end > SHORTEST_STEM && word.charAt(end - 1) == word.charAt(end - 2);
        return word.substring(0, doubled ? end - 1 : end);
    }
}
