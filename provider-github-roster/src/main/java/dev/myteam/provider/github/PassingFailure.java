package dev.myteam.provider.github;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A failure that may not happen again, such as a dropped connection. {@link Retries} retries these and no others. */
final class PassingFailure extends IOException {
    PassingFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Returns the failure for a download that could not be read to its end. */
    static PassingFailure brokenTransfer(IOException cause) {
        return cause instanceof PassingFailure passing
                ? passing
                : new PassingFailure("the transfer broke off: " + RemoteText.describe(cause), cause);
    }
}
