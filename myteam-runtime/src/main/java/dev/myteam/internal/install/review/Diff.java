package dev.myteam.internal.install.review;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.merge.LineDiff;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Reviewable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * How a subject differs from what was last approved.
 *
 * @param note why some files are shown whole, if any are
 * @param changed the paths that were added, edited or deleted
 * @param text a unified diff, with invisible characters made visible
 */
public record Diff(Optional<String> note, List<String> changed, String text) {
    public static Diff of(Reviewable subject) throws IOException {
        Optional<List<ReviewFile>> approved = subject.lastApproved();
        Map<String, ReviewFile> before = byPath(approved.orElse(List.of()));
        Map<String, ReviewFile> after = byPath(subject.files());
        SortedSet<String> paths = new TreeSet<>(before.keySet());
        paths.addAll(after.keySet());
        List<String> changed = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean shownWhole = false;
        for (String path : paths) {
            Optional<ReviewFile> old = Optional.ofNullable(before.get(path));
            Optional<ReviewFile> now = Optional.ofNullable(after.get(path));
            if (old.map(Diff::identity).equals(now.map(Diff::identity))) {
                continue;
            }
            Optional<String> oldText = old.isPresent() ? text(old.get()) : Optional.of("");
            Optional<String> newText = now.isPresent() ? text(now.get()) : Optional.of("");
            changed.add(path);
            text.append(heading("--- ", "a/", old)).append(heading("+++ ", "b/", now));
            if (newText.isEmpty()) {
                text.append("Binary or over 8 MiB: ")
                        .append(now.orElseThrow().size())
                        .append(" bytes\n");
            } else {
                shownWhole |= oldText.isEmpty() && now.isPresent();
                text.append(LineDiff.hunks(oldText.orElse(""), newText.get()));
            }
        }
        Optional<String> note = Optional.empty();
        if (approved.isEmpty() && subject.history().stream().noneMatch(Event::isApproval)) {
            note = Optional.of("Nothing of it was approved before, so every file is shown whole.");
        } else if (approved.isEmpty() || shownWhole) {
            note = Optional.of("The last approved content is not on this machine, so changed files are shown whole.");
        }
        return new Diff(note, changed, text.toString());
    }

    private static Optional<String> text(ReviewFile file) throws IOException {
        return Unreviewed.text(file).map(Printable::text);
    }

    static String identity(ReviewFile file) {
        return file.digest() + (file.type() == ReviewFile.Type.LINK ? "@" : "");
    }

    private static String heading(String sign, String side, Optional<ReviewFile> file) {
        return sign
                + file.map(it -> side
                                + Printable.path(it.path())
                                + (it.type() == ReviewFile.Type.LINK ? "\t(link)" : ""))
                        .orElse("/dev/null")
                + "\n";
    }

    static Map<String, ReviewFile> byPath(List<ReviewFile> files) {
        return files.stream().collect(Collectors.toMap(ReviewFile::path, file -> file, (first, second) -> second));
    }
}
