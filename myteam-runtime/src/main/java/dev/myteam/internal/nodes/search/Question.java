package dev.myteam.internal.nodes.search;

import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.FuzzyTermsEnum;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/** The words that were asked for. Each also stands, for less, for longer words, near spellings and its abbreviation. */
final class Question {
    private static final Set<String> FILLER = Set.of(
            "a", "an", "and", "are", "as", "at", "be", "by", "can", "do", "for", "from", "how", "i", "in", "into", "is",
            "it", "me", "my", "of", "on", "or", "our", "out", "should", "that", "the", "then", "this", "to", "up", "we",
            "what", "when", "why", "with");

    private static final int MAX_WORDS = 128;
    private static final int SHORTEST_TO_WIDEN = 4;
    private static final int SHORTEST_WITH_TWO_SLIPS = 7;
    private static final int MAX_LONGER_WORDS = 30;

    /** A word that so few nodes have may be a slip of theirs too. */
    private static final int RARE = 1;

    private static final float LONGER_WORD = 0.5f;
    private static final float NEAR_SPELLING = 0.9f;
    private static final float ABBREVIATION = 0.9f;
    private static final float JOINED = 0.4f;
    private static final float LONE_LETTER = 0.3f;

    private final List<String> words;
    private final Stems stems = new Stems();

    /** Fails if there is no word in what was typed. */
    Question(String typed) {
        List<String> all = Words.of(typed);
        if (all.isEmpty()) {
            throw new MyTeamException("there is no word to search for", "myteam tree --all");
        }
        Set<String> telling = new LinkedHashSet<>(all);
        if (!FILLER.containsAll(telling)) {
            telling.removeAll(FILLER);
        }
        words = List.copyOf(telling).subList(0, Math.min(MAX_WORDS, telling.size()));
    }

    Query query(IndexReader reader) throws IOException {
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        for (String word : words) {
            any.add(query(word, reader), BooleanClause.Occur.SHOULD);
        }
        // "dev container" is also written "devcontainer".
        for (int i = 1; i < words.size(); i++) {
            if (!Words.isUnspaced(words.get(i - 1).codePointAt(0))) {
                Term joined = term(words.get(i - 1) + words.get(i));
                any.add(new BoostQuery(new TermQuery(joined), JOINED), BooleanClause.Occur.SHOULD);
            }
        }
        return any.build();
    }

    private Query query(String word, IndexReader reader) throws IOException {
        Term term = term(word);
        if (Words.isUnspaced(word.codePointAt(0))) {
            return new BoostQuery(new TermQuery(term), word.codePointCount(0, word.length()) == 1 ? LONE_LETTER : 1);
        }
        List<Query> readings = readings(word, reader);
        if (word.length() >= SHORTEST_TO_WIDEN
                && !Character.isDigit(word.charAt(word.length() - 1))
                && reader.docFreq(term) <= RARE) {
            Optional<String> meant = nearSpelling(word, reader);
            if (meant.isPresent()) {
                readings.add(new BoostQuery(new DisjunctionMaxQuery(readings(meant.get(), reader), 0), NEAR_SPELLING));
            }
        }
        return new DisjunctionMaxQuery(readings, 0);
    }

    private List<Query> readings(String word, IndexReader reader) throws IOException {
        Term term = term(word);
        List<Query> readings = new ArrayList<>(List.of(new TermQuery(term)));
        Optional<String> other = Abbreviations.otherForm(word);
        if (other.isPresent()) {
            readings.add(anyOf(List.of(term, term(other.get())), ABBREVIATION));
        }
        if (term.text().length() >= SHORTEST_TO_WIDEN) {
            readings.add(anyOf(startingWith(term, reader), LONGER_WORD));
        }
        return readings;
    }

    private Term term(String word) {
        return new Term(Index.STEMS, stems.of(word));
    }

    /** They count as one word, so that a rare one does not outrank the word that was typed. */
    private static Query anyOf(Collection<Term> terms, float weight) {
        SynonymQuery.Builder any = new SynonymQuery.Builder(Index.STEMS);
        for (Term term : terms) {
            any.addTerm(term);
        }
        return new BoostQuery(any.build(), weight);
    }

    private static List<Term> startingWith(Term start, IndexReader reader) throws IOException {
        List<Term> found = new ArrayList<>();
        Terms all = MultiTerms.getTerms(reader, Index.STEMS);
        TermsEnum each = all == null ? TermsEnum.EMPTY : all.iterator();
        BytesRef next = each.seekCeil(start.bytes()) == TermsEnum.SeekStatus.END ? null : each.term();
        while (next != null && StringHelper.startsWith(next, start.bytes()) && found.size() < MAX_LONGER_WORDS) {
            found.add(new Term(Index.STEMS, next));
            next = each.next();
        }
        return found;
    }

    /** Returns the commonest word that is one slip away, or failing that two. */
    private Optional<String> nearSpelling(String word, IndexReader reader) throws IOException {
        Terms all = MultiTerms.getTerms(reader, Index.SPELLINGS);
        int mostSlips = word.length() >= SHORTEST_WITH_TWO_SLIPS ? 2 : 1;
        for (int slips = 1; all != null && slips <= mostSlips; slips++) {
            TermsEnum near = new FuzzyTermsEnum(all, new Term(Index.SPELLINGS, word), slips, 0, true);
            String best = null;
            int mostNodes = reader.docFreq(term(word));
            for (BytesRef spelling = near.next(); spelling != null; spelling = near.next()) {
                if (near.docFreq() > mostNodes) {
                    mostNodes = near.docFreq();
                    best = spelling.utf8ToString();
                }
            }
            if (best != null) {
                return Optional.of(best);
            }
        }
        return Optional.empty();
    }
}
