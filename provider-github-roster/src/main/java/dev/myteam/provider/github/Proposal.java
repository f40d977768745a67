package dev.myteam.provider.github;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.provider.github.GitData.Commit;
import dev.myteam.provider.github.TreeEntry.Kind;
import dev.myteam.spi.Progress;
import dev.myteam.spi.Publication;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;

/**
 * Turns a publication into a pull request. Each step looks for what an earlier run left, and no branch is ever forced,
 * so it can be run again after a failure anywhere.
 */
final class Proposal {
    private static final Duration FORK_PATIENCE = Duration.ofMinutes(5);
    private static final long FIRST_POLL_MILLIS = 100;
    private static final long LONGEST_POLL_MILLIS = 5000;
    private static final int MAX_BRANCHES = 50;

    private final GitHubApi api;
    private final Repository upstream;
    private final Publication publication;
    private final Progress progress;

    Proposal(GitHubApi api, Repository upstream, Publication publication, Progress progress) {
        this.api = api;
        this.upstream = upstream;
        this.publication = publication;
        this.progress = progress;
    }

    /** Returns the URL of the pull request. */
    String submit() throws IOException {
        var upload = new Upload(publication, progress);
        ObjectId head = upstream.head(api);
        checkAgainst(new RemoteTree(api, upstream.name(), head), upload);
        Commit base = new GitData(api, upstream.name()).commit(head);
        Repository home = upstream.mayPush() || mayWrite(base) ? upstream : fork();
        var git = new GitData(api, home.name());
        List<Map<String, String>> files = upload.sendTo(git);
        ObjectId tree = git.createTree(base.tree(), files);

        for (int number = 1; number <= MAX_BRANCHES; number++) {
            String branch = branchName(number);
            Optional<ObjectId> tip = git.branch(branch);
            if (tip.isEmpty()) {
                createBranch(git, home, branch, git.createCommit(publication.title(), tree, base.id()));
                return openPullRequest(home, branch);
            }
            Commit earlier = git.commit(tip.get());
            Optional<String> pullRequest = findPullRequest(home, branch);
            if (pullRequest.isPresent()) {
                ObjectId revised = git.createTree(earlier.tree(), files);
                if (!revised.equals(earlier.tree())) {
                    git.advanceBranch(branch, git.createCommit(publication.title(), revised, earlier.id()));
                }
                return pullRequest.get();
            }
            if (earlier.tree().equals(tree)) {
                return openPullRequest(home, branch);
            }
            // The branch holds something else, such as a proposal that was closed. It is left as it is.
        }
        throw new IOException(home.name() + " has " + MAX_BRANCHES + " old branches named like " + branchName(1)
                + ". Delete those that are done with, then run the command again");
    }

