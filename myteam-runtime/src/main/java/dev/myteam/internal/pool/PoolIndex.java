package dev.myteam.internal.pool;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.pool.PoolEntry.Origin;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is in the pool at one moment, and under which node path. Reads both files, but no skill.
 *
 * <p>A real folder is one skill, however often it is registered. A name goes to a copy, then to a link, then to the first
 * of MagicSkills' folders. A later folder of that name gets a suffix that depends on its own path alone.
 */
public final class PoolIndex {
    private final Environment environment;
    private final Optional<Path> copies;
    private final List<MyTeamException> unreadable = new ArrayList<>();
    private final StoredCollections own;
    private final MagicSkillsRegistry magicSkills;
    private final Map<Path, PoolEntry> registered = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Path> missingLinks = new LinkedHashMap<>();

    private final Map<String, List<PoolEntry>> byName = new HashMap<>();
    private final Map<Path, List<PoolEntry>> byParent = new HashMap<>();

    /** A file that cannot be read counts as empty, and is {@linkplain #unreadable() noted}. */
    public PoolIndex(Environment environment) {
        this(environment, MagicSkillsRegistry.file(environment));
    }

    /** Returns the pool as it would be with another file as MagicSkills' registry. */
    public PoolIndex(Environment environment, CollectionsFile registry) {
        this.environment = environment;
        Optional<Path> pool = environment.poolFolder();
        this.copies = pool.isPresent() ? Optional.of(Folders.real(pool.get())) : pool;
        this.own = CollectionsFile.own(environment).readOrEmpty(unreadable);
        this.magicSkills = new MagicSkillsRegistry(registry.readOrEmpty(unreadable), this);
        for (Map.Entry<String, String> link : own.links().entrySet()) {
            registerLink(link.getKey(), folder(link.getValue()));
        }
        magicSkills.joinPool();
    }

    public StoredCollections own() {
        return own;
    }

    public MagicSkillsRegistry magicSkills() {
        return magicSkills;
    }

    /** Returns why either file could not be read. */
    public List<MyTeamException> unreadable() {
        return unreadable;
    }

    /** Returns the links whose folder is not there just now, by name. */
    public Map<String, Path> missingLinks() {
        return missingLinks;
    }

    /** Returns every skill: the registered ones in stored order, then the copies by name. */
    public List<PoolEntry> entries() {
        Map<Path, PoolEntry> all = new LinkedHashMap<>(registered);
        if (copies.isPresent() && Files.isDirectory(copies.get())) {
            for (String name : new Gate(environment).list(copies.get())) {
                Path folder = copies.get().resolve(name);
                if (!name.startsWith(".") && NodePath.isSegment(name) && Files.isDirectory(folder)) {
                    all.putIfAbsent(folder, new PoolEntry(PoolProvider.path(name), name, folder, Origin.COPIED));
                }
            }
        }
        return List.copyOf(all.values());
    }

    /**
     * Returns the registered skills with this name, or else at this folder, or else directly below it.
     */
    public List<PoolEntry> lookUp(String stored) {
        List<PoolEntry> named = byName.get(stored);
        if (named != null) {
            return named;
        }
        Path folder = folder(stored);
        PoolEntry entry = registered.get(folder);
        return entry != null ? List.of(entry) : byParent.getOrDefault(folder, List.of());
    }

    /** Returns the real folder that a stored or typed path means, with {@code ~} as the home folder. */
    public Path folder(String path) {
        return Folders.real(environment.resolveFromHome(path));
    }

    Collection<PoolEntry> registered() {
        return registered.values();
    }

    private void registerLink(String name, Path folder) {
        if (Files.isDirectory(folder)) {
            register(name, folder, Origin.LINKED);
        } else {
            taken.add(name);
            missingLinks.put(name, folder);
        }
    }

    /** Adds a skill that lies outside the pool's own folder, unless that folder is registered already. */
    void register(String name, Path folder, Origin origin) {
        if (registered.containsKey(folder)) {
            return;
        }
        PoolEntry entry = copies.equals(Optional.of(Folders.parent(folder)))
                ? new PoolEntry(PoolProvider.path(Folders.name(folder)), Folders.name(folder), folder, Origin.COPIED)
                : new PoolEntry(PoolProvider.path(takeName(name, folder)), name, folder, origin);
        registered.put(folder, entry);
        file(byName, entry.name(), entry);
        file(byParent, Folders.parent(folder), entry);
    }

    private String takeName(String wanted, Path folder) {
        String name = NodePath.isSegment(wanted) ? wanted : "skill";
        while (isCopy(name) || !taken.add(name)) {
            name += "-" + Integer.toHexString(folder.toString().hashCode());
        }
        return name;
    }

    private boolean isCopy(String name) {
        return copies.isPresent() && Files.exists(copies.get().resolve(name));
    }

    private static <K> void file(Map<K, List<PoolEntry>> index, K key, PoolEntry entry) {
        List<PoolEntry> entries = index.getOrDefault(key, new ArrayList<>());
        entries.add(entry);
        index.put(key, entries);
    }
}
