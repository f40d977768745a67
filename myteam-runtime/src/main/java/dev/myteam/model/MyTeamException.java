package dev.myteam.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A failure the caller can act on. The message says what happened; {@link #next()} is the command to run about it. */
public class MyTeamException extends RuntimeException {
    private final @Nullable String next;

    /** Creates a failure that no command fixes, so that {@code problem} itself says what to do. */
    public MyTeamException(String problem) {
        this(problem, null, null);
    }

    /** Creates a failure with the command to run next, which must work as pasted. */
    public MyTeamException(String problem, String next) {
        this(problem, next, null);
    }

    /** Creates a failure that another one caused. */
    public MyTeamException(String problem, @Nullable String next, @Nullable Throwable cause) {
        super(problem, cause);
        this.next = next;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Returns the shell command to run next, if there is one. */
    public Optional<String> next() {
        return Optional.ofNullable(next);
    }
}
