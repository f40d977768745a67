package dev.myteam.provider.github;

import dev.myteam.spi.Publication;
import dev.myteam.spi.RosterSource;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Fetches from a web address: an archive, a lone Markdown file, a site with a {@code /.well-known/} index of skills, or a git repository whose
 * address does not end in {@code .git}.
 */
public final class WebSource implements RosterSource {
    private static final Pattern WEB = Pattern.compile("https?://[^\\p{C}\\s/?#][^\\p{C}\\s]*");
    private static final Pattern ARCHIVE =
            Pattern.compile("(?i)https?://[^/]+/[^?]*\\.(zip|skill|tgz|tar\\.gz)(\\?.*)?");

    /** Creates the source, for {@link java.util.ServiceLoader}. */
    public WebSource() {}

    static boolean isWeb(String spelling) {
        return WEB.matcher(spelling).matches();
    }

    @Override
    public String name() {
        return "web";
    }

    @Override
    public boolean fallback() {
        return true;
    }

    @Override
    public boolean handles(String repository, SourceContext context) {
        return isWeb(repository)
                && !GitUrl.endsInGit(repository)
                && RepositoryName.parse(repository, context.environment()).isEmpty()
                && (!RepositoryName.isOnPublicHost(repository)
                        || ARCHIVE.matcher(repository).matches());
    }

    @Override
    public Snapshot open(String repository, Optional<String> ref, SourceContext context) throws IOException {
        if (ARCHIVE.matcher(repository).matches()
                || LoneFile.isAt(repository)
                || ref.filter(WebArchive::isDigest).isPresent()) {
            return WebArchive.open(repository, ref, context);
        }
        // Only a site records a host, and only a repository has a ref, so neither turns into the other in an update.
        Optional<GitUrl> clone =
                GitUrl.parse(repository).filter(unused -> context.recordedHost().isEmpty());
        if (clone.isEmpty()) {
            return SiteSnapshot.open(repository, ref, context);
        }
        try {
            return GitSnapshot.open(clone.get(), ref, context);
        } catch (IOException notGit) {
            if (ref.isPresent() || notGit.getCause() instanceof PassingFailure) {
                throw notGit;
            }
            try {
                return SiteSnapshot.open(repository, ref, context);
            } catch (SiteSnapshot.NoIndex e) {
                throw new IOException(notGit.getMessage() + ". It is not a site with an index of skills either", e);
            }
        }
    }

    @Override
    public String publish(Publication publication, SourceContext context) throws IOException {
        throw GitSource.cannotPublish(publication);
    }
}
