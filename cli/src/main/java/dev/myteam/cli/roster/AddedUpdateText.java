package dev.myteam.cli.roster;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.FileChange;
import dev.myteam.internal.install.add.AddedUpdate;
import java.util.Locale;

/** What {@code update} prints for an added source. Its JSON has the keys that a download's has. */
final class AddedUpdateText {
    private AddedUpdateText() {}

    static String of(String label, AddedUpdate.Result result) {
        String origin = result.origin().describe();
        StringBuilder text = new StringBuilder(
                switch (result.outcome()) {
                    case CURRENT -> label + " is up to date with " + origin;
                    case AVAILABLE -> label + " has an update available: " + origin;
                    case PENDING, REJECTED -> "Fetched a new version of " + label + ": " + origin;
                    case UPDATED -> "Updated " + label + " to " + origin;
                });
        text.append(FileChange.list(result.incoming()));
        result.notes().forEach(note -> text.append('\n').append(note));
        result.newerTag()
                .ifPresent(
                        tag -> text.append("\nIt stays at its tag, but there is a newer one: " + Printable.path(tag)));
        result.backups()
                .forEach(backup ->
                        text.append("\nA backup of your changes is in ").append(Printable.line(backup.toString())));
        if (result.outcome() == AddedUpdate.Outcome.PENDING) {
            text.append("\nIt is pending. Until it is approved, what you have stays in use.");
        } else if (result.outcome() == AddedUpdate.Outcome.REJECTED) {
            text.append("\nThis version was rejected before, so nothing changes.");
        }
        return text.toString();
    }

    static Object json(String label, AddedUpdate.Result result) {
        boolean waits =
                result.outcome() == AddedUpdate.Outcome.PENDING || result.outcome() == AddedUpdate.Outcome.REJECTED;
        return Json.object(
                "path", label,
                "result", result.outcome().name().toLowerCase(Locale.ROOT),
                "source", result.origin().describe(),
                "commit", result.origin().commit(),
                "changes", UpdateReport.json(result.incoming()),
                "local_changes", UpdateReport.json(result.local()),
                "backup", result.backups().stream().findFirst(),
                "held", false,
                "newer_tag", result.newerTag().map(Printable::path),
                "pending", waits ? Json.object("fingerprint", result.fingerprint()) : null,
                "notes", result.notes());
    }
}
