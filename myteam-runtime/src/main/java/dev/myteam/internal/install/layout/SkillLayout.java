package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the skills in a repository from the names of its files. Paths are {@code /}-separated and start at its root. */
final class SkillLayout {
    private static final Pattern USUAL = Pattern.compile(
            "[^/]+|(?:\\.[^/]+/)?skills/(?:\\.(?:curated|experimental|system)/)?[^./][^/]*(?:/[^./][^/]*){0,2}");
    private static final Set<String> GENERATED = Set.of("node_modules", ".git", "dist", "build", "__pycache__");
    private static final int MAX_DEPTH = 5;

    private final String top;
    private final Map<String, String> definitions = new HashMap<>();
    private final List<String> skills;
    private final List<String> pluginFiles;

    /** Takes the folder to search, which is empty for the root, and the files below it. */
    SkillLayout(String top, NavigableSet<String> files) {
        this.top = top;
        for (String file : files) {
            if (FileNames.isDefinition(name(file), Kind.SKILL) && !file.equals(top)) {
                definitions.put(parent(file), file);
            }
        }
        this.skills = definitions.keySet().stream()
                .sorted(Comparator.comparing(this::precedence).thenComparing(Comparator.naturalOrder()))
                .toList();
        this.pluginFiles = Stream.of("marketplace.json", "plugin.json")
                .map(name -> tidied(top + "/.claude-plugin/" + name))
                .filter(files::contains)
                .toList();
    }

    static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Returns the plugin manifests that are there. */
    List<String> pluginFiles() {
        return pluginFiles;
    }

    /** Returns whether no manifest could change what {@link #usual} finds. */
    boolean leavesNothingToDeclare() {
        return skills.stream().allMatch(skill -> isNested(skill) || isUsual(skill));
    }

    String definition(String skill) {
        return Objects.requireNonNull(definitions.get(skill));
    }

    /** Returns every skill, nested ones too, but for those in generated folders. */
    List<String> all() {
        return skills.stream()
                .filter(skill -> names(skill).stream().noneMatch(GENERATED::contains))
                .toList();
    }

    /**
     * Returns the skills that lie where skills usually do, or where a manifest says; failing those, any near the top. A skill
     * inside another is part of that one.
     *
     * @param manifests the text of each of {@link #pluginFiles}
     */
    List<String> usual(List<String> manifests) {
        Set<String> declared = new HashSet<>();
        manifests.forEach(text -> declare(text, declared));
        List<String> found = skills.stream()
                .filter(skill -> isUsual(skill) || declared.contains(skill) || declared.contains(parent(skill)))
                .filter(skill -> !isNested(skill))
                .toList();
        return !found.isEmpty()
                ? found
                : all().stream()
                        .filter(skill -> names(skill).size() <= MAX_DEPTH && !isNested(skill))
                        .toList();
    }

    /** Of two skills with one name, a child of the top wins, then one in {@code skills/}, then one in an agent's folder. */
    private int precedence(String skill) {
        List<String> names = names(skill);
        return names.size() < 2 ? 0 : !isUsual(skill) ? 3 : names.get(0).equals("skills") ? 1 : 2;
    }

    private boolean isUsual(String skill) {
        return skill.equals(top)
                || USUAL.matcher(String.join("/", names(skill))).matches();
    }

    private boolean isNested(String skill) {
        for (String above = skill; above.length() > top.length(); ) {
            above = parent(above);
            if (definitions.containsKey(above)) {
                return true;
            }
        }
        return false;
    }

    private List<String> names(String skill) {
        return List.of(
                tidied(skill.substring(Math.min(top.length(), skill.length()))).split("/", -1));
    }

    /** Adds the folders that a manifest says are skills, or hold them. One that is not JSON says nothing. */
    private void declare(String text, Set<String> folders) {
        Object parsed;
        try {
            parsed = Json.parse(text);
        } catch (IOException notJson) {
            return;
        }
        if (parsed instanceof Map<?, ?> manifest) {
            declare(manifest, top, folders);
            String root = manifest.get("metadata") instanceof Map<?, ?> metadata
                    ? Objects.toString(metadata.get("pluginRoot"), "")
                    : "";
            for (Object entry : items(manifest.get("plugins"))) {
                // A source that is an object lies in another repository.
                if (entry instanceof Map<?, ?> plugin && !(plugin.get("source") instanceof Map)) {
                    declare(plugin, String.join("/", top, root, Objects.toString(plugin.get("source"), "")), folders);
                }
            }
        }
    }

    private static void declare(Map<?, ?> plugin, String base, Set<String> folders) {
        folders.add(tidied(base + "/skills"));
        items(plugin.get("skills")).forEach(skill -> folders.add(tidied(base + "/" + skill)));
    }

    private static List<?> items(@Nullable Object value) {
        return value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
    }

    /** A path that leaves the repository keeps its {@code ..}, and so matches no skill. */
    private static String tidied(String path) {
        return Stream.of(path.split("/", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .collect(Collectors.joining("/"));
    }

    private static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }
}
