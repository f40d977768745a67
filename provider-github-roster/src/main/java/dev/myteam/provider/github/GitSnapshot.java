package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.spi.EntrySink;
import dev.myteam.spi.Progress;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One commit, fetched into a bare repository. Blobs are read from its object store, so no filter or attribute touches
 * them. It owns the {@link Git} that it is given.
 */
final class GitSnapshot implements Snapshot {
    private static final Pattern TREE_LINE = Pattern.compile("(\\d+) \\w+ (\\w+)\t(.*)", Pattern.DOTALL);

    private final Git git;
    private final GitUrl url;
    private final GitClone clone;
    private final Progress progress;
    private final ObjectId commit;
    private final Optional<String> ref;
    private final ListedBlobs listed = new ListedBlobs();
    private final LargeFiles largeFiles = new LargeFiles(this::downloadLargeFile);

    /** The size of each object that has been fetched. */
    private final Map<ObjectId, Long> sizes = new HashMap<>();

    private @Nullable List<TreeEntry> tree;
    private @Nullable List<String> tags;

    private GitSnapshot(Git git, GitUrl url, Optional<String> ref, Progress progress) throws IOException {
        this.git = git;
        this.url = url;
        this.clone = new GitClone(git, url);
        this.progress = progress;
        progress.report(url.toString(), 0, 0);
        this.commit = clone.fetch(ref.orElse("HEAD"));
        this.ref = ref.isPresent() ? ref : clone.defaultBranch();
    }

    static GitSnapshot open(GitUrl url, Optional<String> ref, SourceContext context) throws IOException {
        if (ref.isPresent()) {
            RefName.check(ref.get());
        }
        var git = new Git(url, context);
        try {
            return new GitSnapshot(git, url, ref, context.progress());
        } catch (IOException | RuntimeException e) {
            git.close();
            throw e;
        }
    }

    @Override
    public Optional<String> ref() {
        return ref;
    }

    @Override
    public Optional<String> commit() {
        return Optional.of(commit.hex());
    }

    @Override
    public List<String> tags() throws IOException {
        if (tags == null) {
            tags = Retries.attempt(() -> git.run("ls-remote", "--tags", "--refs", "origin"))
                    .lines()
                    .map(line -> line.replaceFirst("^\\w+\trefs/tags/", ""))
                    .toList();
        }
        return tags;
    }

    @Override
    public List<Entry> entries(String path) throws IOException {
        return listed.add(within(path));
    }

    @Override
    public List<Omission> omissions(String path) throws IOException {
        return ListedBlobs.omissions(within(path));
    }

    @Override
    public Optional<String> contentId(String path) {
        return listed.contentId(path);
    }

    @Override
    public void copy(Set<String> paths, EntrySink sink) throws IOException {
        List<ObjectId> missing = listed.blobs(paths).stream()
                .map(TreeEntry::id)
                .filter(id -> !sizes.containsKey(id))
                .toList();
        if (!missing.isEmpty()) {
            clone.fetchBlobs(missing, commit);
            readSizes();
        }
        List<TreeEntry> blobs = listed.blobs(paths).stream()
                .map(blob -> sized(blob.path(), blob.kind(), blob.id()))
                .toList();
        var shipment = new Shipment(blobs, sink, largeFiles, progress, url.toString());
        Process reader = git.start("cat-file", "--batch");
        try (OutputStream requests = reader.getOutputStream();
                InputStream answers = reader.getInputStream()) {
            for (TreeEntry blob : blobs) {
                requests.write((blob.id() + "\n").getBytes(US_ASCII));
                requests.flush();
                if (!readUntil('\n', answers).equals(blob.id() + " blob " + blob.size())
                        || !shipment.offer(blob, answers)
                        || answers.read() != '\n') {
                    throw damaged(blob.path());
                }
            }
        } finally {
            Git.stop(reader);
        }
    }

    @Override
    public void close() throws IOException {
        try (git) {
            largeFiles.close();
        }
    }

    private List<TreeEntry> within(String path) throws IOException {
        if (tree == null) {
            readSizes();
            tree = readTree();
        }
        return tree.stream().filter(entry -> entry.isWithin(path)).toList();
    }

    /** Asking the tree for sizes would make git fetch every blob that was left behind. */
    private void readSizes() throws IOException {
        git.run("cat-file", "--batch-all-objects", "--batch-check=%(objectname) %(objectsize)")
                .lines()
                .map(line -> line.split(" ", 2))
                .filter(fields -> fields[1].matches("\\d+"))
                .forEach(fields -> sizes.put(new ObjectId(fields[0]), Long.valueOf(fields[1])));
    }

    private List<TreeEntry> readTree() throws IOException {
        var listing = new ArrayList<TreeEntry>();
        Process lister = git.start("ls-tree", "-r", "-z", commit.hex());
        try (InputStream lines = lister.getInputStream()) {
            for (String line = readUntil('\0', lines); !line.isEmpty(); line = readUntil('\0', lines)) {
                Matcher fields = TREE_LINE.matcher(line);
                if (!fields.matches()) {
                    throw damaged(line);
                }
                listing.add(
                        sized(fields.group(3), TreeEntry.Kind.ofMode(fields.group(1)), new ObjectId(fields.group(2))));
                TreeEntry.checkCount(listing.size());
            }
            git.finish(lister);
        } finally {
            Git.stop(lister);
        }
        return listing;
    }

    private TreeEntry sized(String path, TreeEntry.Kind kind, ObjectId id) {
        return new TreeEntry(path, kind, id, sizes.getOrDefault(id, 0L));
    }

    private boolean downloadLargeFile(LargeFiles.Pointer pointer, Path file) throws IOException {
        try {
            git.pipe(
                    pointer.text(),
                    file,
                    "-c",
                    "lfs.forceprogress=true",
                    "-c",
                    "lfs.transfer.maxretries=2",
                    "lfs",
                    "smudge");
            return true;
        } catch (Git.Failure | PassingFailure notGiven) {
            // git-lfs is not installed, or its server lacks the file. The pointer is named instead.
            return notGiven instanceof Git.Failure;
        }
    }

    private IOException damaged(String what) {
        return new IOException("git could not read '" + RemoteText.printable(what) + "' from its clone of " + url
                + ". Run the command again");
    }

    private static String readUntil(char end, InputStream stream) throws IOException {
        var text = new ByteArrayOutputStream();
        for (int next = stream.read(); next >= 0 && next != end; next = stream.read()) {
            text.write(next);
        }
        return text.toString(UTF_8);
    }
}
