package dev.myteam.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What myteam offers a {@link RosterSource}. Implemented by myteam. */
public interface SourceContext {
    /** Returns the user's environment. Read tokens and proxies here, and pass it to child processes. */
    Map<String, String> environment();

    /** Returns the folder that relative paths start from. */
    Path workingFolder();

    /** Returns where to report a long transfer. */
    Progress progress();

    /**
     * Returns the {@linkplain Snapshot#host host} that an install came from, when it is being opened again. The source
     * asks that host or refuses. Anyone may have written the record, so no token is sent to a host on its word alone.
     *
     * @since 1.1
     */
    default Optional<String> recordedHost() {
        return Optional.empty();
    }

    /**
     * Refuses, with an unchecked exception, a download that has grown past the user's limit. Only a source that stores
     * bytes itself needs to call it.
     *
     * @since 1.1
     */
    default void checkSize(long bytes) {}

    /**
     * Opens a zip or tar.gz file that the source has downloaded, with the checks and limits of a local one. The file must
     * stay until the result is closed.
     *
     * @param name what messages call it, such as its address
     * @throws IOException if it is damaged, unsafe or past a limit
     * @since 1.1
     */
    default Snapshot openArchive(Path file, String name) throws IOException {
        throw new IOException("archives cannot be read here, so " + name + " cannot be opened");
    }
}
