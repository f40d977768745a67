package dev.myteam.cli.magicskills;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.agents.agentsmd.Block;
import dev.myteam.internal.agents.agentsmd.BlockFile;
import dev.myteam.internal.agents.agentsmd.Mode;
import dev.myteam.internal.agents.sync.Sync;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.pool.Setting;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.internal.pool.collection.SkillCollection;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "syncskills",
        description = "Write a collection's block into AGENTS.md.",
        footer = "magicskills syncskills billing -y")
final class SyncSkills implements Subcommand {
    private static final String USAGE = """
            Before you start a task, check whether one of the skills below can help with it.

            How to use skills:
            Read the SKILL.md at the skill's path. Then decide whether you need its other documents or its scripts.

            Usage notes:
            - Use only the skills that are listed here
            - Do not load a skill that you have loaded already""";

    @Parameters(paramLabel = "C", description = "The collection.")
    private String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "F",
            description = "Default: the collection's own file.")
    private @Nullable String output;

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "none lists the skills; cli_description says how to list them.")
    private Mode mode = Mode.NONE;

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask.")
    private boolean yes;

    @Override
    public int run(Invocation call) throws IOException {
        SkillCollection collection = new Registered(call).collection(name);
        Path file = call.environment()
                .resolveFromHome(
                        output != null ? output : collection.get(Setting.FILE).orElse("AGENTS.md"));
        Block block = mode == Mode.NONE
                ? Block.listing(USAGE, entries(collection))
                : Block.describing(
                        collection.get(Setting.CLI_DESCRIPTION).orElse(Setting.defaultCliDescription("magicskills")),
                        name);
        if (!yes && !confirmed("Sync " + collection.members().size() + " skills to " + file + "? [y/N] ", call)) {
            call.console().println("Cancelled.");
            return ExitCode.FAILED;
        }
        try (Closeable lock = Sync.lock(call.environment())) {
            BlockFile.read(file, call.environment()).put(block);
        }
        call.console().println("Synced to " + file);
        return ExitCode.DONE;
    }

    /** The block sends an agent straight to a folder, so a held one is left out. */
    private static List<Block.Entry> entries(SkillCollection collection) {
        List<Block.Entry> entries = new ArrayList<>();
        for (Member member : collection.members()) {
            Child listing = member.listing();
            if (listing.held()) {
                member.node()
                        .catalog()
                        .warn(Printable.path(member.path().toString()) + " is held for review, so it is left out");
            } else {
                entries.add(new Block.Entry(
                        Kind.SKILL,
                        member.name(),
                        listing.description(),
                        "path",
                        member.folder().toString()));
            }
        }
        return entries;
    }

    /** Unlike myteam's prompts, this one is on standard output and takes a piped answer. */
    private static boolean confirmed(String question, Invocation call) throws IOException {
        call.console().print(question);
        String answer = new BufferedReader(new InputStreamReader(call.console().in(), UTF_8)).readLine();
        if (answer == null) {
            call.console().print("\n");
            throw new MyTeamException(
                    "There is no input to answer with; -y is needed",
                    "magicskills " + Shell.command(call.arguments()) + " -y");
        }
        return answer.strip().matches("(?i)y|yes");
    }
}
