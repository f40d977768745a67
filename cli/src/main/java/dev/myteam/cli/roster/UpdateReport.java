package dev.myteam.cli.roster;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.HeldNotice;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.trust.TerminalReview;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.FileChange;
import dev.myteam.internal.install.InstallNotes;
import dev.myteam.internal.install.add.AddedUpdate;
import dev.myteam.internal.install.roster.InstallFinder;
import dev.myteam.internal.install.roster.Update;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints what {@code update} does: text as it goes, and JSON, the notice of held content and git's part at the end. */
final class UpdateReport {
    private final Invocation call;
    private final boolean json;
    private final boolean check;
    private final Update.Mode mode;
    private final List<Object> rows = new ArrayList<>();
    private final List<Path> roots = new ArrayList<>();
    private final List<String> newlyHeld = new ArrayList<>();
    private final List<String> toReview = new ArrayList<>();
    private int exitCode = ExitCode.DONE;

    UpdateReport(Invocation call, boolean json, boolean check, Update.Mode mode) {
        this.call = call;
        this.json = json;
        this.check = check;
        this.mode = mode;
    }

    void add(Path root, Update.Result result, Update update, InstallFinder installs) throws IOException {
        String label = label(root);
        boolean held = new Gate(call.environment())
                .installOf(root)
                .flatMap(Install::hold)
                .isPresent();
        roots.add(root);
        if (result.replaced() && held) {
            newlyHeld.add(label);
        }
        if (json) {
            rows.add(json(label, result, held));
        } else {
            call.console().println(text(label, result));
            if (isAvailable(result)) {
                boolean keepsMode = result.local().isEmpty() || mode == Update.Mode.FORCE;
                call.next(update.command(root, keepsMode ? mode : Update.Mode.MERGE));
            } else if (result.replaced() && !held) {
                call.next(installs.loadCommand(root));
            } else if (result.newerTag().isPresent()) {
                call.next(Shell.myteam(
                        "update",
                        label,
                        "--ref",
                        Printable.line(result.newerTag().get())));
            }
        }
        if (result.replaced() && result.incoming().stream().anyMatch(InstallNotes::addsUnreachableNode)) {
            InstallNotes.unreachable(
                            root, result.origin(), Install.listed(root, Install.DOWNLOADED_SUMS), call.environment())
                    .ifPresent(warning -> Problems.note("warning", warning, call));
        }
    }

    void add(Path root, AddedUpdate.Result result, AddedUpdate update) {
        String label = label(root);
        if (result.outcome() == AddedUpdate.Outcome.PENDING) {
            (call.console().isInteractive() && !json ? toReview : newlyHeld).add(label);
        }
        if (json) {
            rows.add(AddedUpdateText.json(label, result));
        } else {
            call.console().println(AddedUpdateText.of(label, result));
            if (result.outcome() == AddedUpdate.Outcome.AVAILABLE) {
                call.next(update.command(label));
            }
        }
        for (String failure : result.failures()) {
            call.console().note("error: " + failure);
            exitCode = ExitCode.FAILED;
        }
    }

    void fail(Path root, Exception cause) {
        String label = label(root);
        MyTeamException failure = Failures.explained(cause, call);
        String message =
                failure.getMessage().startsWith(label) ? failure.getMessage() : label + ": " + failure.getMessage();
        Failures.report(new MyTeamException(message, failure.next().orElse(null), cause), call);
        rows.add(Json.object("path", label, "result", "failed", "error", message));
        exitCode = ExitCode.FAILED;
    }

    /** Prints the rest, has a person at a terminal review what is pending, and returns the exit code. */
    int finish(Team team) throws IOException {
        if (json) {
            call.console().json(rows);
        } else {
            HeldNotice.print(newlyHeld, call);
        }
        if (!check && team.projects().find().isPresent()) {
            InstallNotes.settleWithGit(team.projects().require().teamFolder(), roots, call.environment())
                    .forEach(warning -> Problems.note("warning", warning, call));
        }
        return Math.max(exitCode, TerminalReview.offer(toReview, call));
    }

    private boolean isAvailable(Update.Result result) {
        return check && !result.incoming().isEmpty();
    }

    private String text(String label, Update.Result result) {
        String origin = result.origin().describe();
        StringBuilder text = new StringBuilder(
                result.replaced()
                        ? "Updated " + label + " to " + origin
                        : label
                                + (isAvailable(result) ? " has an update available: " : " is up to date with ")
                                + origin);
        text.append(FileChange.list(result.incoming()));
        result.movedFrom()
                .ifPresent(from -> text.append("\nUpstream moved it from " + Printable.path(from) + " to "
                        + Printable.path(result.origin().roster())
                        + (check ? "; an update follows it." : "; it was followed.")));
        result.newerTag()
                .ifPresent(
                        tag -> text.append("\nIt stays at its tag, but there is a newer one: " + Printable.path(tag)));
        if (!result.local().isEmpty() && !(mode == Update.Mode.FORCE && result.replaced())) {
            text.append(check ? "\nLocal changes:" : "\nLocal changes, kept:").append(FileChange.list(result.local()));
        }
        if (result.backup().isPresent()) {
            text.append(result.legacy() ? "\nIts record could not tell your edits from upstream's. " : "\n")
                    .append("A backup of the old folder is in ")
                    .append(Printable.line(result.backup().get().toString()));
        }
        return text.toString();
    }

    private Object json(String label, Update.Result result, boolean held) {
        return Json.object(
                "path", label,
                "result", result.replaced() ? "updated" : isAvailable(result) ? "available" : "current",
                "source", result.origin().describe(),
                "commit", result.origin().commit(),
                "changes", json(result.incoming()),
                "local_changes", json(result.local()),
                "backup", result.backup(),
                "held", held,
                "moved_from", result.movedFrom().map(Printable::path),
                "newer_tag", result.newerTag().map(Printable::path));
    }

    static Object json(List<FileChange> changes) {
        return changes.stream()
                .map(change -> Json.object("path", Printable.path(change.path()), "change", change.how()))
                .toList();
    }

    private String label(Path root) {
        return Printable.line(Install.label(root, call.environment()));
    }
}
