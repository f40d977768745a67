package dev.myteam.internal.trust;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.CacheFile;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.Footprint;
import dev.myteam.internal.base.host.Environment;
import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Spares a report the hashing of a large install in which nothing has changed since it was last found intact. Code is never
 * run or copied on its word: that takes {@link Gate#checkWhole}.
 */
public final class IntactInstalls {
    /** A smaller install is hashed sooner than its footprint is stored. */
    private static final int FEWEST_FILES = 16;

    private IntactInstalls() {}

    /**
     * As {@link Gate#checkWhole}.
     *
     * @throws HeldException if anything in the install that a path lies in is not as approved
     */
    public static void check(Gate gate, Path path, Environment environment) {
        Optional<Install> install = gate.installOf(path);
        if (install.isEmpty()
                || install.get().hold().isPresent()
                || install.get().approved().text().lines().count() < FEWEST_FILES) {
            gate.checkWhole(path);
            return;
        }
        Path root = install.get().root();
        CacheFile stored = new CacheFile(environment, "intact", "1 " + root);
        if (!holds(stored, root)) {
            Footprint.Tracker tracker = new Footprint.Tracker();
            // The gate may have read the record before the tracker began.
            new Gate(environment).checkWhole(root);
            try {
                addAll(root, tracker);
                stored.write(tracker.footprint()::write);
            } catch (IOException unlisted) {
                // It is hashed again next time.
            }
        }
    }

    private static boolean holds(CacheFile stored, Path root) {
        try {
            Optional<DataInput> in = stored.read();
            return in.isPresent()
                    && Footprint.read(in.get(), root.getFileSystem()).holds();
        } catch (IOException damaged) {
            return false;
        }
    }

    private static void addAll(Path path, Footprint.Tracker tracker) throws IOException {
        tracker.add(path);
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (String name : Folders.names(path)) {
                addAll(path.resolve(name), tracker);
            }
        }
    }
}
