package dev.myteam.internal.install.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;

/**
 * One page of all that a reviewer must read. Every line of a stranger's starts with a bar or a colon, and none of ours
 * does, so no text can pass for a heading or a command.
 */
public final class TextPage {
    /** Agents cut off a command's output at about 20 KB. */
    public static final int MAX_BYTES = 16_000;

    private static final String KEY =
            "Lines that start with | are quoted; one that starts with : continues the line above.";

    private static final int MAX_LINE = 1000;
    private static final int MAX_FINDINGS_OF_A_KIND = 10;

    private final int wanted;
    private final int room;
    private final StringBuilder body = new StringBuilder();
    private int count = 1;
    private int used;

    private TextPage(int wanted, int room) {
        this.wanted = wanted;
        this.room = room;
    }

    /** Lays out every page in {@code room} bytes each, and keeps the one that is wanted, counted from 1. */
    public static TextPage of(List<ReviewMaterial> materials, int wanted, int room) throws IOException {
        TextPage page = new TextPage(wanted, room);
        Passages passages = new Passages();
        for (ReviewMaterial material : materials) {
            String opening = "\n" + Overview.origin(material) + Overview.extent(material) + "\n"
                    + Overview.findings(material, MAX_FINDINGS_OF_A_KIND);
            (opening + "\n").lines().forEach(line -> page.add("", line, ""));
            passages.read(material, page::add);
        }
        return page;
    }

    /** Returns all of the text, in no pages. */
    public static String whole(List<ReviewMaterial> materials) throws IOException {
        return heading(materials) + of(materials, 1, Integer.MAX_VALUE).body();
    }

    /** Returns the lines that tell a reader how to take what follows. */
    public static String heading(List<ReviewMaterial> materials) {
        return (materials.stream().allMatch(ReviewMaterial::isVerified) ? "" : Overview.WARNING + "\n") + KEY + "\n";
    }

    public String body() {
        return body.toString();
    }

    /** Returns how many pages there are. */
    public int count() {
        return count;
    }

    private void add(Passage passage) {
        String title = "== " + passage.title();
        if (passage.form() == Passage.Form.BRIEF) {
            add("", title + (passage.text().isEmpty() ? "" : " | " + passage.text()), "");
            return;
        }
        add("", title, "");
        int number = 0;
        for (String line : passage.text().lines().toList()) {
            number++;
            if (passage.form() == Passage.Form.WHOLE) {
                add(line.isEmpty() ? "|" : "| ", line, title + " (continued at line " + number + ")");
            } else {
                add("|", line, title + " (continued)");
            }
        }
    }

    /** Adds a line, in pieces if it is long. {@code resumption} goes first on any new page that it starts. */
    private void add(String mark, String line, String resumption) {
        int from = 0;
        do {
            int to = Math.min(line.length(), from + MAX_LINE);
            if (to < line.length() && Character.isLowSurrogate(line.charAt(to))) {
                to--;
            }
            String piece = (from == 0 ? mark : ": ") + line.substring(from, to);
            if (used + bytes(piece) > room) {
                count++;
                used = 0;
                if (!resumption.isEmpty()) {
                    append(resumption);
                }
            }
            append(piece);
            from = to;
        } while (from < line.length());
    }

    private void append(String line) {
        used += bytes(line);
        if (count == wanted) {
            body.append(line).append('\n');
        }
    }

    /** Returns what a line takes, with its line end. */
    public static int bytes(String line) {
        return line.getBytes(UTF_8).length + 1;
    }
}
