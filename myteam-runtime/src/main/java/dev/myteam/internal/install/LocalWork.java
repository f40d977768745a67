package dev.myteam.internal.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.merge.LineMerge;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the user did in an install, and the way to carry it over to a staged upstream: edits, added files and permissions.
 * It changes nothing in the install. Each instance is carried once.
 */
public final class LocalWork {
    private final FolderSwap swap;
    private final Path root;
    private final Path staging;
    private final Sums downloaded;
    private final InstallScan scan;
    private final List<Conflict> conflicts = new ArrayList<>();

    /** Something of the user's that could not be carried. One about a whole file is at line 1. */
    public record Conflict(String path, int line, String why) {
        /** Returns each on an indented line of its own that follows a line end, below the install's folder as shown. */
        public static String list(List<Conflict> conflicts, String folder) {
            StringBuilder text = new StringBuilder();
            for (Conflict conflict : conflicts) {
                text.append("\n  " + Printable.line(folder) + "/" + Printable.path(conflict.path) + ":" + conflict.line
                        + ": " + conflict.why);
            }
            return text.toString();
        }
    }

    /** Takes a scan that was made after the swap began to {@linkplain FolderSwap#watchTarget watch its target}. */
    public LocalWork(FolderSwap swap, Sums downloaded, InstallScan scan) {
        this.swap = swap;
        this.root = swap.target();
        this.staging = swap.staging();
        this.downloaded = downloaded;
        this.scan = scan;
    }

    /** Reads the install that a swap replaces. The swap then refuses to commit if a file there changes meanwhile. */
    public static LocalWork in(FolderSwap swap, Sums downloaded) throws IOException {
        swap.watchTarget();
        return new LocalWork(swap, downloaded, InstallScan.of(swap.target(), downloaded));
    }

    /** Returns the user's changes to the content, without the files that are theirs alone. */
    public List<FileChange> changes() {
        return FileChange.between(downloaded, scan.content());
    }

    /**
     * Carries everything over to the swap's staging folder, and returns what could not be.
     *
     * @param upstream the sums of what is staged
     * @param refetch called only if both sides changed a file whose downloaded text is not among the copies
     */
    public List<Conflict> merge(Sums upstream, Copies copies, MergeBase.Refetch refetch)
            throws IOException, MergeBase.Unavailable {
        mergeContent(upstream, new MergeBase(downloaded, copies, refetch, swap.scratch()));
        return finish(upstream);
    }

    /** Carries over added files and permissions but no edit or deletion, and returns what could not be carried. */
    public List<Conflict> keepAdditions(Sums upstream) throws IOException {
        carry(changes().stream()
                .filter(FileChange::isAddition)
                .map(FileChange::path)
                .toList());
        return finish(upstream);
    }

    private List<Conflict> finish(Sums upstream) throws IOException {
        carry(scan.userFiles());
        Set<Path> folders = new HashSet<>();
        for (String path : upstream.all().keySet()) {
            keepPermissions(InstallScan.locate(root, path), InstallScan.locate(staging, path));
            for (Path folder = staging.resolve(path).getParent();
                    folder != null && folder.startsWith(staging) && folders.add(folder);
                    folder = folder.getParent()) {
                keepPermissions(InstallScan.locate(root, Environment.slashed(staging.relativize(folder))), folder);
            }
        }
        return List.copyOf(conflicts);
    }

