package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The plugins and marketplaces of a source, in the layouts of Claude, Codex, Cursor, Gemini, Copilot and Agent Plugins. */
final class Plugins {
    /** Where an install keeps a plugin's name and description, whatever its layout was. */
    static final String MANIFEST = ".claude-plugin/plugin.json";

    private static final int MAX_ENTRIES = 10_000;
    private static final String BARE_MANIFEST = "plugin.json";
    private static final List<String> MANIFESTS = List.of(
            MANIFEST,
            ".cursor-plugin/plugin.json",
            ".codex-plugin/plugin.json",
            ".github/plugin/plugin.json",
            ".plugin/plugin.json",
            "gemini-extension.json",
            BARE_MANIFEST);
    private static final List<String> MARKETPLACES = List.of(
            ".claude-plugin/marketplace.json",
            ".agents/plugins/marketplace.json",
            ".cursor-plugin/marketplace.json",
            ".github/plugin/marketplace.json",
            ".plugin/marketplace.json");
    private static final List<Power> POWERS = List.of(
            new Power("hooks", "hooks", List.of("hooks/hooks.json", "hooks.json")),
            new Power("MCP servers", "mcpServers", List.of(".mcp.json", "mcp.json")),
            new Power("language servers", "lspServers", List.of(".lsp.json")));

    private final SourceFiles files;
    private final SkillLayout layout;
    private final List<Plugin> local = new ArrayList<>();
    private final Map<String, Plugin> byRoot = new HashMap<>();
    private final SortedMap<String, RemotePlugin> remote = new TreeMap<>();
    private final Map<String, JsonFields> manifests = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private record Power(String label, String key, List<String> files) {}

    /**
     * Reads the manifests.
     *
     * @param entry what a marketplace elsewhere says of the plugin at the top; then no marketplace here is followed
     */
    Plugins(SourceFiles files, SkillLayout layout, Optional<JsonFields> entry) throws IOException {
        this.files = files;
        this.layout = layout;
        SortedMap<String, List<String>> markets = entry.isPresent() ? new TreeMap<>() : find(MARKETPLACES);
        SortedMap<String, List<String>> roots = find(MANIFESTS);
        files.fetch(Stream.concat(
                        markets.values().stream().flatMap(List::stream),
                        roots.values().stream().map(found -> found.get(0)))
                .toList());
        if (entry.isPresent()) {
            add("", entry.get(), false);
        }
        Set<String> listed = new HashSet<>();
        for (Map.Entry<String, List<String>> market : markets.entrySet()) {
            for (String file : market.getValue()) {
                readMarketplace(file, market.getKey(), listed);
            }
        }
        for (String root : roots.keySet()) {
            if (!byRoot.containsKey(root) && !manifest(root, false).fields().isEmpty()) {
                add(root, JsonFields.NONE, false);
            }
        }
        // A repository's own marketplace often names its plugin by the repository's address.
        local.forEach(plugin -> remote.remove(plugin.name()));
    }

    List<Plugin> local() {
        return local;
    }

    Collection<RemotePlugin> remote() {
        return remote.values();
    }

    /** Returns a sentence for each manifest or entry that could not be used. */
    List<String> notes() {
        return notes;
    }

    /** Returns the plugin whose root is nearest above a path, or is that path. */
    Optional<Plugin> around(String path) {
        return TreePaths.upwards(path).stream()
                .filter(byRoot::containsKey)
                .findFirst()
                .map(byRoot::get);
    }

    /** Returns whether an agent that met this file would configure a plugin, a hook or a server from it. */
    boolean isConfiguration(String file) {
        return around(file)
                .map(plugin -> TreePaths.relative(plugin.root(), file))
                .filter(path -> MANIFESTS.contains(path)
                        || MARKETPLACES.contains(path)
                        || POWERS.stream().anyMatch(power -> power.files().contains(path)))
                .isPresent();
    }

