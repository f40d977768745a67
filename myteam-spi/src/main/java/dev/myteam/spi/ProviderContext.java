package dev.myteam.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What myteam offers a {@link NamespaceProvider}. Implemented by myteam, and safe to use from any thread. */
public interface ProviderContext {
    /** Returns the project's {@code .myteam} folder, or empty when there is no project. */
    Optional<Path> teamFolder();

    /**
     * Returns a class path folder as a real one. An exploded folder is returned as it is. A jar's folder is unpacked
     * once into the cache, under a key that changes when the jar does. Treat the result as read-only, and ask again
     * each time, since the cache may be emptied. An unpacked file that starts with {@code #!} is executable.
     *
     * @param anchor a class in the jar that holds the folder
     * @param name the folder's name from the class path root, such as {@code acme/skills}
     * @throws IOException if there is no such folder, or it is past 50,000 files or 1 GiB, or cannot be unpacked
     */
    Path resourceFolder(Class<?> anchor, String name) throws IOException;

    /**
     * Returns the user's variables. Read them here, since an application that embeds myteam may replace the process's own.
     *
     * @since 1.1
     */
    default Map<String, String> environment() {
        return Map.of();
    }

    /**
     * Returns the absolute folder that the user's relative paths start from.
     *
     * @since 1.1
     */
    default Path workingFolder() {
        return Path.of("").toAbsolutePath();
    }

    /**
     * Tells the user of a problem that does not stop the command, in one line that says what it is about and what to do.
     *
     * @since 1.1
     */
    default void warn(String message) {}
}
