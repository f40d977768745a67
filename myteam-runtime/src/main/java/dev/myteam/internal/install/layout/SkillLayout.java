package dev.myteam.internal.install.layout;

import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Kind;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the folders of a source that have a definition, from the names of its files. */
final class SkillLayout {
    private static final Pattern USUAL = Pattern.compile(
            "[^/]+|(?:\\.[^/]+/)?(?:skills|roles)/(?:\\.(?:curated|experimental|system)/)?[^./][^/]*(?:/[^./][^/]*){0,2}");
    private static final Set<String> GENERATED = Set.of("node_modules", ".git", "dist", "build", "__pycache__");
    private static final Pattern SAMPLES =
            Pattern.compile("(?i)(?:__)?(?:tests?|evals?|fixtures?)(?:__)?|testdata|examples?|templates?");
    private static final int MAX_DEPTH = 5;

    private final Map<String, String> definitions = new HashMap<>();

    /** Takes the kinds to look for. A folder that is both a skill and a role counts as a skill. */
    SkillLayout(Collection<String> files, Set<Kind> kinds) {
        for (String file : files) {
            String name = TreePaths.name(file);
            if (FileNames.isDefinition(name, Kind.SKILL)) {
                definitions.put(TreePaths.parent(file), file);
            } else if (kinds.contains(Kind.ROLE) && FileNames.isDefinition(name, Kind.ROLE)) {
                definitions.putIfAbsent(TreePaths.parent(file), file);
            }
        }
    }

    boolean isNode(String folder) {
        return definitions.containsKey(folder);
    }

    String definition(String node) {
        return Objects.requireNonNull(definitions.get(node));
    }

    /** Returns the node that is nearest above a path, or is that path. */
    Optional<String> around(String path) {
        return TreePaths.upwards(path).stream().filter(this::isNode).findFirst();
    }

    /** Returns every node at or below a folder, nested ones too, but for those in generated folders. Usual places come first. */
    List<String> all(String top) {
        return definitions.keySet().stream()
                .filter(node -> TreePaths.isWithin(node, top)
                        && (isUsual(node, top) || names(node, top).stream().noneMatch(GENERATED::contains)))
                .sorted(Comparator.comparing((String node) -> precedence(node, top))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Returns whether a node lies where nodes usually do. */
    boolean isUsual(String node, String top) {
        return node.equals(top) || USUAL.matcher(TreePaths.relative(top, node)).matches();
    }

    /** Returns whether a node is worth taking when none lies in a usual place. */
    boolean isNearTop(String path, String top) {
        List<String> names = names(path, top);
        return names.size() <= MAX_DEPTH && names.stream().noneMatch(GENERATED::contains);
    }

    /** Returns whether a path is part of a node at or below {@code top}. */
    boolean isNested(String path, String top) {
        return !path.equals(top)
                && around(TreePaths.parent(path))
                        .filter(node -> TreePaths.isWithin(node, top))
                        .isPresent();
    }

    /** Returns whether what a folder holds is not published: it is generated, a sample, or part of a node. */
    boolean isAside(String folder) {
        return isNested(folder, "")
                || TreePaths.names(folder).stream()
                        .anyMatch(name -> GENERATED.contains(name)
                                || SAMPLES.matcher(name).matches());
    }

    /** Of two nodes with one name, a child of the top wins, then one in {@code skills/}, then one in an agent's folder. */
    private int precedence(String node, String top) {
        List<String> names = names(node, top);
        return names.size() < 2 ? 0 : !isUsual(node, top) ? 3 : names.get(0).equals("skills") ? 1 : 2;
    }

    private static List<String> names(String path, String top) {
        return path.equals(top) ? List.of() : TreePaths.names(TreePaths.relative(top, path));
    }
}
