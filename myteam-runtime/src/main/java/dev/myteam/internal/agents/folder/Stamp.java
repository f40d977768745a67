package dev.myteam.internal.agents.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.trust.Digests;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Which of the two writers a file is from. The stamp is the comment that ends a stub or a sub-agent file, with a digest of
 * the text above it, or the first line of a copy's list of digests. It lets a file say for itself, in any checkout, who
 * wrote it and whether anyone has edited it since.
 */
public enum Stamp {
    /** {@code sync --to}. */
    SYNC("Written by myteam sync"),
    DELIVERY("Delivered by myteam");

    private static final int DIGITS = 12;

    private final String lead;
    private final Pattern line;

    enum State {
        ABSENT,
        INTACT,
        EDITED
    }

    Stamp(String words) {
        this.lead = words + "; format 1";
        this.line =
                Pattern.compile("^(?:<!--|#) " + lead + "; ([0-9a-f]{" + DIGITS + "})(?: -->)?$", Pattern.MULTILINE);
    }

    String heading() {
        return "# " + lead + "\n";
    }

    String on(String text, boolean isToml) {
        String words = lead + "; " + digest(text.replace("\r\n", "\n").replace('\r', '\n'));
        return text + (isToml ? "\n# " + words + "\n" : "\n<!-- " + words + " -->\n");
    }

    /** The last stamp counts, since a role's own text may quote one. */
    State in(String text) {
        Optional<MatchResult> stamp =
                text.contains(lead) ? line.matcher(text).results().reduce((first, last) -> last) : Optional.empty();
        if (stamp.isEmpty()) {
            return State.ABSENT;
        }
        String rest = text.substring(0, stamp.get().start())
                + text.substring(stamp.get().end());
        return stamp.get().group(1).equals(digest(rest)) ? State.INTACT : State.EDITED;
    }

    private static String digest(String text) {
        return Digests.exact(text.strip().getBytes(UTF_8)).substring(0, DIGITS);
    }
}
