package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.content.SkillIndex;
import dev.myteam.internal.agents.content.Stub;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.dialect.SkillLimits;
import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.agents.sync.ChosenNodes;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.add.AddedInstall;
import dev.myteam.internal.install.add.AddedInstalls;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The nodes of one delivery, and which of them are folded into an index. */
final class DeliveredNodes {
    private final ChosenNodes chosen;
    private final Map<NodePath, NodePath> addedSources = new HashMap<>();
    private final Set<NodePath> byName = new HashSet<>();
    private final List<Offered> single = new ArrayList<>();
    private final List<SkillIndex> indexes = new ArrayList<>();

    /** Reads what the root role lists, what {@code add} installed, and what the settings include. */
    DeliveredNodes(Catalog catalog, SyncScope scope, AgentSettings settings, DeliveryRecord earlier)
            throws IOException {
        this.chosen = new ChosenNodes(catalog);
        if (settings.agents().isEmpty()) {
            return;
        }
        if (!scope.global()) {
            chosen.addRootListing(false);
        }
        for (AddedInstall install :
                new AddedInstalls(catalog.project(), scope.environment()).installed(scope.global())) {
            AddedPlace place = install.place();
            NodePath source = place.ownsNamespaces() ? NodePath.of(Folders.name(place.root())) : place.nodePath("");
            for (AddedInstall.Node node : install.nodes()) {
                addedSources.put(node.path(), source);
                add(catalog, node.path(), node.byName());
            }
        }
        for (NodePath path : settings.include()) {
            if (!add(catalog, path, true)) {
                catalog.warn(AgentSettings.FILE + " includes " + Printable.path(path.toString())
                        + ", which is not there; take it out");
            }
        }
        earlier.entries().stream()
                .filter(entry -> entry.what().equals(Kind.SKILL.word()))
                .forEach(entry -> byName.add(entry.node()));
        fold(settings.foldAbove());
    }

    ChosenNodes chosen() {
        return chosen;
    }

    /** Returns the nodes of one kind that arrive by themselves. */
    List<Offered> single(Kind kind) {
        return single.stream().filter(node -> node.kind() == kind).toList();
    }

    List<SkillIndex> indexes() {
        return indexes;
    }

    private boolean add(Catalog catalog, NodePath path, boolean named) {
        try {
            Optional<NodeFolder> node = catalog.find(path).filter(NodeFolder::isNode);
            node.ifPresent(chosen::add);
            if (named) {
                byName.add(path);
            }
            return node.isPresent();
        } catch (MyTeamException unreadable) {
            chosen.leaveOut(path, unreadable);
            return true;
        }
    }

    private void fold(int above) {
        Map<NodePath, List<Offered>> bySource = chosen.offers().stream()
                .collect(Collectors.groupingBy(
                        node -> addedSources.getOrDefault(
                                node.path(), NodePath.ROOT.child(node.path().namespace())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        bySource.forEach((source, nodes) -> {
            List<Offered> folded =
                    nodes.size() > above ? nodes.stream().filter(this::canFold).toList() : List.of();
            Set<Offered> inIndex = Collections.newSetFromMap(new IdentityHashMap<>());
            if (folded.size() > 1) {
                indexes.add(new SkillIndex(source, folded));
                inIndex.addAll(folded);
            }
            nodes.stream().filter(node -> !inIndex.contains(node)).forEach(single::add);
        });
    }

    /** An agent applies no limit to a file that it merely reads, and a stub's command may need leave. */
    private boolean canFold(Offered node) {
        try {
            return node.kind() == Kind.SKILL
                    && !byName.contains(node.path())
                    && new SkillLimits(node).fields().isEmpty()
                    && !Stub.isNeeded(node);
        } catch (MyTeamException reportedWhenItIsBuilt) {
            return false;
        }
    }
}
