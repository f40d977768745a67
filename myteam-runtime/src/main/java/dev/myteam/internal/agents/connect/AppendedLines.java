package dev.myteam.internal.agents.connect;

import dev.myteam.internal.agents.agentsmd.UsersFile;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lines at the end of an instruction file.
 *
 * @param lines ASCII, with no final line end
 * @param sign finds whatever already does their job
 */
record AppendedLines(Path file, String id, String lines, Pattern sign) implements Insertion {
    @Override
    public String newFile() {
        return "";
    }

    @Override
    public String addTo(String text) {
        String end = UsersFile.lineEnd(text);
        if (sign.matcher(text).find()) {
            return text;
        }
        return text
                + (text.isEmpty() ? lines + "\n" : text.endsWith(end) ? "\n" + lines + "\n" : "\n\n" + lines)
                        .replace("\n", end);
    }

    @Override
    public String removeFrom(String text) {
        String end = UsersFile.lineEnd(text);
        String own = lines.replace("\n", end);
        Matcher found = Pattern.compile("(?:" + end + ")?" + end + Pattern.quote(own) + "(?=" + end + "|\\z)|\\A"
                        + Pattern.quote(own) + "(?:" + end + "|\\z)")
                .matcher(text);
        return found.replaceFirst("");
    }
}
