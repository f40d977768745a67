package dev.myteam.internal.install.restore;

import java.io.IOException;
import java.util.Optional;

/** Restores one kind of recorded thing. It overwrites no edit, approves nothing, and goes on past one that fails. */
public interface Restorer {
    /**
     * Restores all of its kind, or what a path names.
     *
     * @return whether the path, if there is one, named anything of its kind
     */
    boolean restore(Optional<String> path, Restoration report) throws IOException;
}