    /** No sum covers permissions, so the local ones stand, but for what upstream needs to run and we need to write. */
    private static void keepPermissions(Path local, Path staged) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(staged, PosixFileAttributeView.class);
        boolean files = Files.isRegularFile(local, NOFOLLOW_LINKS) && Files.isRegularFile(staged, NOFOLLOW_LINKS);
        boolean folders = Files.isDirectory(local, NOFOLLOW_LINKS) && Files.isDirectory(staged, NOFOLLOW_LINKS);
        if (view == null || !(files || folders)) {
            return;
        }
        boolean becomesExecutable = files && InstallScan.isExecutable(staged) && !InstallScan.isExecutable(local);
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(local);
        if (folders) {
            permissions.add(PosixFilePermission.OWNER_WRITE);
        }
        view.setPermissions(permissions);
        if (becomesExecutable) {
            Folders.makeExecutable(staged);
        }
    }

    private void mergeContent(Sums upstream, MergeBase base) throws IOException, MergeBase.Unavailable {
        Sums local = scan.content();
        List<String> takeLocal = new ArrayList<>();
        for (FileChange change : changes()) {
            String path = change.path();
            Optional<Sum> ours = local.get(path);
            Optional<Sum> theirs = upstream.get(path);
            if (change.isAddition()) {
                takeLocal.add(path);
            } else if (theirs.equals(downloaded.get(path))) {
                unstage(path);
                ours.ifPresent(sum -> takeLocal.add(path));
            } else if (ours.isPresent() != theirs.isPresent()) {
                conflict(
                        path, ours.isEmpty() ? "deleted here and edited upstream" : "edited here and deleted upstream");
            } else if (!ours.equals(theirs)) {
                mergeLines(path, base);
            }
        }
        carry(takeLocal);
    }

    /** Adds files, links and whole folders to the staged ones. Upstream having other content there is a conflict. */
    private void carry(List<String> paths) throws IOException {
        for (String path : paths) {
            Path from = InstallScan.locate(root, path);
            Path to = InstallScan.locate(staging, path);
            if (Folders.isBelowFile(to, staging)) {
                conflict(path, "upstream has a file where its folder is");
            } else if (!Files.exists(to, NOFOLLOW_LINKS)) {
                Files.createDirectories(Folders.parent(to));
                Folders.share(from, to);
            } else if (Files.isDirectory(from, NOFOLLOW_LINKS) && Files.isDirectory(to, NOFOLLOW_LINKS)) {
                carry(Folders.names(from).stream()
                        .map(name -> path + "/" + name)
                        .toList());
            } else if (!isFile(from) || !isFile(to) || !InstallScan.sum(from).equals(InstallScan.sum(to))) {
                conflict(path, "added on both sides");
            }
        }
    }

    private void mergeLines(String path, MergeBase base) throws IOException, MergeBase.Unavailable {
        Path ours = InstallScan.locate(root, path);
        Path theirs = InstallScan.locate(staging, path);
        boolean links = Files.isSymbolicLink(ours) || Files.isSymbolicLink(theirs);
        Optional<byte[]> local = links ? Optional.empty() : Copies.text(ours);
        Optional<byte[]> incoming = Copies.text(theirs);
        Optional<byte[]> original = local.isPresent() && incoming.isPresent() ? base.text(path) : Optional.empty();
        if (original.isEmpty()) {
            conflict(path, "changed on both sides, and not text that can be merged");
            return;
        }
        LineMerge merge = LineMerge.of(original.get(), local.orElseThrow(), incoming.orElseThrow());
        if (merge instanceof LineMerge.Merged merged) {
            Files.write(theirs, merged.bytes());
        } else if (merge instanceof LineMerge.Conflicts clashes) {
            clashes.lines().forEach(line -> conflicts.add(new Conflict(path, line, "changed on both sides")));
        }
    }

    /** Deletes a staged file, and the folders that it leaves empty. */
    private void unstage(String path) throws IOException {
        Path gone = InstallScan.locate(staging, path);
        do {
            Files.delete(gone);
            gone = Folders.parent(gone);
        } while (!gone.equals(staging) && Folders.names(gone).isEmpty());
    }

    private static boolean isFile(Path path) {
        return Files.isSymbolicLink(path) || Files.isRegularFile(path);
    }

    private void conflict(String path, String why) {
        conflicts.add(new Conflict(path, 1, why));
    }
}
