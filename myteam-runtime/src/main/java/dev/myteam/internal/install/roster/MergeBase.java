package dev.myteam.internal.install.roster;

import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.InstallState;
import dev.myteam.internal.install.Installer;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An install's text as it was downloaded: from the copy on this machine, or else fetched again by its commit, once. */
final class MergeBase implements Closeable {
    private final InstallState installed;
    private final Copies copies;
    private final Opener opener;
    private @Nullable Remote remote;
    private @Nullable Path fetched;

    /** Opens the install's repository at a commit. */
    interface Opener {
        Remote open(String commit) throws IOException;
    }

    /** The message says why it could not be fetched. */
    static final class Unavailable extends Exception {
        Unavailable(String why, @Nullable Throwable cause) {
            super(why, cause);
        }
    }

    MergeBase(InstallState installed, Copies copies, Opener opener) {
        this.installed = installed;
        this.copies = copies;
        this.opener = opener;
    }

    /** Returns a downloaded file, or empty if it was not text. */
    Optional<byte[]> text(String path) throws IOException, Unavailable {
        Optional<byte[]> kept = installed.downloaded().flatMap(sums -> copies.read(sums, path));
        if (kept.isPresent()) {
            return kept;
        }
        if (fetched == null) {
            fetched = fetch();
        }
        return Copies.text(InstallScan.locate(fetched, path));
    }

    @Override
    public void close() throws IOException {
        if (remote != null) {
            remote.close();
        }
    }

    private Path fetch() throws Unavailable {
        Origin origin = installed.record().origin();
        if (origin.commit().isEmpty()) {
            throw new Unavailable("its source keeps no earlier versions", null);
        }
        try {
            remote = opener.open(origin.commit().get());
            Path folder = remote.scratchFolder();
            Sums sums = Installer.stage(remote, Remote.folder(origin.roster()), folder);
            if (!sums.fingerprint().equals(installed.record().checksum())) {
                throw new Unavailable("its commit no longer has that content", null);
            }
            return folder;
        } catch (IOException | MyTeamException e) {
            throw new Unavailable("could not be fetched: " + e.getMessage(), e);
        }
    }
}
