package dev.myteam.internal.install;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An install with its record read and every file hashed.
 *
 * @param downloaded the content as downloaded; empty for a legacy install, or if the list is lost
 * @param approved the content as last approved, which may be older than what is there
 * @param scan what is there now
 */
public record InstallState(
        Path root, SourceRecord record, Optional<Sums> downloaded, Optional<Sums> approved, InstallScan scan) {
    public static InstallState read(Path root, Environment environment) throws IOException {
        SourceRecord record = SourceRecord.read(root, environment);
        Optional<Sums> downloaded = Install.sums(root, record.checksum());
        Optional<Sums> approved = record.lastApproved().flatMap(fingerprint -> Install.sums(root, fingerprint));
        InstallScan scan = downloaded.isPresent()
                ? InstallScan.of(root, downloaded.get().and(approved.orElse(Sums.EMPTY)))
                : InstallScan.ofUnlisted(root);
        return new InstallState(root, record, downloaded, approved, scan);
    }

    /** Returns what the user has done to the content since it was downloaded. Empty if that cannot be told. */
    public List<FileChange> localChanges() {
        return downloaded.map(sums -> FileChange.between(sums, scan.content())).orElse(List.of());
    }
}