    /** Refuses, before any write, a publication that would delete something or change nothing. */
    private void checkAgainst(RemoteTree tree, Upload upload) throws IOException {
        boolean changes = false;
        for (Publication.Item file : upload.files()) {
            String path = file.path();
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                Optional<TreeEntry> parent = tree.find(path.substring(0, slash));
                if (parent.isPresent() && parent.get().kind() != Kind.FOLDER) {
                    throw wouldDelete(parent.get());
                }
            }
            Optional<TreeEntry> present = tree.find(path);
            if (present.isPresent() && !present.get().isBlob()) {
                throw wouldDelete(present.get());
            }
            changes = changes || present.isEmpty() || !isSame(present.get(), file);
        }
        if (!changes) {
            throw new IOException(upstream.name() + " already has these files in '" + publication.folder()
                    + "', so there is nothing to publish");
        }
    }

    private IOException wouldDelete(TreeEntry entry) {
        return new IOException("publishing would delete '" + RemoteText.printable(entry.path()) + "' from "
                + upstream.name() + ". Publish to another folder");
    }

    private static boolean isSame(TreeEntry present, Publication.Item file) throws IOException {
        try (InputStream content = Files.newInputStream(file.content())) {
            return present.kind() == Kind.ofFile(file.executable())
                    && present.id().matches(content, Files.size(file.content()));
        }
    }

    /**
     * Tries a write that changes nothing: it stores a commit that no branch leads to. The repository's own {@code
     * permissions.push} is false for the token of an app or a workflow, even one that may write.
     */
    private boolean mayWrite(Commit base) throws IOException {
        try {
            new GitData(api, upstream.name()).createCommit(publication.title(), base.tree(), base.id());
            return true;
        } catch (Refusal e) {
            if (e.status() != Refusal.FORBIDDEN && e.status() != Refusal.NOT_FOUND) {
                throw e;
            }
            return false;
        }
    }

    /** Returns the user's fork once it can be written to. GitHub answers with the existing one, if there is one. */
    private Repository fork() throws IOException {
        Repository fork = Repository.of(api.write(
                "POST",
                api.url(upstream.name(), "forks"),
                Map.of("default_branch_only", true),
                "fork " + upstream.name()));
        var git = new GitData(api, fork.name());
        long start = System.nanoTime();
        long pause = FIRST_POLL_MILLIS;
        while (git.branch(fork.defaultBranch()).isEmpty()) {
            if (System.nanoTime() - start > FORK_PATIENCE.toNanos()) {
                throw new IOException("GitHub has not finished the fork " + fork.name() + " after "
                        + FORK_PATIENCE.toMinutes() + " minutes. Run the command again later");
            }
            progress.report("waiting for " + fork.name(), 0, 0);
            Retries.pause(Duration.ofMillis(pause));
            pause = Math.min(pause * 2, LONGEST_POLL_MILLIS);
        }
        return fork;
    }

    /** GitHub may refuse a branch, as "not found", in a fork that lags behind. Only then is the fork synced. */
    private void createBranch(GitData git, Repository home, String branch, ObjectId commit) throws IOException {
        try {
            git.createBranch(branch, commit);
        } catch (Refusal e) {
            if (e.status() != Refusal.NOT_FOUND || home.equals(upstream)) {
                throw e;
            }
            sync(home);
            git.createBranch(branch, commit);
        }
    }

    private void sync(Repository fork) throws IOException {
        try {
            api.write(
                    "POST",
                    api.url(fork.name(), "merge-upstream"),
                    Map.of("branch", fork.defaultBranch()),
                    "sync the fork " + fork.name());
        } catch (Refusal e) {
            if (e.status() != Refusal.CONFLICT && e.status() != Refusal.UNPROCESSABLE) {
                throw e;
            }
            throw new IOException(e.getMessage() + ". Sync it on GitHub, then run the command again", e);
        }
    }

    private String branchName(int number) {
        String folder = publication.folder().replaceAll("[^\\p{L}\\p{N}_]+", "-");
        return "myteam/" + (folder.isEmpty() ? "root" : folder) + (number == 1 ? "" : "." + number);
    }

    private Optional<String> findPullRequest(Repository home, String branch) throws IOException {
        HttpUrl url = api.url(upstream.name())
                .addPathSegment("pulls")
                .addQueryParameter("state", "open")
                .addQueryParameter("head", home.name().owner() + ":" + branch)
                .addQueryParameter("base", upstream.defaultBranch())
                .build();
        JsonNode open = api.get(url, "list the pull requests of " + upstream.name());
        return open.isEmpty() ? Optional.empty() : Optional.of(address(open.path(0)));
    }

    private String openPullRequest(Repository home, String branch) throws IOException {
        Map<String, String> request = Map.of(
                "title", publication.title(),
                "body", publication.body(),
                "head", home.name().owner() + ":" + branch,
                "base", upstream.defaultBranch());
        try {
            return address(api.write(
                    "POST", api.url(upstream.name(), "pulls"), request, "open a pull request on " + upstream.name()));
        } catch (Refusal e) {
            if (e.status() != Refusal.UNPROCESSABLE) {
                throw e;
            }
            // A try whose answer was lost may have opened it.
            return findPullRequest(home, branch).orElseThrow(() -> e);
        }
    }

    private static String address(JsonNode pullRequest) throws IOException {
        HttpUrl url = HttpUrl.parse(pullRequest.path("html_url").asText());
        if (url == null) {
            throw GitHubApi.unexpectedAnswer();
        }
        return url.toString();
    }
}
