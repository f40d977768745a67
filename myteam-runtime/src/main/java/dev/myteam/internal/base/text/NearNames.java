package dev.myteam.internal.base.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds what a mistyped name was meant to be. */
public final class NearNames {
    private static final int MOST = 3;

    private NearNames() {}

    /** Returns up to three candidates that are a slip away from {@code typed}, nearest first. */
    public static List<String> near(String typed, Collection<String> candidates) {
        int slack = Math.max(1, Math.min(3, (typed.length() + 1) / 3));
        String lower = typed.toLowerCase(Locale.ROOT);
        return candidates.stream()
                .filter(name -> (lower.length() > 2
                                && name.toLowerCase(Locale.ROOT).contains(lower))
                        || (Math.abs(name.length() - typed.length()) <= slack && distance(typed, name) <= slack))
                .sorted(byDistanceFrom(typed))
                .limit(MOST)
                .toList();
    }

    /** Returns the candidate nearest to {@code typed}, however far that is. There must be one. */
    public static String nearest(String typed, Collection<String> candidates) {
        return Collections.min(candidates, byDistanceFrom(typed));
    }

    private static Comparator<String> byDistanceFrom(String typed) {
        return Comparator.<String>comparingInt(name -> distance(typed, name)).thenComparing(Comparator.naturalOrder());
    }

    /** Levenshtein distance, ignoring case. */
    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.regionMatches(true, i, to, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[to.length()];
    }
}
