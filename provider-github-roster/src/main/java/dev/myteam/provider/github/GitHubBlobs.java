package dev.myteam.provider.github;

import dev.myteam.spi.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Downloads the blobs of one commit, one by one or as its archive. Nothing is downloaded twice. */
final class GitHubBlobs implements Closeable {
    /** An archive that wastes less than this is always taken. */
    private static final long TOLERATED_BYTES = 8L << 20;

    /** A request takes about as long as a download of this size. */
    private static final long REQUEST_BYTES = 256L << 10;

    private static final int MAX_SINGLE_REQUESTS = 300;

    /** How much of the rate limit is left for the user's next commands. */
    private static final int SPARE_REQUESTS = 15;

    private final GitHubApi api;
    private final RepositoryName repository;
    private final ObjectId commit;
    private final RemoteTree tree;
    private final Progress progress;
    private final BlobStore store;
    private boolean hasArchive;
    private int singleRequests;

    GitHubBlobs(GitHubApi api, RepositoryName repository, ObjectId commit, RemoteTree tree, Progress progress)
            throws IOException {
        this.api = api;
        this.repository = repository;
        this.commit = commit;
        this.tree = tree;
        this.progress = progress;
        this.store = new BlobStore(commit);
    }

    void deliver(List<TreeEntry> blobs, Shipment shipment) throws IOException {
        List<TreeEntry> missing =
                blobs.stream().filter(blob -> !store.has(blob.id())).toList();
        if (!hasArchive && !missing.isEmpty() && !isCheaperSingly(missing)) {
            api.download(
                    api.url(repository, "tarball/" + commit),
                    GitHubApi.JSON_ANSWER,
                    "download " + repository,
                    archive -> Tarball.unpack(
                            archive, missing, store, done -> progress.report(repository.toString(), done, 0)));
            hasArchive = true;
        }
        for (TreeEntry blob : blobs) {
            if (!store.has(blob.id())) {
                fetchSingly(blob);
            }
            if (!shipment.offer(blob, store.from(blob.id()))) {
                throw GitHubApi.unexpectedAnswer();
            }
        }
    }

    @Override
    public void close() throws IOException {
        store.close();
    }

    /** An archive holds the whole repository, which is too much to read for a few files of a large one. */
    private boolean isCheaperSingly(List<TreeEntry> blobs) throws IOException {
        long wanted = store.bytes() + blobs.stream().mapToLong(TreeEntry::size).sum();
        long requests = singleRequests + (long) blobs.size();
        return requests <= MAX_SINGLE_REQUESTS
                && blobs.size() <= Math.max(1, api.requestsLeft() - SPARE_REQUESTS)
                && tree.isLargerThan(wanted + TOLERATED_BYTES + requests * REQUEST_BYTES);
    }

    private void fetchSingly(TreeEntry blob) throws IOException {
        singleRequests++;
        String action = "download '" + RemoteText.printable(blob.path()) + "' from " + repository;
        api.download(api.url(repository, "git/blobs/" + blob.id()), "application/vnd.github.raw+json", action, body -> {
            store.add(body, blob.size());
            if (!store.has(blob.id())) {
                throw new PassingFailure("could not " + action + ": the bytes are not those of the commit", null);
            }
        });
    }
}
