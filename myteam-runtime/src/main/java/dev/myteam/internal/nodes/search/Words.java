package dev.myteam.internal.nodes.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Splits text into lower-case words. Lucene's tokenizers would read {@code C#} and {@code C++} as "c"; here they are
 * {@code csharp} and {@code cpp}, as folders spell them. Scripts that have no spaces give each letter and each pair.
 */
final class Words {
    private static final int LONGEST = 40;
    private static final int FIRST_UNSPACED = 0x0E00;
    private static final Set<Character.UnicodeScript> UNSPACED = Set.of(
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.THAI);

    private Words() {}

    /** Returns the words in order. One longer than any real word, such as a digest, is left out. */
    static List<String> of(String raw) {
        String text = Normalizer.normalize(raw, Normalizer.Form.NFKC);
        List<String> words = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end) {
            int first = text.codePointAt(start);
            end = start + Character.charCount(first);
            if (isUnspaced(first)) {
                words.add(text.substring(start, end));
                if (end < text.length() && isUnspaced(text.codePointAt(end))) {
                    words.add(text.substring(start, text.offsetByCodePoints(end, 1)));
                }
            } else if (isLetter(first)) {
                end = endOfWord(text, end);
                if (end - start <= LONGEST) {
                    words.add(named(text, start, end));
                }
            }
        }
        return words;
    }

    static boolean isUnspaced(int letter) {
        return letter >= FIRST_UNSPACED
                && (Character.isIdeographic(letter)
                        || (Character.isAlphabetic(letter) && UNSPACED.contains(Character.UnicodeScript.of(letter))));
    }

    private static int endOfWord(String text, int from) {
        int end = from;
        while (end < text.length()) {
            int next = text.codePointAt(end);
            if (isUnspaced(next) || !(isLetter(next) || isMark(next))) {
                break;
            }
            end += Character.charCount(next);
        }
        return end;
    }

    private static boolean isLetter(int letter) {
        return (letter >= 'a' && letter <= 'z') || (letter >= '0' && Character.isLetterOrDigit(letter));
    }

    private static boolean isMark(int letter) {
        return letter > 0x7F
                && (Character.getType(letter) == Character.NON_SPACING_MARK
                        || Character.getType(letter) == Character.COMBINING_SPACING_MARK);
    }

    private static String named(String text, int start, int end) {
        String word = text.substring(start, end).toLowerCase(Locale.ROOT);
        if (text.startsWith("++", end)) {
            return word + "pp";
        } else if (word.length() == 1 && text.startsWith("#", end)) {
            return word + "sharp";
        }
        return word.equals("net") && text.startsWith(".", start - 1) ? "dotnet" : word;
    }
}
