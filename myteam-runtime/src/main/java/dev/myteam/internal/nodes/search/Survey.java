package dev.myteam.internal.nodes.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.Footprint;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeWalk;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.Child;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** Brings an index up to date: walks every provider's nodes, and reads through the gate those whose files have changed. */
final class Survey {
    private final Catalog catalog;
    private final IndexEdit edit;
    private final Footprint.Tracker tracker = new Footprint.Tracker();
    private final Map<IndexKey, Install> inInstalls = new HashMap<>();

    private Survey(Catalog catalog, Optional<Index> last) {
        this.catalog = catalog;
        this.edit = new IndexEdit(last);
    }

    static Index update(Catalog catalog, Optional<Index> last, String mounts) throws IOException {
        Survey survey = new Survey(catalog, last);
        List<NodeFolder> roots = catalog.roots();
        int warnings = catalog.warnings();
        for (NodeFolder root : roots) {
            NodeWalk.walk(root, survey::visit);
        }
        // An edit that is found in one node holds its whole install, and so the nodes read before it.
        survey.inInstalls.forEach((key, install) -> {
            if (install.hold().isPresent()) {
                survey.addHeld(key);
            }
        });
        // What was left out is named by every search, so the next one must walk too.
        return survey.edit.finish(mounts, catalog.warnings() == warnings ? survey.tracker.footprint() : Footprint.NONE);
    }

    private boolean visit(NodeFolder folder) {
        if (folder.folder().isPresent()) {
            tracker.add(folder.file(""));
            for (String name : folder.names()) {
                if (name.equals(Install.RECORD)
                        || folder.folderNames().contains(name)
                        || Files.isSymbolicLink(folder.file(name))) {
                    tracker.add(folder.file(name));
                }
            }
            folder.install().ifPresent(this::recordStamps);
        }
        for (Kind kind : Kind.values()) {
            if (folder.is(kind)) {
                add(folder, kind);
            }
        }
        return true;
    }

    private void add(NodeFolder node, Kind kind) {
        Optional<String> file = node.definitionName(kind);
        IndexKey key = new IndexKey(kind, node.path(), version(node, file));
        try {
            node.refuseIfHeld();
            if (!edit.keep(key)) {
                // A flaw in a header is for the load to warn of, not for every search.
                Definition definition = file.isEmpty()
                        ? Definition.EMPTY
                        : Definition.read(node.read(file.get()), node.display(file.get()));
                Child listing = node.isGroup() && !node.names().contains(FileNames.INFO)
                        ? new Child(node.path(), "", "", false)
                        : node.asChild(definition);
                edit.add(key, listing, definition.instructions());
            }
            node.install().ifPresent(install -> inInstalls.put(key, install));
        } catch (HeldException held) {
            addHeld(key);
        } catch (MyTeamException unreadable) {
            catalog.warn(unreadable.getMessage());
        }
    }

    private void addHeld(IndexKey replaced) {
        IndexKey key = new IndexKey(replaced.kind(), replaced.path(), IndexKey.HELD);
        edit.drop(replaced);
        if (!edit.keep(key)) {
            edit.add(key, new Child(key.path(), "", "", true), "");
        }
    }

    /** A node is read again when its files change, or the record that approves them. */
    private String version(NodeFolder node, Optional<String> definition) {
        List<Long> stamps = new ArrayList<>();
        for (String name : node.names()) {
            if (name.equals(FileNames.INFO) || definition.equals(Optional.of(name))) {
                stamps.add(tracker.add(node.file(name)));
                catalog.gate().installOf(node.file(name)).ifPresent(install -> stamps.addAll(recordStamps(install)));
            }
        }
        return stamps.contains(Footprint.UNSETTLED)
                ? "unsettled" + ThreadLocalRandom.current().nextLong()
                : Digests.exact(stamps.toString().getBytes(UTF_8)).substring(0, 16);
    }

    private List<Long> recordStamps(Install install) {
        return List.of(
                tracker.add(install.root().resolve(Install.RECORD)),
                tracker.add(install.root().resolve(Install.DOWNLOADED_SUMS)),
                tracker.add(install.root().resolve(Install.APPROVED_SUMS)));
    }
}
