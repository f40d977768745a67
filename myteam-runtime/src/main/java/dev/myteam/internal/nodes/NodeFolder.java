package dev.myteam.internal.nodes;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.nodes.definition.Flaw;
import dev.myteam.internal.registry.Provider;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.Child;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What is at a node path: a role, a skill, both, a group, or a plain folder on the way to some. Everything it says of its
 * content has passed the gate. While it is {@linkplain #hold() held}, only its path, its kinds and its names can be had.
 */
public final class NodeFolder {
    private final Catalog catalog;
    private final NodePath path;
    private final Provider provider;
    private final @Nullable Path folder;
    private final boolean mounted;
    private @Nullable List<String> names;
    private @Nullable Set<String> folderNames;
    private @Nullable Map<Kind, String> definitionNames;
    private @Nullable List<NodeFolder> subfolders;
    private @Nullable List<NodeFolder> nearestNodes;
    private int page = 1;
    private @Nullable HeldException providerHold;

    NodeFolder(Catalog catalog, NodePath path, Provider provider, @Nullable Path folder, boolean mounted) {
        this.catalog = catalog;
        this.path = path;
        this.provider = provider;
        this.folder = folder;
        this.mounted = mounted;
    }

    /** Returns the top of a namespace whose whole provider waits for review. */
    static NodeFolder held(Catalog catalog, NodePath path, Provider provider, HeldException hold) {
        NodeFolder top = new NodeFolder(catalog, path, provider, null, true);
        top.providerHold = hold;
        top.subfolders = List.of();
        return top;
    }

    /** Returns it as a group, whatever it is, to be printed from one page of its listing. */
    NodeFolder asGroup(int page) {
        NodeFolder group = new NodeFolder(catalog, path, provider, folder, true);
        group.nearestNodes = nearestNodes;
        group.page = page;
        return group;
    }

    /** Returns which page of a group's listing was asked for, from 1. */
    public int page() {
        return page;
    }

    public Catalog catalog() {
        return catalog;
    }

    public NodePath path() {
        return path;
    }

    public Provider provider() {
        return provider;
    }

    /** Returns its absolute folder, as reached, or empty if it only leads to mounts. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** Returns the sorted names in its folder; see {@link Gate#list}. */
    public List<String> names() {
        if (names == null) {
            names = folder == null ? List.of() : List.copyOf(catalog.gate().list(folder));
        }
        return names;
    }

    /** Returns those of its names that are folders, or links to folders, but for dot folders. */
    public Set<String> folderNames() {
        if (folderNames == null) {
            Set<String> found = new HashSet<>();
            for (String name : names()) {
                if (!name.startsWith(".") && !isDefinitionFile(name) && Files.isDirectory(file(name))) {
                    found.add(name);
                }
            }
            folderNames = Collections.unmodifiableSet(found);
        }
        return folderNames;
    }

    public Optional<Install> install() {
        return folder == null ? Optional.empty() : catalog.gate().installOf(folder);
    }

    /** Returns why it may not be read, as far as its record and its names show. Reading a file can still find an edit. */
    public Optional<HeldException> hold() {
        names();
        Optional<Install> install = install();
        return install.isPresent() ? install.get().hold() : Optional.ofNullable(providerHold);
    }

    /** Throws its {@linkplain #hold() hold}, if it has one. An edit found in a child holds the whole install, so ask last. */
    public void refuseIfHeld() {
        Optional<HeldException> hold = hold();
        if (hold.isPresent()) {
            throw hold.get();
        }
    }

    /** Returns a folder that no provider mounts, which this node's loader names, as if it were at a path of its own name. */
    public NodeFolder beside(Path other) {
        String name = Folders.name(other);
        return new NodeFolder(catalog, NodePath.isSegment(name) ? path.child(name) : path, provider, other, false);
    }

    /** Returns whether it loads as this kind. A group loads as a skill. */
    public boolean is(Kind kind) {
        return definitionName(kind).isPresent() || (kind == Kind.SKILL && isGroup());
    }

    public boolean isNode() {
        return is(Kind.ROLE) || is(Kind.SKILL);
    }

    /** Returns whether it is a mount or an install's root with no definition, or only leads to mounts. */
    public boolean isGroup() {
        if (path.isRoot()
                || definitionName(Kind.ROLE).isPresent()
                || definitionName(Kind.SKILL).isPresent()) {
            return false;
        }
        Optional<Install> install = install();
        return mounted
                || isAdded()
                || (install.isEmpty() && names().contains(Install.RECORD))
                || (folder != null
                        && install.isPresent()
                        && install.get().root().equals(catalog.gate().real(folder)));
    }

    /** Returns its definition's file name. Of several spellings, lower case wins. */
    public Optional<String> definitionName(Kind kind) {
        return Optional.ofNullable(definitionNames().get(kind));
    }

    /** Returns whether it is the top of what {@code add} installed, which the gate does not govern. */
    boolean isAdded() {
        return names().contains(Install.RECORD) && install().isEmpty();
    }

    private boolean isDefinitionFile(String name) {
        return definitionNames().containsValue(name);
    }

    private Map<Kind, String> definitionNames() {
        if (definitionNames == null) {
            Map<Kind, String> found = new HashMap<>();
            for (String name : names()) {
                if (FileNames.isDefinition(name) && !Files.isDirectory(file(name))) {
                    found.put(FileNames.isDefinition(name, Kind.ROLE) ? Kind.ROLE : Kind.SKILL, name);
                }
            }
            definitionNames = found;
        }
        return definitionNames;
    }

    /** Reads its definition, and warns of flaws that may have changed the reading. A group's is empty. */
    public Definition definition(Kind kind) {
        Optional<String> name = definitionName(kind);
        if (name.isEmpty()) {
            return Definition.EMPTY;
        }
        String shown = display(name.get());
        Definition definition = Definition.read(read(name.get()), shown);
        for (Flaw flaw : definition.flaws()) {
            if (flaw.warns()) {
                catalog.warn(shown + ":" + flaw.line() + ": " + flaw.text());
            }
        }
        return definition;
    }

    /**
     * Returns how a parent lists it: by name and description, else by {@code info.md}, a group by {@linkplain
     * Groups#describe what it holds}, and if held by path alone.
     */
    public Child asChild(Kind kind) {
        try {
            refuseIfHeld();
            Child child = asChild(definition(kind));
            refuseIfHeld();
            return child;
        } catch (HeldException held) {
            return new Child(path, "", "", true);
        }
    }

    /** As {@link #asChild(Kind)}, for a definition that has been read. */
    public Child asChild(Definition definition) {
        if (isGroup() && !names().contains(FileNames.INFO)) {
            return new Child(path, "", Groups.describe(this, nearestNodes()), false);
        } else if (!definition.name().isEmpty()
                || !definition.description().isEmpty()
                || !names().contains(FileNames.INFO)) {
            return new Child(path, definition.name(), definition.description(), false);
        }
        Text info = Text.decode(read(FileNames.INFO));
        if (info.guessed()) {
            catalog.warn(display(FileNames.INFO) + ":1: " + Text.guessWarning());
        }
        return new Child(path, "", Text.chomp(info.content()), false);
    }

    /** Reads one of its files through the gate. */
    public byte[] read(String name) {
        return catalog.gate().read(file(name));
    }

    /** Returns where one of its files is. */
    public Path file(String name) {
        return folder().orElseThrow().resolve(name);
    }

    /** Returns one of its files as a path that works from the working folder. */
    public String display(String name) {
        return Printable.line(catalog.environment().display(file(name)));
    }

    /** Returns everything one segment below, node or not, sorted. One that cannot be read costs a warning. */
    public List<NodeFolder> subfolders() {
        if (subfolders == null) {
            subfolders = List.copyOf(findSubfolders());
        }
        return subfolders;
    }

    /** Returns the children of one kind. A group reaches through plain folders to the nearest nodes below it. */
    public List<NodeFolder> children(Kind kind) {
        List<NodeFolder> children = new ArrayList<>();
        for (NodeFolder below : isGroup() ? nearestNodes() : subfolders()) {
            if (below.is(kind)) {
                children.add(below);
            }
        }
        return children;
    }

    /** Returns the nodes below it that have no other node between it and them. */
    public List<NodeFolder> nearestNodes() {
        if (nearestNodes == null) {
            nearestNodes = List.copyOf(NodeWalk.nearestNodes(this));
        }
        return nearestNodes;
    }

    private Collection<NodeFolder> findSubfolders() {
        Mounts mounts = catalog.mounts(path.namespace());
        Set<String> mountedNames = mounts.namesBelow(path);
        Set<String> candidates = new TreeSet<>(mountedNames);
        for (String name : folderNames()) {
            if (NodePath.isSegment(name)) {
                candidates.add(name);
            }
        }
        SortedMap<NodePath, NodeFolder> found = new TreeMap<>();
        for (String name : candidates) {
            try {
                if (path.isRoot() && catalog.warnIfShadowed(name)) {
                    continue;
                }
                NodePath below = path.child(name);
                NodeFolder subfolder = mountedNames.contains(name)
                        ? mounts.find(below, catalog).orElseThrow()
                        : new NodeFolder(catalog, below, provider, file(name), false);
                subfolder.names();
                found.put(below, subfolder);
            } catch (MyTeamException | IllegalArgumentException e) {
                catalog.warn(
                        Printable.path(path.isRoot() ? name : path + "/" + name) + " is left out: " + e.getMessage());
            }
        }
        return found.values();
    }

    /** Lets go of what lies below, so that a walk holds one branch of the tree at a time. */
    void forgetSubfolders() {
        nearestNodes = null;
        subfolders = providerHold == null ? null : subfolders;
    }
}
