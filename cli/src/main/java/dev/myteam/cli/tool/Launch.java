package dev.myteam.cli.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.launch.LauncherFolder;
import dev.myteam.internal.nodes.launch.ToolCall;
import dev.myteam.internal.nodes.tools.Launcher;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The hidden subcommand that launchers call. It never meets picocli, so no argument of the caller's can be taken for an
 * option, and a tool does not wait for a parser to load.
 *
 * @param launcher the launcher's path, as it was called
 */
public record Launch(String launcher, String address, String digest, List<String> arguments) implements Subcommand {
    private static final int OWN_WORDS = 4;

    /** Recognises {@code launch-tool LAUNCHER ADDRESS DIGEST [ARGUMENT]...}. */
    public static Optional<Launch> of(List<String> words) {
        return words.size() < OWN_WORDS || !words.get(0).equals(Launcher.SUBCOMMAND)
                ? Optional.empty()
                : Optional.of(
                        new Launch(words.get(1), words.get(2), words.get(3), words.subList(OWN_WORDS, words.size())));
    }

    @Override
    public int run(Invocation call) throws IOException {
        Invocation inProject = in(LauncherFolder.teamFolderOf(call.environment().resolve(launcher)), call);
        ToolCall tool;
        try {
            tool = ToolCall.requested(inProject.team().catalog(), address, digest);
        } catch (MyTeamException refusal) {
            // When the tool is run from outside its project, the suggested command needs -C.
            boolean isHere = call.team()
                    .projects()
                    .find()
                    .equals(inProject.team().projects().find());
            return refuse(refusal, isHere ? call : inProject);
        }
        refuseMangledArguments();
        Console.Terminals terminals = call.console().terminals();
        return ToolProcess.run(tool.process(arguments), terminals.in() || terminals.out() || terminals.err());
    }

    /** A launcher's own project counts, whatever the caller's is. Only the variable can name a team folder of another name. */
    private static Invocation in(Path teamFolder, Invocation call) {
        if (teamFolder.endsWith(Environment.TEAM_FOLDER)) {
            return call.with(Optional.of(Folders.parent(teamFolder).toString()), List.of());
        }
        Map<String, String> variables = new HashMap<>(call.environment().variables());
        variables.put(Project.ROOT_VARIABLE, teamFolder.toString());
        Environment environment = new Environment(variables, call.environment().workingFolder());
        return new Invocation(call.arguments(), environment, call.console(), call.providers());
    }

    /** The command to repeat after a review is the launcher, which is what the caller is allowed to run. */
    private int refuse(MyTeamException refusal, Invocation call) {
        if (!(refusal instanceof HeldException)) {
            return Failures.report(refusal, call);
        }
        Problems.note("error", refusal, call);
        call.console().note(("then: " + Shell.quote(launcher) + " " + Shell.command(arguments)).stripTrailing());
        return ExitCode.HELD;
    }

    /** Java replaces bytes that are not UTF-8, and a tool must not act on a name other than the one it was given. */
    private void refuseMangledArguments() throws IOException {
        Path original = Path.of("/proc/self/cmdline");
        for (String argument : arguments) {
            if (argument.indexOf('\uFFFD') >= 0 && Files.exists(original)) {
                byte[] bytes = Files.readAllBytes(original);
                if (!Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8))) {
                    throw new MyTeamException("an argument is not UTF-8, so it cannot be passed on unchanged; "
                            + "convert it, or send it on standard input");
                }
            }
        }
    }
}
