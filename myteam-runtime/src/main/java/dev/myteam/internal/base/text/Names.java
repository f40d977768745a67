package dev.myteam.internal.base.text;

import java.util.List;

/** Lists names in a sentence, so that a message stays short however many there are. */
public final class Names {
    private Names() {}

    /** Returns the first {@code most} of some printable names, and how many more there are. */
    public static String some(List<String> names, int most) {
        return String.join(", ", names.subList(0, Math.min(names.size(), most)))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }
}
