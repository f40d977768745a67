package dev.myteam.internal.agents.connect;

import java.io.IOException;
import java.nio.file.Path;

/** Something that is added to a file of the user's. Taking it out gives back the text as it was. */
sealed interface Insertion permits AppendedLines, JsonSetting {
    Path file();

    /** Returns what tells it from the others in its file. */
    String id();

    /** Returns the text of a file that is made for it. */
    String newFile();

    /** Returns the text with it; the same text if that has it already. */
    String addTo(String text) throws IOException;

    /** Returns the text without it; the same text if the user has changed it or taken it out. */
    String removeFrom(String text) throws IOException;
}
