package dev.myteam.spi;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A repository at one revision. Paths are {@code /}-separated and start at its root. Used from one thread. */
public interface Snapshot extends Closeable {
    /** Returns the ref that was asked for, or the default branch. Empty where there are no refs. */
    Optional<String> ref();

    /** Returns the id that opens this same content again when given as a ref. Empty where there is none. */
    Optional<String> commit();

    /**
     * Lists the files and links at or below a path, in any order.
     *
     * @param path a folder or a file; the empty string for the whole repository
     * @return empty if there is no such path
     */
    List<Entry> entries(String path) throws IOException;

    /**
     * Streams every one of {@code paths} into {@code sink}, and nothing else. An exception from the sink is passed on,
     * never retried.
     *
     * @param paths paths that {@link #entries} returned
     */
    void copy(Set<String> paths, EntrySink sink) throws IOException;

    /**
     * Returns the server that was asked, where the spelling alone does not settle it. An install records it, and is never
     * updated from another. It is printed, so it holds no credential.
     *
     * @see SourceContext#recordedHost
     * @since 1.1
     */
    default Optional<String> host() {
        return Optional.empty();
    }

    /**
     * Returns the names of the repository's tags, in any order, so that myteam can mention a newer release.
     *
     * @since 1.1
     */
    default List<String> tags() throws IOException {
        return List.of();
    }

    /**
     * Returns an id that changes whenever a file's bytes or its executable bit do, so that an update can skip what has not
     * changed. Does no I/O.
     *
     * @param path a path that {@link #entries} returned
     * @return empty for a link, and where the id is not known without the bytes
     * @since 1.1
     */
    default Optional<String> contentId(String path) {
        return Optional.empty();
    }

    /**
     * Returns how the files differ from those of an earlier commit, so that an update can tell from listings alone that it
     * has nothing to fetch.
     *
     * @return empty if that is not known, or if a link or an omission differs
     * @since 1.1
     */
    default Optional<Changes> changesSince(String commit) throws IOException {
        return Optional.empty();
    }

    /**
     * Returns whether these are the members of one archive. A folder that wraps them all is then no part of an install.
     *
     * @since 1.1
     */
    default boolean isArchive() {
        return false;
    }

    /**
     * Returns what lies at or below a path but is not among its {@link #entries}, such as a submodule. myteam names each
     * to the user.
     *
     * @since 1.1
     */
    default List<Omission> omissions(String path) throws IOException {
        return List.of();
    }

    /**
     * The paths of the files that differ between two commits.
     *
     * @param altered those that were edited or deleted
     * @since 1.1
     */
    record Changes(Set<String> added, Set<String> altered) {
        /** Copies the sets. */
        public Changes {
            added = Set.copyOf(added);
            altered = Set.copyOf(altered);
        }
    }

    /**
     * Something that a snapshot cannot give.
     *
     * @param reason the source's own words, to follow "because", such as {@code it is a submodule}
     * @since 1.1
     */
    record Omission(String path, String reason) {}

    /**
     * A file or link in a snapshot.
     *
     * @param size its length in bytes, or 0 if that is not known before it is copied
     */
    record Entry(String path, long size) {}
}
