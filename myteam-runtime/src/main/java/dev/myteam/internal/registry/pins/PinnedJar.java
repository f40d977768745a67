package dev.myteam.internal.registry.pins;

import dev.myteam.internal.trust.Digests;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/**
 * One jar of an added provider.
 *
 * @param sha256 of its bytes, in lower-case hex
 * @param namespaces what it owns, so that a load knows without opening it
 * @param skills likewise, the paths of its SkillsJars skills
 */
public record PinnedJar(Coordinates artifact, String sha256, List<String> namespaces, List<NodePath> skills) {
    /** Returns whether it is known to hold roles or skills, as opposed to being a library. */
    public boolean offersNodes() {
        return !namespaces.isEmpty() || !skills.isEmpty();
    }

    /** Returns whether a file can be read and has the pinned bytes. */
    public boolean matches(Path file) {
        try {
            return Files.isRegularFile(file) && Digests.exact(file).equals(sha256);
        } catch (IOException unreadable) {
            return false;
        }
    }

    public PinnedJar withNamespaces(Collection<String> owned) {
        return new PinnedJar(artifact, sha256, List.copyOf(new TreeSet<>(owned)), skills);
    }
}
