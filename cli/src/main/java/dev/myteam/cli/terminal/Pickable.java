package dev.myteam.cli.terminal;

import dev.myteam.internal.base.text.Printable;

/**
 * One entry of a list to pick from. Its parts may be a stranger's, and are made printable and short.
 *
 * @param group the heading that it stands under, or the empty string
 * @param tag a word or two on what it is, or the empty string
 * @param usual whether "all" includes it
 */
public record Pickable(String name, String group, String tag, String description, boolean usual) {
    private static final int MAX_DESCRIPTION = 2000;

    public Pickable {
        name = Printable.path(name);
        group = Printable.path(group);
        String start = description.substring(0, Math.min(description.length(), MAX_DESCRIPTION));
        description = Printable.line(start.strip().replaceAll("\\s+", " "));
    }

    String label() {
        return tag.isEmpty() ? name : name + " (" + tag + ")";
    }
}
