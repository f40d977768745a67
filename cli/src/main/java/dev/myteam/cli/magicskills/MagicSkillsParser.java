package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.CommandModel;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.base.text.Printable;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Parses as Python's argparse does: a unique prefix names a flag, and a repeated flag keeps its last value. */
@Command(name = "magicskills", description = "MagicSkills' commands, run by myteam.", footer = "magicskills listskill")
final class MagicSkillsParser {
    private static final List<Class<?>> COMMANDS = List.of(
            ReadCommands.ListSkill.class,
            ReadCommands.ReadSkill.class,
            ShowSkill.class,
            ExecSkill.class,
            ReadCommands.Tool.class,
            InstallSkills.class,
            SkillCommands.Add.class,
            SkillCommands.Template.class,
            DeleteSkill.class,
            UploadSkill.class,
            CollectionCommands.Create.class,
            RegistryCommands.ListSkills.class,
            CollectionCommands.Delete.class,
            SyncSkills.class,
            CollectionCommands.ChangeToolDescription.class,
            CollectionCommands.ChangeCliDescription.class,
            RegistryCommands.Save.class,
            RegistryCommands.Load.class,
            ReadCommands.Scan.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    @SuppressWarnings("unused") // picocli reads it.
    private boolean help;

    static Subcommand parse(List<String> arguments) {
        CommandLine model = model(arguments.isEmpty() ? "" : arguments.get(0));
        try {
            List<CommandLine> parsed =
                    model.parseArgs(spelledOut(arguments, model)).asCommandLineList();
            CommandLine last = parsed.get(parsed.size() - 1);
            if (CommandModel.asksForHelp(parsed)) {
                return call -> printHelp(last, call);
            } else if (last.getCommand() instanceof Subcommand command) {
                return command;
            }
            throw new ParameterException(last, "name a command");
        } catch (ParameterException e) {
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            throw new UsageException(
                    command + ": error: " + Printable.line(String.valueOf(e.getMessage())), command + " --help");
        }
    }

    /** Modelling a command is slow, so one that is named is modelled alone. */
    static CommandLine model(String first) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(first)
                        || List.of(command.getAnnotation(Command.class).aliases())
                                .contains(first))
                .toList();
        return CommandModel.of(new MagicSkillsParser(), named.isEmpty() ? COMMANDS : named)
                .setOverwrittenOptionsAllowed(true)
                .setStopAtPositional(named.contains(ExecSkill.class))
                .setUnmatchedOptionsArePositionalParams(first.startsWith("change"));
    }

    /** Completes each unique prefix of a long flag. Picocli's own abbreviation fails on an empty argument. */
    private static String[] spelledOut(List<String> arguments, CommandLine model) {
        String[] words = arguments.toArray(new String[0]);
        CommandLine command = words.length == 0 ? model : model.getSubcommands().getOrDefault(words[0], model);
        String flag = "";
        for (int i = 1; i < words.length && !words[i].equals("--"); i++) {
            if (words[i].startsWith("--")) {
                String typed = words[i].split("=", 2)[0];
                List<String> meant = command.getCommandSpec().optionsMap().keySet().stream()
                        .filter(name -> name.startsWith(typed))
                        .toList();
                flag = meant.size() == 1 ? meant.get(0) : typed;
                words[i] = flag + words[i].substring(typed.length());
            } else if (command.getCommand() instanceof ExecSkill && !flag.equals("--paths")) {
                break;
            }
        }
        return words;
    }

    private static int printHelp(CommandLine command, Invocation call) {
        command.getCommandSpec().usageMessage().footerHeading("Example:%n  ").width(100);
        call.console().print(command.getUsageMessage(Ansi.OFF).replace(System.lineSeparator(), "\n"));
        return ExitCode.DONE;
    }
}
