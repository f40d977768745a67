package dev.myteam.internal.install.roster;

import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A folder of a repository that holds nodes.
 *
 * @param path {@code .} for the whole repository
 * @param kinds what the folder itself is; empty if it only leads to nodes
 * @param nodes how many it holds, itself included
 */
public record Roster(String path, Set<Kind> kinds, int nodes) {
    /** Returns a repository's rosters, sorted, going by its paths alone. The whole is one only if it is a node. */
    public static List<Roster> in(Remote remote) throws IOException {
        Map<String, Set<Kind>> kinds = new HashMap<>();
        for (String path : remote.paths("")) {
            for (Kind kind : Kind.values()) {
                if (FileNames.isDefinition(path.substring(path.lastIndexOf('/') + 1), kind)) {
                    kinds.computeIfAbsent(parent(path), unused -> EnumSet.noneOf(Kind.class))
                            .add(kind);
                }
            }
        }
        SortedMap<String, Integer> counts = new TreeMap<>();
        for (String node : kinds.keySet()) {
            for (String folder = node; !folder.equals("."); folder = parent(folder)) {
                counts.merge(folder, 1, Integer::sum);
            }
        }
        if (kinds.containsKey(".")) {
            counts.put(".", kinds.size());
        }
        List<Roster> rosters = new ArrayList<>();
        counts.forEach((path, nodes) -> rosters.add(new Roster(path, kinds.getOrDefault(path, Set.of()), nodes)));
        return rosters;
    }

    private static String parent(String path) {
        return path.contains("/") ? path.substring(0, path.lastIndexOf('/')) : ".";
    }
}
