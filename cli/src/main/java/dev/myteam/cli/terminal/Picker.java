package dev.myteam.cli.terminal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A list from which any number are picked. Typing searches names, groups and descriptions. */
final class Picker implements View {
    private static final int FRAME_ROWS = 3;
    private static final int DETAIL_ROWS = 4;
    private static final int MIN_HEIGHT_FOR_DETAIL = 14;

    private final String title;
    private final List<Pickable> choices;
    private final Look look;
    private final NavigableSet<Integer> picked = new TreeSet<>();
    private String query = "";
    private List<Row> rows = List.of();
    private int cursor;
    private int top;
    private int visible = 1;

    /** One choice, or the heading that stands for a group's. */
    private record Row(String label, String description, List<Integer> members) {}

    Picker(String title, List<Pickable> choices, Look look) {
        this.title = title;
        this.choices = choices;
        this.look = look;
        search("");
    }

    /** Returns the indexes of what was picked, in the order of the list. */
    List<Integer> picked() {
        return List.copyOf(picked);
    }

    @Override
    public boolean press(int key) {
        switch (key) {
            case Key.UP -> cursor = rows.isEmpty() ? 0 : Math.floorMod(cursor - 1, rows.size());
            case Key.DOWN -> cursor = rows.isEmpty() ? 0 : (cursor + 1) % rows.size();
            case Key.PAGE_UP -> moveTo(cursor - visible);
            case Key.PAGE_DOWN -> moveTo(cursor + visible);
            case Key.HOME -> moveTo(0);
            case Key.END -> moveTo(rows.size());
            case ' ', '\t' -> toggle(current());
            case Key.CONTROL_A ->
                toggle(rows.stream().flatMap(row -> row.members().stream()).toList());
            case Key.ENTER -> {
                if (picked.isEmpty()) {
                    picked.addAll(current());
                }
                return picked.isEmpty();
            }
            case Key.ESCAPE -> {
                if (query.isEmpty()) {
                    throw new Cancelled();
                }
                search("");
            }
            default -> search(Key.edit(query, key));
        }
        return true;
    }

    @Override
    public List<String> draw(int width, int height) {
        int detail = height < MIN_HEIGHT_FOR_DETAIL ? 0 : DETAIL_ROWS;
        visible = Math.max(1, Math.min(rows.size(), height - FRAME_ROWS - (detail == 0 ? 0 : detail + 2)));
        top = Math.max(Math.min(Math.min(top, cursor), Math.max(0, rows.size() - visible)), cursor - visible + 1);
        String count = "  " + picked.size() + " of " + choices.size() + " picked";
        List<String> lines = new ArrayList<>();
        lines.add(look.paint(Tone.STRONG, look.cut(title, width - count.length()))
                + look.paint(Tone.FAINT, look.cut(count, width)));
        lines.add(look.paint(
                query.isEmpty() ? Tone.FAINT : Tone.ACCENT,
                look.cut(query.isEmpty() ? "Type to search" : "Search: " + query, width)));
        if (detail > 0) {
            lines.add(rule(top, "above", width));
        }
        int labelWidth =
                rows.stream().mapToInt(row -> Look.width(row.label())).max().orElse(0);
        for (int row = top; row < top + visible; row++) {
            lines.add(rows.isEmpty() ? look.cut("  Nothing matches.", width) : draw(row, labelWidth, width));
        }
        if (detail > 0) {
            lines.add(rule(rows.size() - top - visible, "below", width));
            lines.addAll(detail(width));
        }
        String enter = picked.isEmpty() ? "enter takes this" : "enter goes on";
        List<String> keys = List.of(
                look.glyph(Glyph.ARROWS) + " moves",
                "space picks",
                enter,
                query.isEmpty() ? "esc quits" : "ctrl-a picks these");
        lines.add(look.paint(Tone.FAINT, look.cut(look.join(keys), width)));
        return lines;
    }

