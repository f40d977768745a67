package dev.myteam.cli.sync;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.SyncChange;
import dev.myteam.internal.agents.sync.SyncChange.Action;
import dev.myteam.internal.agents.sync.SyncRequest;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one {@code sync} did, or with {@code --check} would do, over all its targets. */
final class SyncReport {
    private final Invocation call;
    private final boolean check;
    private final Map<SyncRequest, List<SyncChange>> changes = new LinkedHashMap<>();
    private final Set<String> failures = new HashSet<>();
    private int exitCode = ExitCode.DONE;

    SyncReport(Invocation call, boolean check) {
        this.call = call;
        this.check = check;
    }

    void add(SyncRequest request, List<SyncChange> planned) {
        if (!planned.isEmpty()) {
            changes.put(request, planned);
        }
        for (SyncChange change : planned) {
            if (change.action() == Action.EDITED) {
                fail(
                        new MyTeamException(
                                call.display(change.path()) + " was edited after sync wrote it, so it is left alone."
                                        + " Move your changes into the node and delete it; or keep it as yours by deleting its 'Written by myteam sync' line."));
            } else if (change.action() == Action.CREATE && request.target() == Agent.AIDER && !check) {
                call.console()
                        .note("Aider reads it when started with --read " + Shell.quote(call.display(change.path())));
            }
        }
    }

    /** Reports a failure, once however many targets meet it. */
    void fail(Exception failure) {
        if (failures.add(failure.toString())) {
            exitCode = Math.max(exitCode, Failures.report(failure, call));
        }
    }

    int print(boolean json) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        changes.forEach((request, planned) -> planned.forEach(change -> rows.add(Json.object(
                "target", request.target().word(),
                "path", call.environment().display(change.path()),
                "action", change.action().name().toLowerCase(Locale.ROOT)))));
        if (json) {
            call.console().json(rows);
        } else if (changes.isEmpty() && failures.isEmpty()) {
            call.console().println("Nothing to do");
        } else {
            changes.forEach(this::print);
        }
        boolean stale = check && changes.values().stream().flatMap(List::stream).anyMatch(SyncReport::writes);
        return Math.max(exitCode, stale ? ExitCode.FAILED : ExitCode.DONE);
    }

    private void print(SyncRequest request, List<SyncChange> planned) {
        List<SyncChange> writes = planned.stream().filter(SyncReport::writes).toList();
        writes.forEach(change -> call.console().println(verb(change, request) + " " + call.display(change.path())));
        if (planned.stream().allMatch(change -> change.action() == Action.NONE)) {
            call.console().println(request.target().word() + ": up to date");
        } else if (check && !writes.isEmpty()) {
            call.next(request.command(call.environment()));
        }
    }

    private String verb(SyncChange change, SyncRequest request) {
        return switch (change.action()) {
            case CREATE -> check ? "Missing" : "Created";
            case UPDATE -> check ? "Out of date" : "Updated";
            default -> check ? "Left over" : request.target().file().isPresent() ? "Removed the block from" : "Removed";
        };
    }

    private static boolean writes(SyncChange change) {
        return change.action() != Action.NONE && change.action() != Action.EDITED;
    }
}
