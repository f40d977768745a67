package dev.myteam.internal.base.fs;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Objects;

/** Puts an I/O failure into words that name the file, the cause and the remedy. */
public final class IoFailure {
    private IoFailure() {}

    public static MyTeamException of(IOException failure, Environment environment) {
        String where = "";
        if (failure instanceof FileSystemException named && named.getFile() != null) {
            where = Printable.line(environment.display(environment.resolve(named.getFile()))) + ": ";
        }
        return new MyTeamException(where + withRemedy(failure), null, failure);
    }

    /** Returns a failure to write a file as one that names it, which those of an open stream do not. */
    public static IOException at(Path file, IOException failure) {
        return new FileSystemException(file.toString(), null, reason(failure));
    }

    /** Returns whether the cause is a full or forbidden disk. */
    public static boolean hasRemedy(IOException failure) {
        return !remedy(reason(failure)).isEmpty();
    }

    /** Returns the cause and what to do about it, without the file. */
    public static String withRemedy(IOException failure) {
        return reason(failure) + remedy(reason(failure));
    }

    /** Returns the cause alone, without the file. */
    public static String reason(IOException failure) {
        if (failure instanceof FileSystemException named && named.getReason() != null) {
            return named.getReason();
        } else if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        } else if (failure instanceof NoSuchFileException) {
            return "not found";
        } else if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return "already exists, and is in the way";
        }
        return Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
    }

    private static String remedy(String reason) {
        return switch (reason) {
            case "No space left on device", "Disk quota exceeded" -> ". Free some space, then run the command again.";
            case "Permission denied", "Read-only file system" -> ". Get access to it, then run the command again.";
            default -> "";
        };
    }
}
