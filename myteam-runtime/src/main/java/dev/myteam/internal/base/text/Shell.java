package dev.myteam.internal.base.text;

import java.util.ArrayList;
import java.util.List;

/** Writes commands that a POSIX shell reads back as exactly the words given. */
public final class Shell {
    private Shell() {}

    /** Returns {@code myteam} followed by the words, each quoted if it needs to be. */
    public static String myteam(Object... words) {
        List<String> all = new ArrayList<>(List.of("myteam"));
        for (Object word : words) {
            all.add(word.toString());
        }
        return command(all);
    }

    public static String command(List<String> words) {
        StringBuilder command = new StringBuilder();
        for (String word : words) {
            command.append(command.isEmpty() ? "" : " ").append(quote(word));
        }
        return command.toString();
    }

    public static String quote(String word) {
        boolean plain = !word.isEmpty();
        for (int i = 0; plain && i < word.length(); i++) {
            plain = Character.isLetterOrDigit(word.charAt(i)) || "_-./:@%+=,".indexOf(word.charAt(i)) >= 0;
        }
        return plain ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
