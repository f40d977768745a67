package dev.myteam.internal.install.review;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Reviewable;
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
            Pattern.compile("(?is).*\\.(md|txt|py|sh|bash|js|mjs|ts|yml|yaml|json)");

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

    static Optional<byte[]> bytes(ReviewFile file) throws IOException {
        if (file.content().isEmpty() || file.size() > Text.MAX_BYTES) {
            return Optional.empty();
        }
        try (InputStream in = file.content().get().open()) {
            byte[] bytes = in.readNBytes(Text.MAX_BYTES + 1);
            return bytes.length > Text.MAX_BYTES ? Optional.empty() : Optional.of(bytes);
        }
    }

    /** Returns the lines of one of a subject's files, with invisible characters made visible. */
    public static List<String> lines(Reviewable subject, String typed) throws IOException {
        String slashed = Sums.composed(typed.replace('\\', '/').replaceFirst("^\\./", ""));
        List<ReviewFile> files = subject.files();
        ReviewFile file = files.stream()
                .filter(each ->
                        List.of(each.path(), Printable.path(each.path())).contains(slashed))
                .findFirst()
                .or(() -> files.stream()
                        .filter(each -> slashed.equals(subject.path() + "/" + each.path()))
                        .findFirst())
                .orElseThrow(() -> new MyTeamException(
                        "'" + Printable.path(typed) + "' is not among the files of " + subject.path(),
                        Shell.myteam("trust", "show", subject.path())));
        String text = text(file)
                .orElseThrow(
                        () -> new MyTeamException(
                                Printable.path(file.path()) + " (" + file.size()
                                        + " bytes) is binary or over 8 MiB, so it cannot be shown; judge it by what uses it, or ask the user"));
        return Printable.text(text).lines().toList();
    }
}
