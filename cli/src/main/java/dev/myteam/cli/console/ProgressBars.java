package dev.myteam.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.spi.Progress;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Draws one bar at a time on a terminal, and wipes it when its task ends. */
final class ProgressBars implements Progress {
    private static final int COLUMNS = 78;
    private static final int MAX_TASK = 28;
    private static final int MAX_COUNTED_TASK = 60;
    private static final int TENTH_OF_A_MEGABYTE = 100_000;

    private final PrintStream terminal;
    private @Nullable ProgressBar bar;
    private String task = "";
    private String counted = "";

    ProgressBars(OutputStream terminal) {
        this.terminal = new PrintStream(terminal, true, UTF_8);
    }

    @Override
    public synchronized void report(String task, long done, long total) {
        if (total <= 0) {
            count(task, done);
            return;
        } else if (bar == null || !task.equals(this.task)) {
            end();
            this.task = task;
            String shown = Printable.line(task);
            bar = new ProgressBarBuilder()
                    .setTaskName(
                            shown.length() > MAX_TASK ? "..." + shown.substring(shown.length() - MAX_TASK + 3) : shown)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUnit("KiB", 1024)
                    .setInitialMax(total)
                    .setUpdateIntervalMillis(100)
                    .hideEta()
                    .setConsumer(new DelegatingProgressBarConsumer(line -> terminal.print("\r" + line), COLUMNS))
                    .build();
        }
        bar.stepTo(done);
    }

    /** With no total there is no bar to fill, so it shows how much has come. */
    private void count(String task, long done) {
        String amount = done < TENTH_OF_A_MEGABYTE ? "" : String.format(Locale.ROOT, " %.1f MB", done / 1e6);
        String shown = Printable.line(task);
        String line = shown.substring(Math.max(0, shown.length() - MAX_COUNTED_TASK)) + "..." + amount;
        if (!line.equals(counted)) {
            end();
            counted = line;
            terminal.print("\r" + " ".repeat(COLUMNS) + "\r" + line);
        }
    }

    synchronized void end() {
        if (bar != null || !counted.isEmpty()) {
            if (bar != null) {
                bar.close();
            }
            bar = null;
            counted = "";
            terminal.print("\r" + " ".repeat(COLUMNS) + "\r");
        }
    }
}
