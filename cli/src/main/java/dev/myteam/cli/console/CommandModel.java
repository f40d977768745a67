package dev.myteam.cli.console;

import java.util.List;
import picocli.CommandLine;

/**
 * Sets picocli up so that it starts quickly. No lambda that {@code WarmUp} reaches may refer to a method of {@link
 * CommandLine}: that keeps the class out of the class data archive, and every command would then open the jars to find it.
 */
public final class CommandModel {
    static {
        // Looking for Groovy opens every jar, and no option is a date or a database's.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    private CommandModel() {}

    /** Returns the model of a root command with these subcommands. */
    public static CommandLine of(Object root, List<Class<?>> commands) {
        CommandLine model = new CommandLine(root);
        for (Class<?> command : commands) {
            model.addSubcommand(command);
        }
        return model.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    public static boolean asksForHelp(List<CommandLine> parsed) {
        for (CommandLine command : parsed) {
            if (command.isUsageHelpRequested()) {
                return true;
            }
        }
        return false;
    }
}
