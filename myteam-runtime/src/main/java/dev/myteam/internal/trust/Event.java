package dev.myteam.internal.trust;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.model.MyTeamException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * One line of a history. What is not known is the empty string.
 *
 * @param action {@code downloaded}, {@code updated}, {@code approved} or {@code rejected}
 * @param fingerprint of the content at that time
 */
public record Event(String at, String action, String fingerprint, String by, String basis) {
    public static final String APPROVED = "approved";
    public static final String REJECTED = "rejected";

    public static Event now(String action, String fingerprint, String by, String basis) {
        return new Event(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(), action, fingerprint, by, basis);
    }

    /** Reads back what {@link #yaml} wrote. */
    public static Event read(Settings item) {
        return new Event(
                item.text("at").orElse(""),
                item.text("action").orElse(""),
                item.text("fingerprint").orElse(""),
                item.text("by").orElse(""),
                item.text("basis").orElse(""));
    }

    /** Returns it as the lines of one item of a YAML list. */
    public String yaml(String indent) {
        return indent + "- at: " + YamlText.scalar(at) + "\n"
                + indent + "  action: " + YamlText.scalar(action) + "\n"
                + indent + "  fingerprint: " + YamlText.scalar(fingerprint) + "\n"
                + (by.isEmpty() ? "" : indent + "  by: " + YamlText.scalar(by) + "\n")
                + (basis.isEmpty() ? "" : indent + "  basis: " + YamlText.scalar(basis) + "\n");
    }

    public boolean isApproval() {
        return action.equals(APPROVED);
    }

    /** Fails unless this decision is about the content that {@code path} has now. */
    public void requireFingerprint(String current, String path) {
        if (!fingerprint.equals(current)) {
            throw new MyTeamException(
                    Printable.line(path) + " has changed since it was reviewed; review it again",
                    Shell.myteam("trust", "show", path));
        }
    }
}
