package dev.myteam.internal.agents.sync;

import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeWalk;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.trust.TrustReason;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The nodes that a selection stands for, in a stable order, and those of them that cannot be read for now. */
public final class ChosenNodes {
    private final Catalog catalog;
    private final Map<List<Object>, Offered> offers = new LinkedHashMap<>();
    private final Set<NodePath> waiting = new HashSet<>();

    public ChosenNodes(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Returns the approved ones. An edit that is found in one node holds its whole install, so this asks again. */
    public List<Offered> offers() {
        return offers.values().stream()
                .filter(offer -> isApproved(offer.node()))
                .toList();
    }

    /** Returns whether a node is held or unreadable rather than gone, so that what agents have of it should stay. */
    public boolean isWaiting(String path) {
        return waiting.stream().anyMatch(held -> (path + "/").startsWith(held + "/"));
    }

    boolean anyIsWaiting() {
        return !waiting.isEmpty();
    }

    public void addRootListing(boolean withLibraries) {
        Set<String> libraries = catalog.registry().libraries().namespaces();
        catalog.find(NodePath.ROOT).ifPresent(root -> root.subfolders().forEach(this::add));
        List<NodeFolder> listed = catalog.listedNamespaces();
        // A delivery takes the libraries' nodes one by one, and a sync takes them through their namespaces.
        listed.stream()
                .filter(top -> withLibraries || !libraries.contains(top.path().name()))
                .forEach(this::add);
        // A provider that is missing on this machine may be there on a teammate's.
        catalog.config().listNamespaces().stream()
                .filter(name -> !name.equals(Registry.POOL)
                        && listed.stream().noneMatch(top -> top.path().name().equals(name)))
                .forEach(name -> waiting.add(NodePath.ROOT.child(name)));
    }

    /** Adds a node as each of its kinds. A group stands for the nodes that it lists. */
    public void add(NodeFolder node) {
        for (Kind kind : Kind.values()) {
            if (node.is(kind)) {
                add(node, kind);
            }
        }
    }

    void add(NodeFolder node, Kind kind) {
        try {
            if (offers.containsKey(List.of(kind, node.path())) || !isApproved(node)) {
                return;
            } else if (node.isGroup()) {
                for (Kind below : Kind.values()) {
                    node.children(below).forEach(child -> add(child, below));
                }
                return;
            }
            offers.put(List.of(kind, node.path()), Offered.read(node, kind));
        } catch (MyTeamException unreadable) {
            leaveOut(node.path(), unreadable);
        }
    }

    /** Has what agents have of a node stay as it is. */
    public void markWaiting(NodePath path) {
        waiting.add(path);
    }

    /** Warns that a node cannot be read. Unless it was rejected, what agents have of it stays. */
    public void leaveOut(NodePath path, MyTeamException reason) {
        boolean rejected = reason instanceof HeldException hold && hold.reason().equals(TrustReason.REJECTED.word());
        if (!rejected) {
            waiting.add(path);
        }
        catalog.warn(
                reason instanceof HeldException hold
                        ? hold.install() + " is held for review, so "
                                + (rejected ? "it is left out" : "agents get nothing new of it")
                                + "; have it reviewed (" + hold.next().orElseThrow() + "), then sync again"
                        : reason.getMessage());
    }

    /** Returns the approved installs, and the pool, that have nodes of which none is among these. */
    public List<NodePath> unlisted() {
        List<NodePath> missed = new ArrayList<>();
        Set<NodePath> chosen = offers.values().stream().map(Offered::path).collect(Collectors.toSet());
        for (NodeFolder top :
                catalog.find(NodePath.ROOT).map(NodeFolder::subfolders).orElse(List.of())) {
            NodeWalk.walk(top, folder -> {
                if (folder.install().isPresent() && folder.hold().isEmpty() && folder.isNode() && !top.isNode()) {
                    missed.add(folder.path());
                }
                return !folder.isNode() && folder.install().isEmpty();
            });
        }
        catalog.find(NodePath.of(Registry.POOL))
                .filter(pool -> pool.subfolders().stream()
                        .anyMatch(skill ->
                                skill.install().isPresent() && skill.hold().isEmpty()))
                .ifPresent(pool -> missed.add(pool.path()));
        missed.removeIf(path -> chosen.stream().anyMatch(node -> node.startsWith(path)));
        return missed;
    }

    private boolean isApproved(NodeFolder node) {
        node.hold().ifPresent(hold -> leaveOut(node.path(), hold));
        return node.hold().isEmpty();
    }
}
