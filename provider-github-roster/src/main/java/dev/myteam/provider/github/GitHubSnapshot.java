package dev.myteam.provider.github;

import dev.myteam.spi.EntrySink;
import dev.myteam.spi.Progress;
import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One commit of a repository on GitHub. It owns the API client that it is given. */
final class GitHubSnapshot implements Snapshot {
    private final GitHubApi api;
    private final Repository repository;
    private final String ref;
    private final Optional<String> host;
    private final ObjectId commit;
    private final RemoteTree tree;
    private final Progress progress;
    private final ListedBlobs listed = new ListedBlobs();
    private final LargeFiles largeFiles;
    private final GitHubBlobs blobs;
    private @Nullable List<String> tags;

    GitHubSnapshot(GitHubApi api, Repository repository, Optional<String> ref, Optional<String> host, Progress progress)
            throws IOException {
        this.api = api;
        this.repository = repository;
        this.ref = ref.orElse(repository.defaultBranch());
        this.host = host;
        this.commit =
                this.ref.equals(repository.defaultBranch()) ? repository.head(api) : repository.commit(api, this.ref);
        this.tree = new RemoteTree(api, repository.name(), commit);
        this.progress = progress;
        this.largeFiles = new LargeFiles(new GitHubLfs(api, repository.name()));
        this.blobs = new GitHubBlobs(api, repository.name(), commit, tree, progress);
    }

    @Override
    public Optional<String> ref() {
        return Optional.of(ref);
    }

    @Override
    public Optional<String> commit() {
        return Optional.of(commit.hex());
    }

    @Override
    public Optional<String> host() {
        return host;
    }

    @Override
    public List<String> tags() throws IOException {
        if (tags == null) {
            tags = repository.tags(api);
        }
        return tags;
    }

    @Override
    public List<Entry> entries(String path) throws IOException {
        return listed.add(tree.within(path));
    }

    @Override
    public List<Omission> omissions(String path) throws IOException {
        return ListedBlobs.omissions(tree.within(path));
    }

    @Override
    public Optional<String> contentId(String path) {
        return listed.contentId(path);
    }

    @Override
    public Optional<Changes> changesSince(String earlier) throws IOException {
        try {
            return ObjectId.isFull(earlier) ? tree.changesSince(new ObjectId(earlier)) : Optional.empty();
        } catch (Refusal goneFromHistory) {
            return Optional.empty();
        }
    }

    @Override
    public void copy(Set<String> paths, EntrySink sink) throws IOException {
        List<TreeEntry> wanted = listed.blobs(paths);
        blobs.deliver(
                wanted,
                new Shipment(
                        wanted, sink, largeFiles, progress, repository.name().toString()));
    }

    @Override
    public void close() throws IOException {
        try (api;
                largeFiles) {
            blobs.close();
        }
    }
}
