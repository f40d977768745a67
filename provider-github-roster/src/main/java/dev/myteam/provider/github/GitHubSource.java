package dev.myteam.provider.github;

import dev.myteam.spi.Publication;
import dev.myteam.spi.RosterSource;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.IOException;
import java.util.Optional;

/** Fetches from and publishes to repositories on GitHub, through its REST API. */
public final class GitHubSource implements RosterSource {
    /** Creates the source, for {@link java.util.ServiceLoader}. */
    public GitHubSource() {}

    @Override
    public String name() {
        return "github";
    }

    @Override
    public boolean fallback() {
        return true;
    }

    @Override
    public boolean handles(String repository, SourceContext context) {
        return RepositoryName.parse(repository, context.environment()).isPresent();
    }

    @Override
    public Snapshot open(String repository, Optional<String> ref, SourceContext context) throws IOException {
        RepositoryName name = RepositoryName.of(repository, context.environment());
        if (ref.isPresent()) {
            RefName.check(ref.get());
        }
        var api = connect(repository, context);
        try {
            // A teammate without GH_HOST fetches an Enterprise address with git, and must not meet a host that git
            // lacks.
            Optional<String> host =
                    RepositoryName.parse(repository).map(unused -> api.host().name());
            return new GitHubSnapshot(api, Repository.find(api, name), ref, host, context.progress());
        } catch (IOException | RuntimeException e) {
            api.close();
            throw e;
        }
    }

    @Override
    public String publish(Publication publication, SourceContext context) throws IOException {
        RepositoryName name = RepositoryName.of(publication.repository(), context.environment());
        try (var api = connect(publication.repository(), context)) {
            if (api.token().isEmpty()) {
                throw new IOException("publishing to " + name + " needs a GitHub token. Run gh auth login, or "
                        + api.host().howToSetToken() + " one that may"
                        + " write contents and pull requests (for another's repository, a classic one with the repo scope),"
                        + " then run the command again");
            }

            return new Proposal(api, Repository.find(api, name), publication, context.progress()).submit();
        }
    }

    private static GitHubApi connect(String repository, SourceContext context) throws IOException {
        return new GitHubApi(GitHubHost.of(repository, context.environment(), context.recordedHost()), context);
    }
}
