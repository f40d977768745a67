package dev.myteam.internal.nodes.definition;

import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.model.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One item of a header's {@code requires:}, which names a skill that this node cannot do without.
 *
 * @param text a name, or a path from the node's folder or from any folder above it
 */
public record Requirement(String text, int line) {
    /** Returns a definition's. A mapping under that key is another tool's, which lists programs there. */
    public static List<Requirement> of(Definition definition) {
        return under("requires", definition);
    }

    /** As {@link #of(Definition)}, and for a role also the {@code skills:} that a sub-agent starts with. */
    public static List<Requirement> of(Definition definition, Kind kind) {
        List<Requirement> all = new ArrayList<>(of(definition));
        if (kind == Kind.ROLE) {
            all.addAll(under("skills", definition));
        }
        return all;
    }

    /** Reads a list, or a text with commas, under a key of the header. */
    private static List<Requirement> under(String key, Definition definition) {
        Optional<YamlValue> value = definition.header().flatMap(header -> header.get(key));
        List<Requirement> found = new ArrayList<>();
        for (YamlValue item : value.orElse(null) instanceof YamlValue.Sequence list
                ? list.items()
                : value.stream().toList()) {
            if (item instanceof YamlValue.Scalar scalar && !scalar.isNull()) {
                for (String text : scalar.text().split(",", -1)) {
                    if (!text.isBlank()) {
                        found.add(new Requirement(text.strip(), scalar.line()));
                    }
                }
            }
        }
        return found;
    }

    /** Returns the name of the skill, without any path or {@code plugin:} before it. */
    public String name() {
        String path = path();
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /**
     * Returns the skill that it means: of those whose path ends as it does, the nearest.
     *
     * @param from the {@code /}-separated path of the node that has it
     * @param skills the paths of the skills that there are
     */
    public Optional<String> among(String from, Collection<String> skills) {
        String ending = "/" + path();
        return nearest(
                from,
                skills.stream().filter(skill -> ("/" + skill).endsWith(ending)).toList());
    }

    /** Returns the path that has the most folders in common with {@code from}, but is not that one. */
    public static Optional<String> nearest(String from, Collection<String> paths) {
        return paths.stream()
                .filter(path -> !path.equals(from))
                .min(Comparator.comparing((String path) -> -sharedFolders(from, path))
                        .thenComparing(String::length)
                        .thenComparing(Comparator.naturalOrder()));
    }

    private String path() {
        return text.replaceFirst("^[\\w.-]+:", "")
                .replaceFirst("^(\\.{0,2}/)++", "")
                .replaceFirst("(?i)/(skill\\.md)?$", "");
    }

    private static int sharedFolders(String one, String other) {
        String first = one + "/";
        int shared = 0;
        for (int i = 0; i < Math.min(first.length(), other.length()) && first.charAt(i) == other.charAt(i); i++) {
            shared += first.charAt(i) == '/' ? 1 : 0;
        }
        return shared;
    }
}
