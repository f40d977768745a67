package dev.myteam.internal.base.fs;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a folder so that a kill at any moment leaves the old one or the new one, whole.
 *
 * <p>The work happens in {@code .myteam-swap} beside the target, which git ignores and the gate holds. The new folder is
 * staged there, the old one is renamed there, and the new one is renamed into place. Only between those two renames is
 * the target missing, and {@link #recover} then puts the old one back. An open swap holds the lock for every folder beside
 * its target, so swaps in one folder must not nest.
 */
public final class FolderSwap implements Closeable {
    /** The name of the working folder. */
    public static final String WORK = ".myteam-swap";

    private static final String LOCK = "lock";
    private static final String IGNORE = ".gitignore";

    private final Path target;
    private final Path work;
    private final Path existingAncestor;
    private final SwapLock lock;
    private @Nullable FolderStamp watched;

    private FolderSwap(Path target) throws IOException {
        this.target = target;
        this.work = target.resolveSibling(WORK);
        Path above = Folders.parent(work);
        while (!Files.exists(above, NOFOLLOW_LINKS) && above.getParent() != null) {
            above = Folders.parent(above);
        }
        this.existingAncestor = above;
        this.lock = SwapLock.acquire(work.resolve(LOCK));
    }

    /** Takes the lock, undoes any interrupted swap, and makes an empty {@linkplain #staging() staging folder}. */
    public static FolderSwap begin(Path target) throws IOException {
        FolderSwap swap = new FolderSwap(target);
        try {
            swap.undo();
            swap.hideFromGit();
            Files.createDirectory(swap.staging());
            return swap;
        } catch (IOException | RuntimeException e) {
            swap.release();
            throw e;
        }
    }

    /**
     * Puts back a folder that an interrupted swap moved out of {@code parent}, or waits for one that is between its
     * renames. Takes no lock when there is neither.
     */
    public static void recover(Path parent) throws IOException {
        if (Files.isDirectory(parent.resolve(WORK).resolve("old"))) {
            tidy(parent);
        }
    }

    /** Waits for a running swap in {@code parent}, undoes an interrupted one, and deletes what that left behind. */
    public static void tidy(Path parent) throws IOException {
        new FolderSwap(parent.resolve(WORK)).close();
    }

    /** Returns where to build the new folder. */
    public Path staging() {
        return work.resolve("new");
    }

    /** Returns the folder that is replaced. */
    public Path target() {
        return target;
    }

    /** Returns an unused path for files that are needed only until the swap is closed. */
    public Path scratch() throws IOException {
        return Folders.scratchBeside(
                Files.createDirectories(work.resolve("scratch")).resolve("new"));
    }

    /**
     * Notes how the target is now. Call it before reading the target: {@link #commit} and {@link #remove} then fail, and
     * change nothing, if a file in it has been saved, added or deleted since.
     */
    public void watchTarget() throws IOException {
        watched = new FolderStamp(target);
    }

    /** Makes the staged folder the target, which need not exist yet. */
    public void commit() throws IOException {
        if (Files.exists(target, NOFOLLOW_LINKS)) {
            moveTargetAside();
        }
        Files.move(staging(), target, StandardCopyOption.ATOMIC_MOVE);
        settleOld();
    }

    /** Takes the target away in one step, so that a kill never leaves part of it. */
    public void remove() throws IOException {
        Files.move(moveTargetAside(), work.resolve("trash"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Compares the target after it is moved aside, when no editor can save into it. If it changed, closing puts it back. */
    private Path moveTargetAside() throws IOException {
        Path aside = Files.createDirectory(work.resolve("old")).resolve(Folders.name(target));
        Files.move(target, aside, StandardCopyOption.ATOMIC_MOVE);
        Optional<String> lost = watched == null ? Optional.empty() : watched.firstLost(aside, staging());
        if (lost.isPresent()) {
            throw new MyTeamException(Printable.path(Folders.name(target) + "/" + lost.get())
                    + " changed while this command ran, so the folder was left as it is. Run the command again.");
        }
        return aside;
    }

    /** Discards whatever was not committed, and frees the lock. */
    @Override
    public void close() throws IOException {
        try {
            undo();
        } finally {
            release();
        }
    }

    private void hideFromGit() {
        try {
            Files.writeString(work.resolve(IGNORE), "*\n");
        } catch (IOException fullDisk) {
            // Ignored, so that a removal works on a full disk. Any other operation fails at its next write.
        }
    }

    private void undo() throws IOException {
        settleOld();
        discard(staging());
        discard(work.resolve("scratch"));
        discard(work.resolve("trash"));
    }

    /** Puts the old folder back if nothing took its place. */
    private void settleOld() throws IOException {
        Path old = work.resolve("old");
        if (Files.isDirectory(old)) {
            for (String name : Folders.names(old)) {
                if (!Files.exists(work.resolveSibling(name), NOFOLLOW_LINKS)) {
                    Files.move(old.resolve(name), work.resolveSibling(name), StandardCopyOption.ATOMIC_MOVE);
                }
            }
            // Renamed first, so that a half-deleted folder is never taken for one to put back.
            discard(work.resolve("trash"));
            Files.move(old, work.resolve("trash"), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Takes away the working folder, and the folders above it that were made for a swap that was not committed. */
    private void release() throws IOException {
        try (lock) {
            if (List.of(IGNORE, LOCK).containsAll(Folders.names(work))) {
                work.resolve(IGNORE).toFile().delete();
                work.resolve(LOCK).toFile().delete();
            }
        }
        Path empty = work;
        while (!empty.equals(existingAncestor) && empty.toFile().delete()) {
            empty = Folders.parent(empty);
        }
    }

    private static void discard(Path path) throws IOException {
        try {
            Folders.delete(path);
        } catch (AccessDeniedException readOnlyFolder) {
            openUp(path);
            Folders.delete(path);
        }
    }

    private static void openUp(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS) && path.toFile().setWritable(true)) {
            for (String name : Folders.names(path)) {
                openUp(path.resolve(name));
            }
        }
    }
}
