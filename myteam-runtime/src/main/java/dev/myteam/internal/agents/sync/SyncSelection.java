package dev.myteam.internal.agents.sync;

import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.SkillCollections;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.util.List;
import java.util.Optional;

/**
 * What to sync. With neither part: what the root role lists, or outside a project the pool.
 *
 * @param paths nodes; a group stands for the nodes that it lists
 */
public record SyncSelection(List<NodePath> paths, Optional<String> collection) {
    public static final SyncSelection DEFAULT = new SyncSelection(List.of(), Optional.empty());

    public boolean isDefault() {
        return paths.isEmpty() && collection.isEmpty();
    }

    /** Reads the nodes. A held one fails if it was named, and otherwise costs a warning. */
    ChosenNodes read(Catalog catalog) {
        ChosenNodes chosen = new ChosenNodes(catalog);
        if (collection.isPresent() || (paths.isEmpty() && catalog.project().isEmpty())) {
            new SkillCollections(catalog)
                    .require(collection.orElse(StoredCollections.POOL))
                    .members()
                    .forEach(member -> chosen.add(member.node(), Kind.SKILL));
        } else if (paths.isEmpty()) {
            chosen.addRootListing(true);
        }
        for (NodePath path : paths) {
            if (path.isRoot()) {
                chosen.addRootListing(true);
            } else {
                NodeFolder node = catalog.requireEither(path);
                chosen.add(node);
                node.refuseIfHeld();
            }
        }
        return chosen;
    }
}
