package dev.myteam.internal.install;

import java.io.IOException;

/**
 * A node that a {@link Source} offers. Only its description is a stranger's prose; the rest comes from file names.
 *
 * @param id what the selection records: the same from one revision to the next, such as its path in the source
 * @param name what {@code --skill} or {@code --role} takes for it
 * @param group the plugin or artifact that it belongs to, or the empty string
 */
public record Offer(Type type, String id, String name, String group, Reach reach, Description description) {
    /** What it is in its source. A command arrives as a skill that only the user starts. */
    public enum Type {
        SKILL,
        ROLE,
        COMMAND,
        /** A whole plugin that a marketplace points to. */
        PLUGIN
    }

    /** How near it is to what the user named. */
    public enum Reach {
        /** In the source itself, or in a dependency that the build declares. */
        DIRECT,
        /** In a dependency of a dependency. */
        TRANSITIVE,
        /** In another repository, and fetched only when it is named. */
        ELSEWHERE
    }

    /** Reads the description, or gives the empty string. Before review, only a person at a terminal may see it. */
    @FunctionalInterface
    public interface Description {
        String read() throws IOException;
    }
}
