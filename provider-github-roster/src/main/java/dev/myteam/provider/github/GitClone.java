package dev.myteam.provider.github;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fetches as little of a repository as its server allows: one commit, and large blobs only when they are asked for. */
final class GitClone {
    private static final Pattern MAY_BE_COMMIT = Pattern.compile("\\p{XDigit}{4,64}");
    private static final Pattern QUALIFIED = Pattern.compile("(refs/)?(heads|tags)/");
    private static final List<String> SHALLOW = List.of("--depth=1");
    private static final List<String> WHOLE_HISTORY = List.of("--depth=" + Integer.MAX_VALUE, "--no-single-branch");

    /** For a {@code file:} address the server is a process of our own, so it can be told to filter. */
    private static final String LOCAL_SERVER =
            "--upload-pack=git -c uploadpack.allowFilter=true -c uploadpack.allowAnySHA1InWant=true upload-pack";

    private final Git git;
    private final GitUrl url;
    private boolean filters = true;

    private interface Transfer {
        void run(List<String> options) throws IOException;
    }

    GitClone(Git git, GitUrl url) {
        this.git = git;
        this.url = url;
    }

    /** Fetches blobs that were left behind. Some servers filter, yet send no blob by its id: then all is fetched again. */
    void fetchBlobs(List<ObjectId> blobs, ObjectId commit) throws IOException {
        var arguments = new ArrayList<>(
                List.of("-c", "fetch.negotiationAlgorithm=noop", "fetch", "--progress", "--no-tags", "--stdin"));
        arguments.addAll(filter());
        arguments.add("origin");
        String ids = blobs.stream().map(id -> id + "\n").collect(Collectors.joining());
        try {
            Retries.attempt(() -> {
                git.pipe(ids, git.file("stdout"), arguments.toArray(String[]::new));
                return commit;
            });
        } catch (Git.Failure e) {
            filters = false;
            fetch(commit.hex());
        }
    }

    private List<String> filter() {
        if (!filters) {
            return List.of();
        }
        String filter = "--filter=blob:limit=256k";
        return url.address().startsWith("file:") ? List.of(filter, LOCAL_SERVER) : List.of(filter);
    }

    private ObjectId fetchDefault() throws IOException {
        cloneNewest(List.of());
        return resolve("HEAD").orElseThrow(() -> new IOException(url + " has no default branch. Name a branch or tag"));
    }

    /** Fetches a branch, a tag, a commit or {@code HEAD}, in place of whatever was fetched before. */
    ObjectId fetch(String wanted) throws IOException {
        if (wanted.equals("HEAD")) {
            return fetchDefault();
        }
        if (MAY_BE_COMMIT.matcher(wanted).matches()) {
            if (!ObjectId.isFull(wanted) || !fetchAlone(wanted)) {
                limited(WHOLE_HISTORY, git::cloneRemote);
            }
            return resolve(wanted).orElseThrow(() -> noSuchRef(wanted));
        }
        boolean isQualified = QUALIFIED.matcher(wanted).lookingAt();
        try {
            if (isQualified) {
                // A clone cannot be told to take a tag over a branch of the same name.
                limited(SHALLOW, options -> fetchOne(wanted.startsWith("refs/") ? wanted : "refs/" + wanted, options));
            } else {
                cloneNewest(List.of("--branch=" + wanted));
            }
        } catch (Git.Failure e) {
            throw e.mentions("not found in upstream") || e.mentions("find remote ref") ? noSuchRef(wanted) : e;
        }
        return resolve(isQualified ? "FETCH_HEAD" : "HEAD").orElseThrow(() -> noSuchRef(wanted));
    }

    private void cloneNewest(List<String> branch) throws IOException {
        limited(SHALLOW, options -> git.cloneRemote(joined(branch, options)));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /**
     * Transfers with a depth and the filter, or with neither. A plain web server refuses any depth at once, and must never
     * get the filter alone: git would ask it for each missing object in a new fetch, which asks again, without end.
     */
    private void limited(List<String> depth, Transfer transfer) throws IOException {
        try {
            transfer.run(joined(depth, filter()));
        } catch (Git.Failure e) {
            if (!e.mentions("does not support shallow")) {
                throw e;
            }
            transfer.run(List.of());
        }
    }

    /** Returns whether the server would send one commit by its id, which not all do. */
    private boolean fetchAlone(String id) throws IOException {
        try {
            fetchOne(id, joined(SHALLOW, filter()));
            return true;
        } catch (Git.Failure e) {
            return false;
        }
    }

    private void fetchOne(String revision, List<String> options) throws IOException {
        var arguments = new ArrayList<>(List.of("fetch", "--progress"));
        arguments.addAll(options);
        arguments.addAll(List.of("--no-tags", "--", "origin", revision));
        Retries.attempt(() -> {
            git.init();
            return git.run(arguments.toArray(String[]::new));
        });
    }

    private Optional<ObjectId> resolve(String revision) throws IOException {
        try {
            return Optional.of(new ObjectId(git.run("rev-parse", "--verify", "--quiet", revision + "^{commit}")));
        } catch (Git.Failure e) {
            return Optional.empty();
        }
    }

    Optional<String> defaultBranch() throws IOException {
        String head = git.run("rev-parse", "--symbolic-full-name", "HEAD");
        return head.equals("HEAD")
                ? Optional.empty()
                : Optional.of(RefName.check(head.replaceFirst("^refs/heads/", "")));
    }

    private IOException noSuchRef(String wanted) {
        return new IOException(url + " has no branch, tag or commit '" + RemoteText.printable(wanted)
                + "'. Leave the ref out for its default branch");
    }
}
