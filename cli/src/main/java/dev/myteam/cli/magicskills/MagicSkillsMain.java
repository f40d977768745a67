package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.ThisProcess;
import dev.myteam.cli.console.UsageException;
import dev.myteam.cli.pool.SkillToolCall;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The entry point of {@code magicskills}. */
public final class MagicSkillsMain {
    private MagicSkillsMain() {}

    public static void main(String[] arguments) {
        ThisProcess.end(run(ThisProcess.invocation(arguments)));
    }

    /** Runs one command and returns its exit code. The call that agents make for every task bypasses picocli. */
    public static int run(Invocation call) {
        return Failures.run(new Reporting(), call);
    }

    /** Scripts match MagicSkills' messages from their first word, so failures have no {@code error:} before them. */
    private static final class Reporting implements Subcommand {
        @Override
        public int run(Invocation call) {
            try {
                Optional<SkillToolCall> tool = SkillToolCall.plain(call.arguments());
                return tool.isPresent()
                        ? new Registered(call)
                                .callTool(
                                        tool.get().action(),
                                        tool.get().argument(),
                                        tool.get().collection())
                        : MagicSkillsParser.parse(call.arguments()).run(call);
            } catch (IOException | UncheckedIOException | MyTeamException thrown) {
                MyTeamException failure = Failures.explained(thrown, call);
                call.console().note(failure.getMessage());
                failure.next().ifPresent(next -> call.console().note("next: " + next));
                if (failure instanceof HeldException) {
                    call.console().note("then: magicskills " + Shell.command(call.arguments()));
                    return ExitCode.HELD;
                }
                return failure instanceof UsageException ? ExitCode.USAGE : ExitCode.FAILED;
            }
        }
    }
}
