package dev.myteam.cli.terminal;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.Invocation;
import dev.myteam.internal.base.text.Printable;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jline.terminal.Size;

/** A conversation with a person. A terminal that is dumb or tiny gets plain lines in place of the picker and the pager. */
public final class Dialogue {
    /** The exit code of a dialogue that was broken off, which is what a shell reports after Ctrl-C. */
    public static final int CANCELLED = 130;

    private static final Size USUAL = new Size(80, 24);
    private static final int MIN_COLUMNS = 24;
    private static final int MIN_ROWS = 5;

    private final Console console;
    private final Look look;
    private final Optional<Screen> screen;
    private final Interruption interruption;

    /** The steps of a conversation. They return the exit code. */
    public interface Steps {
        int run(Dialogue dialogue) throws IOException;
    }

    private Dialogue(Invocation call, Optional<Screen> screen, Interruption interruption) {
        this.console = call.console();
        this.look = Look.of(call.environment(), console.terminals().colour());
        this.screen = screen;
        this.interruption = interruption;
    }

    /** Runs the steps. Until they {@linkplain #commit commit}, Ctrl-C ends them and puts the terminal back. */
    public static int hold(Invocation call, Steps steps) throws IOException {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        boolean capable =
                !call.environment().get("TERM").orElse(windows ? "" : "dumb").equals("dumb");
        Optional<Screen> screen = capable && call.console().in().equals(System.in) ? Screen.open() : Optional.empty();
        try (Interruption interruption = new Interruption(call.console())) {
            screen.ifPresent(interruption::closeAtEnd);
            return steps.run(new Dialogue(call, screen, interruption));
        } catch (Cancelled cancelled) {
            call.console().note(Interruption.MESSAGE);
            return CANCELLED;
        }
    }

    /** Has something closed when the dialogue ends, even by a signal, and returns it. */
    public <T extends Closeable> T closeAtEnd(T resource) {
        interruption.closeAtEnd(resource);
        return resource;
    }

    /** Call it after the last question and before the first write. From then on Ctrl-C waits for the work to finish. */
    public void commit() {
        interruption.commit();
    }

    public Look look() {
        return look;
    }

    public void say(List<Paragraph> paragraphs) {
        console.tell(rows(paragraphs).stream().map(row -> row + "\n").collect(Collectors.joining()));
    }

    /** Prints the result on standard output, styled if that is the terminal too. */
    public void conclude(List<Paragraph> paragraphs) {
        boolean seen = console.terminals().out();
        console.print(paragraphs.stream()
                .flatMap(each ->
                        each.rows(seen ? look : new Look(false, false), seen ? width() : Integer.MAX_VALUE).stream())
                .map(row -> row + "\n")
                .collect(Collectors.joining()));
    }

    /** Says what is going on, on a line that the next output replaces. */
    public void working(String what) {
        if (screen.isPresent()) {
            console.status(look.paint(Tone.FAINT, look.cut(what + look.glyph(Glyph.CUT), width() - 1)));
        }
    }

    /** Returns the indexes of one or more choices. */
    public List<Integer> pick(String title, List<Pickable> choices) throws IOException {
        Picker picker = new Picker(title, choices, look);
        return show(picker) ? picker.picked() : new NumberedList(this, choices).ask(title);
    }

    /** Anything but {@code y} or {@code yes} is no. */
    public boolean confirm(String question) throws IOException {
        return Console.isYes(ask(question, "[y/N]"));
    }

    String ask(String question, String answers) throws IOException {
        String prompt = look.paint(Tone.STRONG, question) + " " + look.paint(Tone.FAINT, answers) + " ";
        Optional<String> answer = console.ask(prompt);
        if (answer.isEmpty()) {
            console.tell("\n");
            throw new Cancelled();
        }
        return Printable.line(answer.get());
    }

    /** Returns whether the paragraphs and a question can be seen at once. */
    boolean fits(List<Paragraph> paragraphs) {
        int room = size().getRows() - 3;
        return paragraphs.size() <= room && rows(paragraphs).size() <= room;
    }

    /** Shows a document in the pager, and returns false if this terminal can have none. */
    boolean page(Document document) throws IOException {
        return show(new Pager(document, look));
    }

    /** Prints a document a screenful at a time. */
    void print(Document document) throws IOException {
        List<String> rows = rows(document.paragraphs());
        int step = Math.max(1, size().getRows() - 1);
        for (int from = 0; from < rows.size(); from += step) {
            int to = Math.min(rows.size(), from + step);
            console.tell(String.join("\n", rows.subList(from, to)) + "\n");
            if (to < rows.size()
                    && !ask(100L * to / rows.size() + "%", "Enter for more, q when done:")
                            .isEmpty()) {
                return;
            }
        }
    }

    int width() {
        return size().getColumns();
    }

    private List<String> rows(List<Paragraph> paragraphs) {
        int width = width();
        return paragraphs.stream()
                .flatMap(each -> each.rows(look, width).stream())
                .toList();
    }

    private boolean show(View view) throws IOException {
        Optional<Screen> usable = screen.filter(
                it -> it.size().getColumns() >= MIN_COLUMNS && it.size().getRows() >= MIN_ROWS);
        if (usable.isPresent()) {
            console.endProgress();
            usable.get().show(view);
        }
        return usable.isPresent();
    }

    private Size size() {
        return screen.map(Screen::size)
                .filter(size -> size.getColumns() > 0 && size.getRows() > 0)
                .orElse(USUAL);
    }
}
