package dev.myteam.cli.console;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The real streams, variables and folder, as the launcher hands them over. */
public final class ThisProcess {
    private ThisProcess() {}

    /** Returns the run that this process was started for. From here on, what a provider prints goes to standard error. */
    public static Invocation invocation(String[] arguments) {
        System.setOut(System.err);
        Environment environment =
                new Environment(callersVariables(), Folders.real(Path.of("").toAbsolutePath()));
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                terminals(environment));
        return new Invocation(List.of(arguments), environment, console, DistributionLoader.create());
    }

    /** Call it last in {@code main}. From Java 21, exiting searches every jar for a logger, so it returns if that will do. */
    public static void end(int exitCode) {
        if (exitCode != ExitCode.DONE || Thread.activeCount() > 1) {
            System.exit(exitCode);
        }
    }

    /** The launcher gives the JVM a UTF-8 locale, and passes the caller's own as {@code set:VALUE} or nothing. */
    private static Map<String, String> callersVariables() {
        String locale = System.getProperty("myteam.lcAll");
        Map<String, String> variables = new HashMap<>(System.getenv());
        if (locale != null && locale.isEmpty()) {
            variables.remove("LC_ALL");
        } else if (locale != null) {
            variables.put("LC_ALL", locale.substring(locale.indexOf(':') + 1));
        }
        return Collections.unmodifiableMap(variables);
    }

    /** Java cannot ask about each stream, so the POSIX launcher lists those that are terminals. */
    @SuppressWarnings("SystemConsoleNull") // On Java 17, only a null console tells that there is no terminal.
    private static Console.Terminals terminals(Environment environment) {
        String streams = System.getProperty("myteam.terminals");
        if (streams == null) {
            streams = System.console() == null ? "" : "012";
        }
        boolean colour = environment.get("NO_COLOR").isEmpty()
                && !environment.get("TERM").orElse("dumb").equals("dumb");
        return new Console.Terminals(streams.contains("0"), streams.contains("1"), streams.contains("2"), colour);
    }
}
