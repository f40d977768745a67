package dev.myteam.internal.pool.install;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.SourceRecord;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.pool.CollectionsFile;
import dev.myteam.internal.pool.PoolEntry;
import dev.myteam.internal.pool.PoolIndex;
import dev.myteam.internal.pool.PoolProvider;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Says whether a name in the pool is free, and if not, who has it. */
final class PoolNames {
    private static final String REMEDY = "choose the skill with --skill, and give it another name with --as";

    private final Environment environment;
    private final PoolIndex index;
    private final Map<String, PoolEntry> byName = new HashMap<>();
    private final Map<Path, PoolEntry> byFolder = new HashMap<>();

    /** Fails if myteam's own file cannot be read, since any name might be a link's. */
    PoolNames(Environment environment) {
        CollectionsFile.own(environment).read();
        this.environment = environment;
        this.index = new PoolIndex(environment);
        for (PoolEntry entry : index.entries()) {
            byName.put(entry.path().name(), entry);
            byFolder.put(entry.folder(), entry);
        }
    }

    static void refuseUnusable(String name) {
        if (!NodePath.isSegment(name)
                || name.isBlank()
                || name.startsWith(".")
                || name.startsWith("-")
                || name.contains(":")
                || !Printable.line(name).equals(name)) {
            throw new MyTeamException(
                    "'" + Printable.path(name) + "' cannot name a skill in the pool: a name is visible text"
                            + " without / \\ or : that starts with neither . nor -. Give one with --as");
        }
    }

    /** Throws if the name is another skill's. If it is this very skill's, returns what to say of that. */
    Optional<MyTeamException> checkCopy(String name, Origin origin, Remote remote) throws IOException {
        refuseUnusable(name);
        PoolEntry entry = byName.get(name);
        Path missing = index.missingLinks().get(name);
        if (missing != null) {
            throw taken(
                    name, "a link to " + Printable.line(missing.toString()) + ", which is missing", origin.describe());
        } else if (entry == null) {
            return Optional.empty();
        }
        Origin there = originOf(entry)
                .filter(origin::isSameRepository)
                .orElseThrow(() -> taken(name, describe(entry), origin.describe()));
        // If its folder is gone from the source, it is this skill that has moved, and an update follows it.
        if (!there.isSamePlace(origin) && remote.knows(there.folder())) {
            throw taken(name, describe(entry), origin.describe());
        }
        String moved = origin.ref()
                .filter(ref -> !there.ref().equals(origin.ref()))
                .map(ref -> " --ref " + Shell.quote(ref))
                .orElse("");
        return Optional.of(new MyTeamException(
                shown(name) + " is already installed, as " + there.describe(),
                Shell.myteam("update", entry.path()) + moved));
    }

    /** Throws unless the folder may have the name. A link whose folder has gone may be pointed at a new one. */
    void checkLink(String name, Path folder) {
        PoolEntry named = byName.get(name);
        PoolEntry same = byFolder.get(folder);
        if (named != null && !named.folder().equals(folder)) {
            throw taken(name, describe(named), Printable.line(folder.toString()));
        } else if (same != null && (same.origin() == PoolEntry.Origin.COPIED || named == null)) {
            throw new MyTeamException(
                    Printable.line(folder.toString()) + " is already in the pool, as "
                            + shown(same.path().name()),
                    Shell.myteam("get", "skill", same.path()));
        }
    }

    private Optional<Origin> originOf(PoolEntry entry) {
        boolean recorded = entry.origin() == PoolEntry.Origin.COPIED
                && Files.exists(entry.folder().resolve(Install.RECORD));
        return recorded
                ? Optional.of(SourceRecord.read(entry.folder(), environment).origin())
                : Optional.empty();
    }

    private String describe(PoolEntry entry) {
        String folder = Printable.line(entry.folder().toString());
        return switch (entry.origin()) {
            case COPIED -> originOf(entry).map(Origin::describe).orElse(folder);
            case LINKED -> "a link to " + folder;
            case MAGICSKILLS -> folder + ", from MagicSkills' registry";
        };
    }

    private static MyTeamException taken(String name, String holder, String newcomer) {
        return new MyTeamException(shown(name) + " is taken, so that skill was not installed.\n  it is:     " + holder
                + "\n  asked for: " + newcomer + "\nTo have both, " + REMEDY + ".");
    }

    private static String shown(String name) {
        return Printable.path(PoolProvider.path(name).toString());
    }
}
