package dev.myteam.spi;

import java.io.IOException;
import java.util.Optional;

/**
 * Fetches rosters from one kind of place, such as GitHub or an artifact store.
 *
 * <p>A source only reports and streams files. Staging, limits, path checks, the install record and review are myteam's,
 * and apply to every source alike.
 *
 * <p>Name the class in {@code META-INF/services/dev.myteam.spi.RosterSource}; its public no-argument constructor must do
 * no work. It must not print. The message of an {@link IOException} is shown to the user as it is, so it should say what
 * went wrong and what to do, and hold no credential.
 */
public interface RosterSource {
    /** Returns the name used in messages, such as {@code github}. */
    String name();

    /**
     * Returns whether this source understands a repository as the user spelled it, such as {@code owner/repo} or a URL.
     * Does no I/O.
     */
    boolean handles(String repository, SourceContext context);

    /**
     * Returns whether this source steps back when another one also {@linkplain #handles handles} a spelling. The sources
     * that come with myteam do. Two sources of the same rank that handle one spelling are an error.
     *
     * @since 1.1
     */
    default boolean fallback() {
        return false;
    }

    /**
     * Pins a repository at one revision. The caller closes the result.
     *
     * @param repository a spelling that this source {@linkplain #handles handles}
     * @param ref a branch, tag or commit; empty for the repository's default
     * @throws IOException if the repository or the ref cannot be found or reached
     */
    Snapshot open(String repository, Optional<String> ref, SourceContext context) throws IOException;

    /**
     * Proposes new files to a repository. Running it again after a failure carries on where it stopped.
     *
     * @return where a person can see the proposal, such as a pull request's URL
     * @throws IOException if it fails, or this source cannot publish
     */
    default String publish(Publication publication, SourceContext context) throws IOException {
        throw new IOException("the " + name() + " source cannot publish to " + publication.repository());
    }
}
