package dev.myteam.cli.terminal;

import dev.myteam.cli.console.Console;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Decides what a signal does to a dialogue: before its first write it tidies up, and after that it waits for the end. */
final class Interruption implements Closeable {
    static final String MESSAGE = "Cancelled; nothing was changed.";

    private static final long MAX_WAIT_MILLIS = 60_000;

    private final Console console;
    private final Thread hook = new Thread(this::onSignal);
    private final Deque<Closeable> resources = new ArrayDeque<>();
    private State state = State.ASKING;

    private enum State {
        ASKING,
        WRITING,
        OVER
    }

    Interruption(Console console) {
        this.console = console;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    synchronized void closeAtEnd(Closeable resource) {
        resources.push(resource);
    }

    synchronized void commit() {
        if (state == State.OVER) {
            throw new Cancelled();
        }
        state = State.WRITING;
    }

    @Override
    public synchronized void close() {
        state = State.OVER;
        closeResources();
        notifyAll();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyRunning) {
            // It finds nothing left to do.
        }
    }

    private synchronized void onSignal() {
        if (state == State.ASKING) {
            state = State.OVER;
            // The steps are still running, and would report that their files have gone.
            console.fallSilent();
            closeResources();
            console.lastWord("\n" + MESSAGE + "\n");
        }
        long deadline = System.currentTimeMillis() + MAX_WAIT_MILLIS;
        try {
            while (state == State.WRITING && System.currentTimeMillis() < deadline) {
                wait(MAX_WAIT_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void closeResources() {
        while (!resources.isEmpty()) {
            try {
                resources.pop().close();
            } catch (IOException e) {
                console.note("warning: could not tidy up: " + e.getMessage());
            }
        }
    }
}
