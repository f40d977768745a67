package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.pool.CollectionsFile;
import dev.myteam.internal.pool.Setting;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.internal.pool.collection.SkillCollection;
import dev.myteam.model.MyTeamException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that create, describe and delete collections. */
final class CollectionCommands {
    private CollectionCommands() {}

    @Command(
            name = "createskills",
            aliases = "addskills",
            description = "Create a collection of pool skills.",
            footer = "magicskills createskills billing --skill-list invoices")
    static final class Create implements Subcommand {
        @Parameters(paramLabel = "C", description = "Its name.")
        private String name;

        @Option(
                names = "--skill-list",
                arity = "0..*",
                paramLabel = "TARGET",
                description = "Skills, by name or folder.")
        private List<String> skills = new ArrayList<>();

        @Option(names = "--paths", arity = "0..*", paramLabel = "P", description = "Skills, or folders that hold some.")
        private List<String> paths = new ArrayList<>();

        @Option(names = "--tool-description", paramLabel = "S", description = "The text for a function-calling tool.")
        private String toolDescription = "";

        @Option(names = "--cli-description", paramLabel = "S", description = "The text for --mode cli_description.")
        private String cliDescription = "";

        @Option(
                names = "--agent-md-path",
                paramLabel = "F",
                description = "Where syncskills writes. Default: ./AGENTS.md.")
        private String file = "AGENTS.md";

        @Override
        public int run(Invocation call) {
            if (!skills.isEmpty() && !paths.isEmpty()) {
                throw new MyTeamException("--paths cannot be used with --skill-list");
            }
            Registered registered = new Registered(call);
            List<Member> members = members(registered);
            registered.registry().update(stored -> {
                if (stored.has(name) || registered.collections().has(name)) {
                    throw new MyTeamException(
                            "Skills instance '" + Printable.line(name) + "' already exists", "magicskills listskills");
                }
                stored.add(name, registered.theirFolders(members));
                stored.set(name, Setting.TOOL_DESCRIPTION, toolDescription);
                stored.set(name, Setting.CLI_DESCRIPTION, cliDescription);
                stored.set(
                        name,
                        Setting.FILE,
                        call.environment().resolveFromHome(file).toString());
            });
            registered.addOurs(name, members);
            call.console().println("Created skills instance: " + name + "\nSkills count: " + members.size());
            return ExitCode.DONE;
        }

        private List<Member> members(Registered registered) {
            SkillCollection pool = registered.collection(Registered.POOL);
            Set<Member> members = new LinkedHashSet<>();
            for (String target : skills) {
                members.add(registered.one(
                        pool, target, "createskills: skill target not found: " + Printable.line(target) + "\n"));
            }
            for (String target : paths) {
                Path parent = registered.index().folder(target);
                List<Member> below = pool.members().stream()
                        .filter(member -> parent.equals(member.folder().getParent()))
                        .toList();
                members.addAll(
                        below.isEmpty() || !registered.matching(pool, target).isEmpty()
                                ? List.of(registered.one(
                                        pool,
                                        target,
                                        "Skill target '" + Printable.line(target) + "' not found in Allskills\n"))
                                : below);
            }
            return List.copyOf(members);
        }
    }

    @Command(
            name = "deleteskills",
            description = "Delete collections, and none of their skills.",
            footer = "magicskills deleteskills billing")
    static final class Delete implements Subcommand {
        @Parameters(arity = "1..*", paramLabel = "C", description = "Their names.")
        private Set<String> names = new LinkedHashSet<>();

        @Override
        public int run(Invocation call) {
            if (names.contains(Registered.POOL)) {
                throw new MyTeamException(
                        "Skills instance '" + Registered.POOL + "' is built-in and cannot be deleted");
            }
            Registered registered = new Registered(call);
            names.forEach(registered::refuseUnknown);
            registered.registry().update(stored -> names.forEach(stored::delete));
            if (names.stream().anyMatch(registered.index().own()::has)) {
                CollectionsFile.own(call.environment()).update(stored -> names.forEach(stored::delete));
            }
            call.console()
                    .println("Deleted skills instance" + (names.size() > 1 ? "s: " : ": ") + String.join(", ", names));
            return ExitCode.DONE;
        }
    }

    private abstract static class Describe implements Subcommand {
        private final Setting setting;
        private final String word;

        @Parameters(index = "0", paramLabel = "C", description = "The collection.")
        private String name;

        @Parameters(index = "1", paramLabel = "TEXT", description = "The new description.")
        private String text;

        Describe(Setting setting, String word) {
            this.setting = setting;
            this.word = word;
        }

        /** The value goes where it will be read from: myteam's own file beats MagicSkills'. */
        @Override
        public int run(Invocation call) {
            Registered registered = new Registered(call);
            registered.refuseUnknown(name);
            boolean theirs = name.equals(Registered.POOL)
                    || registered.index().magicSkills().stored().has(name);
            if (theirs) {
                registered.registry().update(stored -> stored.set(name, setting, text));
            }
            if (!theirs || registered.index().own().get(name, setting).isPresent()) {
                CollectionsFile.own(call.environment()).update(stored -> stored.set(name, setting, text));
            }
            call.console().println("Updated " + word + " description for skills instance: " + name);
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "changetooldescription",
            description = "Set a collection's text for a function-calling tool.",
            footer = "magicskills changetooldescription billing 'Billing skills'")
    static final class ChangeToolDescription extends Describe {
        ChangeToolDescription() {
            super(Setting.TOOL_DESCRIPTION, "tool");
        }
    }

    @Command(
            name = "changeclidescription",
            description = "Set a collection's text for --mode cli_description.",
            footer = "magicskills changeclidescription billing 'List the skills of {name} first'")
    static final class ChangeCliDescription extends Describe {
        ChangeCliDescription() {
            super(Setting.CLI_DESCRIPTION, "CLI");
        }
    }
}
