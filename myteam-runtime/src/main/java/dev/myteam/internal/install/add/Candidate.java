package dev.myteam.internal.install.add;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.PendingFile;
import dev.myteam.internal.trust.PendingVersion;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** A version that is not approved yet, with its files: just fetched, or read from where it waits. */
record Candidate(PendingVersion version, List<ReviewFile> files) {
    /** Returns the candidate for a staged version, whose text is also kept for later merges and diffs. */
    static Candidate of(
            StagedVersion staged, AddedRecord record, Optional<AddedInstall> installed, boolean force, Copies copies)
            throws IOException {
        Sums sums = staged.sums();
        copies.keep(staged.folder(), sums);
        String base = installed.map(AddedInstall::state).orElse("");
        return new Candidate(
                new PendingVersion(record, sums, sums, base, force, List.of()), ReviewFile.in(staged.folder(), sums));
    }

    /** Reads what waits at a place. Its zip file stays open for as long as its files can be reached. */
    static Optional<Candidate> waitingAt(AddedPlace place, Environment environment) {
        if (!Files.exists(place.pendingFile())) {
            return Optional.empty();
        }
        try {
            PendingFile file = PendingFile.open(place.pendingFile());
            PendingVersion version = file.version();
            return Optional.of(new Candidate(version, file.files(version.content())));
        } catch (IOException | MyTeamException e) {
            throw new MyTeamException(
                    "the pending version of " + place.label(environment)
                            + " is damaged; delete it, and add or update again",
                    Shell.command(List.of("rm", environment.display(place.pendingFile()))),
                    e);
        }
    }

    /** Returns whether it was made for the install as it is now. */
    boolean fits(Optional<AddedInstall> installed) {
        return version.base().equals(installed.map(AddedInstall::state).orElse(""));
    }

    /** Returns whether it is what is installed, as after an approval that was killed just before it tidied up. */
    boolean isInstalled(Optional<AddedInstall> installed) {
        return !fits(installed)
                && installed
                        .filter(now -> now.state().equals(AddedInstall.state(version.record(), version.upstream())))
                        .isPresent();
    }

    /** Puts it where it waits for review, in place of whatever waited there. */
    void keep(AddedPlace place) throws IOException {
        LocalHistory.note(
                place, Event.now(version.isFirst() ? "downloaded" : "updated", version.fingerprint(), "", ""));
        PendingFile.write(place.pendingFile(), version, files);
    }

    /** Returns it without the files and nodes at and below a folder, as made for {@code installed}. */
    Candidate without(String folder, boolean forGood, Optional<AddedInstall> installed) {
        return new Candidate(
                new PendingVersion(
                        version.record().without(folder, forGood),
                        without(version.upstream(), folder),
                        without(version.content(), folder),
                        installed.map(AddedInstall::state).orElse(""),
                        version.force(),
                        version.replaces()),
                files.stream()
                        .filter(file -> !AddedRecord.isWithin(file.path(), folder))
                        .toList());
    }

    static Sums without(Sums sums, String folder) {
        SortedMap<String, Sum> rest = sums.all();
        rest.keySet().removeIf(path -> AddedRecord.isWithin(path, folder));
        return Sums.of(rest);
    }
}
