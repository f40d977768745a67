package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the skills, roles and commands of a source. Names decide where they can, so that little is fetched. */
final class SourceNodes {
    private static final Pattern USUAL_PROMPT =
            Pattern.compile("(\\.[^/]+/)?(?:(?:sub)?agents?|(commands?))/.+|.*\\.agent\\.md");
    private static final Pattern OTHER_PROMPT =
            Pattern.compile("ISSUE_TEMPLATE/|\\.github/workflows/|\\.(?:instructions|prompt)\\.md$");
    private static final Set<String> AGENT_FIELDS = Set.of("tools", "model", "color", "mode", "sandbox_mode");
    private static final int MAX_LOOSE_FILES = 5000;

    private final SourceFiles files;
    private final SkillLayout layout;
    private final Plugins plugins;
    private final boolean skillsOnly;
    private final Map<Plugin.Parts, Set<SourceNode>> members = new LinkedHashMap<>();
    private final Map<SourceNode, Plugin> owners = new HashMap<>();
    private final Map<SourceNode, Definition> prompts = new HashMap<>();

    /** Takes the kinds to look for, and what a marketplace elsewhere says of the source. */
    SourceNodes(SourceFiles files, Set<Kind> kinds, Optional<JsonFields> entry) throws IOException {
        this.files = files;
        this.skillsOnly = !kinds.contains(Kind.ROLE);
        this.layout = new SkillLayout(files.below(""), kinds);
        this.plugins = new Plugins(files, layout, entry);
        for (Plugin plugin : plugins.local()) {
            if (!members.containsKey(plugin.parts())) {
                Set<SourceNode> declared = declaredBy(plugin);
                members.put(plugin.parts(), declared);
                declared.forEach(node -> owners.putIfAbsent(node, plugin));
            }
        }
    }

    SourceFiles files() {
        return files;
    }

    SkillLayout layout() {
        return layout;
    }

    Plugins plugins() {
        return plugins;
    }

    /** Returns the plugin that declares a node, or else the one that it lies in. */
    Optional<Plugin> pluginOf(SourceNode node) {
        return Optional.ofNullable(owners.get(node)).or(() -> plugins.around(node.path()));
    }

    /** Returns what a plugin publishes. */
    List<SourceNode> of(Plugin plugin) throws IOException {
        return published(members.getOrDefault(plugin.parts(), Set.of()), plugin.root());
    }

    /**
     * Returns what a folder publishes: the nodes in the usual places and those that a manifest declares; failing those, any
     * near its top; failing those, the sub-agent files that lie loose in it. What a repository keeps in dot folders for its
     * own agents hides none of these. A node inside another is part of that one.
     */
    List<SourceNode> in(String top) throws IOException {
        List<SourceNode> found = published(expected(top), top);
        if (found.isEmpty()) {
            found = published(nearTop(top), top);
        } else if (!skillsOnly && found.stream().allMatch(node -> node.isFile() || isInDotFolder(node.path(), top))) {
            found.addAll(unusual(top, found));
        }
        if (!skillsOnly && found.stream().allMatch(node -> isInDotFolder(node.path(), top))) {
            boolean hasOthers = !found.isEmpty();
            Set<SourceNode> all = new LinkedHashSet<>(found);
            for (SourceNode role : looseRoles(top, file -> !hasOthers || !isInDotFolder(file, top))) {
                if (!hasOthers || hasAgentField(role)) {
                    all.add(role);
                }
            }
            return List.copyOf(all);
        }
        return found;
    }

    /** Returns the skills and roles near a folder's top that are no samples, and are not among those that were found. */
    List<SourceNode> unusual(String top, Collection<SourceNode> found) throws IOException {
        Set<String> names = found.stream()
                .filter(node -> !node.isFile())
                .map(SourceNode::name)
                .collect(Collectors.toSet());
        return published(
                nearTop(top).stream()
                        .filter(node -> !names.contains(node.name()))
                        .filter(node -> !layout.isAside(TreePaths.parent(TreePaths.relative(top, node.path()))))
                        .toList(),
                top);
    }

    /** Returns the files that lie where sub-agents or commands do, but cannot be read as one. */
    List<SourceNode> unusable(String top) throws IOException {
        List<SourceNode> unusable = new ArrayList<>();
        for (SourceNode node : expected(top)) {
            if (!isUsable(node)) {
                unusable.add(node);
            }
        }
        return unusable;
    }

    /** Returns the sub-agent files anywhere near a folder's top, of those whose paths are wanted. */
    List<SourceNode> looseRoles(String top, Predicate<String> wanted) throws IOException {
        return described(files.below(top).stream()
                .filter(file -> PromptFile.mayBe(file)
                        && wanted.test(file)
                        && !OTHER_PROMPT.matcher(file).find())
                .filter(file -> layout.isNearTop(file, top) && !layout.isNested(file, top))
                .filter(file -> !layout.isAside(TreePaths.parent(TreePaths.relative(top, file))))
                .limit(MAX_LOOSE_FILES)
                .toList());
    }

