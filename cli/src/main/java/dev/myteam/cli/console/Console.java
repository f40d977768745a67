package dev.myteam.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.json.Json;
import dev.myteam.spi.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A command's streams. Results go to standard output, all else to standard error, both in UTF-8 with LF. */
public final class Console {
    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private final Terminals terminals;
    private @Nullable IOException outFailure;
    private @Nullable ProgressBars bars;
    private volatile boolean silent;
    private volatile boolean status;

    /** Whether a person can answer prompts, see standard output and see standard error, and whether they want colour. */
    public record Terminals(boolean in, boolean out, boolean err, boolean colour) {
        public static final Terminals NONE = new Terminals(false, false, false, false);
    }

    public Console(InputStream in, OutputStream out, OutputStream err, Terminals terminals) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.terminals = terminals;
    }

    public InputStream in() {
        return in;
    }

    public Terminals terminals() {
        return terminals;
    }

    /** Returns whether a person is there to ask. If not, nothing may wait for input. */
    public boolean isInteractive() {
        return terminals.in() && terminals.err();
    }

    /** Prints a result. Once the reader has gone it prints nothing more, and lets the command finish its work. */
    public void print(String text) {
        endProgress();
        try {
            if (outFailure == null) {
                out.write(text.getBytes(UTF_8));
                out.flush();
            }
        } catch (IOException e) {
            outFailure = e;
        }
    }

    public void println(String line) {
        print(line + "\n");
    }

    /** Prints a value as one line of JSON; see {@link Json}. */
    public void json(@Nullable Object value) {
        println(Json.compact(value));
    }

    /** Prints rows with their columns lined up. */
    public void table(List<List<String>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths.merge(column, row.get(column).length(), Math::max);
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(row.get(column))
                        .append(" "
                                .repeat(widths.getOrDefault(column, 0)
                                        - row.get(column).length()
                                        + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        print(text.toString());
    }

    /** Prints a line on standard error, colouring a leading {@code error:} or {@code warning:} on a terminal. */
    public void note(String line) {
        String colour = line.startsWith("error:") ? "31" : line.startsWith("warning:") ? "33" : "";
        int label = line.indexOf(':') + 1;
        boolean coloured = terminals.err() && terminals.colour() && !colour.isEmpty();
        tell((coloured
                        ? "\u001B[1;" + colour + "m" + line.substring(0, label) + "\u001B[0m" + line.substring(label)
                        : line)
                + "\n");
    }

    /** Asks a question on standard error. Anything but {@code y} or {@code yes} is no. */
    public boolean confirm(String question) throws IOException {
        boolean styled = terminals.err() && terminals.colour();
        return ask(styled ? "\u001B[1m" + question + "\u001B[0m \u001B[2m[y/N]\u001B[0m " : question + " [y/N] ")
                .filter(Console::isYes)
                .isPresent();
    }

    public static boolean isYes(String answer) {
        return answer.equalsIgnoreCase("y") || answer.equalsIgnoreCase("yes");
    }

    /** Prompts on standard error, and returns the next line, or empty at the end of input. It reads no further. */
    public Optional<String> ask(String prompt) throws IOException {
        tell(prompt);
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            line.write(next);
        }
        return next < 0 && line.size() == 0
                ? Optional.empty()
                : Optional.of(line.toString(UTF_8).strip());
    }

    /** Returns a listener that draws a bar if standard error is a terminal. Any other output ends the bar. */
    public Progress progress() {
        if (!terminals.err()) {
            return Progress.NONE;
        }
        if (bars == null) {
            bars = new ProgressBars(err);
        }
        return bars;
    }

    /** Returns why standard output stopped taking results, if it did. */
    public Optional<IOException> outFailure() {
        return Optional.ofNullable(outFailure);
    }

    /** Shows a line on a terminal until the next output. It must fit on one row. */
    public void status(String line) {
        tell(line + "\r");
        status = true;
    }

    /** Wipes the progress bar or the status line, if there is one. */
    public void endProgress() {
        if (status) {
            status = false;
            lastWord("\r\u001B[K");
        }
        if (bars != null) {
            bars.end();
        }
    }

    /** Prints text on standard error as it is. */
    public void tell(String text) {
        if (!silent) {
            lastWord(text);
        }
    }

    /** Drops all that the command says on standard error from here on. For another thread, as the process ends. */
    public void fallSilent() {
        silent = true;
    }

    /** As {@link #tell}, even after {@link #fallSilent}. */
    public void lastWord(String text) {
        endProgress();
        try {
            err.write(text.getBytes(UTF_8));
            err.flush();
        } catch (IOException nowhereLeftToSay) {
            // Standard error cannot be written; the exit code still reports the failure.
        }
    }
}
