package dev.myteam.internal.install.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.Limits;
import dev.myteam.internal.trust.SafePaths;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.EntrySink;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.Snapshot;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A repository, folder or archive, pinned at one revision. Paths are {@code /}-separated, and the empty one is its root. */
public final class Remote implements Closeable {
    /** Ends the name of a fetched file that must have no force. */
    public static final String RENAMED = ".fetched";

    private final String repository;
    private final Optional<Path> local;
    private final Snapshot snapshot;
    private final Limits limits;
    private final Map<String, Long> sizes = new HashMap<>();
    private final Sources sources;
    private final SourceLinks links = new SourceLinks(this);
    private final ScratchFolder scratch = new ScratchFolder();
    private @Nullable Preview preview;

    Remote(String repository, Optional<Path> local, Snapshot snapshot, Limits limits, Sources sources) {
        this.sources = sources;
        this.repository = repository;
        this.local = local;
        this.snapshot = snapshot;
        this.limits = limits;
    }

    /** Returns a folder that the user typed as a path here: {@code .} is the root, and {@code ..} is refused. */
    public static String folder(String typed) {
        List<String> names = new ArrayList<>(Arrays.asList(typed.split("[/\\\\]", -1)));
        names.removeIf(name -> name.isEmpty() || name.equals("."));
        if (typed.startsWith("/") || !names.stream().allMatch(NodePath::isSegment)) {
            throw new MyTeamException("'" + Printable.path(typed)
                    + "' is not a folder inside the source; give its path from the top, without ..");
        }
        return String.join("/", names);
    }

    /** Returns it as the user spelled it, without credentials. */
    public String repository() {
        return repository;
    }

    /** Returns the absolute path of a local folder or archive. */
    public Optional<Path> local() {
        return local;
    }

    public Optional<String> ref() {
        return snapshot.ref();
    }

    public Optional<String> commit() {
        return snapshot.commit();
    }

    /** Returns the server that it came from, for the record. Empty where the spelling alone settles that. */
    public Optional<String> host() {
        return snapshot.host();
    }

    /** Returns the newest tag that is a later release than the ref. Asks the server only if the ref is a version. */
    public Optional<String> newerTag() throws IOException {
        Optional<ReleaseTag> pinned = ref().flatMap(ReleaseTag::parse);
        try {
            return pinned.isEmpty() ? Optional.empty() : pinned.get().newestAfter(snapshot.tags());
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            // The update itself may be done by now, and must not be reported as failed.
            sources.warnOnce("newer tags are unknown: " + e.getMessage());
            return Optional.empty();
        }
    }

    /**
     * Returns an id of what a {@link #copy} of a file or folder would write, from the listing alone. It stays the same when
     * the folder moves. Empty if only a copy can tell, as for a local source or a folder with a link in it.
     */
    public Optional<String> contentId(String folder) throws IOException {
        StringBuilder ids = new StringBuilder();
        for (String path : paths(folder)) {
            Optional<String> id = snapshot.contentId(path);
            if (id.isEmpty()) {
                return id;
            }
            String below = folder.isEmpty() ? "/" + path : path.substring(folder.length());
            ids.append(below).append('\0').append(id.get()).append('\0');
        }
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(Digests.exact(ids.toString().getBytes(UTF_8)));
    }

    /** Works as {@link Snapshot#changesSince} does. */
    public Optional<Snapshot.Changes> changesSince(String commit) throws IOException {
        return snapshot.changesSince(commit);
    }

    public boolean isArchive() {
        return snapshot.isArchive();
    }

    /** Returns a sentence for each thing at or below a path that the source cannot give, such as a submodule. */
    public List<String> leftOut(String folder) throws IOException {
        return snapshot.omissions(folder).stream()
                .map(omission -> leftOut(omission.path(), omission.reason()))
                .sorted()
                .toList();
    }

    /** Returns a sentence for each thing that is left out and has this name or path. */
    public List<String> leftOutAs(String name) throws IOException {
        return snapshot.omissions("").stream()
                .filter(omission -> ("/" + omission.path()).endsWith("/" + name))
                .map(omission -> leftOut(omission.path(), omission.reason()))
                .sorted()
                .toList();
    }

    /** Warns of each thing at or below a path that is {@linkplain #leftOut(String) left out}, once in a command. */
    public void warnOfOmissions(String folder) throws IOException {
        leftOut(folder).forEach(sources::warnOnce);
    }

    /** Returns whether the source knows a path, even if only through a link or as something that it leaves out. */
    public boolean knows(String path) throws IOException {
        String real = links.below(path).isEmpty() ? links.follow(path).orElse(path) : path;
        return !links.below(real).isEmpty() || !omissionsAround(real).isEmpty();
    }

    /** Returns the size of one of the {@linkplain #paths paths}, or 0 if that is not known before it is fetched. */
    public long size(String path) {
        return sizes.getOrDefault(path, 0L);
    }

    /**
     * Reads some of the {@linkplain #paths paths} in one transfer. The bytes are unreviewed, so none may be printed.
     *
     * @return each file's bytes by its path; a file that is longer than {@code maxBytes}, or is a link, is absent
     */
    public Map<String, byte[]> read(Collection<String> paths, int maxBytes) throws IOException {
        MemorySink sink = new MemorySink(maxBytes, limits);
        send(paths.stream().filter(path -> size(path) <= maxBytes).collect(Collectors.toSet()), sink);
        return sink.files();
    }

