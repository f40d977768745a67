package dev.myteam.cli.load;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.Doctor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "doctor",
        description = "Report everything that is wrong, each with its remedy. Exits 1 if anything is.",
        footer = "myteam doctor")
public final class DoctorCommand implements Subcommand {
    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        return Problems.report(Doctor.examine(call.team()), json, call);
    }
}
