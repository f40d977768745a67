package dev.myteam.internal.agents.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.trust.Digests;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The comment that ends each stub, with a digest of the text above it. It lets a file say for itself, in any checkout,
 * that sync wrote it and whether anyone has edited it since.
 */
final class Stamp {
    private static final String LEAD = "Written by myteam sync; format 1; ";
    private static final int DIGITS = 12;
    private static final Pattern LINE =
            Pattern.compile("^(?:<!--|#) " + LEAD + "([0-9a-f]{" + DIGITS + "})(?: -->)?$", Pattern.MULTILINE);

    enum State {
        ABSENT,
        INTACT,
        EDITED
    }

    private Stamp() {}

    static String inMarkdown(String text) {
        return text + "\n<!-- " + LEAD + digest(text) + " -->\n";
    }

    static String inToml(String text) {
        return text + "\n# " + LEAD + digest(text) + "\n";
    }

    static State of(String text) {
        Matcher stamp = LINE.matcher(text);
        if (!stamp.find()) {
            return State.ABSENT;
        }
        String rest = text.substring(0, stamp.start()) + text.substring(stamp.end());
        return stamp.group(1).equals(digest(rest)) ? State.INTACT : State.EDITED;
    }

    private static String digest(String text) {
        return Digests.exact(text.strip().getBytes(UTF_8)).substring(0, DIGITS);
    }
}
