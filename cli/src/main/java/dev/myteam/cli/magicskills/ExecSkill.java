package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.host.Bounded;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.pool.collection.ToolExec;
import dev.myteam.internal.pool.collection.ToolPolicy;
import dev.myteam.model.MyTeamException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "execskill",
        description =
                "Run a command in the working folder. One word is a shell line; several are a program and its arguments.",
        footer = "magicskills execskill -- python3 scripts/report.py")
final class ExecSkill implements Subcommand {
    private static final Pattern PIECE = Pattern.compile("(?s)(\\s+)|'([^']*)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\\\?(.)");

    @Option(names = "--no-shell", description = "Start the program directly.")
    private boolean noShell;

    @Option(names = "--json", description = "Capture the output, and print it as JSON.")
    private boolean json;

    @Option(names = "--paths", arity = "0..*", paramLabel = "P", description = "Has no effect.")
    @SuppressWarnings("unused") // Accepted so that MagicSkills scripts keep working.
    private List<String> paths = new ArrayList<>();

    @Parameters(paramLabel = "COMMAND", description = "What to run.")
    private List<String> words = new ArrayList<>();

    @Override
    public int run(Invocation call) throws IOException {
        String line = words.size() == 1 ? words.get(0) : Shell.command(words);
        if (line.isBlank()) {
            throw new MyTeamException("exec requires command after --", "magicskills execskill --help");
        }
        ToolExec.refuseHeld(line, call.team().catalog());
        ProcessBuilder program = call.environment()
                .process(command(line, call.environment()))
                .redirectInput(ProcessBuilder.Redirect.INHERIT);
        if (!json) {
            return program.inheritIO().start().onExit().join().exitValue();
        }
        ToolPolicy limits = ToolPolicy.MAGICSKILLS;
        Bounded.Result result = Bounded.run(program, limits.timeout(), limits.maxOutputBytes());
        if (result.truncated()) {
            call.console()
                    .note("warning: the command was stopped at the limit of " + (limits.maxOutputBytes() >> 20)
                            + " MiB of output; run it without --json");
        }
        call.console().println(Json.indented(ToolExec.json(line, result, "")));
        return result.exitCode();
    }

    /** Several words reach a POSIX shell quoted, so that built-ins and a leading assignment still work. */
    private List<String> command(String line, Environment environment) {
        if (!noShell && (words.size() == 1 || File.separatorChar == '/')) {
            return ToolExec.inShell(line);
        }
        List<String> command = new ArrayList<>(words.size() == 1 ? split(line) : words);
        Path program = environment
                .findProgram(command.get(0))
                .orElseThrow(() ->
                        new MyTeamException("'" + Printable.line(command.get(0)) + "' is not a program on the PATH"));
        command.set(0, program.toString());
        return command;
    }

    /** Splits a line by POSIX quoting, and expands nothing. */
    private static List<String> split(String line) {
        List<StringBuilder> split = new ArrayList<>(List.of(new StringBuilder()));
        PIECE.matcher(line.strip()).results().forEach(piece -> {
            StringBuilder word = split.get(split.size() - 1);
            if (piece.group(1) != null) {
                split.add(new StringBuilder());
            } else if (piece.group(3) != null) {
                word.append(piece.group(3).replaceAll("\\\\([\"\\\\])", "$1"));
            } else if (piece.group().equals("'") || piece.group().equals("\"")) {
                throw new MyTeamException("No closing quotation in: " + Printable.line(line));
            } else {
                word.append(piece.group(2) != null ? piece.group(2) : piece.group(4));
            }
        });
        return split.stream().map(StringBuilder::toString).toList();
    }
}