    /** Returns all that a name might stand for, from file names and manifests alone, the likeliest first. */
    Collection<SourceNode> candidates(String top) throws IOException {
        Set<SourceNode> candidates = new LinkedHashSet<>(expected(top));
        layout.all(top).forEach(node -> candidates.add(folderNode(node)));
        return candidates;
    }

    /** Returns the node at a path, wherever that is. */
    Optional<SourceNode> at(String path) throws IOException {
        if (layout.isNode(path)) {
            return Optional.of(folderNode(path));
        } else if (!files.isFile(path) || skillsOnly) {
            return Optional.empty();
        } else if (FileNames.isDefinition(TreePaths.name(path))) {
            return Optional.of(folderNode(TreePaths.parent(path)));
        }
        SourceNode command = new SourceNode(Offer.Type.COMMAND, path, path);
        SourceNode role = new SourceNode(Offer.Type.ROLE, path, path);
        boolean isCommand = owners.containsKey(command)
                || (!owners.containsKey(role) && ("/" + path).matches("(?s).*/commands?/.*(?<!\\.agent\\.md)"));
        SourceNode node = isCommand ? command : role;
        return PromptFile.mayBe(path) && isUsable(node) ? Optional.of(node) : Optional.empty();
    }

    /** Reads a node's header and text, as they will be in the install. */
    Definition definition(SourceNode node) throws IOException {
        if (!node.isFile()) {
            return files.definition(node.file());
        }
        Definition definition = prompts.get(node);
        if (definition == null) {
            definition = PromptFile.definition(node, files);
            prompts.put(node, definition);
        }
        return definition;
    }

    /** Returns whether a file is what its place suggests. A sub-agent has a header, which tells it from notes beside it. */
    boolean isUsable(SourceNode node) throws IOException {
        if (!node.isFile()) {
            return true;
        }
        Definition definition = definition(node);
        return node.type() == Offer.Type.COMMAND
                ? !definition.instructions().isBlank()
                : !definition.description().isEmpty() || !definition.name().isEmpty();
    }

    boolean isInternal(SourceNode node) throws IOException {
        return definition(node)
                                .header()
                                .flatMap(fields -> fields.get("metadata"))
                                .orElse(null)
                        instanceof YamlValue.Mapping metadata
                && metadata.get("internal").orElse(null) instanceof YamlValue.Scalar flag
                && flag.text().equalsIgnoreCase("true");
    }

    /** Gets the headers of several nodes in one transfer. */
    void fetchHeaders(Collection<SourceNode> nodes) throws IOException {
        files.fetch(nodes.stream().map(SourceNode::file).toList());
    }

    /** An internal skill is taken only when it is named, as it is by the path of its own folder. */
    private List<SourceNode> published(Collection<SourceNode> nodes, String top) throws IOException {
        fetchHeaders(nodes.stream().filter(node -> !node.path().equals(top)).toList());
        List<SourceNode> published = new ArrayList<>();
        for (SourceNode node : nodes) {
            if (isUsable(node) && (node.path().equals(top) || !isInternal(node))) {
                published.add(node);
            }
        }
        return published;
    }

    private Set<SourceNode> expected(String top) throws IOException {
        Set<SourceNode> expected = new LinkedHashSet<>();
        for (String folder : layout.all(top)) {
            SourceNode node = folderNode(folder);
            if ((layout.isUsual(folder, top) || owners.containsKey(node)) && !layout.isNested(folder, top)) {
                expected.add(node);
            }
        }
        if (!layout.isNode(top)) {
            expected.addAll(linkedSkills(TreePaths.join(top, "skills")));
        }
        members.forEach((plugin, nodes) -> nodes.stream()
                .filter(node -> TreePaths.isWithin(plugin.root(), top) || TreePaths.isWithin(node.path(), top))
                .filter(node -> node.isFile() || !layout.isNested(node.path(), ""))
                .forEach(expected::add));
        if (!skillsOnly) {
            expected.addAll(usualPrompts(top, expected));
            unlistedRoles(expected).stream()
                    .filter(role -> TreePaths.isWithin(role.path(), top))
                    .forEach(expected::add);
            at(top).ifPresent(expected::add);
        }
        return expected;
    }

