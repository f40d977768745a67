package dev.myteam.internal.nodes.tools;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a {@code runtimes.yml}, as written. Its paths are relative to the project.
 *
 * @param where its {@code file:line}
 * @param command the venv or the interpreter alone, or the words of a command prefix
 * @param envAllow the keys to take from the env files; if absent, all
 * @param env fixed variables, whose values are never shown
 * @param workingDir if absent, the caller's
 */
public record ToolRuntime(
        String name,
        String where,
        RuntimeKind kind,
        List<String> command,
        List<String> envFiles,
        Optional<List<String>> envAllow,
        SortedMap<String, String> env,
        Optional<String> workingDir) {

    public boolean isHighTrust() {
        return kind == RuntimeKind.COMMAND_PREFIX;
    }

    /** Returns its kind and what it starts, on one line. */
    public String describeCommand() {
        return kind.word() + " " + Printable.line(Shell.command(command));
    }

    /** Returns which variables it adds to the caller's, on one line and with no value. */
    public String describeVariables() {
        List<String> parts = new ArrayList<>();
        List<String> allowed = envAllow.orElse(List.of("every key"));
        if (!envFiles.isEmpty() && !allowed.isEmpty()) {
            parts.add(String.join(", ", allowed) + " from " + Printable.line(Shell.command(envFiles)));
        }
        if (!env.isEmpty()) {
            parts.add(String.join(", ", env.keySet()) + " fixed");
        }
        return parts.isEmpty() ? "no variables" : String.join("; ", parts);
    }

    /** Returns a text that changes exactly when what it does changes. Launchers store its digest, so its form is fixed. */
    public String canonical() {
        StringBuilder text = new StringBuilder();
        append(text, List.of(kind.word(), workingDir.orElse("")));
        append(text, command);
        append(text, envFiles);
        append(text, envAllow.orElse(List.of("*")));
        append(text, env.keySet());
        append(text, env.values());
        return text.toString();
    }

    /** Returns a failure that points at this runtime. */
    public MyTeamException error(String problem, @Nullable String next) {
        return new MyTeamException(where + ": runtime " + name + ": " + problem, next, null);
    }

    @Override
    public String toString() {
        return name + " (" + where + ")";
    }

    private static void append(StringBuilder text, Collection<String> words) {
        for (String word : words) {
            text.append(word.length()).append(':').append(word);
        }
        text.append('\n');
    }
}
