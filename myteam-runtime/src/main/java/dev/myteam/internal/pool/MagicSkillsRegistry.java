package dev.myteam.internal.pool;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that myteam knows of MagicSkills' registry: where it is, how it is written, what its entries mean and which commands
 * change it. Its skills are in the pool and its collections beside ours, but only the {@code magicskills} launcher writes it.
 */
public final class MagicSkillsRegistry {
    private final StoredCollections stored;
    private final PoolIndex pool;
    private final List<String> missing = new ArrayList<>();

    MagicSkillsRegistry(StoredCollections stored, PoolIndex pool) {
        this.stored = stored;
        this.pool = pool;
    }

    public static CollectionsFile file(Environment environment) {
        Optional<Path> home = environment.home();
        return CollectionsFile.in(
                home.isPresent() ? Optional.of(home.get().resolve(".magicskills")) : home,
                new Format(environment),
                environment);
    }

    /** Returns the command that takes an entry out of one of its collections. */
    public static String removeCommand(String entry, String collection) {
        return command(
                collection.equals(StoredCollections.POOL)
                        ? List.of("deleteskill", entry)
                        : List.of("deleteskill", entry, "--name", collection));
    }

    /** Returns the command that deletes one of its collections. */
    public static String deleteCommand(String collection) {
        return command(List.of("deleteskills", collection));
    }

    /** Returns the refusal to change something that it holds. */
    public static MyTeamException notOurs(String what, String command) {
        return new MyTeamException(
                what + " is in MagicSkills' registry, which only the magicskills command changes", command);
    }

    /** Returns its content. A member there is a skill's name, its folder, or the folder above some skills. */
    public StoredCollections stored() {
        return stored;
    }

    /** Returns the entries of its pool that hold no skill just now, as they are stored. */
    public List<String> missing() {
        return missing;
    }

    /** Returns the folder of each skill in one of its collections, by node path. */
    public Map<String, Path> skillsOf(String collection) {
        Map<String, Path> folders = new HashMap<>();
        for (String member : stored.members(collection)) {
            pool.lookUp(member).forEach(entry -> folders.put(entry.path().toString(), entry.folder()));
        }
        return folders;
    }

    /** Puts the skills of its pool into ours, in stored order, and notes the entries that are {@link #missing}. */
    void joinPool() {
        for (String entry : stored.members(StoredCollections.POOL)) {
            List<Path> skills = skillsAt(pool.folder(entry));
            for (Path skill : skills) {
                pool.register(Folders.name(skill), skill, PoolEntry.Origin.MAGICSKILLS);
            }
            if (skills.isEmpty()) {
                missing.add(entry);
            }
        }
    }

    private static List<Path> skillsAt(Path folder) {
        if (isSkill(folder)) {
            return List.of(folder);
        }
        List<Path> skills = new ArrayList<>();
        try {
            for (String name : Folders.names(folder)) {
                if (isSkill(folder.resolve(name))) {
                    skills.add(Folders.real(folder.resolve(name)));
                }
            }
        } catch (IOException notAFolder) {
            // It holds no skill.
        }
        return skills;
    }

    private static boolean isSkill(Path folder) {
        return Files.isRegularFile(folder.resolve("SKILL.md"));
    }

    private static String command(List<String> arguments) {
        return "magicskills " + Shell.command(arguments);
    }

    private record Format(Environment environment) implements CollectionsFormat {
        @Override
        public String membersKey() {
            return "paths";
        }

        @Override
        public List<String> sections() {
            return List.of(StoredCollections.COLLECTIONS);
        }

        /** MagicSkills always writes the pool, and each collection's four keys in one order, with the defaults in full. */
        @Override
        public String text(StoredCollections stored) {
            Map<String, @Nullable Object> collections = stored.sorted(StoredCollections.COLLECTIONS);
            collections.putIfAbsent(StoredCollections.POOL, inFull(stored, StoredCollections.POOL));
            stored.names().forEach(name -> collections.put(name, inFull(stored, name)));
            Map<String, @Nullable Object> form = new LinkedHashMap<>(stored.root());
            form.put(StoredCollections.COLLECTIONS, collections);
            return Json.indented(form);
        }

        private Map<String, @Nullable Object> inFull(StoredCollections stored, String name) {
            Map<String, @Nullable Object> fields = Json.object(
                    membersKey(), Objects.requireNonNullElse(stored.fields(name).get(membersKey()), List.of()));
            for (Setting setting : Setting.values()) {
                String byDefault = switch (setting) {
                    case TOOL_DESCRIPTION -> Setting.DEFAULT_TOOL_DESCRIPTION;
                    case CLI_DESCRIPTION -> Setting.defaultCliDescription("magicskills");
                    case FILE -> environment.resolve("AGENTS.md").toString();
                };
                fields.put(setting.key(), stored.get(name, setting).orElse(byDefault));
            }
            stored.fields(name).forEach(fields::putIfAbsent);
            return fields;
        }
    }
}
