package dev.myteam.internal.registry.pins;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.util.Optional;

/**
 * A jar's name in a Maven repository. Every part is safe as a file name and in a shell.
 *
 * @param classifier empty for an artifact's main jar
 */
public record Coordinates(String group, String artifact, String version, String classifier) {
    /** Parses {@code GROUP:ARTIFACT:VERSION}, with an optional {@code :CLASSIFIER}. */
    public static Optional<Coordinates> parse(String text) {
        String[] parts = text.split(":", -1);
        boolean valid = parts.length == 3 || parts.length == 4;
        for (String part : parts) {
            valid &= isPart(part);
        }
        return valid
                ? Optional.of(new Coordinates(parts[0], parts[1], parts[2], parts.length == 4 ? parts[3] : ""))
                : Optional.empty();
    }

    /** As {@link #parse}, for text that must be coordinates. */
    public static Coordinates of(String text) {
        return parse(text)
                .orElseThrow(() -> new MyTeamException("'" + Printable.path(text)
                        + "' is not GROUP:ARTIFACT:VERSION; give one exact version, as in com.acme:acme-skills:1.0.0"));
    }

    /** Returns {@code GROUP:ARTIFACT}, by which the {@code trust} and {@code provider} commands know it. */
    public String id() {
        return group + ":" + artifact;
    }

    @Override
    public String toString() {
        return id() + ":" + version + (classifier.isEmpty() ? "" : ":" + classifier);
    }

    private static boolean isPart(String part) {
        boolean valid = !part.isEmpty() && !part.startsWith(".") && !part.startsWith("-") && !part.contains("..");
        for (int i = 0; valid && i < part.length(); i++) {
            char c = part.charAt(i);
            valid = (c < 0x7F && Character.isLetterOrDigit(c)) || "._-+".indexOf(c) >= 0;
        }
        return valid;
    }
}
