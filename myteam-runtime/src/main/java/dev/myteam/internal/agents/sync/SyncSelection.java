package dev.myteam.internal.agents.sync;

import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.SkillCollections;
import dev.myteam.model.Child;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What to sync. With neither part: what the root role lists, or outside a project the pool.
 *
 * @param paths nodes; a group stands for the nodes that it lists
 */
public record SyncSelection(List<NodePath> paths, Optional<String> collection) {
    public boolean isDefault() {
        return paths.isEmpty() && collection.isEmpty();
    }

    /** Reads the nodes, in a stable order. A held one fails if it was named, and otherwise costs a warning. */
    List<Offer> offers(Catalog catalog) {
        Map<List<Object>, Offer> offers = new LinkedHashMap<>();
        Consumer<Offer> sink =
                offer -> offers.putIfAbsent(List.of(offer.kind(), offer.node().path()), offer);
        if (collection.isPresent() || (paths.isEmpty() && catalog.project().isEmpty())) {
            new SkillCollections(catalog)
                    .require(collection.orElse(StoredCollections.POOL))
                    .members()
                    .forEach(member -> offer(member.node(), Kind.SKILL, sink));
        } else if (paths.isEmpty()) {
            offerRootListing(catalog, sink);
        }
        for (NodePath path : paths) {
            if (path.isRoot()) {
                offerRootListing(catalog, sink);
            } else {
                NodeFolder node = catalog.requireEither(path);
                offerEachKind(node, sink);
                node.refuseIfHeld();
            }
        }
        // An edit that is found in one node holds its whole install, and so the nodes read before it.
        return offers.values().stream()
                .filter(offer -> isApproved(offer.node()))
                .toList();
    }

    private static void offerRootListing(Catalog catalog, Consumer<Offer> sink) {
        catalog.find(NodePath.ROOT).ifPresent(root -> root.subfolders().forEach(child -> offerEachKind(child, sink)));
        catalog.listedNamespaces().forEach(top -> offerEachKind(top, sink));
    }

    private static void offerEachKind(NodeFolder node, Consumer<Offer> sink) {
        for (Kind kind : Kind.values()) {
            if (node.is(kind)) {
                offer(node, kind, sink);
            }
        }
    }

    private static void offer(NodeFolder node, Kind kind, Consumer<Offer> sink) {
        try {
            if (!isApproved(node)) {
                return;
            } else if (node.isGroup()) {
                for (Kind below : Kind.values()) {
                    node.children(below).forEach(child -> offer(child, below, sink));
                }
                return;
            }
            Child listing = node.asChild(kind);
            sink.accept(new Offer(kind, node, listing.name().strip(), listing.description()));
        } catch (MyTeamException unreadable) {
            node.catalog().warn(unreadable.getMessage());
        }
    }

    private static boolean isApproved(NodeFolder node) {
        node.hold().ifPresent(hold -> warnHeld(node, hold));
        return node.hold().isEmpty();
    }

    static void warnHeld(NodeFolder node, HeldException hold) {
        node.catalog()
                .warn(hold.install() + " is held for review, so it is left out; have it reviewed ("
                        + hold.next().orElseThrow() + "), then sync again");
    }
}
