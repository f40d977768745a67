package dev.myteam.internal.install.review;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a file under review as text. */
public final class Unreviewed {
    private static final Pattern MEANT_AS_TEXT =
            Pattern.compile("(?is).*\\.(md|mdc|txt|py|sh|bash|ps1|rb|js|cjs|mjs|ts|yml|yaml|json|toml|html|svg|xml)");

    private static final int HEAD = 8000;

    private Unreviewed() {}

    /**
     * Returns all of a file's text, or empty if it is binary, too large or not on this machine. One NUL does not make a
     * script binary, since it would still run; and a lone CR stays, since to a shell it ends no line.
     */
    static Optional<String> text(ReviewFile file) throws IOException {
        Optional<byte[]> bytes = bytes(file);
        if (bytes.isEmpty()) {
            return Optional.empty();
        }
        byte[] content = bytes.get();
        boolean script = file.type() == ReviewFile.Type.EXECUTABLE && content.length > 1 && content[0] == '#';
        if (Text.isBinary(content)
                && !script
                && !MEANT_AS_TEXT.matcher(file.path()).matches()) {
            return Optional.empty();
        }
        return Optional.of(Text.decodeKeepingLineEnds(content).content().replace("\r\n", "\n"));
    }

    /** Returns the kind of font or bitmap that a file with no {@linkplain #text text} is, however large. */
    static Optional<Media> media(ReviewFile file) throws IOException {
        if (file.content().isEmpty() || MEANT_AS_TEXT.matcher(file.path()).matches()) {
            return Optional.empty();
        }
        try (InputStream in = file.content().get().open()) {
            byte[] head = in.readNBytes(HEAD);
            return Text.isBinary(head) ? Media.of(head) : Optional.empty();
        }
    }

    /** Returns a stranger's path as one word, so that it cannot pass for part of our sentence. */
    static String name(String path) {
        return Shell.quote(Printable.path(path));
    }

    static Optional<byte[]> bytes(ReviewFile file) throws IOException {
        if (file.content().isEmpty() || file.size() > Text.MAX_BYTES) {
            return Optional.empty();
        }
        try (InputStream in = file.content().get().open()) {
            byte[] bytes = in.readNBytes(Text.MAX_BYTES + 1);
            return bytes.length > Text.MAX_BYTES ? Optional.empty() : Optional.of(bytes);
        }
    }

    /** Returns the file of a subject that a user means by a name. */
    public static Optional<ReviewFile> find(String subject, List<ReviewFile> files, String typed) {
        String slashed = Sums.composed(typed.replace('\\', '/').replaceFirst("^\\./", ""));

        return files.stream()
                .filter(each ->
                        List.of(each.path(), Printable.path(each.path())).contains(slashed))
                .findFirst()
                .or(() -> files.stream()
                        .filter(each -> slashed.equals(subject + "/" + each.path()))
                        .findFirst());
    }

    /** Returns the lines of one of a subject's files, with invisible characters made visible. */
    public static List<String> lines(String subject, List<ReviewFile> files, String typed) throws IOException {
        ReviewFile file = find(subject, files, typed)
                .orElseThrow(() -> new MyTeamException(
                        "'" + Printable.path(typed) + "' is not among the files of " + subject,
                        Shell.myteam("trust", "show", subject)));
        String text = text(file)
                .orElseThrow(
                        () -> new MyTeamException(
                                Printable.path(file.path()) + " (" + file.size()
                                        + " bytes) is binary or over 8 MiB, so it cannot be shown; judge it by what uses it, or ask the user"));
        return Printable.text(text).lines().toList();
    }
}
