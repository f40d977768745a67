package dev.myteam.internal.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.TrustReason;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Puts a folder of a {@link Remote} in place, whole or not at all. */
public final class Installer {
    private final Environment environment;
    private final Diagnostics diagnostics;

    public Installer(Environment environment, Diagnostics diagnostics) {
        this.environment = environment;
        this.diagnostics = diagnostics;
    }

    /**
     * Makes a new install, held for review unless it is approved here.
     *
     * @param project the folder of the project that {@code target} belongs to; empty for the pool
     * @return the content
     */
    public Sums install(Remote remote, String folder, Path target, Optional<Path> project, Optional<Approval> approval)
            throws IOException {
        Origin origin = Origin.of(remote, folder, project);
        refuseInsideInstall(target);
        if (remote.local().isPresent()
                && Folders.real(target)
                        .startsWith(Folders.real(remote.local().get().resolve(folder)))) {
            throw new MyTeamException(shown(target) + " lies inside its own source; choose a different destination");
        }
        try (FolderSwap swap = FolderSwap.begin(target)) {
            refuseIfTaken(target, origin);
            Sums sums = stage(remote, folder, swap.staging());
            String localPath = project.map(base -> Environment.slashed(base.relativize(target)))
                    .orElse(Install.poolLabel(target));
            SourceRecord record = SourceRecord.downloaded(origin, localPath, sums.fingerprint());
            if (approval.isPresent()) {
                record = record.decided(approval.get().of(sums.fingerprint()), TrustReason.DOWNLOADED);
            }
            AtomicFile.write(swap.staging().resolve(Install.DOWNLOADED_SUMS), sums.text());
            record.write(swap.staging());
            new Copies(environment, diagnostics).keep(swap.staging(), sums);
            swap.commit();
            return sums;
        }
    }

    /**
     * Makes a plain copy with no record, replacing whatever is at {@code target}. It loads at once, so it takes an
     * approval, and nothing local that the gate holds.
     *
     * @param keep takes each path relative to {@code folder}
     */
    public void copy(Remote remote, String folder, Predicate<String> keep, Path target, Approval approval)
            throws IOException {
        refuseInsideInstall(target);
        if (remote.local().isPresent()) {
            Gate gate = new Gate(environment);
            Path local = remote.local().get();
            gate.checkWhole(local);
            for (String path : Files.isDirectory(local) ? remote.paths(folder) : List.<String>of()) {
                gate.checkWhole(Folders.parent(local.resolve(path)));
            }
        }
        try (FolderSwap swap = FolderSwap.begin(target)) {
            remote.copy(folder, keep, swap.staging());
            swap.commit();
        }
    }

    /** Fetches a folder into an empty one, and returns the sums of every file and link that came. */
    public static Sums stage(Remote remote, String folder, Path into) throws IOException {
        Map<String, Sums.Sum> sums = new HashMap<>();
        for (String fetched : remote.copy(folder, all -> true, into)) {
            String path = FetchedIgnoreRules.disarm(into, fetched);
            sums.put(path, InstallScan.sum(into.resolve(path)));
        }
        return Sums.of(sums);
    }

    private void refuseInsideInstall(Path target) {
        Optional<Install> outer = new Gate(environment).installOf(Folders.parent(target));
        if (outer.isPresent()) {
            throw new MyTeamException(shown(target) + " lies inside the install "
                    + Printable.line(outer.get().label()) + "; choose a different destination");
        }
    }

    private void refuseIfTaken(Path target, Origin origin) throws IOException {
        if (!Files.exists(target, NOFOLLOW_LINKS)
                || (Files.isDirectory(target, NOFOLLOW_LINKS)
                        && Folders.names(target).isEmpty())) {
            return;
        }
        String holds = "";
        if (Files.exists(target.resolve(Install.RECORD))) {
            Origin there = SourceRecord.read(target, environment).origin();
            if (there.isSamePlace(origin)) {
                String update = Shell.myteam("update", Install.label(target, environment));
                boolean moves = origin.ref().isPresent() && !origin.ref().equals(there.ref());
                throw new MyTeamException(
                        shown(target) + " already exists, and is " + there.describe(),
                        moves ? update + " --ref " + Shell.quote(origin.ref().get()) : update);
            }
            holds = " and is " + there.describe() + ", not " + origin.describe();
        }
        throw new MyTeamException(
                shown(target) + " already exists" + holds + "; delete it or choose a different destination");
    }

    private String shown(Path target) {
        return Printable.line(Install.label(target, environment));
    }
}
