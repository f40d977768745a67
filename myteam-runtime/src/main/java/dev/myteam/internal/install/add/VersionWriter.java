package dev.myteam.internal.install.add;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Backups;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.LocalWork;
import dev.myteam.internal.install.MergeBase;
import dev.myteam.internal.install.fetch.ReviewedFiles;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.PendingVersion;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a candidate in place, merged with the user's work. Whatever fails, the install is left as it was. */
final class VersionWriter {
    private final Team team;
    private final Environment environment;
    private final AddedPlace place;
    private final String label;

    VersionWriter(Team team, AddedPlace place) {
        this.team = team;
        this.environment = team.environment();
        this.place = place;
        this.label = place.label(environment);
    }

    /** Writes it, drops whatever was pending, and returns the backups that were made. */
    List<Path> write(Candidate candidate) throws IOException {
        PendingVersion version = candidate.version();
        List<Path> backups = new ArrayList<>();
        try (FolderSwap swap = FolderSwap.begin(place.root())) {
            Optional<AddedInstall> installed = AddedInstall.at(place, environment);
            if (!candidate.fits(installed)) {
                throw stale();
            } else if (installed.isEmpty() && AddedPlaces.isTaken(place)) {
                throw new MyTeamException(label + " already exists; move it away, or add the source again with --as");
            }
            ReviewedFiles.write(candidate.files(), swap.staging(), environment);
            if (installed.isPresent()) {
                carryLocalWork(swap, installed.get(), version).ifPresent(backups::add);
            }
            AddedInstall.write(swap.staging(), version.record(), version.upstream());
            List<Path> replaced = ReplacedCopy.locate(version, place, environment);
            ReplacedCopy.backUp(replaced, swap.scratch(), environment).ifPresent(backups::add);
            swap.commit();
            deleteCopies(replaced);
            Files.deleteIfExists(place.pendingFile());
        }
        return backups;
    }

    /** Writes only the record of a candidate that has the installed files. */
    void writeRecord(Candidate candidate) throws IOException {
        try (FolderSwap lock = FolderSwap.begin(place.root())) {
            if (!candidate.fits(AddedInstall.at(place, environment))) {
                throw stale();
            }
            AtomicFile.write(
                    place.root().resolve(Install.RECORD),
                    candidate.version().record().text());
            List<Path> replaced = ReplacedCopy.locate(candidate.version(), place, environment);
            ReplacedCopy.backUp(replaced, lock.scratch(), environment)
                    .ifPresent(backup -> team.diagnostics()
                            .warn(label + " takes the place of the other tool's copies; a backup is in "
                                    + Printable.line(backup.toString())));
            deleteCopies(replaced);
            Files.deleteIfExists(place.pendingFile());
        }
    }

    private void deleteCopies(List<Path> replaced) throws IOException {
        for (Path copy : replaced) {
            Folders.delete(copy);
        }
        if (!replaced.isEmpty()) {
            team.diagnostics()
                    .warn("the lock file still lists the skills of " + label
                            + "; delete those entries, or the other tool may put its copies back");
        }
    }

    private Optional<Path> carryLocalWork(FolderSwap swap, AddedInstall installed, PendingVersion version)
            throws IOException {
        LocalWork work = LocalWork.in(swap, installed.upstream());
        if (version.force()) {
            boolean losesWork = !work.keepAdditions(version.upstream()).isEmpty()
                    || !work.changes().isEmpty();
            return losesWork ? Optional.of(Backups.keep(place.root(), environment)) : Optional.empty();
        }
        try {
            List<LocalWork.Conflict> conflicts = work.merge(
                    version.upstream(),
                    new Copies(environment, team.diagnostics()),
                    folder -> new AddedSources(team, Progress.NONE)
                            .asRecorded(place, installed.record(), folder)
                            .sums());
            if (!conflicts.isEmpty()) {
                throw refusal(
                        "your changes conflict with upstream's:"
                                + LocalWork.Conflict.list(conflicts, environment.display(place.root()))
                                + "\nUndo or move those changes and approve it again; or take upstream's version after a backup.",
                        version);
            }
            return Optional.empty();
        } catch (MergeBase.Unavailable e) {
            throw refusal(
                    "the text that you edited is not on this machine and " + e.getMessage()
                            + "\nYou can take upstream's version after a backup.",
                    version);
        }
    }

    private MyTeamException refusal(String why, PendingVersion version) {
        return new MyTeamException(
                label + " is unchanged and its new version stays pending, because " + why,
                Shell.myteam("update", label, "--force") + " && "
                        + Shell.myteam("trust", "approve", label, "--fingerprint", version.fingerprint()));
    }

    private MyTeamException stale() {
        return new MyTeamException(
                "the record of " + label + " has changed since this version was fetched, as after a switch of branch."
                        + " Nothing was written; fetch it again.",
                Shell.myteam("update", label));
    }
}
