package dev.myteam.cli.sync;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.internal.agents.deliver.DeliveryReport;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.SyncRequest;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Shell;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one {@code sync} did, or with {@code --check} would do, over all its targets and agents. */
final class SyncReport {
    private final Invocation call;
    private final boolean check;
    private final Map<Target, List<SyncChange>> changes = new LinkedHashMap<>();
    private final Set<String> failures = new HashSet<>();
    private int exitCode = ExitCode.DONE;

    /** @param command the one that renews it */
    private record Target(String word, String command, boolean isBlock) {}

    SyncReport(Invocation call, boolean check) {
        this.call = call;
        this.check = check;
    }

    void add(SyncRequest request, List<SyncChange> planned) {
        Target target = new Target(
                request.target().word(),
                request.command(call.environment()),
                request.target().file().isPresent());
        planned.forEach(change -> add(target, change));
    }

    void add(DeliveryReport delivery) {
        DeliverySummary.noteChoice(call, delivery);
        delivery.allWarnings().forEach(warning -> call.console().note("warning: " + warning));
        delivery.steps()
                .forEach(step -> add(new Target(step.agent(), delivery.scope().command(), false), step.change()));
        delivery.failures().forEach(this::fail);
    }

    /** Reports a failure, once however many targets meet it. */
    void fail(Exception failure) {
        if (failures.add(failure.toString())) {
            exitCode = Math.max(exitCode, Failures.report(failure, call));
        }
    }

    int print(boolean json) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        changes.forEach((target, planned) -> planned.forEach(change -> rows.add(Json.object(
                "target", target.word,
                "path", call.environment().display(change.path()),
                "action", change.action().name().toLowerCase(Locale.ROOT)))));
        if (json) {
            call.console().json(rows);
        } else if (changes.isEmpty() && failures.isEmpty()) {
            call.console().println("Nothing to do");
        } else {
            printLines();
        }
        boolean stale = check && changes.values().stream().flatMap(List::stream).anyMatch(SyncChange::writes);
        return Math.max(exitCode, stale ? ExitCode.FAILED : ExitCode.DONE);
    }

    private void add(Target target, SyncChange change) {
        changes.computeIfAbsent(target, any -> new ArrayList<>()).add(change);
        if (change.action() == Action.EDITED) {
            fail(change.edited(call.environment()));
        } else if (change.action() == Action.CREATE && target.word.equals(Agent.AIDER.word()) && !check) {
            call.console().note("Aider reads it when started with --read " + Shell.quote(call.display(change.path())));
        }
    }

    private void printLines() {
        Set<String> remedies = new LinkedHashSet<>();
        changes.forEach((target, planned) -> {
            List<SyncChange> writes =
                    planned.stream().filter(SyncChange::writes).toList();
            writes.forEach(change -> call.console().println(verb(change, target) + " " + call.display(change.path())));
            if (planned.stream().allMatch(change -> change.action() == Action.NONE)) {
                call.console().println(target.word + ": up to date");
            } else if (check && !writes.isEmpty()) {
                remedies.add(target.command);
            }
        });
        remedies.forEach(call::next);
    }

    private String verb(SyncChange change, Target target) {
        return switch (change.action()) {
            case CREATE -> check ? "Missing" : "Created";
            case UPDATE -> check ? "Out of date" : "Updated";
            default -> check ? "Left over" : target.isBlock ? "Removed the block from" : "Removed";
        };
    }
}
