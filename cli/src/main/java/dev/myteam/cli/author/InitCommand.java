package dev.myteam.cli.author;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.sync.AgentOptions;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.agents.deliver.DeliveryReport;
import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.author.scaffold.Init;
import dev.myteam.internal.base.host.Note;
import dev.myteam.internal.install.build.BuildFile;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "init",
        description = "Start a team here: .myteam with a root role, and AGENTS.md.",
        footer = "myteam init --agent claude")
public final class InitCommand implements Subcommand {
    @Mixin
    private final AgentOptions agents = new AgentOptions();

    @Override
    public int run(Invocation call) throws IOException {
        agents.check(call, false);
        // With an agent to add, a team that is there already is no mistake.
        if (!agents.isGiven() || !Init.isDone(call.team())) {
            Init done = Init.run(call.team());
            done.created().forEach(file -> call.console().println("Created " + call.display(file)));
            done.linesToAdd()
                    .filter(lines -> !agents.isGiven())
                    .ifPresent(lines ->
                            call.console().println("AGENTS.md is left as it is. Add these lines to it:\n\n" + lines));
        }
        int exitCode = agents.isGiven() ? deliver(call) : DeliverySummary.renew(call, false);
        for (Note note : BuildFile.mention(call.team())) {
            call.console()
                    .println(note.message()
                            + note.next()
                                    .map(next -> " To take them, run: " + call.pasteable(next))
                                    .orElse(""));
        }
        call.next("myteam get role");
        return exitCode;
    }

    private int deliver(Invocation call) throws IOException {
        DeliveryReport report = agents.deliverNewTeam(call);
        report.steps().stream()
                .filter(step -> step.change().writes() && step.arrival().isEmpty())
                .forEach(step -> call.console()
                        .println((step.change().action() == Action.CREATE ? "Created " : "Updated ")
                                + call.display(step.change().path())));
        return DeliverySummary.print(call, report, false);
    }
}
