package dev.myteam.internal.nodes;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.PendingVersion;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what was meant by a path that is not the node asked for. */
final class NotFound {
    private final Catalog catalog;
    private final Kind kind;
    private final NodePath path;
    private final String lead;

    NotFound(Catalog catalog, Kind kind, NodePath path) {
        this.catalog = catalog;
        this.kind = kind;
        this.path = path;
        this.lead = "Not a " + kind.word() + ": " + (path.isRoot() ? "." : Printable.path(path.toString()));
    }

    MyTeamException failure() {
        Optional<NodeFolder> here = catalog.find(path);
        Kind other = kind == Kind.ROLE ? Kind.SKILL : Kind.ROLE;
        if (here.isPresent() && here.get().is(other)) {
            return new MyTeamException(lead + "\nIt is a " + other.word() + ".", Catalog.getCommand(other, path));
        } else if (path.isRoot()) {
            return new MyTeamException(lead + "\nThe project has no root role.", "myteam init");
        }
        Optional<HeldException> pending = pendingHold();
        if (pending.isPresent()) {
            return pending.get();
        }
        List<String> unopened = catalog.registry().heldWithUnknownNamespaces();
        if (!unopened.isEmpty()
                && catalog.find(NodePath.ROOT.child(path.namespace())).isEmpty()) {
            catalog.warn("it may be in " + String.join(" or ", unopened)
                    + ", which is held for review by the role builtins/verifier");
        }
        List<NodeFolder> near = nearNodes(here);
        if (near.isEmpty()) {
            return new MyTeamException(lead, "myteam tree --all");
        }
        String names = near.stream()
                .map(node -> Printable.path(node.path().toString()))
                .collect(Collectors.joining(", "));
        return new MyTeamException(
                lead + "\nDid you mean: " + names,
                Catalog.getCommand(
                        near.get(0).is(kind) ? kind : other, near.get(0).path()));
    }

    /** Fails as {@link #failure} would if the path is in a version that waits for review. */
    void refuseIfPending() {
        if (pendingHold().isPresent() && failure() instanceof HeldException held) {
            throw held;
        }
    }

    private Optional<HeldException> pendingHold() {
        boolean pooled = path.namespace().equals(Registry.POOL);
        Optional<Path> top =
                pooled ? catalog.environment().poolFolder() : catalog.project().map(Project::teamFolder);
        return top.flatMap(folder -> PendingVersion.hold(Folders.real(folder), pooled, path, catalog.environment()));
    }

    /** Looks below a plain folder; otherwise for a slip in the whole path, or the right name under another parent. */
    private List<NodeFolder> nearNodes(Optional<NodeFolder> here) {
        if (here.isPresent()) {
            return here.get().nearestNodes().stream().limit(3).toList();
        }
        Map<String, NodeFolder> byPath = new LinkedHashMap<>();
        Map<String, NodeFolder> byName = new HashMap<>();
        for (NodeFolder root : catalog.roots()) {
            NodeWalk.nodes(root, node -> {
                byPath.put(node.path().toString(), node);
                byName.putIfAbsent(node.path().name(), node);
            });
        }
        byPath.remove("");
        byName.remove("");
        return Stream.concat(
                        NearNames.near(path.toString(), byPath.keySet()).stream()
                                .map(byPath::get),
                        NearNames.near(path.name(), byName.keySet()).stream().map(byName::get))
                .distinct()
                .limit(3)
                .toList();
    }
}
