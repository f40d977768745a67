package dev.myteam.cli.load;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.Doctor;
import dev.myteam.internal.StartCost;
import dev.myteam.internal.base.host.Note;
import dev.myteam.internal.base.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "doctor",
        description = "Report everything that is wrong, each with its remedy. Exits 1 if anything is.",
        footer = "myteam doctor")
public final class DoctorCommand implements Subcommand {
    @Option(
            names = "--cost",
            description = "Also say how many tokens a session starts with, and which nodes cost most.")
    private boolean cost;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        Doctor.Report report = Doctor.examine(call.team(), cost);
        Optional<StartCost> start = report.cost();
        if (json.on()) {
            List<?> notes = report.notes().stream()
                    .map(note -> Json.object(
                            "message", note.message(), "next", note.next().map(call::pasteable)))
                    .toList();
            Map<String, @Nullable Object> result =
                    Json.object("problems", Problems.json(report.problems(), call), "notes", notes);
            start.ifPresent(counted -> result.put("cost", CostOutput.json(counted)));
            call.console().json(result);
            return report.problems().isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
        }
        int exitCode = Problems.report(report.problems(), json, call);
        for (Note note : report.notes()) {
            call.console().println("note: " + note.message());
            note.next().ifPresent(call::next);
        }
        start.ifPresent(counted -> CostOutput.print(counted, call.console()));
        return exitCode;
    }
}
