package dev.myteam.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** This process's terminal. A {@link View} gets its second screen, so the lines above the prompt stay as they were. */
final class Screen implements Closeable {
    /** Rows do not wrap while a view is up, in case the terminal draws a character wider than JLine thinks. */
    private static final String ENTER = "\u001B[?1049h\u001B[?25l\u001B[?7l";

    private static final String LEAVE = "\u001B[?7h\u001B[?25h\u001B[?1049l";
    private static final int RESIZE_MILLIS = 400;

    private final Terminal terminal;
    private @Nullable Attributes cooked;
    private boolean closed;

    private Screen(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns it, unless JLine cannot drive it. Signals are left to Java, so that shutdown hooks run. */
    static Optional<Screen> open() {
        try {
            return Optional.of(new Screen(TerminalBuilder.builder()
                    .system(true)
                    .systemOutput(TerminalBuilder.SystemOutput.SysErr)
                    // On Linux the native provider resets the line's speed and discipline, so it is for Windows.
                    .providers("exec,jni")
                    .ffm(false)
                    .type("xterm")
                    .encoding(UTF_8)
                    .nativeSignals(false)
                    .dumb(false)
                    .build()));
        } catch (IOException | IllegalStateException | LinkageError unusable) {
            return Optional.empty();
        }
    }

    /** Returns its size, which is zero if it does not say. */
    Size size() {
        return terminal.getSize();
    }

    /** Runs a view until it closes, drawing it again after each key and each change of size. */
    void show(View view) throws IOException {
        enter();
        try {
            List<String> drawn = List.of();
            Size drawnAt = new Size();
            Size size = size();
            for (int key = Key.NONE;
                    key == Key.NONE || view.press(key);
                    key = Key.read(terminal.reader(), RESIZE_MILLIS)) {
                // Asking starts a process, so it waits for a pause between keys.
                size = key == Key.NONE ? size() : size;
                List<String> rows = view.draw(Math.max(1, size.getColumns()), Math.max(1, size.getRows()));
                if (!rows.equals(drawn) || !size.equals(drawnAt)) {
                    draw(rows, size.getRows());
                    drawn = rows;
                    drawnAt = size;
                }
            }
        } finally {
            leave();
        }
    }

    /** May be called from another thread while a view is up. */
    @Override
    public synchronized void close() throws IOException {
        leave();
        closed = true;
        terminal.close();
    }

    private synchronized void enter() {
        if (!closed) {
            cooked = terminal.enterRawMode();
            Attributes raw = terminal.getAttributes();
            raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
            terminal.setAttributes(raw);
            write(ENTER);
        }
    }

    private synchronized void draw(List<String> rows, int height) {
        StringBuilder frame = new StringBuilder();
        for (int row = 0; row < height; row++) {
            frame.append("\u001B[")
                    .append(row + 1)
                    .append(";1H\u001B[K")
                    .append(row < rows.size() ? rows.get(row) : "");
        }
        if (cooked != null) {
            write(frame.toString());
        }
    }

    private synchronized void leave() {
        if (cooked != null) {
            write(LEAVE);
            terminal.setAttributes(cooked);
            cooked = null;
        }
    }

    private void write(String text) {
        terminal.writer().print(text);
        terminal.flush();
    }
}
