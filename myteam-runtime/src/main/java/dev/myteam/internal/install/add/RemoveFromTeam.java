package dev.myteam.internal.install.add;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.roster.RemoveNode;
import dev.myteam.internal.nodes.Requirements;
import dev.myteam.internal.nodes.Team;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;

/** Removes whatever a path names, added or not, and warns of each node that required it. */
public final class RemoveFromTeam {
    private RemoveFromTeam() {}

    /** With {@code force}, a download with local changes is removed too, after a backup. */
    public static RemoveNode.Result run(Team team, String typed, boolean force) throws IOException {
        Requirements requirements = Requirements.of(team);
        Optional<RemoveNode.Result> added = AddedRemoval.run(team, typed);
        RemoveNode.Result result = added.isPresent() ? added.get() : RemoveNode.run(team, typed, force);
        warnOfLost(requirements, team);
        return result;
    }

    /** As {@link #run}, but does nothing and returns empty unless the path names something that was added. */
    public static Optional<RemoveNode.Result> ifAdded(Team team, String typed) throws IOException {
        Requirements requirements = Requirements.of(team);
        Optional<RemoveNode.Result> result = AddedRemoval.run(team, typed);
        warnOfLost(requirements, team);
        return result;
    }

    private static void warnOfLost(Requirements before, Team team) {
        before.lostIn(team)
                .forEach((gone, nodes) -> team.diagnostics()
                        .warn(Printable.path(gone) + " is required by "
                                + nodes.stream().map(Printable::path).collect(Collectors.joining(", "))
                                + ", which may not work without it; remove that too, or add this again"));
    }
}
