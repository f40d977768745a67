package dev.myteam.internal.agents.sync;

import java.io.IOException;
import java.nio.file.Path;

/**
 * What a sync does about one file or folder. Planning one writes nothing.
 *
 * @param path absolute
 */
public record SyncChange(Action action, Path path, Step step) {
    public enum Action {
        CREATE,
        UPDATE,
        REMOVE,
        /** It is as it should be. */
        NONE,
        /** Sync wrote it and the user has edited it since, so it is left alone. */
        EDITED
    }

    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    static SyncChange without(Action action, Path path) {
        return new SyncChange(action, path, () -> {});
    }
}
