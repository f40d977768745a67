package dev.myteam.spi;

import java.io.IOException;
import java.io.InputStream;

/**
 * Receives a roster's files. Implemented by myteam, which checks each path and counts each byte before writing it, and
 * refuses with an unchecked exception. A path given again replaces what was given before, so a source may retry.
 */
public interface EntrySink {
    /** Takes a file, reading {@code content} to its end without closing it. */
    void file(String path, boolean executable, InputStream content) throws IOException;

    /** Takes a symbolic link, whose {@code target} is relative to the link's own folder. */
    void link(String path, String target) throws IOException;

    /**
     * Takes the failure of one file that does not affect the others, such as a wrong digest. This throws it if the file is
     * needed, and returns if it was only to be looked at; the source then goes on with the others.
     *
     * @since 1.1
     */
    default void unavailable(String path, IOException failure) throws IOException {
        throw failure;
    }
}