    private String draw(int index, int labelWidth, int width) {
        Row row = rows.get(index);
        long taken = row.members().stream().filter(picked::contains).count();
        Glyph mark = taken == 0 ? Glyph.UNCHOSEN : taken == row.members().size() ? Glyph.CHOSEN : Glyph.PARTLY;
        String label = row.label().stripLeading();
        String indent = " ".repeat(row.label().length() - label.length());
        String box = look.glyph(mark) + " ";
        int room = width - 2 - Look.width(box);
        int labelRoom = room < 50 ? room : Math.min(labelWidth + 2, room / 2);
        return look.paint(Tone.ACCENT, index == cursor ? look.glyph(Glyph.POINTER) + " " : "  ")
                + look.paint(taken == 0 ? Tone.FAINT : Tone.GOOD, indent + box)
                + look.paint(
                        index == cursor ? Tone.ACCENT : Tone.PLAIN,
                        look.fit(label, labelRoom - 1 - indent.length()) + " ")
                + look.paint(Tone.FAINT, look.cut(row.description(), room - labelRoom));
    }

    private String rule(int hidden, String where, int width) {
        String dash = look.glyph(Glyph.RULE);
        String words = look.cut(hidden > 0 ? dash + " " + hidden + " more " + where + " " : "", width);
        return look.paint(Tone.FAINT, words + dash.repeat(width - Look.width(words)));
    }

    private List<String> detail(int width) {
        List<String> wrapped = Look.wrap(rows.isEmpty() ? "" : rows.get(cursor).description(), width);
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < DETAIL_ROWS; row++) {
            int end = row == DETAIL_ROWS - 1 ? wrapped.size() : row + 1;
            lines.add(row < wrapped.size() ? look.cut(String.join("", wrapped.subList(row, end)), width) : "");
        }
        return lines;
    }

    /** Lists what matches. The cursor goes to the best name, so that a name and Enter take it. */
    private void search(String typed) {
        query = typed;
        String wanted = typed.toLowerCase(Locale.ROOT);
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < choices.size(); i++) {
            Pickable choice = choices.get(i);
            String words = choice.label() + " " + choice.group() + " " + choice.description();
            if (words.toLowerCase(Locale.ROOT).contains(wanted)) {
                groups.computeIfAbsent(choice.group(), unused -> new ArrayList<>())
                        .add(i);
            }
        }
        boolean grouped = choices.stream().map(Pickable::group).distinct().count() > 1;
        List<Row> found = new ArrayList<>();
        List<Integer> usual = IntStream.range(0, choices.size())
                .filter(i -> choices.get(i).usual())
                .boxed()
                .toList();
        if (wanted.isEmpty() && usual.size() > 1) {
            found.add(new Row(
                    "All " + usual.size(),
                    usual.size() < choices.size() ? "Without those from other sources" : "",
                    usual));
        }
        groups.forEach((group, members) -> {
            if (grouped) {
                String all = members.size() == 1 ? "" : "All " + members.size() + " below";
                found.add(new Row((group.isEmpty() ? "in no plugin" : group) + ":", all, members));
            }
            for (int i : members) {
                found.add(new Row(
                        (grouped ? "  " : "") + choices.get(i).label(),
                        choices.get(i).description(),
                        List.of(i)));
            }
        });
        rows = found;
        cursor = 0;
        for (int row = 0; row < rows.size() && !wanted.isEmpty(); row++) {
            cursor = closeness(rows.get(row), wanted) > closeness(rows.get(cursor), wanted) ? row : cursor;
        }
    }

    private static int closeness(Row row, String wanted) {
        String label = row.label().strip().toLowerCase(Locale.ROOT);
        if (label.endsWith(":")) {
            return label.equals(wanted + ":") ? 3 : -1;
        } else if (label.equals(wanted) || label.startsWith(wanted + " (")) {
            return 4;
        }
        return label.startsWith(wanted) ? 2 : label.contains(wanted) ? 1 : 0;
    }

    private List<Integer> current() {
        return rows.isEmpty() ? List.of() : rows.get(cursor).members();
    }

    private void moveTo(int row) {
        cursor = Math.max(0, Math.min(row, rows.size() - 1));
    }

    private void toggle(List<Integer> members) {
        if (!picked.addAll(members)) {
            members.forEach(picked::remove);
        }
    }
}
