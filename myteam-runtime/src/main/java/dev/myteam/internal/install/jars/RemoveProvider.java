package dev.myteam.internal.install.jars;

import dev.myteam.internal.base.fs.Lock;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.pins.AddedProvider;
import dev.myteam.internal.registry.pins.Coordinates;
import java.io.IOException;
import java.util.Optional;

/** Takes an added provider out of a project. */
public final class RemoveProvider {
    private RemoveProvider() {}

    /** Drops the entry and the jars that only it needed. {@code typed} may have a version, which is not looked at. */
    public static AddedProvider run(Team team, String typed) throws IOException {
        Pins pins = Pins.of(team);
        AddedProvider entry =
                pins.require(Coordinates.parse(typed).map(Coordinates::id).orElse(typed));
        try (Lock lock = pins.store().lock()) {
            pins.replace(entry.id(), Optional.empty());
        }
        return entry;
    }
}
