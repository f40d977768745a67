package dev.myteam.internal.registry;

import dev.myteam.model.MyTeamException;
import org.jspecify.annotations.Nullable;

/**
 * Surrounds every call into a provider or a source. While it is open, the thread's context class loader is the callee's,
 * so a vendor's libraries find their own parts and not ours. Whatever the call throws goes to {@link #failure}.
 */
final class Guard implements AutoCloseable {
    private final @Nullable ClassLoader callers = Thread.currentThread().getContextClassLoader();

    private Guard() {}

    static Guard enter(@Nullable ClassLoader callees) {
        Guard guard = new Guard();
        Thread.currentThread().setContextClassLoader(callees);
        return guard;
    }

    /** Returns what a call threw as one error that names {@code callee}. Our own errors already say what to do. */
    static MyTeamException failure(String callee, Throwable thrown) {
        return thrown instanceof MyTeamException ours
                ? ours
                : new MyTeamException(callee + " failed: " + Problem.describe(thrown), "myteam provider list", thrown);
    }

    @Override
    public void close() {
        Thread.currentThread().setContextClassLoader(callers);
    }
}
