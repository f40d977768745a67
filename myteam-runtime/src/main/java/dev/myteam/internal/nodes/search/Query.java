package dev.myteam.internal.nodes.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The words that were asked for. */
final class Query {
    private static final Set<String> FILLER = Set.of(
            "a", "an", "and", "are", "as", "at", "be", "by", "do", "for", "how", "i", "in", "is", "it", "me", "my",
            "of", "on", "or", "out", "that", "the", "then", "thi", "to", "when", "why", "with");
    private static final int SHORTEST_PREFIX = 4;
    private static final double PREFIX_WEIGHT = 0.5;

    private final List<String> terms;

    /** How often each term occurs in one text, and how many words that text has. */
    static final class Counts {
        final double[] ofTerm;
        int words;

        private Counts(int terms) {
            ofTerm = new double[terms];
        }
    }

    Query(String typed) {
        Set<String> all = new LinkedHashSet<>();
        Words.stems(typed, all::add);
        List<String> telling =
                all.stream().filter(term -> !FILLER.contains(term)).toList();
        terms = telling.isEmpty() ? List.copyOf(all) : telling;
    }

    int size() {
        return terms.size();
    }

    /** Counts the terms in a text. A word that only starts with one counts for less. */
    Counts count(String text) {
        Counts counts = new Counts(terms.size());
        Words.stems(text, word -> {
            counts.words++;
            for (int i = 0; i < terms.size(); i++) {
                String term = terms.get(i);
                if (word.equals(term)) {
                    counts.ofTerm[i]++;
                } else if (term.length() >= SHORTEST_PREFIX && word.startsWith(term)) {
                    counts.ofTerm[i] += PREFIX_WEIGHT;
                }
            }
        });
        return counts;
    }
}
