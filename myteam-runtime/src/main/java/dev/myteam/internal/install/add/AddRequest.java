package dev.myteam.internal.install.add;

import java.util.List;
import java.util.Optional;

/**
 * What the user asked {@code add} for.
 *
 * @param as the node path to install at, instead of the source's name
 * @param global whether it goes to the pool instead of the project
 */
public record AddRequest(
        String source,
        List<String> skills,
        List<String> roles,
        Optional<String> as,
        Optional<String> ref,
        boolean global) {
    public AddRequest {
        skills = List.copyOf(skills);
        roles = List.copyOf(roles);
    }

    /** Returns whether it names nodes, so that there is nothing to ask. */
    public boolean namesNodes() {
        return !skills.isEmpty() || !roles.isEmpty();
    }
}
