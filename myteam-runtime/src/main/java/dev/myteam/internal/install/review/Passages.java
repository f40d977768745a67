package dev.myteam.internal.install.review;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.merge.LineDiff;
import dev.myteam.internal.install.review.Passage.Form;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.ReviewFile;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Decides how much of each file a reviewer must read. One instance serves one review, and shows no text twice. */
public final class Passages {
    private final Map<String, String> shown = new HashMap<>();

    /** Hands over a passage for each file that is new, changed or gone, one at a time, so that no more is in memory. */
    public void read(ReviewMaterial material, Consumer<Passage> reader) throws IOException {
        Map<String, String> approved = new HashMap<>();
        SortedSet<String> gone = new TreeSet<>(material.approved().keySet());
        material.approved().forEach((path, file) -> approved.putIfAbsent(contentAndType(file), path));
        material.files().forEach(file -> gone.remove(file.path()));
        for (ReviewFile file : inReadingOrder(material.unread())) {
            String twin = approved.get(contentAndType(file));
            reader.accept(
                    twin != null && file.type() != ReviewFile.Type.LINK
                            ? brief(file, "the same as the approved " + Unreviewed.name(twin), "")
                            : passage(file, material));
        }
        gone.forEach(path -> reader.accept(new Passage(path, "deleted", Form.BRIEF, "")));
    }

    /** A definition comes before the files beside it, which it explains, and dot folders come last. */
    private static Collection<ReviewFile> inReadingOrder(List<ReviewFile> files) {
        Map<String, ReviewFile> sorted = new TreeMap<>();
        for (ReviewFile file : files) {
            String name = FileFindings.name(file.path());
            String place = "/" + FileFindings.folder(file.path()) + (FileNames.isDefinition(name) ? "\0" : "") + name;
            sorted.put(place.replace("/.", "/\uFFFF."), file);
        }
        return sorted.values();
    }

    private Passage passage(ReviewFile file, ReviewMaterial material) throws IOException {
        Optional<String> text = Unreviewed.text(file);
        if (text.isEmpty()) {
            String what =
                    Unreviewed.media(file).map(Media::words).orElse("binary or over 8 MiB, so it cannot be shown");
            return brief(file, what + ", " + file.size() + " bytes", "");
        } else if (file.type() == ReviewFile.Type.LINK) {
            return brief(file, "a link to", Printable.path(text.get()));
        } else if (text.get().isEmpty()) {
            return brief(file, "empty", "");
        }
        Optional<KnownLicence> licence = KnownLicence.of(text.get());
        String first = shown.putIfAbsent(file.digest(), where(file, material));
        if (first != null) {
            return brief(file, "the same as " + first, "");
        } else if (licence.isPresent()) {
            return brief(
                    file,
                    "the " + licence.get().name() + " licence",
                    Printable.line(licence.get().copyright()));
        }
        String now = Printable.text(text.get());
        ReviewFile before = material.approved().get(file.path());
        if (before == null) {
            return new Passage(file.path(), material.approved().isEmpty() ? "" : "new", Form.WHOLE, now);
        }
        Optional<String> old = Unreviewed.text(before);
        if (old.isEmpty()) {
            return new Passage(
                    file.path(), "changed, and whole because the approved text is not here", Form.WHOLE, now);
        }
        String hunks = LineDiff.hunks(Printable.text(old.get()), now);
        return hunks.length() > 2 * now.length() + 200
                ? new Passage(file.path(), "rewritten", Form.WHOLE, now)
                : new Passage(file.path(), "changed", Form.CHANGES, hunks);
    }

    private static String where(ReviewFile file, ReviewMaterial material) {
        return Unreviewed.name(material.path() + "/" + file.path());
    }

    /** Bytes that were approved unread as a binary file are not approved as Markdown, so the extension counts too. */
    private static String contentAndType(ReviewFile file) {
        String name = FileFindings.name(file.path());
        return Diff.identity(file) + name.substring(name.lastIndexOf('.') + 1);
    }

    private static Passage brief(ReviewFile file, String note, String quote) {
        return new Passage(file.path(), note, Form.BRIEF, quote);
    }
}
