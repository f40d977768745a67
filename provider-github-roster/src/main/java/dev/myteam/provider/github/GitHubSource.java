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
        return RepositoryName.parse(repository).isPresent();
    }

    @Override
    public Snapshot open(String repository, Optional<String> ref, SourceContext context) throws IOException {
        RepositoryName name = RepositoryName.of(repository);
        if (ref.isPresent()) {
            RefName.check(ref.get());
        }
        var api = new GitHubApi(context.environment());
        try {
            return new GitHubSnapshot(api, Repository.find(api, name), ref, context.progress());
        } catch (IOException | RuntimeException e) {
            api.close();
            throw e;
        }
    }

    @Override
    public String publish(Publication publication, SourceContext context) throws IOException {
        RepositoryName name = RepositoryName.of(publication.repository());
        try (var api = new GitHubApi(context.environment())) {
            if (!api.hasToken()) {
                throw new IOException("publishing to " + name + " needs a GitHub token. Set GH_TOKEN to one that may"
                        + " write contents and pull requests (for another's repository, a classic one with the repo scope),"
                        + " then run the command again");
            }
            return new Proposal(api, Repository.find(api, name), publication, context.progress()).submit();
        }
    }
}
