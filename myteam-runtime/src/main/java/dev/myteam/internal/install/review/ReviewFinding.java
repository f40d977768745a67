package dev.myteam.internal.install.review;

import java.util.List;
import java.util.Locale;

/**
 * Something for a reviewer to look at. It decides nothing.
 *
 * @param line from 1; 1 for a whole file
 * @param text what it is, in our words
 * @param evidence unreviewed text, made printable, or the empty string
 * @param also the other places that it stands for
 */
public record ReviewFinding(
        String file, int line, String kind, Rank rank, String text, String evidence, List<Place> also) {
    /** How much it calls for a reviewer's attention, the most first. */
    public enum Rank {
        /** It hides, runs by itself or outlasts the session. */
        HIGH,
        /** It is a power that the job may or may not need. */
        MEDIUM,
        /** It is nearly always harmless, so all of its sort are counted in one finding. */
        LOW;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A line of a file, which prints as {@code file:line}. */
    public record Place(String file, int line) {
        @Override
        public String toString() {
            return Unreviewed.name(file) + ":" + line;
        }
    }

    ReviewFinding(String file, int line, String kind, Rank rank, String text, String evidence) {
        this(file, line, kind, rank, text, evidence, List.of());
    }

    /** Returns it on one line, without the evidence. */
    public String describe() {
        return place() + ": " + kind + ": " + text + others();
    }

    /** Returns the words that count the other places, or the empty string. */
    public String others() {
        return also.isEmpty() ? "" : " (and " + also.size() + " more)";
    }

    public Place place() {
        return new Place(file, line);
    }
}
