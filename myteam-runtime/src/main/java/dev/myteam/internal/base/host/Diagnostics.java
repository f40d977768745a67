package dev.myteam.internal.base.host;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where everything that is not a result goes. The command line sends it to standard error. */
public final class Diagnostics {
    public static final Diagnostics NONE = new Diagnostics(null);

    private final @Nullable Consumer<String> listener;

    public Diagnostics(@Nullable Consumer<String> listener) {
        this.listener = listener;
    }

    public void warn(String warning) {
        relay("warning: " + warning);
    }

    /** Passes on text as it is, such as a loader's standard error. It has no final line end. */
    public void relay(String text) {
        if (listener != null) {
            listener.accept(text);
        }
    }
}
