package dev.myteam.cli.trust;

import picocli.CommandLine.Command;

@Command(
        name = "trust",
        description = "Review downloads and added jars. Nothing in them loads until it is approved.",
        footer = "myteam trust status",
        subcommands = {
            StatusCommand.class,
            ShowCommand.class,
            DiffCommand.class,
            ApproveCommand.class,
            RejectCommand.class,
            LogCommand.class
        })
public final class TrustCommand {
    static final String PATH_HELP = "An install, installed/NAME, or an added jar's GROUP:ARTIFACT.";
    static final String PATHS_HELP =
            PATH_HELP + " A folder of installs, such as installed, stands for those that wait.";
}
