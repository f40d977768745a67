package dev.myteam.internal.pool.install;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.SafeDelete;
import dev.myteam.internal.install.add.AddedRemoval;
import dev.myteam.internal.install.roster.RemoveNode;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.pool.CollectionsFile;
import dev.myteam.internal.pool.PoolEntry;
import dev.myteam.internal.pool.PoolIndex;
import dev.myteam.internal.pool.PoolProvider;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.registry.Registry;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What {@code uninstall} did.
 *
 * @param linkedFolder the folder that was only registered, and stays where it is
 * @param backup where the user's edits went, if there were any
 * @param collections those that lost the skill
 */
public record PoolUninstall(
        NodePath path, Optional<String> linkedFolder, Optional<Path> backup, List<String> collections) {
    /**
     * Takes a skill out of the pool and out of myteam's collections, deleting only a copy.
     *
     * @param typed its name, or its node path
     * @param force whether to go on, after a backup, if the copy has edits or added files
     */
    public static PoolUninstall run(Team team, String typed, boolean force) throws IOException {
        Environment environment = team.environment();
        NodePath path = pathOf(typed);
        Optional<RemoveNode.Result> added = AddedRemoval.run(team, path.toString());
        CollectionsFile file = CollectionsFile.own(environment);
        StoredCollections before = file.read();
        List<PoolEntry> entries = new PoolIndex(environment).entries();
        Optional<PoolEntry> entry =
                entries.stream().filter(each -> each.path().equals(path)).findFirst();
        boolean isCopy =
                entry.filter(each -> each.origin() == PoolEntry.Origin.COPIED).isPresent();
        Optional<String> link =
                isCopy ? Optional.empty() : Optional.ofNullable(before.links().get(path.name()));
        Predicate<String> inside = member -> (member + "/").startsWith(path + "/");
        boolean isMember = before.names().stream()
                .anyMatch(name -> before.members(name).stream().anyMatch(inside));
        if (added.isEmpty() && !isCopy && link.isEmpty() && (entry.isPresent() || !isMember)) {
            throw entry.isPresent() ? notOurs(entry.get()) : notInstalled(path, entries);
        }
        Optional<Path> backup = isCopy
                ? SafeDelete.remove(entry.orElseThrow().folder(), force, environment)
                : added.flatMap(RemoveNode.Result::backup);
        List<String> collections = new ArrayList<>();
        if (link.isPresent() || isMember) {
            file.update(stored -> {
                link.ifPresent(folder -> stored.unlink(path.name()));
                stored.names().stream()
                        .filter(name -> stored.remove(name, inside))
                        .forEach(collections::add);
            });
        }
        return new PoolUninstall(path, link, backup, List.copyOf(collections));
    }

    private static NodePath pathOf(String typed) {
        NodePath path = Catalog.parse(typed);
        int size = path.segments().size();
        if (size != 1 && !(size == 2 && path.namespace().equals(Registry.POOL))) {
            throw new MyTeamException(
                    "'" + Printable.line(typed) + "' is not the name of a skill in the pool",
                    "myteam collection show Allskills");
        }
        return PoolProvider.path(path.name());
    }

    private static MyTeamException notOurs(PoolEntry entry) {
        return new MyTeamException(
                Printable.line(
                        entry.path() + " comes from MagicSkills' registry, which only the magicskills command changes."
                                + " Its deleteskill also moves the folder to the backups."),
                Shell.command(
                        List.of("magicskills", "deleteskill", entry.folder().toString())));
    }

    private static MyTeamException notInstalled(NodePath path, List<PoolEntry> entries) {
        List<String> near = NearNames.near(
                path.name(), entries.stream().map(entry -> entry.path().name()).toList());
        return new MyTeamException(
                Printable.line("Not installed: " + path.name())
                        + (near.isEmpty() ? "" : "\nDid you mean: " + Printable.path(String.join(", ", near))),
                "myteam collection show Allskills");
    }
}