    /** Returns the files of these names by the folder that they describe, in the order of the names. */
    private SortedMap<String, List<String>> find(List<String> names) {
        List<String> json =
                files.below("").stream().filter(file -> file.endsWith(".json")).toList();
        SortedMap<String, List<String>> found = new TreeMap<>();
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            for (String file : json) {
                if ((file.equals(name) || file.endsWith("/" + name)) && taken.add(file)) {
                    String root = file.substring(0, Math.max(0, file.length() - name.length() - 1));
                    if (!layout.isAside(root)) {
                        found.computeIfAbsent(root, any -> new ArrayList<>()).add(file);
                    }
                }
            }
        }
        return found;
    }

    private void readMarketplace(String file, String folder, Set<String> listed) throws IOException {
        JsonFields market = read(file);
        List<JsonFields> entries = market.objects("plugins");
        if (entries.size() > MAX_ENTRIES) {
            throw new MyTeamException(Printable.path(file)
                    + " is past the limit of 10,000 entries; add the plugin that you want from its own repository");
        }
        String pluginRoot = market.object("metadata").text("pluginRoot").orElse("");
        for (int i = 0; i < entries.size(); i++) {
            JsonFields entry = entries.get(i);
            Optional<String> root = localRoot(entry, folder, pluginRoot);
            Optional<String> name = entry.name();
            if (name.isPresent() && !listed.add(name.get())) {
                continue;
            }
            if (root.isPresent()) {
                add(root.get(), entry, root.get().equals(folder));
            } else if (name.isPresent()) {
                remote.put(name.get(), new RemotePlugin(name.get(), entry));
            } else {
                notes.add("entry " + (i + 1) + " of " + Printable.path(file) + " is left out: it has no usable name");
            }
        }
    }

    private Optional<String> localRoot(JsonFields entry, String folder, String pluginRoot) throws IOException {
        JsonFields source = entry.object("source");
        Optional<String> path = source.fields().isEmpty()
                ? entry.text("source").or(() -> Optional.of("."))
                : source.text("source").equals(Optional.of("local"))
                        ? source.text("path")
                        : source.text("url").filter(url -> url.startsWith("."));
        if (path.isPresent() && !path.get().startsWith("/")) {
            for (String way : List.of(TreePaths.join(pluginRoot, path.get()), path.get())) {
                Optional<String> root = TreePaths.resolve(folder, way);
                root = root.isPresent() ? files.real(root.get()).filter(files::isFolder) : root;
                if (root.isPresent()) {
                    return root;
                }
            }
        }
        return Optional.empty();
    }

    private void add(String root, JsonFields entry, boolean isMarketplaceRoot) throws IOException {
        JsonFields own = manifest(root, true);
        List<JsonFields> both =
                Boolean.FALSE.equals(entry.fields().get("strict")) ? List.of(entry) : List.of(own, entry);
        List<String> skills = new ArrayList<>(declared(root, both, "skills"));
        if (!isMarketplaceRoot || !entry.has("skills")) {
            skills.add(layout.isNode(root) ? root : TreePaths.join(root, "skills"));
        }
        Plugin plugin = new Plugin(
                entry.name().or(own::name).orElse(root.isEmpty() ? "plugin" : Printable.path(TreePaths.name(root))),
                root,
                own.text("description").or(() -> entry.text("description")).orElse(""),
                skills,
                declared(root, both, "agents"),
                declared(root, both, "commands"),
                POWERS.stream()
                        .filter(power -> both.stream().anyMatch(manifest -> manifest.has(power.key()))
                                || power.files().stream().anyMatch(file -> files.isFile(TreePaths.join(root, file))))
                        .map(Power::label)
                        .toList(),
                both.stream()
                        .flatMap(manifest -> manifest.texts("dependencies", "name").stream())
                        .filter(JsonFields::isName)
                        .distinct()
                        .toList());
        local.add(plugin);
        // Plugins that share a root are only selections of its skills, and none of them describes it.
        byRoot.merge(
                root,
                plugin,
                (first, next) -> first.withDescription(own.text("description").orElse("")));
    }

    /** Returns the paths under a key, or else the folder of that name. One that leaves the source is dropped. */
    private List<String> declared(String root, List<JsonFields> manifests, String key) {
        List<String> paths = manifests.stream()
                .flatMap(manifest -> Stream.concat(Stream.of(manifest), manifest.objectsIn("extensions").stream()))
                .flatMap(manifest -> manifest.texts(key, "source").stream())
                .flatMap(path -> locate(root, path).stream())
                .toList();
        return paths.isEmpty() ? List.of(TreePaths.join(root, key)) : paths;
    }

    /** Copilot's collections list the repository's files, which are copied into a plugin only when it is published. */
    private Optional<String> locate(String root, String path) {
        return Stream.of(root, "")
                .flatMap(base -> Stream.of(path, path.replaceFirst("\\.md$", ".agent.md"))
                        .flatMap(spelling -> TreePaths.resolve(base, spelling).stream()))
                .filter(found -> files.fileOnTheWay(found).isPresent()
                        || (files.isFolder(found) && (TreePaths.isWithin(found, root) || layout.isNode(found))))
                .findFirst()
                .or(() -> TreePaths.resolve(root, path));
    }

    private JsonFields manifest(String root, boolean isListed) throws IOException {
        JsonFields manifest = manifests.get(root);
        if (manifest == null) {
            // Other kinds of software have a plugin.json too.
            boolean hasParts =
                    Stream.of("skills", "agents", "commands").anyMatch(part -> files.exists(TreePaths.join(root, part)))
                            || isListed;
            Optional<String> file = MANIFESTS.stream()
                    .filter(name -> hasParts || !name.equals(BARE_MANIFEST))
                    .map(name -> TreePaths.join(root, name))
                    .filter(files::isFile)
                    .findFirst();
            manifest = file.isPresent() ? read(file.get()) : JsonFields.NONE;
            manifests.put(root, manifest);
        }
        return manifest;
    }

    private JsonFields read(String file) throws IOException {
        Optional<String> text = files.text(file);
        String why = "it is not text, or is past the limit of 8 MiB";
        if (text.isPresent()) {
            try {
                return JsonFields.of(Json.parse(text.get()));
            } catch (IOException notJson) {
                // The rest of the parser's message quotes the file.
                why = String.valueOf(notJson.getMessage()).split(":", 2)[0] + " is not valid JSON";
            }
        }
        notes.add(Printable.path(file) + " is ignored: " + why);
        return JsonFields.NONE;
    }
}
