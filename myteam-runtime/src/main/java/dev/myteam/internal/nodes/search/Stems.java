package dev.myteam.internal.nodes.search;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.RussianStemmer;

/** Takes a word's accents and endings off, so that "migrate" meets "migrations". For one thread. */
final class Stems {
    private static final int SHORTEST_BRITISH = 6;
    private static final Pattern ISE = Pattern.compile("(?<=...[iy])s(?=(e[sdr]?|ers|ing|ations?)$)");
    private static final Pattern OUR = Pattern.compile("(?<=...)our(?=(s|ed|ing|al)?$)");

    private final SnowballStemmer english = new EnglishStemmer();
    private final Map<String, String> known = new HashMap<>();

    String of(String word) {
        if (Words.isUnspaced(word.codePointAt(0))) {
            return word;
        }
        String stem = known.get(word);
        if (stem == null) {
            boolean isCyrillic = word.charAt(0) >= 'а' && word.charAt(0) <= 'я';
            SnowballStemmer stemmer = isCyrillic ? new RussianStemmer() : english;
            stemmer.setCurrent(isCyrillic ? word : american(withoutAccents(word)));
            stemmer.stem();
            stem = stemmer.getCurrent();
            known.put(word, stem);
        }
        return stem;
    }

    /** It also changes words such as "exercise", which is harmless, since it does so wherever they are. */
    private static String american(String word) {
        if (word.length() < SHORTEST_BRITISH || !(word.contains("is") || word.contains("ys") || word.contains("our"))) {
            return word;
        }
        return OUR.matcher(ISE.matcher(word).replaceFirst("z")).replaceFirst("or");
    }

    private static String withoutAccents(String word) {
        StringBuilder plain = new StringBuilder();
        for (char letter : Normalizer.normalize(word, Normalizer.Form.NFD).toCharArray()) {
            if (letter < '\u0300' || letter > '\u036F') {
                plain.append(letter);
            }
        }
        return plain.toString();
    }
}
