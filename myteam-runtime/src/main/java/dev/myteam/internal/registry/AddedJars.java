package dev.myteam.internal.registry;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.registry.pins.AddedProvider;
import dev.myteam.internal.registry.pins.JarStore;
import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The jars of one entry in {@code providers.yml}. None is opened until something in them is asked for, and then only if
 * the entry is approved and every jar has its pinned bytes.
 */
final class AddedJars {
    private final AddedProvider added;
    private final JarStore store;
    private final Environment environment;
    private @Nullable Discovery opened;
    private String openedStamp = "";

    AddedJars(AddedProvider added, JarStore store, Environment environment) {
        this.added = added;
        this.store = store;
        this.environment = environment;
    }

    AddedProvider added() {
        return added;
    }

    String location(PinnedJar pin) {
        return store.file(pin).toString();
    }

    /**
     * Returns what is in the jars.
     *
     * @throws HeldException if they are not approved
     * @throws MyTeamException if one is missing or has other bytes
     */
    synchronized Discovery open() {
        Optional<HeldException> hold = added.hold();
        if (hold.isPresent()) {
            throw hold.get();
        }
        List<Path> files = store.files(added);
        String stamp = ProviderSources.stamp(files);
        if (opened == null || !stamp.equals(openedStamp)) {
            store.verify(added);
            opened = Discovery.ofJars(files, environment);
            openedStamp = stamp;
        }
        return opened;
    }
}