    /** Streams some of the {@linkplain #paths paths} as they are. The sink must check names, links and real sizes. */
    public void send(Set<String> paths, EntrySink sink) throws IOException {
        limits.checkFiles(paths.size());
        limits.checkBytes(paths.stream().mapToLong(this::size).sum());
        Set<String> rest = preview == null ? paths : preview.send(paths, sink);
        if (!rest.isEmpty()) {
            snapshot.copy(rest, sink);
        }
    }

    public Limits limits() {
        return limits;
    }

    /** Returns a remote of the same name and limits, whose files are those of {@code content}. */
    public Remote rearranged(Snapshot content) {
        return new Remote(repository, Optional.empty(), content, limits, sources);
    }

    /**
     * Copies some of the {@linkplain #paths paths} into an empty folder.
     *
     * @param wanted maps each path in the source to its path in {@code into}
     * @return a sentence for each thing that did not arrive as it was asked for
     */
    public List<String> copy(Map<String, String> wanted, Path into) throws IOException {
        Transfer transfer = new Transfer(this, links, into);
        transfer.run(wanted);
        return transfer.notes();
    }

    /** Returns the sorted paths, from the root, of the files and links at or below a path. Fetches none of them. */
    public List<String> paths(String folder) throws IOException {
        SortedSet<String> paths = new TreeSet<>();
        for (Snapshot.Entry entry : snapshot.entries(folder)) {
            if (Arrays.stream(entry.path().split("/", -1)).noneMatch(Remote::isNeverContent)) {
                paths.add(entry.path());
                sizes.put(entry.path(), entry.size());
            }
        }
        return List.copyOf(paths);
    }

    /**
     * Fetches some of the {@linkplain #paths paths} into a scratch folder that lasts until this is closed. The gate holds
     * all that is in it, and none of it may be printed. A later {@link #copy} of these files fetches nothing again.
     */
    public Path look(Collection<String> paths) throws IOException {
        Path folder = scratchFolder();
        preview = new Preview(this, paths, folder);

        return folder;
    }

    /** Returns a new, empty folder that the gate holds, and that lasts until this is closed. */
    public Path scratchFolder() throws IOException {
        return scratch.next();
    }

    /**
     * Copies what is below a folder into an empty one. A name at its top that would pass for part of an install's record
     * gains {@code .fetched}. Warns of whatever is left out.
     *
     * @param keep takes each path relative to {@code folder}
     * @return the relative paths that were written
     */
    public List<String> copy(String folder, Predicate<String> keep, Path into) throws IOException {
        String real = realFolder(folder);
        String prefix = real.isEmpty() ? "" : real + "/";
        Map<String, String> wanted = new TreeMap<>();
        for (String path : links.below(real)) {
            if (!path.startsWith(prefix)) {
                throw SafePaths.refusal(path, "lies outside the folder that was asked for");
            } else if (keep.test(path.substring(prefix.length()))) {
                wanted.put(path, awayFromRecord(path.substring(prefix.length())));
            }
        }
        Transfer transfer = new Transfer(this, links, into);
        List<String> written = transfer.run(wanted);
        warnOfOmissions(real);
        transfer.notes().forEach(sources::warnOnce);
        return written;
    }

    @Override
    public void close() throws IOException {
        try (snapshot) {
            scratch.close();
        }
    }

    /** Git would obey a fetched {@code .git}, and we a fetched swap folder. */
    static boolean isNeverContent(String name) {
        return name.equalsIgnoreCase(".git") || name.equalsIgnoreCase(FolderSwap.WORK);
    }

    /** A link in a local folder must not carry held text out from behind the gate. */
    void checkLinkTarget(String path) {
        local.filter(Files::isDirectory).ifPresent(root -> sources.checkNotHeld(root.resolve(path)));
    }

    static String leftOut(String path, String reason) {
        return "'" + Printable.path(path) + "' is left out, because " + Printable.line(reason);
    }

    /** Returns where a folder's files are, which is elsewhere if the way to it leads through a link. */
    private String realFolder(String folder) throws IOException {
        List<String> paths = links.below(folder);
        String real =
                paths.isEmpty() || paths.contains(folder) ? links.follow(folder).orElse(folder) : folder;
        String problem = "'" + Printable.path(folder) + "' is a file. Only folder rosters are supported.";
        if (links.below(real).isEmpty()) {
            problem = (folder.isEmpty() ? "files" : "'" + Printable.path(folder) + "'") + " not found in "
                    + Printable.line(repository);
            for (Snapshot.Omission omission : omissionsAround(real)) {
                problem += "\n" + leftOut(omission.path(), omission.reason());
            }

        } else if (!links.below(real).contains(real)) {
            return real;
        }
        throw new MyTeamException(problem, Shell.myteam("list", repository));
    }

    /** A name that already has the suffix gains another, so no two names meet. */
    private static String awayFromRecord(String path) {
        String top = path.split("/", 2)[0];
        boolean taken = Install.isRecordFile(top.toLowerCase(Locale.ROOT).replace(RENAMED, ""));
        return taken ? top + RENAMED + path.substring(top.length()) : path;
    }

    /** Returns what is left out at, above or below a path. */
    private List<Snapshot.Omission> omissionsAround(String path) throws IOException {
        return snapshot.omissions(path.split("/", 2)[0]).stream()
                .filter(omission -> path.isEmpty()
                        || (path + "/").startsWith(omission.path() + "/")
                        || omission.path().startsWith(path + "/"))
                .toList();
    }
}
