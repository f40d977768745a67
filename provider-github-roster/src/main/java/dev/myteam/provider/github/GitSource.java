package dev.myteam.provider.github;

import dev.myteam.spi.Publication;
import dev.myteam.spi.RosterSource;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.IOException;
import java.util.Optional;

/** Fetches from an address that can only be a git repository, with the user's own {@code git} and credentials. */
public final class GitSource implements RosterSource {
    /** Creates the source, for {@link java.util.ServiceLoader}. */
    public GitSource() {}

    @Override
    public String name() {
        return "git";
    }

    @Override
    public boolean fallback() {
        return true;
    }

    @Override
    public boolean handles(String repository, SourceContext context) {
        return GitUrl.parse(repository).isPresent() && (!WebSource.isWeb(repository) || GitUrl.endsInGit(repository));
    }

    @Override
    public Snapshot open(String repository, Optional<String> ref, SourceContext context) throws IOException {
        GitUrl url = GitUrl.parse(repository)
                .orElseThrow(() -> new IOException("'" + RemoteText.printable(repository) + "' is not a git URL"));
        return GitSnapshot.open(url, ref, context);
    }

    @Override
    public String publish(Publication publication, SourceContext context) throws IOException {
        throw cannotPublish(publication);
    }

    static IOException cannotPublish(Publication publication) {
        return new IOException("cannot publish to " + RemoteText.printable(publication.repository())
                + ": publishing goes through GitHub's API. Give the repository as OWNER/REPO");
    }
}
