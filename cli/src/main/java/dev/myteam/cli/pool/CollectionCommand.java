package dev.myteam.cli.pool;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.pool.Setting;
import dev.myteam.internal.pool.collection.CollectionEdits;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "collection",
        description = "Group skills of any provider under a name, to sync or serve them together.",
        footer = "myteam collection create office installed/pdf python/testing",
        subcommands = {
            CollectionListCommand.class,
            CollectionShowCommand.class,
            CollectionCommand.Create.class,
            CollectionCommand.Add.class,
            CollectionCommand.Remove.class,
            CollectionCommand.Delete.class,
            CollectionCommand.Describe.class
        })
public final class CollectionCommand {
    private abstract static class Edit implements Subcommand {
        @Parameters(index = "0", paramLabel = "C", description = "The collection's name.")
        private String name;

        /** Makes the change, and returns what to say of it. */
        abstract String apply(CollectionEdits edits, String name);

        @Override
        public int run(Invocation call) {
            call.console()
                    .println(
                            Printable.line(apply(new CollectionEdits(call.team().catalog()), name)));
            return ExitCode.DONE;
        }

        static String listed(List<String> members) {
            return members.size() == 1 ? Printable.path(members.get(0)) : members.size() + " skills";
        }
    }

    @Command(
            name = "create",
            description = "Create a collection.",
            footer = "myteam collection create office installed/pdf python/testing")
    static final class Create extends Edit {
        @Parameters(
                index = "1..*",
                paramLabel = "MEMBER",
                description = "The node path of a skill, or of a group of them.")
        private List<String> members = new ArrayList<>();

        @Override
        String apply(CollectionEdits edits, String name) {
            return "Created " + name + " with " + listed(edits.create(name, members));
        }
    }

    @Command(
            name = "add",
            description = "Add skills to a collection.",
            footer = "myteam collection add office installed/xlsx")
    static final class Add extends Edit {
        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "MEMBER",
                description = "The node path of a skill, or of a group of them.")
        private List<String> members = new ArrayList<>();

        @Override
        String apply(CollectionEdits edits, String name) {
            List<String> added = edits.add(name, members);
            return added.isEmpty()
                    ? "Already in " + name + "; nothing changed"
                    : "Added " + listed(added) + " to " + name;
        }
    }

    @Command(
            name = "remove",
            description = "Take skills out of a collection. Their files stay.",
            footer = "myteam collection remove office installed/xlsx")
    static final class Remove extends Edit {
        @Parameters(index = "1..*", arity = "1..*", paramLabel = "MEMBER", description = "A member's node path.")
        private List<String> members = new ArrayList<>();

        @Override
        String apply(CollectionEdits edits, String name) {
            return "Removed " + listed(edits.remove(name, members)) + " from " + name;
        }
    }

    @Command(
            name = "delete",
            description = "Delete a collection. Its skills stay.",
            footer = "myteam collection delete office")
    static final class Delete extends Edit {
        @Override
        String apply(CollectionEdits edits, String name) {
            edits.delete(name);
            return "Deleted " + name;
        }
    }

    @Command(
            name = "describe",
            description = "Set a collection's descriptions and its sync target. An empty value restores the default.",
            footer = "myteam collection describe office --tool 'Skills for office documents'")
    static final class Describe extends Edit {
        @Option(names = "--tool", paramLabel = "TEXT", description = "The description in skill-tool --schema.")
        private @Nullable String tool;

        @Option(names = "--cli", paramLabel = "TEXT", description = "What sync --mode cli_description writes.")
        private @Nullable String cli;

        @Option(
                names = "--file",
                paramLabel = "FILE",
                description = "The file that sync writes, in place of AGENTS.md.")
        private @Nullable String file;

        @Override
        String apply(CollectionEdits edits, String name) {
            Map<Setting, String> settings = new EnumMap<>(Setting.class);
            Optional.ofNullable(tool).ifPresent(text -> settings.put(Setting.TOOL_DESCRIPTION, text));
            Optional.ofNullable(cli).ifPresent(text -> settings.put(Setting.CLI_DESCRIPTION, text));
            Optional.ofNullable(file).ifPresent(text -> settings.put(Setting.FILE, text));
            if (settings.isEmpty()) {
                throw new UsageException(
                        "pass --tool, --cli or --file to set something", Shell.myteam("collection", "show", name));
            }
            edits.describe(name, settings);
            return "Updated " + name;
        }
    }
}
