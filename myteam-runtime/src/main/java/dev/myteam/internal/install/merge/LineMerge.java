package dev.myteam.internal.install.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;

/** The outcome of a three-way merge by line. Bytes pass through undecoded, so any encoding that extends ASCII works. */
public sealed interface LineMerge {
    /** Both sides' changes, with the local file's line ends. */
    final class Merged implements LineMerge {
        private final String content;

        private Merged(String content) {
            this.content = content;
        }

        public byte[] bytes() {
            return content.getBytes(ISO_8859_1);
        }
    }

    /** The local lines, from 1, at which both sides changed the same text. */
    record Conflicts(List<Integer> lines) implements LineMerge {}

    /** Merges what the user and upstream each did to {@code base}. CRLF and LF count as one line end. */
    static LineMerge of(byte[] base, byte[] local, byte[] upstream) {
        MergeResult<RawText> result = new MergeAlgorithm(new SlicedDiff())
                .merge(RawTextComparator.DEFAULT, lines(base), lines(local), lines(upstream));
        StringBuilder merged = new StringBuilder();
        List<Integer> conflicts = new ArrayList<>();
        for (MergeChunk chunk : result) {
            RawText side = result.getSequences().get(chunk.getSequenceIndex());
            if (chunk.getConflictState() == MergeChunk.ConflictState.FIRST_CONFLICTING_RANGE) {
                conflicts.add(Math.max(1, Math.min(chunk.getBegin() + 1, side.size())));
            }
            for (int line = chunk.getBegin(); line < chunk.getEnd(); line++) {
                merged.append(ISO_8859_1.decode(side.getRawString(line)));
                merged.append(line + 1 == side.size() && side.isMissingNewlineAtEnd() ? "" : "\n");
            }
        }
        if (!conflicts.isEmpty()) {
            return new Conflicts(conflicts);
        }
        String text = new String(local, ISO_8859_1);
        boolean crlf = text.startsWith("\r\n", text.indexOf('\n') - 1);
        return new Merged(crlf ? merged.toString().replace("\n", "\r\n") : merged.toString());
    }

    private static RawText lines(byte[] bytes) {
        return new RawText(new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1));
    }
}
