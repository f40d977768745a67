package dev.myteam.internal.install;

import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An install's text as it was downloaded: from the copy on this machine, or else fetched again, once. */
public final class MergeBase {
    private final Sums downloaded;
    private final Copies copies;
    private final Refetch refetch;
    private final Path folder;
    private @Nullable Sums fetched;

    /** Fetches the recorded revision again. */
    @FunctionalInterface
    public interface Refetch {
        /** Writes it into an empty folder, and returns the sums of what it wrote. */
        Sums into(Path folder) throws IOException, Unavailable;
    }

    /** The base cannot be had. The message says why, and follows "is not on this machine and". */
    public static final class Unavailable extends Exception {
        public Unavailable(String why, @Nullable Throwable cause) {
            super(why, cause);
        }
    }

    /** Prepares to read the base; {@code folder} does not exist yet, and is made only if it must be fetched. */
    MergeBase(Sums downloaded, Copies copies, Refetch refetch, Path folder) {
        this.downloaded = downloaded;
        this.copies = copies;
        this.refetch = refetch;
        this.folder = folder;
    }

    /** Returns a downloaded file, or empty if it was not text. */
    Optional<byte[]> text(String path) throws IOException, Unavailable {
        Optional<byte[]> kept = copies.read(downloaded, path);
        if (kept.isPresent()) {
            return kept;
        }
        if (fetched == null) {
            try {
                fetched = refetch.into(Files.createDirectory(folder));
            } catch (IOException | MyTeamException e) {
                throw new Unavailable("could not be fetched: " + e.getMessage(), e);
            }
        }
        if (!fetched.get(path).equals(downloaded.get(path))) {
            throw new Unavailable("its commit no longer has that content", null);
        }
        return Copies.text(InstallScan.locate(folder, path));
    }
}
