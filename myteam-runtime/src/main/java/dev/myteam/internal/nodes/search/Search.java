package dev.myteam.internal.nodes.search;

import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.EveryNode;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.Match;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Ranks every provider's nodes by BM25F over path and name, description, and body. One pass reads each definition, and
 * keeps only its counts. No loader is run.
 */
public final class Search {
    private static final double[] FIELD_WEIGHTS = {5, 3, 0.5};
    private static final double SATURATION = 2;
    private static final double LENGTH_PENALTY = 0.75;

    private final Query query;
    private final List<Candidate> candidates = new ArrayList<>();
    private final double[] wordsInField = new double[FIELD_WEIGHTS.length];
    private final int[] nodesWithTerm;
    private int nodes;

    private record Candidate(Match match, List<Query.Counts> fields) {}

    private record Scored(Match match, double score) {}

    private Search(Query query) {
        this.query = query;
        this.nodesWithTerm = new int[query.size()];
    }

    /** Returns up to {@code limit} nodes that hold any of the words, best first. */
    public static List<Match> find(Catalog catalog, String words, int limit) {
        Search search = new Search(new Query(words));
        if (search.query.size() == 0) {
            throw new MyTeamException("there is no word to search for", "myteam tree --all");
        }
        EveryNode.read(catalog, search::add);
        return search.candidates.stream()
                .map(candidate -> new Scored(candidate.match(), search.score(candidate)))
                .sorted(Comparator.comparingDouble(Scored::score).reversed())
                .limit(Math.max(0, limit))
                .map(Scored::match)
                .toList();
    }

    private void add(Kind kind, Child node, String instructions) {
        List<Query.Counts> fields = List.of(
                query.count(node.path() + " " + node.name()),
                query.count(node.description()),
                query.count(instructions));
        nodes++;
        for (int field = 0; field < fields.size(); field++) {
            wordsInField[field] += fields.get(field).words;
        }
        boolean matches = false;
        for (int term = 0; term < query.size(); term++) {
            if (holds(fields, term)) {
                nodesWithTerm[term]++;
                matches = true;
            }
        }
        if (matches) {
            candidates.add(new Candidate(new Match(kind, node), fields));
        }
    }

    private static boolean holds(List<Query.Counts> fields, int term) {
        return fields.stream().anyMatch(counts -> counts.ofTerm[term] > 0);
    }

    private double score(Candidate candidate) {
        double score = 0;
        for (int term = 0; term < query.size(); term++) {
            double frequency = 0;
            for (int field = 0; field < FIELD_WEIGHTS.length; field++) {
                Query.Counts counts = candidate.fields().get(field);
                double relativeLength = counts.words / Math.max(1, wordsInField[field] / nodes);
                frequency += FIELD_WEIGHTS[field]
                        * counts.ofTerm[term]
                        / (1 - LENGTH_PENALTY + LENGTH_PENALTY * relativeLength);
            }
            double rarity = Math.log(1 + (nodes - nodesWithTerm[term] + 0.5) / (nodesWithTerm[term] + 0.5));
            score += rarity * frequency / (SATURATION + frequency);
        }
        return score;
    }
}
