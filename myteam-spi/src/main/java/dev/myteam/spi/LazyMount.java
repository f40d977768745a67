package dev.myteam.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A mount whose folder is costly to find, or may fail by itself. Its path is known at once, and its folder is asked for
 * only when a command looks at that path or below it.
 *
 * @param path where the folder appears, such as {@code acme/sql}
 * @param finder called anew for each command that needs the folder
 * @since 1.1
 */
public record LazyMount(NodePath path, Finder finder) {
    /** Refuses a null component. */
    public LazyMount {
        Objects.requireNonNull(path, "path");
        Objects.requireNonNull(finder, "finder");
    }

    /** Finds, unpacks or generates one folder. */
    @FunctionalInterface
    public interface Finder {
        /**
         * Returns a folder on the default file system.
         *
         * @throws IOException if it cannot be had, which fails this mount and no other
         */
        Path find() throws IOException;
    }
}
