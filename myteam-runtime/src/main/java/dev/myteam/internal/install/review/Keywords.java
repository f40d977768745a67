package dev.myteam.internal.install.review;

import java.util.ArrayList;
import java.util.List;

/** Finds many words in one pass over a text, ignoring case, so that slow patterns are tried only where they may match. */
final class Keywords<T> {
    private static final int BUCKETS = 1 << 15;

    private final List<Entry<T>> entries = new ArrayList<>();
    private final boolean[] starts = new boolean[BUCKETS];

    private record Entry<T>(String word, int start, T value) {}

    /** A word's value, and where in the text the word is. */
    record Hit<T>(T value, int offset) {}

    /** Adds a word of three or more ASCII characters. */
    void add(String word, T value) {
        int start = shift(shift(shift(0, word.charAt(0)), word.charAt(1)), word.charAt(2));
        starts[start] = true;
        entries.add(new Entry<>(word, start, value));
    }

    /** Returns the hits in the order of the text. */
    List<Hit<T>> in(String text) {
        List<Hit<T>> hits = new ArrayList<>();
        int last = 0;
        for (int at = 0; at < text.length(); at++) {
            last = shift(last, text.charAt(at));
            if (starts[last]) {
                addHits(text, at - 2, last, hits);
            }
        }
        return hits;
    }

    private void addHits(String text, int offset, int start, List<Hit<T>> hits) {
        for (Entry<T> entry : entries) {
            if (entry.start() == start
                    && text.regionMatches(
                            true, offset, entry.word(), 0, entry.word().length())) {
                hits.add(new Hit<>(entry.value(), offset));
            }
        }
    }

    /** Keeps the low five bits of each of the last three characters, which are the same in either case. */
    private static int shift(int last, char next) {
        return ((last << 5) | (next & 31)) & (BUCKETS - 1);
    }
}