    private List<SourceNode> usualPrompts(String top, Set<SourceNode> declared) {
        Set<String> taken =
                new HashSet<>(declared.stream().map(SourceNode::path).toList());
        // The top may itself be a folder such as .claude/agents.
        String base = USUAL_PROMPT.matcher(TreePaths.name(top) + "/x").matches() ? TreePaths.parent(top) : top;
        List<SourceNode> prompts = new ArrayList<>();
        for (String file : files.below(top)) {
            if (!PromptFile.mayBe(file) || taken.contains(file) || layout.isNested(file, top)) {
                continue;
            }
            String path = TreePaths.relative(base, file);
            Matcher place = USUAL_PROMPT.matcher(path);
            // A plugin's manifest has the last word on its own agents and commands folders.
            boolean overruled = plugins.around(file)
                    .filter(plugin -> plugin.root().equals(top) && !path.startsWith("."))
                    .isPresent();
            if (place.matches() && !overruled && !layout.isAside(TreePaths.parent(path))) {
                prompts.add(new SourceNode(place.group(2) == null ? Offer.Type.ROLE : Offer.Type.COMMAND, file, file));
            }
        }
        return prompts;
    }

    /** A manifest that lists its sub-agents one by one is often behind its folder. */
    private List<SourceNode> unlistedRoles(Set<SourceNode> known) throws IOException {
        Set<String> taken = known.stream().map(SourceNode::path).collect(Collectors.toSet());
        return described(known.stream()
                .filter(node -> node.type() == Offer.Type.ROLE && node.isFile() && owners.containsKey(node))
                .map(node -> TreePaths.parent(node.path()))
                .distinct()
                .flatMap(folder -> files.below(folder).stream()
                        .filter(file -> TreePaths.parent(file).equals(folder)))
                .filter(file -> PromptFile.mayBe(file) && !taken.contains(file))
                .toList());
    }

    /** Where its place does not say that a file is a sub-agent, its header must have both a name and a description. */
    private List<SourceNode> described(List<String> paths) throws IOException {
        List<SourceNode> roles = new ArrayList<>();
        for (SourceNode node : published(
                paths.stream()
                        .map(file -> new SourceNode(Offer.Type.ROLE, file, file))
                        .toList(),
                "")) {
            if (!definition(node).name().isEmpty()
                    && !definition(node).description().isEmpty()) {
                roles.add(node);
            }
        }
        return roles;
    }

    private boolean hasAgentField(SourceNode role) throws IOException {
        Optional<YamlValue.Mapping> header = definition(role).header();
        return header.isPresent()
                && AGENT_FIELDS.stream().anyMatch(key -> header.get().get(key).isPresent());
    }

    private List<SourceNode> nearTop(String top) {
        return layout.all(top).stream()
                .filter(node -> layout.isNearTop(node, top) && !layout.isNested(node, top))
                .map(this::folderNode)
                .toList();
    }

    private static boolean isInDotFolder(String path, String top) {
        return !path.equals(top) && TreePaths.relative(top, path).startsWith(".");
    }

    private Set<SourceNode> declaredBy(Plugin plugin) throws IOException {
        Set<SourceNode> nodes = new LinkedHashSet<>();
        for (String path : plugin.skills()) {
            String folder = files.real(path).orElse(path);
            folder = files.isFile(folder) ? TreePaths.parent(folder) : folder;
            if (layout.isNode(folder)) {
                nodes.add(folderNode(folder));
            } else {
                for (String file : files.below(folder)) {
                    String node = TreePaths.parent(file);
                    if (layout.isNode(node) && !layout.isNested(node, folder) && layout.isNearTop(node, folder)) {
                        nodes.add(folderNode(node));
                    }
                }
                nodes.addAll(linkedSkills(folder));
            }
        }
        if (!skillsOnly) {
            nodes.addAll(prompts(plugin.agents(), Offer.Type.ROLE));
            nodes.addAll(prompts(plugin.commands(), Offer.Type.COMMAND));
        }
        return nodes;
    }

    /** Returns the skills elsewhere in the source that a folder of skills links to. */
    private List<SourceNode> linkedSkills(String folder) throws IOException {
        List<String> mayBeLinks = files.below(folder).stream()
                .filter(file -> TreePaths.parent(file).equals(folder)
                        && !TreePaths.name(file).contains("."))
                .toList();
        files.fetch(mayBeLinks);
        List<SourceNode> linked = new ArrayList<>();
        for (String link : mayBeLinks) {
            files.real(link).filter(layout::isNode).map(this::folderNode).ifPresent(linked::add);
        }
        return linked;
    }

    private List<SourceNode> prompts(List<String> declared, Offer.Type type) throws IOException {
        List<SourceNode> prompts = new ArrayList<>();
        for (String given : declared) {
            String path = PromptFile.mayBe(given) ? given : files.real(given).orElse(given);
            for (String file : files.isFile(path) ? List.of(path) : files.below(path)) {
                if (PromptFile.mayBe(file) && !layout.isNested(file, path)) {
                    prompts.add(new SourceNode(type, file, file));
                }
            }
        }
        return prompts;
    }

    private SourceNode folderNode(String folder) {
        String file = layout.definition(folder);
        boolean isSkill = FileNames.isDefinition(TreePaths.name(file), Kind.SKILL);
        return new SourceNode(isSkill ? Offer.Type.SKILL : Offer.Type.ROLE, folder, file);
    }
}
