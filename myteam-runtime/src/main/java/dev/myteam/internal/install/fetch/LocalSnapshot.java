package dev.myteam.internal.install.fetch;

import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.util.Optional;

/** Files on this machine, which have no revisions. */
interface LocalSnapshot extends Snapshot {
    /** Why a special file is left out. */
    String NOT_A_FILE = "it is a device, a pipe or a socket";

    /** Why a file with a backslash in its name is left out. */
    String HAS_BACKSLASH = "its name has a backslash, which not every system can store";

    @Override
    default Optional<String> ref() {
        return Optional.empty();
    }

    @Override
    default Optional<String> commit() {
        return Optional.empty();
    }

    @Override
    default void close() throws IOException {}
}
