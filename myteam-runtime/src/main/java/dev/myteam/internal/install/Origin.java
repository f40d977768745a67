package dev.myteam.internal.install;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * Where an install came from.
 *
 * @param repo as {@link Sources#open} takes it; a relative path starts from the project's folder
 * @param roster the folder in it, or {@code .} for all of it
 * @param host the server that answered for {@code repo}, if the spelling leaves that open
 */
public record Origin(String repo, String roster, Optional<String> ref, Optional<String> commit, Optional<String> host) {

    /** Makes one whose spelling settles its host. */
    public Origin(String repo, String roster, Optional<String> ref, Optional<String> commit) {
        this(repo, roster, ref, commit, Optional.empty());
    }
    /**
     * Returns the origin of a folder of a remote. A local path that was typed as a relative one stays relative, to the
     * project if there is one, so that the record works in a clone.
     */
    public static Origin of(Remote remote, String folder, Optional<Path> project) {
        String repo = remote.repository();
        if (remote.local().isPresent()) {
            Path local = remote.local().get();
            boolean relative = project.isPresent()
                    && !local.getFileSystem().getPath(repo).isAbsolute()
                    && Objects.equals(local.getRoot(), project.get().getRoot());
            repo = Environment.slashed(relative ? project.get().relativize(local) : local);
            repo = relative && !(repo + "/").startsWith("../") ? "./" + repo : repo;
        }
        return new Origin(repo, folder.isEmpty() ? "." : folder, remote.ref(), remote.commit(), remote.host());
    }

    /** Returns this place at the revision that a remote is pinned to. */
    public Origin at(Remote remote) {
        return new Origin(repo, roster, remote.ref(), remote.commit(), remote.host());
    }

    /** Returns another folder of the same revision. */
    public Origin in(String folder) {
        return new Origin(repo, folder.isEmpty() ? "." : folder, ref, commit, host);
    }

    /** Returns the folder as a {@link Remote} takes it. */
    public String folder() {
        return Remote.folder(roster);
    }

    /** Returns whether both name one repository. An unknown host is taken to be the other's. */
    public boolean isSameRepository(Origin other) {
        return repo.equals(other.repo) && (host.isEmpty() || other.host.isEmpty() || host.equals(other.host));
    }

    /** Returns whether both name one folder of one repository, at whatever revision. */
    public boolean isSamePlace(Origin other) {
        return isSameRepository(other) && folder().equals(other.folder());
    }

    /** Returns it in words that are safe to print: {@code skills/tea from acme/drinks at main (0a1b2c3)}. */
    public String describe() {
        String shortCommit =
                commit.map(id -> id.substring(0, Math.min(7, id.length()))).orElse("");
        return (roster.equals(".") ? "" : Printable.path(roster) + " from ")
                + Printable.line(repo)
                + ref.map(name -> " at " + Printable.path(name)).orElse("")
                + (commit.isEmpty() || commit.equals(ref) ? "" : " (" + Printable.line(shortCommit) + ")");
    }
}
