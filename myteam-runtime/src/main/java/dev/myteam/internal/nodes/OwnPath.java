package dev.myteam.internal.nodes;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.Registry;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;

/** Finds the project's folder for a node path that a command is about to create or delete. */
public final class OwnPath {
    private OwnPath() {}

    /** Returns the folder, refusing the root, a dot folder and a provider's namespace. It need not exist. */
    public static Path folder(Team team, NodePath path) {
        check(team, path);
        return team.environment().resolve(team.projects().require().teamFolder() + "/" + path);
    }

    /** Refuses what {@link #folder} does, and needs no project. */
    public static void check(Team team, NodePath path) {
        String namespace = path.namespace();
        if (path.isRoot()) {
            throw new MyTeamException("that path is the whole team; give the path of a node in it", "myteam tree");
        } else if (path.segments().stream().anyMatch(segment -> segment.startsWith("."))) {
            throw new MyTeamException("'" + Printable.path(path.toString())
                    + "' is a dot folder, which is never a node; choose another path");
        } else if (Registry.isReserved(namespace)) {
            throw new MyTeamException(
                    "'" + path + "' is in the reserved built-in namespace '" + namespace + "'; choose another path");
        } else if (team.registry().isTaken(namespace)) {
            throw new MyTeamException(
                    "'" + path + "' is in the namespace '" + namespace
                            + "', which a provider owns; choose another path",
                    "myteam provider list");
        }
    }
}
