package dev.myteam.internal.trust;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.Sums.Sum;
import dev.myteam.model.HeldException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/**
 * The trust gate: no byte of an install passes unless it is the byte that was approved.
 *
 * <p>It goes by real path, so no link gets around it, and the outermost record governs, so a download cannot vouch for
 * itself. Whatever lies in no install, or in one that {@linkplain AddedRecord was written after its review}, is the
 * user's own and passes. A gate remembers the records it has read: use a new one
 * for each operation, on one thread.
 */
public final class Gate {
    /** Elsewhere a real path also corrects letter case, and follows junctions. */
    private static final boolean SAME_SPELLING = "Linux".equals(System.getProperty("os.name"));

    private final Environment environment;
    private final Map<Path, Optional<Install>> governing = new HashMap<>();
    private final Map<Path, Path> realPaths = new HashMap<>();
    private final Set<Path> checkedWhole = new HashSet<>();

    public Gate(Environment environment) {
        this.environment = environment;
    }

    /** Returns the install that a file or folder really lies in, or is. */
    public Optional<Install> installOf(Path path) {
        return governing(real(path));
    }

    /**
     * Returns the sorted names in a folder. In an approved install these are the approved ones alone, and a missing file
     * or added content holds the install. Names pass even when it is held; see {@link Install#hold}.
     */
    public List<String> list(Path folder) {
        try {
            List<String> names = Folders.names(folder);
            Path real = real(folder);
            Optional<Install> install = governing(real);
            if (install.isEmpty()) {
                return names.contains(FolderSwap.WORK) ? afterSwap(folder) : names;
            }
            return install.get().hold().isPresent() ? names : approvedNames(install.get(), real, names);
        } catch (IOException e) {
            throw IoFailure.of(e, environment);
        }
    }

    /** Reads a definition, a manifest or another small file. */
    public byte[] read(Path file) {
        return read(file, Text.MAX_BYTES);
    }

    /**
     * Reads a file of at most {@code limit} bytes, hashing just that file.
     *
     * @throws HeldException if it lies in an install and is not as approved
     */
    public byte[] read(Path file, int limit) {
        try {
            Path real = file.toRealPath();
            Optional<Install> install = governing(Folders.parent(real));
            if (install.isEmpty()) {
                return SmallFile.read(real, limit);
            }
            refuseIfHeld(install.get());
            byte[] bytes = SmallFile.read(real, limit);
            String path = install.get().relative(real);
            Optional<Sum> approved = install.get().approved().get(path);
            if (approved.isEmpty() || !approved.get().digest().equals(Digests.content(bytes))) {
                throw install.get().modified(path, approved.isEmpty() ? "was added" : "was edited");
            }
            return bytes;
        } catch (IOException e) {
            throw IoFailure.of(e, environment);
        }
    }

    /**
     * Hashes the whole install that a path lies in, if any. Call it before running code from there, or copying it.
     *
     * @throws HeldException if anything in it is not as approved
     */
    public void checkWhole(Path path) {
        Optional<Install> found = installOf(path);
        if (found.isEmpty()) {
            return;
        }
        Install install = found.get();
        if (install.hold().isEmpty() && !checkedWhole.contains(install.root())) {
            try {
                compare(
                        install,
                        InstallScan.of(install.root(), install.approved()).content());
            } catch (IOException e) {
                throw IoFailure.of(e, environment);
            }
            checkedWhole.add(install.root());
        }
        refuseIfHeld(install);
    }

    /** As {@link #checkWhole}, for a path that is no folder and so no install's top. Files side by side share the work. */
    public void checkWholeAround(Path file) {
        // With its folder remembered, real() need not resolve the whole path again.
        real(Folders.parent(file));
        checkWhole(Folders.parent(real(file)));
    }

    /** Returns whether {@link #checkWhole} would refuse a path. */
    public boolean holds(Path path) {
        try {
            checkWhole(path);
            return false;
        } catch (HeldException held) {
            return true;
        }
    }

    private static List<String> afterSwap(Path folder) throws IOException {
        FolderSwap.recover(folder);
        return Folders.names(folder);
    }

