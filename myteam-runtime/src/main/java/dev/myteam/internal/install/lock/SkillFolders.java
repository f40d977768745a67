package dev.myteam.internal.install.lock;

import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The agents' skills folders, in which another tool may have left copies.
 *
 * @param base the real path of the project's folder, or of the user's home
 * @param agents by each folder, the name of the agent that myteam delivers to there
 * @param delivered the entries of those folders that are myteam's own
 */
public record SkillFolders(Path base, SortedMap<Path, String> agents, Predicate<Path> delivered) {
    /** Returns the other tool's copies of a skill, and its links to them. Nothing outside the base is among them. */
    public List<Path> entries(String name) {
        Set<Path> found = new LinkedHashSet<>();
        for (Path folder : agents.keySet()) {
            Path entry = Folders.real(folder).resolve(name);
            if (entry.startsWith(base) && !delivered.test(folder.resolve(name))) {
                found.add(entry);
            }
        }
        List<Path> copies = found.stream()
                .filter(entry ->
                        Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && Files.exists(entry.resolve("SKILL.md")))
                .toList();
        // A clone has the links without the copy if git ignores only that.
        return found.stream()
                .filter(entry -> copies.contains(entry) || linksToOneOf(entry, found))
                .toList();
    }

    /** Returns the agents that see any of these entries. */
    public List<String> agentsOf(Collection<Path> entries) {
        Set<Path> folders = entries.stream().map(Folders::parent).collect(Collectors.toSet());
        return agents.entrySet().stream()
                .filter(agent -> folders.contains(Folders.real(agent.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static boolean linksToOneOf(Path entry, Set<Path> places) {
        try {
            if (!Files.isSymbolicLink(entry)) {
                return false;
            }
            Path target = entry.resolveSibling(Files.readSymbolicLink(entry)).normalize();
            return !Files.isSymbolicLink(target) && places.contains(Folders.real(target));
        } catch (IOException gone) {
            return false;
        }
    }
}
