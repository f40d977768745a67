package dev.myteam.internal.install.maven;

import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.transfer.ArtifactNotFoundException;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.ChecksumFailureException;

/** Puts a failure of the resolver into words that name its cause and what to do. */
final class MavenFailure {
    private final MavenSettings settings;
    private final Throwable failure;
    private final List<Throwable> causes = new ArrayList<>();

    MavenFailure(Throwable failure, MavenSettings settings) {
        this.settings = settings;
        this.failure = failure;
        addCauses(failure);
    }

    /**
     * Returns the error for something that could not be fetched.
     *
     * @param otherwise what to do if the cause has no remedy of its own
     */
    MyTeamException toFetch(Object what, String otherwise) {
        String start = "cannot fetch " + Printable.line(what.toString());
        Optional<IOException> disk =
                all(IOException.class).stream().filter(IoFailure::hasRemedy).findFirst();
        String message;
        if (disk.isPresent()) {
            message = start + " into " + settings.localRepository() + ": " + IoFailure.withRemedy(disk.get());
        } else if (failure instanceof IllegalStateException && reason().contains("NamedLockKey")) {
            message = start + ": no lock can be taken in " + settings.localRepository()
                    + ". Get access to it, or set another localRepository in " + settings.file() + ".";
        } else {
            message = start + ": " + reason() + "\n" + remedy().orElse(otherwise);
        }
        return new MyTeamException(message, null, failure);
    }

    /** Returns the resolver's own words, without any credentials in an address. */
    private String reason() {
        List<ArtifactTransferException> transfers = all(ArtifactTransferException.class);
        Throwable telling = transfers.stream()
                .filter(transfer -> !(transfer instanceof ArtifactNotFoundException))
                .findFirst()
                .or(() -> transfers.stream().findFirst())
                .map(Throwable.class::cast)
                .or(() -> all(RepositoryException.class).stream().reduce((outer, inner) -> inner))
                .orElse(failure);
        return Printable.line(String.valueOf(telling.getMessage()).replaceAll("://[^/\\s]*@", "://"));
    }

    private Optional<String> remedy() {
        if (!all(ChecksumFailureException.class).isEmpty()) {
            return Optional.of("The file was refused, and not kept. Tell the repository's owner.");
        } else if (!all(SSLException.class).isEmpty()
                && !all(GeneralSecurityException.class).isEmpty()) {
            return Optional.of("The server's certificate is not trusted. If your network has its own authority, set "
                    + MavenTls.VARIABLE + " to a PEM file that has its certificate.");
        } else if (!all(SSLException.class).isEmpty()) {
            return Optional.of(
                    "No secure connection could be made. Check the address, the proxy and " + MavenTls.VARIABLE + ".");
        } else if (reason().matches(".*(status code|Status|HTTP)\\D{0,12}40[137]\\b.*")) {
            return Optional.of("Give that repository's or proxy's credentials in " + settings.file()
                    + "; a <server> takes the id before the address above.");
        }
        return Optional.empty();
    }

    /** Each repository that was asked has a failure of its own, and the exception's cause is only one of them. */
    private void addCauses(Throwable first) {
        for (Throwable cause = first; cause != null && !causes.contains(cause); cause = cause.getCause()) {
            causes.add(cause);
            if (cause instanceof ArtifactResolutionException several) {
                several.getResults().stream()
                        .filter(result -> !result.isResolved())
                        .forEach(result -> result.getExceptions().forEach(this::addCauses));
            }
        }
    }

    private <T> List<T> all(Class<T> type) {
        return causes.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
