package dev.myteam.internal.install;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.trust.Incoming;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An install with its record read and every file hashed.
 *
 * @param downloaded the content as downloaded; empty for a legacy install, or if the list is lost
 * @param approved the content as last approved, which may be older than what is there
 * @param scan what is there now
 * @param own the same, without the files that git left behind from another fetched version and that nobody has touched
 */
public record InstallState(
        Path root,
        SourceRecord record,
        Optional<Sums> downloaded,
        Optional<Sums> approved,
        InstallScan scan,
        InstallScan own) {

    public static InstallState read(Path root, Environment environment) throws IOException {
        SourceRecord record = SourceRecord.read(root, environment);
        Optional<Sums> downloaded = Install.sums(root, record.checksum());
        Optional<Sums> approved = record.lastApproved().flatMap(fingerprint -> Install.sums(root, fingerprint));
        if (downloaded.isEmpty()) {
            InstallScan scan = InstallScan.ofUnlisted(root);
            return new InstallState(root, record, downloaded, approved, scan, scan);
        }
        Sums known = downloaded.get().and(approved.orElse(Sums.EMPTY));
        InstallScan scan = InstallScan.of(root, known);
        Incoming incoming = Incoming.in(root);
        Map<String, Sums.Sum> own = scan.content().all();
        own.entrySet()
                .removeIf(file -> known.get(file.getKey()).isEmpty() && incoming.has(file.getKey(), file.getValue()));
        return new InstallState(
                root, record, downloaded, approved, scan, new InstallScan(Sums.of(own), scan.userFiles()));
    }

    /** Returns what the user has done to the content since it was downloaded. Empty if that cannot be told. */
    public List<FileChange> localChanges() {
        return downloaded.map(sums -> FileChange.between(sums, own.content())).orElse(List.of());
    }

    /** Returns whether git has left files there from another fetched version. */
    public boolean hasLeftovers() {
        return !own.content().text().equals(scan.content().text());
    }
}
