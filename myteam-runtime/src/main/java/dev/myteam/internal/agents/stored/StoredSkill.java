package dev.myteam.internal.agents.stored;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeWalk;
import dev.myteam.internal.nodes.OwnFile;
import dev.myteam.internal.nodes.loader.NodeLoad;
import dev.myteam.internal.nodes.render.Guidance;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Child;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A skill's files as they are stored, with those of the nodes nested in it. Each is its node's {@linkplain OwnFile own file}
 * and passes the gate. A skill's definition is named {@code SKILL.md} here, whatever its letter case on disk.
 */
public final class StoredSkill {
    public static final String DEFINITION = "SKILL.md";

    private final NodeFolder skill;

    /** One file, with its path from the skill's folder and the SHA-256 of exactly its bytes. */
    public record Entry(String path, String digest, int size) {}

    private StoredSkill(NodeFolder skill) {
        this.skill = skill;
    }

    /** Returns every provider's skills that have a definition, held ones too, in the order of their paths. None is read. */
    public static SortedMap<NodePath, StoredSkill> all(Catalog catalog) {
        SortedMap<NodePath, StoredSkill> skills = new TreeMap<>();
        for (NodeFolder root : catalog.roots()) {
            NodeWalk.nodes(root, node -> of(node).ifPresent(skill -> skills.put(node.path(), skill)));
        }
        return skills;
    }

    /** Returns the skill at a path, if one with a definition is there. */
    public static Optional<StoredSkill> at(Catalog catalog, NodePath path) {
        return catalog.find(path).flatMap(StoredSkill::of);
    }

    /**
     * Reads the file at a skill's path followed by a path inside it, or returns empty if no skill has such a file.
     *
     * @throws HeldException if it waits for review
     */
    public static Optional<byte[]> read(Catalog catalog, NodePath file) {
        NodeFolder owner = null;
        boolean inSkill = false;
        for (NodePath above = file.parent(); !inSkill && !above.isRoot(); above = above.parent()) {
            Optional<NodeFolder> node = catalog.find(above).filter(NodeFolder::isNode);
            owner = owner == null ? node.orElse(null) : owner;
            inSkill = node.flatMap(StoredSkill::of).isPresent();
        }
        return owner != null && inSkill ? read(owner, relative(owner, file)) : Optional.empty();
    }

    public NodePath path() {
        return skill.path();
    }

    /** Returns its name and description, or its path alone if it is held. */
    public Child listing() {
        return skill.asChild(Kind.SKILL);
    }

    /** Returns whether code writes some of its instructions, so that its files do not hold all that a load prints. */
    public boolean isGenerated() {
        return new NodeLoad(skill, Kind.SKILL, Guidance.MCP).isGenerated();
    }

    /** Returns its header as JSON values, or empty if the definition does not meet the Agent Skills specification. */
    public Optional<Map<String, @Nullable Object>> frontmatter() {
        return read(skill, DEFINITION)
                .flatMap(bytes -> Frontmatter.of(bytes, skill.path().name()));
    }

    /**
     * Hashes every file, or returns empty if there are more than {@code maxFiles}. What is held below it is left out.
     *
     * @throws HeldException if the skill itself waits for review
     */
    public Optional<List<Entry>> manifest(int maxFiles) {
        List<Entry> entries = new ArrayList<>();
        Map<NodePath, NodeFolder> owners = new HashMap<>();
        NodeWalk.walk(skill, folder -> {
            NodeFolder owner =
                    folder.isNode() ? folder : owners.getOrDefault(folder.path().parent(), skill);
            owners.put(folder.path(), owner);
            if (entries.size() > maxFiles || folder.hold().isPresent() || leaves(folder, owner)) {
                return false;
            }
            for (String name : fileNames(folder)) {
                NodePath file = folder.path().child(name);
                Optional<byte[]> bytes =
                        entries.size() > maxFiles ? Optional.empty() : read(owner, relative(owner, file));
                bytes.ifPresent(
                        read -> entries.add(new Entry(relative(skill, file), Digests.exact(read), read.length)));
            }
            return true;
        });
        skill.refuseIfHeld();
        return entries.size() > maxFiles ? Optional.empty() : Optional.of(List.copyOf(entries));
    }

    private static Optional<StoredSkill> of(NodeFolder node) {
        return node.path().isRoot()
                ? Optional.empty()
                : node.definitionName(Kind.SKILL).map(name -> new StoredSkill(node));
    }

    private static Optional<byte[]> read(NodeFolder owner, String file) {
        owner.refuseIfHeld();
        Optional<String> definition = file.equals(DEFINITION) ? owner.definitionName(Kind.SKILL) : Optional.empty();
        return definition.isPresent()
                ? Optional.of(owner.read(definition.get()))
                : OwnFile.find(owner, file).map(owner.catalog().gate()::read);
    }

    private static List<String> fileNames(NodeFolder folder) {
        return folder.names().stream()
                .filter(name -> NodePath.isSegment(name) && Files.isRegularFile(folder.file(name)))
                .map(name -> FileNames.isDefinition(name, Kind.SKILL) ? DEFINITION : name)
                .distinct()
                .toList();
    }

    /** A link may lead to a tree of any size, none of which is the node's. */
    private static boolean leaves(NodeFolder folder, NodeFolder owner) {
        return folder.folder().isPresent()
                && owner.folder().isPresent()
                && !Folders.real(folder.file("")).startsWith(Folders.real(owner.file("")));
    }

    private static String relative(NodeFolder node, NodePath file) {
        return file.toString().substring(node.path().toString().length() + 1);
    }
}
