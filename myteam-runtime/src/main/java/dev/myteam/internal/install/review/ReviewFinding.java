package dev.myteam.internal.install.review;

import java.util.List;
import java.util.Locale;

/**
 * Something for a reviewer to look at. It decides nothing.
 *
 * @param line from 1; 1 for a whole file
 * @param text what it is, in our words
 * @param evidence unreviewed text, made printable, or the empty string
 * @param also the other places that it stands for, each as {@code file:line}
 */
public record ReviewFinding(
        String file, int line, String kind, Rank rank, String text, String evidence, List<String> also) {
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

    ReviewFinding(String file, int line, String kind, Rank rank, String text, String evidence) {
        this(file, line, kind, rank, text, evidence, List.of());
    }

    /** Returns it on one line, without the evidence. */
    public String describe() {
        return place() + ": " + kind + ": " + text + (also.isEmpty() ? "" : " (and " + also.size() + " more)");
    }

    String place() {
        return Unreviewed.name(file) + ":" + line;
    }
}
