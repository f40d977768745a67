package dev.myteam.cli;

import dev.myteam.cli.add.AddCommand;
import dev.myteam.cli.author.InitCommand;
import dev.myteam.cli.author.NewCommand;
import dev.myteam.cli.author.PackCommand;
import dev.myteam.cli.author.PublishCommand;
import dev.myteam.cli.author.ValidateCommand;
import dev.myteam.cli.load.DoctorCommand;
import dev.myteam.cli.load.GetCommand;
import dev.myteam.cli.load.SearchCommand;
import dev.myteam.cli.load.TreeCommand;
import dev.myteam.cli.mcp.McpCommand;
import dev.myteam.cli.pool.CollectionCommand;
import dev.myteam.cli.pool.InstallCommand;
import dev.myteam.cli.pool.SkillToolCommand;
import dev.myteam.cli.pool.UninstallCommand;
import dev.myteam.cli.provider.ProviderCommand;
import dev.myteam.cli.roster.DownloadCommand;
import dev.myteam.cli.roster.ListCommand;
import dev.myteam.cli.roster.RemoveCommand;
import dev.myteam.cli.roster.RestoreCommand;
import dev.myteam.cli.roster.UpdateCommand;
import dev.myteam.cli.sync.SyncCommand;
import dev.myteam.cli.tool.EnvCommand;
import dev.myteam.cli.tool.ToolCommand;
import dev.myteam.cli.trust.TrustCommand;
import java.util.List;
import picocli.CommandLine.Command;

/** Every top-level command, in the order that {@code --help} shows. */
final class Commands {
    static final List<Class<?>> ALL = List.of(
            AddCommand.class,
            GetCommand.class,
            TreeCommand.class,
            SearchCommand.class,
            DoctorCommand.class,
            InitCommand.class,
            NewCommand.class,
            RemoveCommand.class,
            ValidateCommand.class,
            PackCommand.class,
            PublishCommand.class,
            ProviderCommand.class,
            ListCommand.class,
            DownloadCommand.class,
            UpdateCommand.class,
            RestoreCommand.class,
            TrustCommand.class,
            ToolCommand.class,
            EnvCommand.class,
            InstallCommand.class,
            UninstallCommand.class,
            CollectionCommand.class,
            SkillToolCommand.class,
            SyncCommand.class,
            McpCommand.class,
            CompletionCommand.class);

    private Commands() {}

    /**
     * Returns the commands that a line with this first word may need. Reading every command's annotation is slow, so its
     * class's name picks it out.
     */
    static List<Class<?>> forWord(String first) {
        String className = "." + first.replace("-", "") + "Command";
        for (Class<?> command : ALL) {
            String name = command.getName();
            if (name.regionMatches(true, name.length() - className.length(), className, 0, className.length())
                    && command.getAnnotation(Command.class).name().equals(first)) {
                return List.of(command);
            }
        }
        return ALL;
    }
}
