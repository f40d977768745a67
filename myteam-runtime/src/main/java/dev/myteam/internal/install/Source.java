package dev.myteam.internal.install;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Anything that {@code add} can take nodes from, open at one revision. Used from one thread. */
public interface Source extends Closeable {
    /** Returns the folder names that its install may take, best first, such as {@code kit} and {@code acme-kit}. */
    List<String> names();

    /**
     * Returns what the record keeps, from which it can be opened again.
     *
     * @param project the folder of the project that it is added to; empty for the pool
     */
    Origin origin(Optional<Path> project);

    /** Returns all that it offers, sorted by id. */
    List<Offer> offers() throws IOException;

    /**
     * Returns the offers that names or paths stand for; with neither, those that {@code add} takes by default.
     *
     * @throws dev.myteam.model.MyTeamException if a name matches nothing, or the source offers nothing
     */
    List<Offer> choose(List<String> skills, List<String> roles) throws IOException;

    /**
     * Writes the chosen nodes, and all that they need, into an empty folder as they will lie in the install. The same
     * revision, choice and pins always give the same bytes. A node keeps its folder whatever else is chosen.
     *
     * @param pins the {@linkplain Staged#pins pins} of an earlier version, to hold to; empty for the latest
     */
    Staged stage(List<Offer> chosen, Map<String, String> pins, Path into) throws IOException;

    /**
     * Returns whether each top folder that it stages is a namespace, as with the libraries of a build. Otherwise its nodes
     * lie below the install's own name.
     */
    default boolean ownsNamespaces() {
        return false;
    }

    /** Returns whether an update takes what is new in it too, unless the user narrowed the selection. */
    default boolean isFollowedWhole() {
        return false;
    }

    /**
     * Returns whether listings alone show that an install made at an earlier commit would come out the same.
     *
     * @param ids its selection
     * @param files the paths of its files, as they were fetched
     */
    default boolean isUnchangedSince(String commit, List<String> ids, Set<String> files) throws IOException {
        return false;
    }

    /** Returns a sentence for each thing that it holds but cannot offer, such as a submodule. */
    default List<String> leftOut() throws IOException {
        return List.of();
    }

    /** Returns a tag that is a later release than the one it is open at. */
    default Optional<String> newerTag() throws IOException {
        return Optional.empty();
    }

    /** Returns what could not be read, each as a sentence. An update keeps the nodes that this may hide. */
    default List<String> failures() {
        return List.of();
    }
}
