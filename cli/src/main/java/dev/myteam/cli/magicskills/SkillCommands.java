package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.internal.pool.collection.SkillCollection;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that start a skill or register one. */
final class SkillCommands {
    private SkillCommands() {}

    @Command(
            name = "createskill",
            aliases = "addskill",
            description = "Register a skill where it is.",
            footer = "magicskills addskill ./invoices --name billing")
    static final class Add implements Subcommand {
        @Parameters(paramLabel = "TARGET", description = "A folder that holds SKILL.md, or a pool skill's name.")
        private String target;

        @Option(names = "--source", paramLabel = "S", description = "Has no effect.")
        @SuppressWarnings("unused") // Accepted so that MagicSkills scripts keep working.
        private String source = "";

        @Option(names = "--name", paramLabel = "C", description = "Also add it to this collection.")
        private String collection = Registered.POOL;

        @Override
        public int run(Invocation call) {
            Registered registered = new Registered(call);
            registered.refuseUnknown(collection);
            Path typed = registered.index().folder(target);
            SkillCollection pool = registered.collection(Registered.POOL);
            boolean isFolder = Files.isRegularFile(typed.resolve("SKILL.md"));
            Optional<Member> known = isFolder
                    ? registered.matching(pool, typed.toString()).stream().findFirst()
                    : Optional.of(registered.one(pool, target, "No SKILL.md found in " + call.display(typed) + ". "));
            Path folder = known.map(Member::folder).orElse(typed);
            registered.catalog().gate().checkWhole(folder);
            if (known.isPresent() && !registered.isTheirs(known.get())) {
                registered.addOurs(collection, List.of(known.get()));
            } else {
                registered.registry().update(stored -> {
                    registered.register(folder, stored);
                    stored.add(collection, List.of(folder.toString()));
                });
            }
            call.console().println("Registered: " + Printable.line(folder.toString()));
            return ExitCode.DONE;
        }
    }

    @Command(
            name = "createskill_template",
            description = "Make the folders of a new skill.",
            footer = "magicskills createskill_template invoices ./skills")
    static final class Template implements Subcommand {
        @Parameters(index = "0", paramLabel = "NAME", description = "The skill's folder name.")
        private String name;

        @Parameters(index = "1", paramLabel = "BASE", description = "The folder to make it in.")
        private String base;

        @Override
        public int run(Invocation call) throws IOException {
            Path parent = call.environment().resolveFromHome(base);
            if (!NodePath.isSegment(name) || !parent.equals(parent.resolve(name).getParent())) {
                throw new MyTeamException("Invalid skill name: '" + Printable.line(name)
                        + "'; give one folder name, and put the rest in BASE");
            }
            Path folder = parent.resolve(name);
            for (String part : List.of("references", "scripts", "assets")) {
                Files.createDirectories(folder.resolve(part));
            }
            if (!Files.exists(folder.resolve("SKILL.md"), LinkOption.NOFOLLOW_LINKS)) {
                AtomicFile.write(
                        folder.resolve("SKILL.md"),
                        "---\nname: " + YamlText.scalar(name)
                                + "\ndescription:\n---\n\n# Overview\n\nSay what this skill does, and how.\n");
            }
            call.console().println("Created template: " + new Registered(call).asTyped(base, folder));
            return ExitCode.DONE;
        }
    }
}
