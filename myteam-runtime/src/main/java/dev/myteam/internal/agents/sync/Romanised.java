package dev.myteam.internal.agents.sync;

import dev.myteam.internal.author.validate.SkillName;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells a name in a-z, which is all that some agents accept, so that it can still be read: {@code navyk} for навык. */
final class Romanised {
    private static final Map<Integer, String> LETTERS = letters("""
            аa бb вv гg ґg дd ђdj еe ёe єye жzh зz иi іi їyi йy јj кk лl љlj мm нn њnj оo пp рr сs тt ћc уu ўu фf хkh цts \
            чch џdz шsh щshch ъ ыy ь эe юyu яya αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch \
            ψps ωo ßss æae œoe øo đd ðd þth łl ıi""");

    private Romanised() {}

    /** Returns the valid name nearest to any text; see {@link SkillName#of}. */
    static String name(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        // The second pass finds the letters that were under an accent.
        return SkillName.of(spelled(Normalizer.normalize(spelled(composed), Normalizer.Form.NFD)));
    }

    private static String spelled(String text) {
        StringBuilder latin = new StringBuilder();
        text.codePoints().forEach(letter -> latin.append(LETTERS.getOrDefault(letter, Character.toString(letter))));
        return latin.toString();
    }

    private static Map<Integer, String> letters(String table) {
        return Stream.of(table.split(" ", -1))
                .collect(Collectors.toMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));
    }
}