    private static void compare(Install install, Sums actual) throws IOException {
        if (actual.text().equals(install.approved().text())) {
            return;
        }
        install.holdIfLeftOver();
        SortedMap<String, Sum> approved = install.approved().all();
        for (Map.Entry<String, Sum> file : actual.all().entrySet()) {
            Sum expected = approved.remove(file.getKey());
            if (!file.getValue().equals(expected)) {
                throw install.modified(file.getKey(), expected == null ? "was added" : "was edited");
            }
        }
        throw install.modified(approved.isEmpty() ? Install.DOWNLOADED_SUMS : approved.firstKey(), "is missing");
    }

    private static List<String> approvedNames(Install install, Path folder, List<String> names) throws IOException {
        String path = install.relative(folder);
        String prefix = path.isEmpty() ? "" : path + "/";
        Set<String> unseen = install.approved().namesIn(path);
        boolean isNode = path.isEmpty() || InstallScan.hasDefinition(names);
        List<String> approved = new ArrayList<>();
        for (String name : names) {
            if (unseen.remove(Sums.composed(name))) {
                approved.add(name);
            } else if (name.equals(Incoming.FOLDER) || !Install.isRecordFile(prefix + name)) {
                install.holdIfLeftOver();
                if (!isOnlyName(prefix, name, names, unseen) && isAddedContent(install, folder.resolve(name), isNode)) {
                    install.modified(prefix + name, "was added");
                }
            }
        }
        if (!unseen.isEmpty()) {
            install.modified(prefix + Collections.min(unseen), "is missing");
        }
        return install.hold().isPresent() ? names : approved;
    }

    /** Ticks off an approved file that still has its harmless name, as when git has undone the renaming. */
    private static boolean isOnlyName(String prefix, String name, List<String> names, Set<String> unseen) {
        return name.endsWith(AgentFiles.HELD)
                && AgentFiles.isHarmless(prefix + name)
                && !names.contains(AgentFiles.withoutSuffix(name))
                && unseen.remove(AgentFiles.withoutSuffix(name));
    }

    /** Looks one folder down at most. {@link #checkWhole} finds the rest, before any code runs. */
    private static boolean isAddedContent(Install install, Path added, boolean inNode) throws IOException {
        String name = Folders.name(added);
        if (name.endsWith(AgentFiles.HELD) && AgentFiles.isHarmless(install.relative(added))) {
            return true;
        } else if (name.startsWith(".") || FileNames.isGenerated(added)) {
            return false;
        } else if (!Files.isDirectory(added, NOFOLLOW_LINKS)) {
            return InstallScan.changesLoad(name, inNode)
                    || (inNode && Languages.isCode(name) && new Languages(install.approved()).mayImport(name));
        }
        List<String> below = Folders.names(added);
        return InstallScan.hasDefinition(below)
                || (inNode
                        && below.contains(FileNames.PACKAGE)
                        && new Languages(install.approved()).mayImport(FileNames.PACKAGE));
    }

    private static void refuseIfHeld(Install install) {
        if (install.hold().isPresent()) {
            throw install.hold().get();
        }
    }

    /** Returns a path with its links resolved, and remembers it. What is {@linkplain #read read} is resolved afresh. */
    public Path real(Path path) {
        Path real = realPaths.get(path);
        if (real == null) {
            // Resolving costs a system call for every folder on the way, and a walk has just resolved the one above.
            Path above = path.getParent() == null ? null : realPaths.get(path.getParent());
            boolean isPlainName = above != null
                    && SAME_SPELLING
                    && !Folders.name(path).startsWith(".")
                    && !Files.isSymbolicLink(path);
            real = above != null && isPlainName ? above.resolve(Folders.name(path)) : Folders.real(path);
            realPaths.put(path, real);
        }
        return real;
    }

    private Optional<Install> governing(Path real) {
        Optional<Install> install = governing.get(real);
        if (install == null) {
            install = real.getParent() == null ? Optional.empty() : governing(Folders.parent(real));
            if (install.isEmpty() && Install.isRoot(real) && !AddedRecord.isAt(real)) {
                install = Optional.of(Install.read(real, environment));
            }
            governing.put(real, install);
        }
        return install;
    }
}
