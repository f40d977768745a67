package dev.myteam.internal.base.text;

/** Recognises a file that git left in the middle of a merge. */
public final class ConflictMarkers {
    private ConflictMarkers() {}

    /** Returns the line, from 1, of the first conflict marker, or 0 if there is none. */
    public static int firstLine(String text) {
        int number = 1;
        for (int line = 0; line < text.length(); number++) {
            if (text.startsWith("<<<<<<<", line) || text.startsWith(">>>>>>>", line)) {
                return number;
            }
            int end = text.indexOf('\n', line);
            line = end < 0 ? text.length() : end + 1;
        }
        return 0;
    }
}
