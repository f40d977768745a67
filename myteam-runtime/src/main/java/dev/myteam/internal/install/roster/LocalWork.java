package dev.myteam.internal.install.roster;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.FileChange;
import dev.myteam.internal.install.merge.LineMerge;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Carries what the user did in an install over to the staged upstream. It changes nothing in the install. */
final class LocalWork {
    private final Path root;
    private final Path staging;
    private final Sums upstream;
    private final MergeBase base;
    private final List<Conflict> conflicts = new ArrayList<>();

    /** Something of the user's that could not be carried. One about a whole file is at line 1. */
    record Conflict(String path, int line, String why) {}

    LocalWork(Path root, Path staging, Sums upstream, MergeBase base) {
        this.root = root;
        this.staging = staging;
        this.upstream = upstream;
        this.base = base;
    }

    List<Conflict> conflicts() {
        return List.copyOf(conflicts);
    }

    /** Applies to the staged files every difference between the content as downloaded and as it is. */
    void merge(Sums downloaded, Sums local) throws IOException, MergeBase.Unavailable {
        List<String> takeLocal = new ArrayList<>();
        for (FileChange change : FileChange.between(downloaded, local)) {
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
                mergeLines(path);
            }
        }
        carry(takeLocal);
    }

    /** Adds files, links and whole folders to the staged ones. Upstream having other content there is a conflict. */
    void carry(List<String> paths) throws IOException {
        for (String path : paths) {
            Path from = InstallScan.locate(root, path);
            Path to = InstallScan.locate(staging, path);
            if (isBelowFile(to)) {
                conflict(path, "upstream has a file where its folder is");
            } else if (!Files.exists(to, NOFOLLOW_LINKS)) {
                Files.createDirectories(Folders.parent(to));
                share(from, to);
            } else if (Files.isDirectory(from, NOFOLLOW_LINKS) && Files.isDirectory(to, NOFOLLOW_LINKS)) {
                carry(Folders.names(from).stream()
                        .map(name -> path + "/" + name)
                        .toList());
            } else if (!isFile(from) || !isFile(to) || !InstallScan.sum(from).equals(InstallScan.sum(to))) {
                conflict(path, "added on both sides");
            }
        }
    }

    private void mergeLines(String path) throws IOException, MergeBase.Unavailable {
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
            if (InstallScan.isExecutable(ours)) {
                Folders.makeExecutable(theirs);
            }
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

    /** A hard link costs nothing however large a venv is, and a log that is open goes on being written. */
    private static void share(Path from, Path to) throws IOException {
        if (Files.isDirectory(from, NOFOLLOW_LINKS)) {
            Files.createDirectory(to);
            for (String name : Folders.names(from)) {
                share(from.resolve(name), to.resolve(name));
            }
            PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
            if (view != null) {
                view.setPermissions(Files.getPosixFilePermissions(from));
            }
        } else if (Files.isSymbolicLink(from)) {
            Folders.copy(from, to);
        } else {
            try {
                Files.createLink(to, from);
            } catch (IOException | UnsupportedOperationException noHardLinks) {
                Folders.copy(from, to);
            }
        }
    }

    private boolean isBelowFile(Path staged) {
        for (Path above = Folders.parent(staged); !above.equals(staging); above = Folders.parent(above)) {
            if (isFile(above)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFile(Path path) {
        return Files.isSymbolicLink(path) || Files.isRegularFile(path);
    }

    private void conflict(String path, String why) {
        conflicts.add(new Conflict(path, 1, why));
    }
}
