package dev.myteam.internal.install.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** Compares two texts. */
public final class LineDiff {
    private LineDiff() {}

    /** Returns the hunks of a unified diff, without the two lines that name the files. */
    public static String hunks(String before, String after) throws IOException {
        RawText old = new RawText(before.getBytes(UTF_8));
        RawText now = new RawText(after.getBytes(UTF_8));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (DiffFormatter formatter = new DiffFormatter(out)) {
            formatter.format(new SlicedDiff().diff(RawTextComparator.DEFAULT, old, now), old, now);
        }
        return out.toString(UTF_8);
    }
}
