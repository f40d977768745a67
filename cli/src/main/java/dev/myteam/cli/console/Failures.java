package dev.myteam.cli.console;

import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.model.HeldException;
import dev.myteam.model.LoaderException;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;

/** The one place where a failure becomes words and an exit code. */
public final class Failures {
    private Failures() {}

    /** Runs a command, prints its failure if it has one, and returns the exit code. */
    public static int run(Subcommand command, Invocation call) {
        int exitCode;
        try {
            exitCode = command.run(call);
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            exitCode = report(e, call);
        }
        call.console().endProgress();
        Optional<IOException> lost = call.console().outFailure();
        if (lost.isPresent()
                && !String.valueOf(lost.get().getMessage())
                        .toLowerCase(Locale.ROOT)
                        .contains("pipe")) {
            return report(new MyTeamException("cannot write the result: " + IoFailure.reason(lost.get())), call);
        }
        return exitCode;
    }

    /** Prints a failure and returns its exit code. A command that goes on past a failure calls this itself. */
    public static int report(Throwable thrown, Invocation call) {
        Console console = call.console();
        MyTeamException failure = explained(thrown, call);
        if (failure instanceof LoaderException loader) {
            console.print(loader.output());
        }
        Problems.note("error", failure, call);
        if (failure instanceof HeldException) {
            console.note("then: " + Shell.myteam(call.arguments().toArray()));
        }
        if (call.environment().get("MYTEAM_DEBUG").equals(Optional.of("1"))) {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            console.note(trace.toString().stripTrailing());
        }
        if (failure instanceof LoaderException loader) {
            return loader.exitCode();
        }
        return failure instanceof HeldException
                ? ExitCode.HELD
                : failure instanceof UsageException ? ExitCode.USAGE : ExitCode.FAILED;
    }

    /** Returns any failure as one that says what happened and what to do. */
    public static MyTeamException explained(Throwable thrown, Invocation call) {
        if (thrown instanceof MyTeamException ours) {
            return ours;
        } else if (thrown instanceof IOException failure) {
            return IoFailure.of(failure, call.environment());
        } else if (thrown instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
            return IoFailure.of(wrapped.getCause(), call.environment());
        } else if (thrown instanceof OutOfMemoryError) {
            return new MyTeamException("out of memory; give Java more with MYTEAM_JAVA_OPTS=-Xmx2g");
        }
        return new MyTeamException(
                "a fault in myteam: " + Printable.line(thrown.toString()) + ". Please report it with the stack trace.",
                "MYTEAM_DEBUG=1 " + Shell.myteam(call.arguments().toArray()));
    }
}
