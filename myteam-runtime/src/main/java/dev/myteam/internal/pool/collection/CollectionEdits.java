package dev.myteam.internal.pool.collection;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.pool.CollectionsFile;
import dev.myteam.internal.pool.MagicSkillsRegistry;
import dev.myteam.internal.pool.Setting;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Changes collections, checking each change under the file's lock. Only myteam's own file is written: for what
 * MagicSkills' holds, the error names its command.
 */
public final class CollectionEdits {
    private final Catalog catalog;
    private final CollectionsFile file;

    public CollectionEdits(Catalog catalog) {
        this.catalog = catalog;
        this.file = CollectionsFile.own(catalog.environment());
    }

    /** Creates a collection, and returns its members. */
    public List<String> create(String name, List<String> typed) {
        if (name.isBlank() || name.startsWith("-") || !Printable.line(name).equals(name)) {
            throw new MyTeamException("'" + Printable.line(name)
                    + "' cannot name a collection; use visible text on one line that does not start with -");
        }
        List<String> members = skills(typed);
        file.update(stored -> {
            if (new SkillCollections(catalog).has(name)) {
                throw new MyTeamException(
                        "the collection " + name + " already exists", Shell.myteam("collection", "show", name));
            }
            stored.add(name, members);
        });
        return members;
    }

    /** Adds skills, which may be held; a group stands for the skills it lists now. Returns those that are new. */
    public List<String> add(String name, List<String> typed) {
        refusePool(name, "has every installed skill and no other", "myteam install --help");
        List<String> members = new ArrayList<>(skills(typed));
        file.update(stored -> {
            SkillCollections collections = new SkillCollections(catalog);
            collections.refuseUnknown(name);
            members.removeAll(new HashSet<>(stored.members(name)));
            members.removeAll(collections.index().magicSkills().skillsOf(name).keySet());
            stored.add(name, members);
        });
        return members;
    }

    /** Takes out all of these members or none, missing ones too, and returns their paths. */
    public List<String> remove(String name, List<String> typed) {
        refusePool(name, "loses a skill only when that is uninstalled", "myteam uninstall --help");
        Set<String> removed = new LinkedHashSet<>();
        file.update(stored -> {
            SkillCollections collections = new SkillCollections(catalog);
            collections.refuseUnknown(name);
            Set<String> members = new HashSet<>(stored.members(name));
            Map<String, Path> theirs = collections.index().magicSkills().skillsOf(name);
            for (String text : typed) {
                String path =
                        members.contains(text) ? text : Catalog.parse(text).toString();
                Path folder = theirs.get(path);
                if (!members.contains(path)) {
                    throw folder == null
                            ? new MyTeamException(
                                    Printable.line(path + " is not in the collection " + name),
                                    Shell.myteam("collection", "show", name))
                            : MagicSkillsRegistry.notOurs(
                                    "this member", MagicSkillsRegistry.removeCommand(folder.toString(), name));
                } else if (folder != null) {
                    catalog.warn(
                            Printable.line(path + " stays in " + name + ", because MagicSkills' registry has it too"));
                }
                removed.add(path);
            }
            stored.remove(name, removed::contains);
        });
        return List.copyOf(removed);
    }

    /** Deletes a collection, and none of its skills. */
    public void delete(String name) {
        refusePool(name, "cannot be deleted", "myteam collection list");
        file.update(stored -> {
            SkillCollections collections = new SkillCollections(catalog);
            collections.refuseUnknown(name);
            if (!stored.has(name)) {
                throw MagicSkillsRegistry.notOurs("this collection", MagicSkillsRegistry.deleteCommand(name));
            } else if (collections.index().magicSkills().stored().has(name)) {
                catalog.warn("MagicSkills' part of the collection stays; delete it with: "
                        + Printable.line(MagicSkillsRegistry.deleteCommand(name)));
            }
            stored.delete(name);
        });
    }

    /** Changes settings. An empty value restores the default, and a file is stored as an absolute path. */
    public void describe(String name, Map<Setting, String> settings) {
        file.update(stored -> {
            new SkillCollections(catalog).refuseUnknown(name);
            new TreeMap<>(settings)
                    .forEach((setting, value) -> stored.set(
                            name,
                            setting,
                            setting == Setting.FILE && !value.isEmpty()
                                    ? catalog.environment()
                                            .resolveFromHome(value)
                                            .toString()
                                    : value));
        });
    }

    private List<String> skills(List<String> typed) {
        Set<String> paths = new LinkedHashSet<>();
        for (String text : typed) {
            NodePath path = Catalog.parse(text);
            NodeFolder node = catalog.find(path)
                    .filter(found -> found.is(Kind.SKILL))
                    .orElseGet(() -> catalog.require(Kind.SKILL, path));
            List<String> skills = new ArrayList<>();
            collect(node, skills);
            if (skills.isEmpty()) {
                throw new MyTeamException(
                        Printable.path(path.toString()) + " is a group with no skill in it", "myteam tree --all");
            }
            paths.addAll(skills);
        }
        return List.copyOf(paths);
    }

    private static void collect(NodeFolder node, List<String> skills) {
        if (node.isGroup()) {
            node.children(Kind.SKILL).forEach(child -> collect(child, skills));
        } else {
            skills.add(node.path().toString());
        }
    }

    private static void refusePool(String name, String why, String next) {
        if (name.equals(StoredCollections.POOL)) {
            throw new MyTeamException(name + " is the pool, which " + why, next);
        }
    }
}
