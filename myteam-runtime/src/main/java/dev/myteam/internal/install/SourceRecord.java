package dev.myteam.internal.install;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.TrustReason;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.internal.trust.Verification;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An install's {@code .source.yml}. What is not known is the empty string.
 *
 * @param checksum the fingerprint of the content as downloaded; a legacy record has none
 * @param contentId the source's own id of that content, by which an update tells that it need fetch nothing
 */
public record SourceRecord(
        Origin origin,
        String localPath,
        String downloadedAt,
        String checksum,
        String contentId,
        Verification verification,
        List<Event> history) {

    /** Reads the record in a folder. Fails, naming the remedy, if it is damaged or in a later format. */
    public static SourceRecord read(Path root, Environment environment) {
        Path file = root.resolve(Install.RECORD);
        String shown = Printable.line(environment.display(file));
        String format;
        try {
            Settings record = Settings.parse(SmallFile.read(file), shown, Diagnostics.NONE);
            format = record.text("format").orElse(Install.FORMAT);
            if (format.equals(Install.FORMAT)) {
                return read(record);
            }
        } catch (IOException | MyTeamException e) {
            throw RecordDamage.unreadable(root, environment, e);
        }
        if (AddedRecord.isRecordedAt(root)) {
            throw RecordDamage.mixed(root, environment);
        }
        throw new MyTeamException(shown + " is in format " + (format.matches("[0-9.]{1,9}") ? format : "unknown")
                + ", and this myteam knows format " + Install.FORMAT + "; upgrade myteam");
    }

    private static SourceRecord read(Settings record) {
        return new SourceRecord(
                new Origin(
                        Sources.withoutCredentials(record.requireText("repo")),
                        record.requireText("roster"),
                        record.text("ref"),
                        record.text("commit"),
                        record.text("host")),
                record.text("local_path").orElse(""),
                record.text("downloaded_at").orElse(""),
                record.text("checksum").orElse(""),
                record.text("content_id").orElse(""),
                Verification.in(record),
                record.sections("history").stream().map(Event::read).toList());
    }

    /** Returns the record of a first download. */
    static SourceRecord downloaded(Origin origin, String localPath, String checksum, String contentId) {
        Event event = Event.now("downloaded", checksum, "", "");
        return new SourceRecord(
                origin,
                localPath,
                event.at(),
                checksum,
                contentId,
                Verification.awaited(TrustReason.DOWNLOADED, checksum),
                List.of(event));
    }

    /** Returns this record at another revision that has the same content. */
    public SourceRecord movedTo(Origin later, String newContentId) {
        return new SourceRecord(later, localPath, downloadedAt, checksum, newContentId, verification, history);
    }

    /** Returns this record after an update. A decision stands only if the content is still what it was about. */
    public SourceRecord updated(Origin later, String newChecksum, String newContentId, String content) {
        Event event = Event.now("updated", content, "", "");
        Verification next = content.equals(verification.fingerprint())
                ? verification
                : Verification.awaited(TrustReason.UPDATED, content);
        return new SourceRecord(later, localPath, event.at(), newChecksum, newContentId, next, with(event));
    }

    /** Returns this record after an approval or a rejection of content that was held for {@code reason}. */
    public SourceRecord decided(Event decision, TrustReason reason) {
        Verification next = Verification.after(decision, reason);
        return new SourceRecord(origin, localPath, downloadedAt, checksum, contentId, next, with(decision));
    }

    /** Returns whether its latest word is an approval. The content may have changed since. */
    public boolean isVerified() {
        return verification.status() == TrustStatus.VERIFIED;
    }

    /** Returns whether the list of the downloaded files in {@code root} is missing, or is not the one that this names. */
    public boolean hasLostList(Path root) {
        return checksum.startsWith(Digests.PREFIX)
                && Install.sums(root, checksum).isEmpty();
    }

    /** Returns the fingerprint of the content that was approved last, if any was. */
    public Optional<String> lastApproved() {
        if (isVerified()) {
            return Optional.of(verification.fingerprint());
        }
        return history.stream()
                .filter(Event::isApproval)
                .map(Event::fingerprint)
                .reduce((earlier, later) -> later);
    }

    public void write(Path root) throws IOException {
        AtomicFile.write(
                root.resolve(Install.RECORD),
                "format: " + Install.FORMAT + "\n"
                        + line("repo", origin.repo())
                        + origin.host().map(host -> line("host", host)).orElse("")
                        + line("roster", origin.roster())
                        + line("ref", origin.ref().orElse(""))
                        + line("commit", origin.commit().orElse(""))
                        + line("local_path", localPath)
                        + line("downloaded_at", downloadedAt)
                        + line("checksum", checksum)
                        + (contentId.isEmpty() ? "" : line("content_id", contentId))
                        + "verification:\n"
                        + line("  status", verification.status().word())
                        + line("  reason", verification.reason().word())
                        + line("  content_fingerprint", verification.fingerprint())
                        + line("  verified_at", verification.at())
                        + line("  verified_by", verification.by())
                        + line("  basis", verification.basis())
                        + (history.isEmpty() ? "history: []\n" : "history:\n")
                        + history.stream().map(event -> event.yaml("  ")).collect(Collectors.joining()));
    }

    private List<Event> with(Event event) {
        return Stream.concat(history.stream(), Stream.of(event)).toList();
    }

    private static String line(String key, String value) {
        return key + ":" + (value.isEmpty() ? "" : " " + YamlText.scalar(value)) + "\n";
    }
}
