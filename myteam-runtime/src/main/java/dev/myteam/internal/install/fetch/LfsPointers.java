package dev.myteam.internal.install.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.text.Printable;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Recognises the small file that Git LFS commits in place of a large one. */
public final class LfsPointers {
    private static final int MAX_BYTES = 1024;
    private static final Pattern POINTER =
            Pattern.compile("version https://(git-lfs|hawser)\\.github\\.com/spec/v1\r?\n"
                    + "(ext-.*\r?\n)*oid sha256:\\p{XDigit}{64}\r?\nsize \\d+\\s*");

    private LfsPointers() {}

    public static boolean isPointer(Path file) throws IOException {
        // The size comes first, since it rules most files out with one look.
        long size = file.getFileSystem().equals(FileSystems.getDefault())
                ? file.toFile().length()
                : 0;
        return size < MAX_BYTES
                && Files.isRegularFile(file, NOFOLLOW_LINKS)
                && Files.size(file) < MAX_BYTES
                && POINTER.matcher(Files.readString(file, ISO_8859_1)).matches();
    }

    /** Returns the sentence that tells the user about a pointer. */
    public static String warning(String path) {
        return "'" + Printable.path(path)
                + "' is a Git LFS pointer, not the file itself, and can make your own git push"
                + " fail; replace it with the file, or delete it";
    }
}
