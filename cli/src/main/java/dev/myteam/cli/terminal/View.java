package dev.myteam.cli.terminal;

import java.util.List;

/** Something that fills a {@link Screen} and answers keys. It does no input or output itself. */
interface View {
    /** Returns at most {@code height} rows, none wider than {@code width}. */
    List<String> draw(int width, int height);

    /** Takes a character or a {@link Key}, and returns whether the view stays open. */
    boolean press(int key);
}
