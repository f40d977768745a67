package dev.myteam.cli.mcp;

import dev.myteam.internal.base.text.Shell;
import dev.myteam.model.HeldException;
import dev.myteam.model.LoaderException;
import dev.myteam.model.MyTeamException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words failures for an agent that has our tools and may have no shell. */
final class Advice {
    private static final Pattern GET = Pattern.compile("myteam get (role|skill)(?: (?:-- )?(.+))?");

    private Advice() {}

    /** Returns what happened, and then what to call. */
    static String on(MyTeamException failure) {
        StringBuilder text = new StringBuilder(failure instanceof LoaderException loader ? loader.output() : "");
        text.append(failure.getMessage());
        failure.next().ifPresent(command -> text.append("\nnext: ").append(next(command)));
        if (failure instanceof HeldException) {
            text.append("\nthen: repeat this call")
                    .append(
                            "\nThe review needs a shell, and no tool here can approve. If you have none, tell the user.");
        }
        return text.toString();
    }

    /** Names the call that loads a {@code role} or a {@code skill}. */
    static String load(String kind, String path) {
        return "`get_" + kind + "` with " + (path.isEmpty() ? "no path" : "path `" + path + "`");
    }

    private static String next(String command) {
        Matcher get = GET.matcher(command);
        if (get.matches()) {
            return "call " + load(get.group(1), unquoted(Objects.requireNonNullElse(get.group(2), "")));
        }
        return command.startsWith("myteam tree")
                ? "call `search`, or `get_role` with no path"
                : "no tool here fixes this; ask the user to run `" + command + "`";
    }

    /** Undoes {@link Shell#quote}. */
    private static String unquoted(String word) {
        return word.startsWith("'") ? word.substring(1, word.length() - 1).replace("'\\''", "'") : word;
    }
}
