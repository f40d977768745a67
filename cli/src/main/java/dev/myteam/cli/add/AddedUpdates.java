package dev.myteam.cli.add;

import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import java.io.IOException;
import dev.myteam.model.MyTeamException;
import java.util.Optional;
import dev.myteam.internal.install.add.AddedUpdate;
import dev.myteam.internal.install.FileChange;
import dev.myteam.cli.console.Invocation;
import dev.myteam.internal.base.json.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import dev.myteam.internal.base.text.Printable;
/** The part of {@code update} that is about added sources. Its JSON has the keys that a download's has. */
public final class AddedUpdates {
    private AddedUpdates() {}

    /**
     * Updates each place, or with {@code check} only reports, and returns the exit code. One that fails stops no other.
     *
     * @param reports takes each result as JSON; with none, results are printed as text
     */
    public static int run(List<AddedPlace> places, AddedUpdate update, boolean check, Optional<List<Object>> reports, Invocation call) {
        int exitCode = ExitCode.DONE;
        for (AddedPlace place : places) {
            String label = place.label(call.environment());
            try {
                AddedUpdate.Result result = update.run(place, check);
                reports.ifPresentOrElse(all -> all.add(json(label, result)), () -> print(label, result, update.command(label), call));
                exitCode = Math.max(exitCode, new AddOutput(call, false).failures(result.failures()));
            } catch (IOException | MyTeamException e) {
                Object report = failed(label, e, call);
                reports.ifPresent(all -> all.add(report));
                exitCode = ExitCode.FAILED;
            }
        }
        return exitCode;
    }

    /** Prints why one install could not be updated, and returns that as JSON. */
    public static Object failed(String label, Exception cause, Invocation call) {
        MyTeamException failure = Failures.explained(cause, call);
        String message = failure.getMessage().startsWith(label) ? failure.getMessage() : label + ": " + failure.getMessage();
        Failures.report(new MyTeamException(message, failure.next().orElse(null), cause), call);
        return Json.object("path", label, "result", "failed", "error", message);
    }

    private static void print(String label, AddedUpdate.Result result, String updateCommand, Invocation call) {
        String origin = result.origin().describe();
        StringBuilder text = new StringBuilder(switch (result.outcome()) {
            case CURRENT -> label + " is up to date with " + origin;
            case AVAILABLE -> label + " has an update available: " + origin;
            case PENDING, REJECTED -> "Fetched a new version of " + label + ": " + origin;
            case UPDATED -> "Updated " + label + " to " + origin;
        });
        text.append(FileChange.list(result.incoming()));
        result.notes().forEach(note -> text.append('\n').append(note));
        result.backups().forEach(backup -> text.append("\nA backup of your changes is in ").append(Printable.line(backup.toString())));
        if (result.outcome() == AddedUpdate.Outcome.PENDING) {
            text.append('\n').append(AddOutput.pendingNotice(label));
        } else if (result.outcome() == AddedUpdate.Outcome.REJECTED) {
            text.append("\nThis version was rejected before, so nothing changes.");
        }
        call.console().println(text.toString());
        if (result.outcome() == AddedUpdate.Outcome.PENDING) {
            call.next(AddOutput.reviewCommand(call, label));
        } else if (result.outcome() == AddedUpdate.Outcome.AVAILABLE) {
            call.next(updateCommand);
        }
    }

    private static Map<String, @Nullable Object> json(String label, AddedUpdate.Result result) {
        boolean waits = result.outcome() == AddedUpdate.Outcome.PENDING || result.outcome() == AddedUpdate.Outcome.REJECTED;
        return Json.object(
                "path", label,
                "result", AddOutput.word(result.outcome()),
                "source", result.origin().describe(),
                "commit", result.origin().commit(),
                "changes", json(result.incoming()),
                "local_changes", json(result.local()),
                "backup", result.backups().stream().findFirst(),
                "held", false,
                "pending", waits ? Json.object("fingerprint", result.fingerprint()) : null,
                "notes", result.notes());
    }

    /** Returns changes as the JSON of {@code update} has them. */
    public static Object json(List<FileChange> changes) {
        return changes.stream().map(change -> Json.object("path", Printable.path(change.path()), "change", change.how())).toList();
    }
}
