package dev.myteam.cli.sync;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Problems;
import dev.myteam.internal.agents.deliver.Arrival;
import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.agents.deliver.DeliveryReport;
import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.Place;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says in a line or two what a delivery did, for a command that does more than deliver. */
public final class DeliverySummary {
    private static final int MAX_NAMED = 3;

    private DeliverySummary() {}

    /** Delivers again wherever agents are named, and prints what changed. Returns the exit code, and never throws. */
    public static int renew(Invocation call, boolean json) {
        int exitCode = ExitCode.DONE;
        try {
            for (DeliveryReport report : Delivery.renew(call.team())) {
                exitCode = Math.max(exitCode, print(call, report, json));
            }
        } catch (IOException | MyTeamException e) {
            return Failures.report(e, call);
        }
        return exitCode;
    }

    /** Prints a report, and returns the exit code. With {@code json} nothing goes to standard output. */
    public static int print(Invocation call, DeliveryReport report, boolean json) {
        noteChoice(call, report);
        report.warnings().forEach(warning -> call.console().note("warning: " + warning));
        report.steps().stream()
                .filter(step -> step.change().action() == Action.EDITED)
                .forEach(step -> Problems.note("warning", step.change().edited(call.environment()), call));
        String agents = named(report.agents());
        if (!json && !report.arrived().isEmpty()) {
            call.console()
                    .println("Delivered " + what(report.arrived()) + " to " + agents + ", which adds about "
                            + report.tokens() + " tokens to each session");
        } else if (!json && report.changedAnything()) {
            call.console().println("Updated what is delivered to " + agents);
        }
        report.failures().forEach(failure -> Failures.report(failure, call));
        return report.failures().isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }

    /** Returns agents as a list in a sentence, where the name {@code agents} alone would read as a plain word. */
    public static String named(List<String> agents) {
        return agents.stream()
                .map(name -> name.equals(Agent.AGENTS.word()) ? Place.SHARED.inProject() : name)
                .collect(Collectors.joining(", "));
    }

    static void noteChoice(Invocation call, DeliveryReport report) {
        if (report.choice() != DeliveryReport.Choice.NAMED) {
            call.console()
                    .note((report.choice() == DeliveryReport.Choice.DETECTED
                                    ? "Found " + named(report.agents())
                                    : "Found no agent here, so delivering to .claude/skills and .agents/skills, which most agents read")
                            + ". To add an agent, run: " + report.scope().command("--agent", "NAME"));
        }
    }

    private static String what(List<Arrival> arrived) {
        if (arrived.size() <= MAX_NAMED && arrived.stream().allMatch(one -> one.nodes() == 1)) {
            return arrived.stream().map(Arrival::name).collect(Collectors.joining(", "));
        }
        List<String> parts = new ArrayList<>();
        for (Kind kind : List.of(Kind.SKILL, Kind.ROLE)) {
            long count = arrived.stream()
                    .filter(one -> one.what().equals(kind.word()))
                    .count();
            if (count > 0) {
                parts.add(count + " " + kind.word() + (count == 1 ? "" : "s"));
            }
        }
        arrived.stream()
                .filter(one -> one.nodes() > 1)
                .forEach(index -> parts.add("an index of " + index.nodes() + " skills called " + index.name()));
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
    }
}
