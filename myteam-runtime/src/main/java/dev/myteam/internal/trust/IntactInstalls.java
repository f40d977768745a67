package dev.myteam.internal.trust;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.CacheFile;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.Footprint;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.model.HeldException;
import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Spares a report the hashing of a large install in which nothing has changed since it was last found intact. Nothing is
 * loaded, run, copied or approved on its word: that takes {@link Gate#checkWhole}.
 */
public final class IntactInstalls {
    /** A smaller install is hashed sooner than its footprint is stored. */
    private static final int FEWEST_FILES = 16;

    private IntactInstalls() {}

    /**
     * As {@link Gate#checkWhole}, for an install's real folder.
     *
     * @throws HeldException if anything in it is not as approved
     */
    public static void check(Path root, Environment environment) {
        CacheFile stored = new CacheFile(environment, "intact", "1 " + root);
        if (holds(stored, root)) {
            return;
        }
        Footprint.Tracker tracker = new Footprint.Tracker();
        Gate gate = new Gate(environment);
        gate.checkWhole(root);
        Optional<Install> install = gate.installOf(root);
        if (install.isPresent() && isWorthStoring(install.get(), root)) {
            try {
                addAll(root, install.get(), tracker);
                stored.write(tracker.footprint()::write);
            } catch (IOException unlisted) {
                // It is hashed again next time.
            }
        }
    }

    private static boolean isWorthStoring(Install install, Path root) {
        return Footprint.showsEveryChange(root)
                && install.root().equals(root)
                && install.approved().text().lines().count() >= FEWEST_FILES
                && !Files.exists(root.resolve(Incoming.FOLDER));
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

    private static void addAll(Path path, Install install, Footprint.Tracker tracker) throws IOException {
        tracker.add(path);
        if (Files.isDirectory(path, NOFOLLOW_LINKS) && !isUsersGenerated(path, install)) {
            for (String name : Folders.names(path)) {
                addAll(path.resolve(name), install, tracker);
            }
        }
    }

    /** The gate does not look into a virtual environment or the like that was made after the download. */
    private static boolean isUsersGenerated(Path folder, Install install) {
        return FileNames.isGenerated(folder)
                && install.approved().namesIn(install.relative(folder)).isEmpty()
                && Install.listed(install.root(), Install.DOWNLOADED_SUMS)
                        .namesIn(install.relative(folder))
                        .isEmpty();
    }
}
