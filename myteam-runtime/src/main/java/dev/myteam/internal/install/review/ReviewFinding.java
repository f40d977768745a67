package dev.myteam.internal.install.review;

import dev.myteam.internal.base.text.Printable;

/**
 * Something for a reviewer to look at. It decides nothing.
 *
 * @param line from 1; 1 for a whole file
 * @param text what it is, in our words
 * @param evidence unreviewed text, made printable, or the empty string
 */
public record ReviewFinding(String file, int line, String kind, String text, String evidence) {
    /** Returns it on one line, without the evidence. */
    public String describe() {
        return Printable.path(file) + ":" + line + ": " + kind + ": " + text;
    }
}
