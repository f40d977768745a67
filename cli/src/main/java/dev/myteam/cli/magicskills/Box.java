package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.Console;
import dev.myteam.internal.base.text.Printable;
import java.util.List;

/** A titled ASCII box, 96 columns wide. */
final class Box {
    static final int WIDTH = 96;

    private static final int INNER = WIDTH - 4;
    private static final String BORDER = "+" + "-".repeat(WIDTH - 2) + "+\n";

    private Box() {}

    static String of(String title, List<String> rows, Console console) {
        boolean colour = console.terminals().out() && console.terminals().colour();
        String head = colour ? "\u001B[1;36m" + wrapped(title).stripTrailing() + "\u001B[0m\n" : wrapped(title);
        return BORDER + head + BORDER + (rows.isEmpty() ? "" : wrapped(String.join("\n", rows)) + BORDER);
    }

    /** Breaks lines at a space where there is one. */
    private static String wrapped(String text) {
        StringBuilder lines = new StringBuilder();
        for (String line : Printable.text(text).replace('\t', ' ').split("\n", -1)) {
            int[] points = line.codePoints().toArray();
            int start = 0;
            do {
                int end = Math.min(points.length, start + INNER);
                int space = end;
                while (space > start && space < points.length && points[space] != ' ') {
                    space--;
                }
                boolean atSpace = space > start && space < points.length;
                end = atSpace ? space : end;
                lines.append(
                        "| " + new String(points, start, end - start) + " ".repeat(INNER - (end - start)) + " |\n");
                start = atSpace ? end + 1 : end;
            } while (start < points.length);
        }
        return lines.toString();
    }
}
