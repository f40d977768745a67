package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Optional;
import java.util.ServiceConfigurationError;

/**
 * Something wrong with the providers that need not stop a load: a conflict, a reserved name, a broken jar.
 *
 * @param namespace the namespace that it makes unusable, if there is one
 */
public record Problem(String message, Optional<String> namespace) {
    private static final String ANOTHER_JAVA = "set MYTEAM_JAVA_HOME to such a Java, and MYTEAM_BUNDLED_JAVA=0";

    static Problem of(String message) {
        return new Problem(message, Optional.empty());
    }

    static String skipped(String what, String reason) {
        return what + " is skipped: " + reason + ". Replace or remove it.";
    }

    /** Says why a jar or provider failed, by the innermost cause. */
    static String describe(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; depth < 10 && cause.getCause() != null; depth++) {
            cause = cause.getCause();
        }
        if (cause instanceof UnsupportedClassVersionError) {
            return "it was built for a newer Java than this one ("
                    + Runtime.version().feature() + "); " + ANOTHER_JAVA;
        } else if (cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError) {
            String name = Printable.path(String.valueOf(cause.getMessage()).replace('/', '.'));
            boolean mayBeTheJdks = name.matches("(javax?|jdk|sun|com\\.sun)\\..*");
            return "the class " + name + " is missing"
                    + (mayBeTheJdks ? "; if it is part of a full JDK, " + ANOTHER_JAVA : "");
        } else if (cause instanceof NoSuchMethodException) {
            return "it has no public constructor without arguments";
        } else if (cause instanceof FileSystemException named) {
            return Printable.line(named.getFile() + ": " + IoFailure.reason(named));
        }
        boolean explainsItself = cause instanceof IOException
                || cause instanceof MyTeamException
                || cause instanceof ServiceConfigurationError;
        return Printable.line(explainsItself && cause.getMessage() != null ? cause.getMessage() : cause.toString());
    }
}
