package dev.myteam.internal.install.merge;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jgit.diff.DiffAlgorithm;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.eclipse.jgit.diff.Subsequence;
import org.eclipse.jgit.diff.SubsequenceComparator;
import org.jspecify.annotations.Nullable;

/**
 * JGit's histogram diff, run on slices of a long text. On the whole it takes time in proportion to lines times edits.
 * The cuts are at lines that each side has just once, in the same order.
 */
final class SlicedDiff extends DiffAlgorithm {
    private static final int SLICE = 1000;
    private static final int REPEATED = -1;

    /** A line that both sides have, and the one before it. */
    private record Anchor(int inA, int inB, @Nullable Anchor before) {}

    @Override
    public <S extends Sequence> EditList diffNonCommon(SequenceComparator<? super S> lines, S a, S b) {
        EditList edits = new EditList();
        int fromA = 0;
        int fromB = 0;
        for (Anchor anchor : anchors(lines, a, b)) {
            if (anchor.inA() - fromA >= SLICE) {
                edits.addAll(diffSlice(lines, a, b, new Edit(fromA, anchor.inA(), fromB, anchor.inB())));
                fromA = anchor.inA() + 1;
                fromB = anchor.inB() + 1;
            }
        }
        edits.addAll(diffSlice(lines, a, b, new Edit(fromA, a.size(), fromB, b.size())));
        return edits;
    }

    private static <S extends Sequence> EditList diffSlice(SequenceComparator<? super S> lines, S a, S b, Edit slice) {
        Subsequence<S> ofA = Subsequence.a(a, slice);
        Subsequence<S> ofB = Subsequence.b(b, slice);
        return Subsequence.toBase(new HistogramDiff().diff(new SubsequenceComparator<S>(lines), ofA, ofB), ofA, ofB);
    }

    /** Finds the longest run of unique lines that is in order on both sides, by patience sorting. */
    private static <S extends Sequence> Deque<Anchor> anchors(SequenceComparator<? super S> lines, S a, S b) {
        Map<Integer, Integer> inA = byHash(lines, a);
        Map<Integer, Integer> inB = byHash(lines, b);
        TreeMap<Integer, Anchor> piles = new TreeMap<>();
        for (int i = 0; i < a.size(); i++) {
            int hash = lines.hash(a, i);
            int j = inB.getOrDefault(hash, REPEATED);
            if (j != REPEATED && inA.getOrDefault(hash, REPEATED) == i && lines.equals(a, i, b, j)) {
                Map.Entry<Integer, Anchor> before = piles.lowerEntry(j);
                piles.tailMap(j, false).pollFirstEntry();
                piles.put(j, new Anchor(i, j, before == null ? null : before.getValue()));
            }
        }
        Deque<Anchor> run = new ArrayDeque<>();
        for (Anchor last = piles.isEmpty() ? null : piles.lastEntry().getValue(); last != null; last = last.before()) {
            run.addFirst(last);
        }
        return run;
    }

    private static <S extends Sequence> Map<Integer, Integer> byHash(SequenceComparator<? super S> lines, S text) {
        Map<Integer, Integer> places = new HashMap<>();
        for (int i = 0; i < text.size(); i++) {
            places.merge(lines.hash(text, i), i, (first, again) -> REPEATED);
        }
        return places;
    }
}
