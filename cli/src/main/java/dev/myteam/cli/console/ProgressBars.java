package dev.myteam.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.spi.Progress;
import java.io.OutputStream;
import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Draws one bar at a time on a terminal, and wipes it when its task ends. */
final class ProgressBars implements Progress {
    private static final int COLUMNS = 78;
    private static final int MAX_TASK = 28;

    private final PrintStream terminal;
    private @Nullable ProgressBar bar;
    private String task = "";

    ProgressBars(OutputStream terminal) {
        this.terminal = new PrintStream(terminal, true, UTF_8);
    }

    @Override
    public synchronized void report(String task, long done, long total) {
        if (bar == null || !task.equals(this.task)) {
            end();
            this.task = task;
            String shown = Printable.line(task);
            bar = new ProgressBarBuilder()
                    .setTaskName(
                            shown.length() > MAX_TASK ? "..." + shown.substring(shown.length() - MAX_TASK + 3) : shown)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUnit("KiB", 1024)
                    .setInitialMax(total > 0 ? total : -1)
                    .setUpdateIntervalMillis(100)
                    .hideEta()
                    .setConsumer(new DelegatingProgressBarConsumer(line -> terminal.print("\r" + line), COLUMNS))
                    .build();
        }
        bar.stepTo(done);
    }

    synchronized void end() {
        if (bar != null) {
            bar.close();
            bar = null;
            terminal.print("\r" + " ".repeat(COLUMNS) + "\r");
        }
    }
}
