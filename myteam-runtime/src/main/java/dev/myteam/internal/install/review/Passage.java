package dev.myteam.internal.install.review;

/**
 * What a reviewer must read of one file.
 *
 * @param note what there is to say of it in our words, or the empty string
 * @param text unreviewed text, with invisible characters made visible
 */
public record Passage(String file, String note, Form form, String text) {
    /** How the text stands to the file. */
    public enum Form {
        /** The note tells it all. The text is empty, or one short line that the file alone has. */
        BRIEF,
        WHOLE,
        /** The hunks of a unified diff against the approved file. */
        CHANGES
    }

    /** Returns the file's name and the note. The name is quoted if it could pass for our words. */
    public String title() {
        return Unreviewed.name(file) + (note.isEmpty() ? "" : ": " + note);
    }
}
