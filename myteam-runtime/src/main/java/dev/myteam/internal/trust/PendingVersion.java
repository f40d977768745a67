package dev.myteam.internal.trust;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What was fetched for an added install and waits for review.
 *
 * @param record the record that approval writes
 * @param upstream the source's files
 * @param content what approval writes: upstream's files, with the edits of any copy that is taken over
 * @param base stands for the record and sums that it was made for; empty for a first version
 * @param force whether approval replaces the user's edits, after a backup
 * @param replaces another tool's copies, from the project's folder, which approval moves to the backups
 */
public record PendingVersion(
        AddedRecord record, Sums upstream, Sums content, String base, boolean force, List<String> replaces) {
    public PendingVersion {
        replaces = List.copyOf(replaces);
    }

    public String fingerprint() {
        return content.fingerprint();
    }

    public boolean isFirst() {
        return base.isEmpty();
    }

    /** Returns the refusal for a node path that only a pending version in a team folder or the pool has, if one does. */
    public static Optional<HeldException> hold(Path top, boolean pooled, NodePath path, Environment environment) {
        try {
            for (AddedPlace place : AddedPlace.pendingIn(top, pooled)) {
                Optional<String> folder = path.isRoot() ? Optional.empty() : place.folderOf(path);
                if (folder.isEmpty()) {
                    continue;
                }
                try (PendingFile file = PendingFile.open(place.pendingFile())) {
                    PendingVersion version = file.version();
                    boolean has = version.content.all().keySet().stream()
                            .anyMatch(each -> AddedRecord.isWithin(each, folder.get()));
                    if (has && !Files.exists(place.root().resolve(folder.get()))) {
                        return Optional.of(version.hold(place, environment));
                    }
                }
            }
        } catch (IOException | MyTeamException unreadable) {
            // The path is then simply not found, and doctor names the damaged file.
        }
        return Optional.empty();
    }

    private HeldException hold(AddedPlace place, Environment environment) {
        Optional<Event> rejection = place.rejection(fingerprint());
        return rejection.isPresent()
                ? new HeldException(
                        place.label(environment),
                        "rejected",
                        "it was rejected: " + Printable.line(rejection.get().basis()))
                : new HeldException(
                        place.label(environment),
                        isFirst() ? "downloaded" : "updated",
                        "it was fetched and is unverified");
    }
}
