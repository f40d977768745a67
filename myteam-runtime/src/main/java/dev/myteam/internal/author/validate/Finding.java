package dev.myteam.internal.author.validate;

import java.nio.file.Path;

/**
 * One thing to fix.
 *
 * @param file absolute; a folder if the finding is about no one file
 * @param shown the file as a path that works from the working folder
 * @param line from 1, which also stands for the file as a whole
 * @param text what is wrong, then what to do
 */
public record Finding(Path file, String shown, int line, Severity severity, Rule rule, String text) {
    @Override
    public String toString() {
        return shown + ":" + line + ": " + severity + ": " + text + " [" + rule + "]";
    }
}
