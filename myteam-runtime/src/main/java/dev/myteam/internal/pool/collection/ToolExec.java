package dev.myteam.internal.pool.collection;

import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Bounded;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code execskill} action. */
public record ToolExec(Catalog catalog, SkillCollection collection, ToolPolicy policy) {
    private static final Pattern JSON_OBJECT = Pattern.compile("\\{\\s*[\"}]");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|[^\\s'\";&|<>()=`]+");

    /** Returns the words that run a line in the system's shell. */
    public static List<String> inShell(String line) {
        return File.separatorChar == '/' ? List.of("/bin/sh", "-c", line) : List.of("cmd.exe", "/c", line);
    }

    /**
     * Checks, whole, each install that a command line names a path in, or is to run in. This stops an honest mistake; a
     * shell has other ways to spell a path.
     *
     * @throws HeldException if one of them is held
     */
    public static void refuseHeld(String line, Catalog catalog) {
        catalog.gate().checkWhole(catalog.environment().workingFolder());
        Matcher word = WORD.matcher(line);
        while (word.find()) {
            String quoted = word.group(1) != null ? word.group(1) : word.group(2);
            String text = quoted != null ? quoted : word.group();
            if (quoted != null) {
                refuseHeld(quoted, catalog);
            }
            // File accepts any text, where Path would throw for a word that is not a valid path.
            File file = new File(
                    text.startsWith("~/")
                            ? catalog.environment().home().orElse(Path.of("~")) + text.substring(1)
                            : text);
            file = file.isAbsolute()
                    ? file
                    : new File(catalog.environment().workingFolder().toFile(), text);
            if (file.exists()) {
                catalog.gate().checkWhole(file.toPath());
            }
        }
    }

    Map<String, @Nullable Object> run(String argument) {
        if (!policy.runsCommands()) {
            throw new MyTeamException(
                    "execskill is turned off; whoever sets up this tool can turn it on with --allow-exec");
        }
        String line = commandLine(argument.strip()).strip();
        if (line.isEmpty()) {
            throw new MyTeamException("execskill requires a non-empty command");
        }
        refuseHeld(line, catalog);
        Bounded.Result result;
        try {
            result = Bounded.run(
                    catalog.environment().process(inShell(line)), policy.timeout(), policy.maxOutputBytes());
        } catch (IOException e) {
            throw IoFailure.of(e, catalog.environment());
        }
        if (result.timedOut()) {
            throw new MyTeamException("execskill timed out: the command was stopped at the limit of "
                    + policy.timeout().toSeconds() + " s");
        }
        String cut = result.truncated()
                ? "\n[output truncated: the command was stopped at the limit of " + (policy.maxOutputBytes() >> 20)
                        + " MiB]\n"
                : "";
        return json(line, result, cut);
    }

    /** Returns how a command ended, in MagicSkills' shape, with a note after its error output. */
    public static Map<String, @Nullable Object> json(String line, Bounded.Result result, String note) {
        return Json.object(
                "command",
                line,
                "returncode",
                result.exitCode(),
                "stdout",
                result.stdout(),
                "stderr",
                result.stderr() + note);
    }

    /** A shell group also starts with a brace, and {@code ::} is a prefix only after the name of a member. */
    private String commandLine(String argument) {
        if (JSON_OBJECT.matcher(argument).lookingAt()) {
            try {
                if (Json.parse(argument) instanceof Map<?, ?> object && object.get("command") instanceof String line) {
                    return line;
                }
            } catch (IOException e) {
                throw new MyTeamException("execskill JSON cannot be parsed: " + e.getMessage(), null, e);
            }
            throw new MyTeamException("execskill JSON must include 'command'");
        }
        int prefix = argument.indexOf("::");
        List<Member> named = prefix < 0
                ? List.of()
                : collection.named(argument.substring(0, prefix).strip());
        named.forEach(member -> catalog.gate().checkWhole(member.folder()));
        return named.isEmpty() ? argument : argument.substring(prefix + 2);
    }
}
