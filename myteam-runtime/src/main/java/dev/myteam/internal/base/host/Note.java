package dev.myteam.internal.base.host;

import java.util.Optional;

/**
 * Something worth knowing that is not wrong, so it changes no exit code.
 *
 * @param next a command that acts on it, and runs as printed
 */
public record Note(String message, Optional<String> next) {
    public Note(String message) {
        this(message, Optional.empty());
    }

    public Note(String message, String next) {
        this(message, Optional.of(next));
    }
}
