package dev.myteam.cli.author;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.author.scaffold.Blueprint;
import dev.myteam.internal.author.scaffold.NewNode;
import dev.myteam.internal.author.scaffold.Resource;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Create a role or a skill.",
        footer = "myteam new skill python/testing",
        subcommands = {NewCommand.Role.class, NewCommand.Skill.class})
public final class NewCommand {
    private abstract static class NewNodeCommand implements Subcommand {
        @Parameters(paramLabel = "PATH", description = "The new node's path.")
        private String path;

        @Option(names = "--description", paramLabel = "TEXT", description = "What it does and when it applies.")
        private String description = "";

        @Option(names = "--script", description = "Add scripts/, and a .gitignore.")
        private boolean scripts;

        @Option(names = "--ref", description = "Add references/.")
        private boolean references;

        @Option(names = "--asset", description = "Add assets/.")
        private boolean assets;

        int create(Invocation call, Kind kind, boolean portable) throws IOException {
            NewNode done = NewNode.create(
                    call.team(), new Blueprint(kind, Catalog.parse(path), description, resources(), portable));
            done.created().forEach(file -> call.console().println("Created " + call.display(file)));
            done.hiddenBy()
                    .ifPresent(parent -> call.console()
                            .note("warning: " + parent + " is not a node, so no listing leads here\nnext: "
                                    + call.pasteable(Shell.myteam("new", "skill", parent))));
            return ExitCode.DONE;
        }

        private Set<Resource> resources() {
            return Stream.of(Resource.values())
                    .filter(resource -> switch (resource) {
                        case SCRIPTS -> scripts;
                        case REFERENCES -> references;
                        case ASSETS -> assets;
                    })
                    .collect(Collectors.toSet());
        }
    }

    @Command(name = "role", description = "Create a role.", footer = "myteam new role developer")
    static final class Role extends NewNodeCommand {
        @Override
        public int run(Invocation call) throws IOException {
            return create(call, Kind.ROLE, false);
        }
    }

    @Command(name = "skill", description = "Create a skill.", footer = "myteam new skill python/testing --script")
    static final class Skill extends NewNodeCommand {
        @Option(names = "--portable", description = "Write a SKILL.md that any agent can read, and no loader.")
        private boolean portable;

        @Override
        public int run(Invocation call) throws IOException {
            return create(call, Kind.SKILL, portable);
        }
    }
}
