package dev.myteam.internal.trust;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.trust.Sums.Sum;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One file of something under review.
 *
 * @param digest anything that differs when the content does
 * @param content its bytes, or a link's target; empty for an earlier version that is not on this machine
 */
public record ReviewFile(String path, String digest, long size, Type type, Optional<Content> content) {
    /** Returns the files of a folder that these sums list, sorted by path. */
    public static List<ReviewFile> in(Path root, Sums sums) throws IOException {
        List<ReviewFile> files = new ArrayList<>();
        for (Map.Entry<String, Sum> sum : sums.all().entrySet()) {
            Path file = InstallScan.locate(root, sum.getKey());
            Type type = InstallScan.isExecutable(file) ? Type.EXECUTABLE : Type.FILE;
            files.add(new ReviewFile(
                    sum.getKey(),
                    sum.getValue().digest(),
                    Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS)
                            .size(),
                    sum.getValue().link() ? Type.LINK : type,
                    Optional.of(() -> InstallScan.open(file))));
        }
        return files;
    }

    /** What kind of file it is. */
    public enum Type {
        FILE,
        EXECUTABLE,
        LINK
    }

    /** Opens a file's bytes. */
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }
}
