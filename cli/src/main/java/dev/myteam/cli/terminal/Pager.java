package dev.myteam.cli.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Scrolls through a {@link Document}, with the keys of {@code less}, and jumps from finding to finding. */
final class Pager implements View {
    private final Document document;
    private final Look look;
    /** The first row of each paragraph at the present width, and then the number of rows. */
    private int[] starts = {0};

    private int width;
    private int visible = 1;
    private int top;
    /** The paragraph that the last jump went to, which is not at the top when it is on the last screen. */
    private int focus = -1;

    private @Nullable String typing;
    private NavigableSet<Integer> matches = new TreeSet<>();
    private String message = "";

    Pager(Document document, Look look) {
        this.document = document;
        this.look = look;
    }

    @Override
    public boolean press(int key) {
        message = "";
        if (typing != null) {
            type(typing, key);
            return true;
        }
        switch (key) {
            case 'q', 'Q', Key.ESCAPE -> {
                return false;
            }
            case ' ' -> {
                if (top == lastTop()) {
                    return false;
                }
                scrollTo(top + visible);
            }
            case 'f', Key.PAGE_DOWN -> scrollTo(top + visible);
            case 'b', Key.PAGE_UP -> scrollTo(top - visible);
            case 'j', Key.DOWN, Key.ENTER -> scrollTo(top + 1);
            case 'k', Key.UP -> scrollTo(top - 1);
            case 'g', Key.HOME -> scrollTo(0);
            case 'G', Key.END -> scrollTo(lastTop());
            case 'n' -> jump(stops().higher(here()));
            case 'N' -> jump(stops().lower(here()));
            case ']', '\t' -> jump(document.sections().higherKey(here()));
            case '[' -> jump(document.sections().lowerKey(here()));
            case '/' -> typing = "";
            default -> message = "b back, g top, G end, [ and ] files, n and N findings, q done";
        }
        return true;
    }

    @Override
    public List<String> draw(int columns, int height) {
        visible = Math.max(1, height - 1);
        if (columns != width) {
            layOut(columns);
        }
        top = Math.min(top, lastTop());
        int first = paragraphAt(top);
        int skipped = top - starts[first];
        List<String> rows = new ArrayList<>();
        for (int i = first; i < document.paragraphs().size() && rows.size() < skipped + visible; i++) {
            rows.addAll(shown(i).rows(look, width));
        }
        List<String> screen = new ArrayList<>(rows.subList(skipped, Math.min(rows.size(), skipped + visible)));
        while (screen.size() < visible) {
            screen.add("");
        }
        screen.add(look.paint(Tone.BAR, status()));
        return screen;
    }

    private Paragraph shown(int index) {
        Paragraph plain = document.paragraphs().get(index);
        return matches.contains(index)
                ? new Paragraph(plain.labelTone(), plain.label(), plain.hanging(), Tone.BAR, plain.text())
                : plain;
    }

    private String status() {
        if (typing != null) {
            return look.fit("/" + typing, width);
        }
        List<String> keys = new ArrayList<>(List.of("q done", top == lastTop() ? "space done" : "space more"));
        if (!stops().isEmpty()) {
            keys.add(matches.isEmpty() ? "n finding" : "n match");
        }
        keys.addAll(List.of("] file", "/ search"));
        String progress = top == lastTop() ? "end" : 100L * (top + visible) / starts[starts.length - 1] + "%";
        String hints = look.cut(" " + progress + "  " + (message.isEmpty() ? look.join(keys) : message) + " ", width);
        Map.Entry<Integer, String> section = document.sections().floorEntry(here());
        return hints + look.fit(section == null ? "" : " " + section.getValue(), width - Look.width(hints));
    }

    private void type(String typed, int key) {
        typing = key == Key.ENTER || key == Key.ESCAPE ? null : Key.edit(typed, key);
        if (key == Key.ENTER) {
            String wanted = typed.toLowerCase(Locale.ROOT);
            matches = new TreeSet<>();
            for (int i = 0; i < document.paragraphs().size() && !wanted.isEmpty(); i++) {
                if (document.paragraphs().get(i).text().toLowerCase(Locale.ROOT).contains(wanted)) {
                    matches.add(i);
                }
            }
            if (!matches.isEmpty()) {
                jump(matches.last() >= here() ? matches.ceiling(here()) : matches.first());
            } else if (!wanted.isEmpty()) {
                message = "Not found";
            }
        }
    }

    /** Returns where {@code n} stops: at the matches of a search, or else at the findings. */
    private NavigableSet<Integer> stops() {
        return matches.isEmpty() ? document.findings() : matches;
    }

    private int here() {
        return focus < 0 ? paragraphAt(top) : focus;
    }

    private void jump(@Nullable Integer paragraph) {
        if (paragraph == null) {
            message = "No more that way";
        } else {
            int context = document.sections().containsKey(paragraph) ? 0 : visible / 4;
            scrollTo(starts[paragraph] - context);
            focus = paragraph;
        }
    }

    private void scrollTo(int row) {
        top = Math.max(0, Math.min(row, lastTop()));
        focus = -1;
    }

    private int lastTop() {
        return Math.max(0, starts[starts.length - 1] - visible);
    }

    private int paragraphAt(int row) {
        int found = Arrays.binarySearch(starts, row);
        return found >= 0 ? found : -found - 2;
    }

    private void layOut(int columns) {
        int first = paragraphAt(top);
        width = columns;
        starts = new int[document.paragraphs().size() + 1];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + document.paragraphs().get(i - 1).height(width);
        }
        top = starts[first];
    }
}
