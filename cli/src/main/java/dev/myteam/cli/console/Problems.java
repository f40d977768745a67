package dev.myteam.cli.console;

import dev.myteam.internal.base.json.Json;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints problems with their remedies, alike in every command. */
public final class Problems {
    private Problems() {}

    /** Prints a doctor's findings as its result, and returns the exit code. */
    public static int report(List<MyTeamException> problems, JsonOption json, Invocation call) {
        if (json.on()) {
            call.console().json(Json.object("problems", json(problems, call)));
        } else if (problems.isEmpty()) {
            call.console().println("No problems.");
        } else {
            for (MyTeamException problem : problems) {
                call.console().println(problem.getMessage());
                problem.next().ifPresent(call::next);
            }
        }
        return problems.isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }

    /** Prints problems beside a result, and returns the exit code. What waits for review is only a warning. */
    public static int note(List<MyTeamException> problems, Invocation call) {
        Set<String> printed = new HashSet<>();
        int exitCode = ExitCode.DONE;
        for (MyTeamException problem : problems) {
            boolean held = problem instanceof HeldException;
            if (printed.add(problem.getMessage())) {
                note(held ? "warning" : "error", problem, call);
            }
            exitCode = held ? exitCode : ExitCode.FAILED;
        }
        return exitCode;
    }

    public static void note(String label, MyTeamException problem, Invocation call) {
        call.console().note(label + ": " + problem.getMessage());
        problem.next().ifPresent(next -> call.console().note("next: " + call.pasteable(next)));
    }

    public static List<Map<String, @Nullable Object>> json(List<MyTeamException> problems, Invocation call) {
        return problems.stream()
                .map(problem -> Json.object(
                        "message", problem.getMessage(), "next", problem.next().map(call::pasteable)))
                .toList();
    }
}
