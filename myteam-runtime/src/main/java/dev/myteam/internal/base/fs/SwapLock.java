package dev.myteam.internal.base.fs;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A {@link Lock} whose holder may delete its file, so that a swap leaves nothing behind. Whoever waited on a deleted file
 * notices, and waits again. A thread must not take one that it holds.
 */
final class SwapLock implements Closeable {
    private static final int MAX_TRIES = 1000;

    private final Lock lock;
    // Closing any channel to a file frees its lock, so this one stays open to the end.
    private final FileChannel probe;

    private SwapLock(Lock lock, FileChannel probe) {
        this.lock = lock;
        this.probe = probe;
    }

    static SwapLock acquire(Path file) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                return acquireOnce(file);
            } catch (NoSuchFileException | FileAlreadyExistsException deletedMeanwhile) {
                if (tries == MAX_TRIES) {
                    throw deletedMeanwhile;
                }
            }
        }
    }

    private static SwapLock acquireOnce(Path file) throws IOException {
        Lock lock = Lock.acquire(file);
        try {
            FileChannel probe = FileChannel.open(file, StandardOpenOption.WRITE);
            try {
                probe.tryLock();
            } catch (OverlappingFileLockException stillTheFileThatWeLocked) {
                return new SwapLock(lock, probe);
            }
            probe.close();
            throw new NoSuchFileException(file.toString());
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            probe.close();
        }
    }
}
