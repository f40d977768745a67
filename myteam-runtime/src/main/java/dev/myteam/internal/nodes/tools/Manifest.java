package dev.myteam.internal.nodes.tools;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.internal.trust.Digests;
import dev.myteam.model.MyTeamException;
import java.util.List;
import java.util.Locale;

/**
 * A {@code tools/NAME.yml}, as written.
 *
 * @param name the file's name without its ending
 * @param description may be empty
 * @param runtime the runtime's name
 * @param target the value of the key that {@code start} names
 * @param args fixed arguments, which go before the caller's
 * @param digest of the file's content
 * @param source for pointing at a key's line
 */
public record Manifest(
        String name,
        String description,
        String runtime,
        Start start,
        String target,
        List<String> args,
        List<String> requiresEnv,
        String digest,
        Settings source) {

    /** What a tool starts. All but {@link #ENTRY} run code from outside the node, and so are for a project's own tools. */
    public enum Start {
        ENTRY,
        MODULE,
        EXECUTABLE;

        /** Returns its key in a manifest. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Parses a file's bytes.
     *
     * @param file its path in messages, with {@code /}; the last part gives the tool its name
     * @throws MyTeamException at the first mistake, with {@code file:line}
     */
    public static Manifest parse(byte[] bytes, String file, Diagnostics diagnostics) {
        String name = toolName(file);
        if (!isName(name)) {
            throw new MyTeamException(file + ":1: a tool's name starts with a letter or digit, goes on with those, "
                    + "'_', '.' and '-', and does not end in .cmd; rename the file");
        }
        Settings settings = Fields.checkFormat(Settings.parse(bytes, file, diagnostics))
                .allowOnly("description", "runtime", "entry", "module", "executable", "args", "requires_env", "format");
        Start start = start(settings);
        return new Manifest(
                name,
                settings.text("description").orElse("").strip(),
                Fields.word(settings, "runtime"),
                start,
                target(start, settings),
                Fields.words(settings, "args"),
                Fields.variableNames(settings, "requires_env"),
                Digests.content(bytes),
                settings);
    }

    /** Returns the name of the tool that a manifest at this path declares. */
    public static String toolName(String file) {
        String name = file.substring(file.lastIndexOf('/') + 1);
        return name.indexOf('.') < 0 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    /** Returns a failure that points at the line of what it starts. */
    public MyTeamException targetError(String problem) {
        return source.error(start.key(), start.key() + " '" + Printable.line(target) + "' " + problem);
    }

    private static boolean isName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (!Character.isLetterOrDigit(name.charAt(i)) && (i == 0 || "_.-".indexOf(name.charAt(i)) < 0)) {
                return false;
            }
        }
        return !name.isEmpty() && !name.toLowerCase(Locale.ROOT).endsWith(".cmd");
    }

    private static Start start(Settings settings) {
        Start found = null;
        for (Start start : Start.values()) {
            if (settings.keys().contains(start.key())) {
                if (found != null) {
                    throw settings.error(
                            start.key(), "'" + found.key() + "' and '" + start.key() + "' are both given; keep one");
                }
                found = start;
            }
        }
        return found == null ? Start.ENTRY : found;
    }

    private static String target(Start start, Settings settings) {
        String target = Fields.word(settings, start.key());
        if (start == Start.ENTRY) {
            return target.replace('\\', '/');
        } else if (target.startsWith("-")) {
            throw settings.error(start.key(), "'" + start.key() + "' cannot start with '-'; give a name");
        }
        return target;
    }
}
