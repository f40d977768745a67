package dev.myteam.internal.nodes.search;

import dev.myteam.model.Child;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;

/**
 * How much each stem counts in one node. The parts of a node are weighed and summed here, and Lucene's BM25 runs on the
 * sum, which makes it BM25F. Lengths are judged against fixed ones, so that no node's terms depend on another node.
 */
final class NodeTerms {
    /** Lucene takes frequencies as whole numbers, so they are in hundredths. */
    static final int UNIT = 100;

    private static final double LENGTH_PENALTY = 0.75;
    private static final double SHORTEST_LENGTH = 0.5;
    private static final int SHORTEST_SPELLING = 3;

    private final Stems stems;
    private final Map<String, Integer> weights = new HashMap<>();
    private final Map<String, Integer> spellings = new HashMap<>();

    private enum Part {
        NAME(10, 3),
        PARENTS(1, 4),
        DESCRIPTION(4, 40),
        BODY(0.5, 1_000);

        final double weight;
        final int usualWords;

        Part(double weight, int usualWords) {
            this.weight = weight;
            this.usualWords = usualWords;
        }
    }

    NodeTerms(Child node, String instructions, Stems stems) {
        this.stems = stems;
        Set<String> name = new LinkedHashSet<>(Words.of(node.path().name() + " " + node.name()));
        add(Part.NAME, name);
        add(Part.PARENTS, new HashSet<>(Words.of(node.path().parent().toString())));
        add(Part.DESCRIPTION, Words.of(node.description()));
        add(Part.BODY, Words.of(instructions));
    }

    /** Returns the stems, each with its weight as its frequency. */
    TokenStream stems() {
        return new Counted(weights);
    }

    /** Returns the words as they are spelled, which a misspelt one is compared with. */
    TokenStream spellings() {
        return new Counted(spellings);
    }

    private void add(Part part, Collection<String> words) {
        // With no floor, a word in a very short description would count for more than one in a name.
        double length = Math.max(SHORTEST_LENGTH, (double) words.size() / part.usualWords);
        double each = UNIT * part.weight / (1 - LENGTH_PENALTY + LENGTH_PENALTY * length);
        Map<String, Integer> counts = new HashMap<>();
        for (String word : words) {
            counts.merge(word, 1, Integer::sum);
        }
        counts.forEach((word, count) -> {
            weights.merge(stems.of(word), (int) Math.ceil(count * each), Integer::sum);
            if (word.length() >= SHORTEST_SPELLING && Character.isLetter(word.charAt(0))) {
                spellings.put(word, 1);
            }
            Optional<String> other = Abbreviations.otherForm(word);
            if (other.isPresent()) {
                spellings.put(other.get(), 1);
            }
        });
    }

    private static final class Counted extends TokenStream {
        private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
        private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
        private final Iterator<Map.Entry<String, Integer>> entries;

        Counted(Map<String, Integer> counts) {
            this.entries = counts.entrySet().iterator();
        }

        @Override
        public boolean incrementToken() {
            if (!entries.hasNext()) {
                return false;
            }
            Map.Entry<String, Integer> entry = entries.next();
            clearAttributes();
            term.append(entry.getKey());
            frequency.setTermFrequency(entry.getValue());
            return true;
        }
    }
}
