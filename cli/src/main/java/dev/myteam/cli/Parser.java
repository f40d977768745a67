package dev.myteam.cli;

import dev.myteam.MyTeam;
import dev.myteam.cli.console.CommandModel;
import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line with picocli. Modelling a command is slow, so only the one that is named is modelled. */
@Command(
        name = "myteam",
        description = "Roles, skills and tools that AI coding agents load for themselves.",
        footer = "myteam get role")
final class Parser {
    @Option(names = "-C", paramLabel = "DIR", scope = ScopeType.INHERIT, description = "Use the project in DIR.")
    private @Nullable String project;

    @Option(
            names = "--classpath",
            paramLabel = "JARS",
            scope = ScopeType.INHERIT,
            description = "Also load these provider jars.")
    private List<String> classpath = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    @SuppressWarnings("unused") // picocli reads it.
    private boolean help;

    @Option(names = "--version", description = "Print the version.")
    private boolean version;

    static int run(Invocation call) {
        Parser root = new Parser();
        CommandLine model = CommandModel.of(
                root,
                Commands.forWord(
                        call.arguments().isEmpty() ? "" : call.arguments().get(0)));
        try {
            ParseResult parsed = model.parseArgs(call.arguments().toArray(new String[0]));
            return Failures.run(
                    root.chosen(parsed.asCommandLineList()),
                    call.with(Optional.ofNullable(root.project), root.classpath));
        } catch (ParameterException e) {
            return Failures.report(usage(e), call);
        }
    }

    /** Returns the model of every command. */
    static CommandLine model() {
        return CommandModel.of(new Parser(), Commands.ALL);
    }

    private Subcommand chosen(List<CommandLine> parsed) {
        CommandLine last = parsed.get(parsed.size() - 1);
        if (version || CommandModel.asksForHelp(parsed)) {
            return call -> {
                Console.Terminals terminals = call.console().terminals();
                call.console()
                        .print(
                                version
                                        ? "myteam " + MyTeam.version() + "\n"
                                        : help(last, terminals.out() && terminals.colour()));
                return ExitCode.DONE;
            };
        } else if (last.getCommand() instanceof Subcommand command) {
            return command;
        }
        List<String> names = last.getSubcommands().values().stream()
                .filter(sub -> !sub.getCommandSpec().usageMessage().hidden())
                .map(CommandLine::getCommandName)
                .toList();
        throw new ParameterException(last, "name a command: " + String.join(", ", names));
    }

    /** Each command's footer is its example. */
    private static String help(CommandLine command, boolean colour) {
        command.getCommandSpec()
                .usageMessage()
                .footerHeading("Example:%n  ")
                .sortOptions(false)
                .sortSynopsis(false)
                .width(100)
                .longOptionsMaxWidth(30);
        if (command.getParent() == null) {
            // The commands come before the options, in the place of the parameters that the root lacks.
            command.getCommandSpec()
                    .usageMessage()
                    .optionListHeading("Options:%n")
                    .footerHeading("%nExample:%n  ");
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_PARAMETER_LIST, CommandGroups::render);
            command.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
            command.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST);
        }
        return command.getUsageMessage(colour ? Ansi.ON : Ansi.OFF).replace(System.lineSeparator(), "\n");
    }

    private static UsageException usage(ParameterException e) {
        String problem = Printable.line(String.valueOf(e.getMessage()));
        CommandLine command = e.getCommandLine();
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && !command.getSubcommands().isEmpty()) {
            String typed = unmatched.getUnmatched().get(0);
            List<String> near = NearNames.near(typed, command.getSubcommands().keySet());
            problem = "unknown command '" + Printable.line(typed) + "'"
                    + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?");
        }
        return new UsageException(problem, command.getCommandSpec().qualifiedName() + " --help");
    }
}
