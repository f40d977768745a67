package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that only list or read. */
final class ReadCommands {
    private ReadCommands() {}

    @Command(name = "listskill", description = "List skills.", footer = "magicskills listskill --name billing")
    static final class ListSkill implements Subcommand {
        @Option(names = "--name", paramLabel = "C", description = "The collection. Default: the pool.")
        private String collection = Registered.POOL;

        @Override
        public int run(Invocation call) {
            StringBuilder text = new StringBuilder();
            int number = 0;
            for (Map<String, @Nullable Object> skill :
                    new Registered(call).tool(collection).list()) {
                text.append(++number + ". name: " + skill.get("name") + "\n   description: " + skill.get("description")
                        + "\n   path: " + skill.get("path") + "\n");
            }
            call.console().print(text.isEmpty() ? "No skills found.\n" : text.toString());
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "readskill",
            description = "Print a skill's SKILL.md, or a file.",
            footer = "magicskills readskill invoices")
    static final class ReadSkill implements Subcommand {
        @Parameters(paramLabel = "TARGET", description = "A skill's name or a file's path.")
        private String target;

        @Override
        public int run(Invocation call) {
            call.console().println(new Registered(call).tool(Registered.POOL).read(target));
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "skill-tool",
            description = "Perform one tool action, and print JSON.",
            footer = "magicskills skill-tool listskill --name billing")
    static final class Tool implements Subcommand {
        @Parameters(paramLabel = "ACTION", description = "listskill, readskill or execskill.")
        private String action;

        @Option(names = "--arg", paramLabel = "A", description = "The skill, file or command.")
        private String argument = "";

        @Option(names = "--name", paramLabel = "C", description = "The collection. Default: the pool.")
        private String collection = Registered.POOL;

        @Override
        public int run(Invocation call) {
            return new Registered(call).callTool(action, argument, collection);
        }
    }

    @Command(
            name = "scanskill",
            aliases = "scanskills",
            description = "Not provided; see myteam trust show.",
            footer = "myteam trust show installed/invoices")
    static final class Scan implements Subcommand {
        @CommandLine.Unmatched
        @SuppressWarnings("unused") // Any arguments are accepted and ignored.
        private List<String> ignored = new ArrayList<>();

        @Override
        public int run(Invocation call) {
            throw new MyTeamException(
                    "This launcher sends no skill to a scanning service. For a skill that `myteam install` fetched, "
                            + "`myteam trust show PATH` lists its files and findings.",
                    "myteam trust show --help");
        }
    }
}
