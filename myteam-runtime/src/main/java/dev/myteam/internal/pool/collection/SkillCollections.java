package dev.myteam.internal.pool.collection;

import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.pool.MagicSkillsRegistry;
import dev.myteam.internal.pool.PoolEntry;
import dev.myteam.internal.pool.PoolIndex;
import dev.myteam.internal.pool.Setting;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.SkillCollection.Missing;
import dev.myteam.internal.registry.Registry;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Reads collections from both files and finds their members in a catalog. Like a catalog, it serves one operation. */
public final class SkillCollections {
    private static final String POOL = StoredCollections.POOL;

    private final Catalog catalog;
    private final PoolIndex index;

    /** A file that cannot be read costs a warning here, and fails {@link #require} for any collection it might hold. */
    public SkillCollections(Catalog catalog) {
        this.catalog = catalog;
        this.index = new PoolIndex(catalog.environment());
    }

    public PoolIndex index() {
        return index;
    }

    /** Returns the pool's name, then the others, sorted. */
    public List<String> names() {
        SortedSet<String> stored = new TreeSet<>(index.own().names());
        stored.addAll(index.magicSkills().stored().names());
        stored.remove(POOL);
        List<String> names = new ArrayList<>(List.of(POOL));
        names.addAll(stored);
        return names;
    }

    public boolean has(String name) {
        return name.equals(POOL)
                || index.own().has(name)
                || index.magicSkills().stored().has(name);
    }

    /** Returns a collection, and warns of each member that is missing. {@link StoredCollections#POOL} is the pool. */
    public SkillCollection require(String name) {
        refuseUnknown(name);
        SkillCollection collection = read(name);
        for (Missing missing : collection.missing()) {
            catalog.warn(missing.problem().getMessage());
        }
        return collection;
    }

    /** Returns a collection without a word about missing members. One that does not exist is empty. */
    public SkillCollection read(String name) {
        Resolution found = new Resolution(name);
        warnOfUnreadableFiles();
        if (name.equals(POOL)) {
            found.addPool();
        } else {
            found.addStored();
        }
        Map<Setting, String> settings = new HashMap<>();
        for (Setting setting : Setting.values()) {
            Optional<String> own = index.own().get(name, setting);
            Optional<String> value =
                    own.isPresent() ? own : index.magicSkills().stored().get(name, setting);
            if (value.isPresent()) {
                settings.put(setting, value.get());
            }
        }
        return new SkillCollection(
                name, List.copyOf(found.members.values()), List.copyOf(found.missing), Map.copyOf(settings));
    }

    /** Returns all that is wrong with the pool and the collections, each with its remedy. */
    public List<MyTeamException> problems() {
        List<MyTeamException> problems = new ArrayList<>(index.unreadable());
        for (String name : names()) {
            read(name).missing().forEach(missing -> problems.add(missing.problem()));
        }
        return problems;
    }

    /** The pool's provider gives those warnings when it is first asked, so asking it here gives each only once. */
    private void warnOfUnreadableFiles() {
        catalog.find(NodePath.of(Registry.POOL));
    }

    void refuseUnknown(String name) {
        if (has(name)) {
            return;
        } else if (!index.unreadable().isEmpty()) {
            throw index.unreadable().get(0);
        }
        List<String> near = NearNames.near(name, names());
        throw new MyTeamException(
                Printable.line("Not a collection: " + name)
                        + (near.isEmpty() ? "" : "\nDid you mean: " + Printable.line(String.join(", ", near))),
                "myteam collection list");
    }

    /** One collection's members, as they are found. */
    private final class Resolution {
        private final String collection;
        private final Map<NodePath, Member> members = new LinkedHashMap<>();
        private final List<Missing> missing = new ArrayList<>();

        Resolution(String collection) {
            this.collection = collection;
        }

        void addPool() {
            for (PoolEntry entry : index.entries()) {
                if (!add(entry.name(), entry.path())) {
                    missFromPool(entry.path().name(), entry.folder());
                }
            }
            for (Map.Entry<String, Path> link : index.missingLinks().entrySet()) {
                missFromPool(link.getKey(), link.getValue());
            }
            for (String stored : index.magicSkills().missing()) {
                missFromMagicSkills(stored);
            }
        }

        void addStored() {
            for (String stored : index.magicSkills().stored().members(collection)) {
                boolean any = false;
                for (PoolEntry entry : index.lookUp(stored)) {
                    any |= add(entry.name(), entry.path());
                }
                if (!any) {
                    missFromMagicSkills(stored);
                }
            }
            for (String stored : index.own().members(collection)) {
                if (!addOwn(stored)) {
                    miss(
                            stored,
                            stored + ", in the collection " + collection + ", is not a skill here just now",
                            Shell.myteam("collection", "remove", collection, stored));
                }
            }
        }

        private boolean addOwn(String stored) {
            try {
                NodePath path = NodePath.of(stored);
                return add(path.name(), path);
            } catch (IllegalArgumentException notAPath) {
                return false;
            }
        }

        private boolean add(String name, NodePath path) {
            try {
                Optional<NodeFolder> node = catalog.find(path);
                if (node.isEmpty() || node.get().definitionName(Kind.SKILL).isEmpty()) {
                    return false;
                }
                members.putIfAbsent(path, new Member(name, node.get()));
                return true;
            } catch (MyTeamException unreachable) {
                catalog.warn(unreachable.getMessage());
                return false;
            }
        }

        private void missFromPool(String name, Path folder) {
            String path = Registry.POOL + "/" + name;
            miss(path, path + " is " + folder + ", which holds no skill just now", Shell.myteam("uninstall", name));
        }

        private void missFromMagicSkills(String stored) {
            miss(
                    stored,
                    stored + ", in MagicSkills' collection " + collection + ", is no skill of the pool just now",
                    MagicSkillsRegistry.removeCommand(stored, collection));
        }

        private void miss(String stored, String problem, String remedy) {
            missing.add(
                    new Missing(stored, new MyTeamException(Printable.line(problem + "; the entry is kept"), remedy)));
        }
    }
}
