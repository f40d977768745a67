package dev.myteam.internal.base.fs;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Excludes other processes and threads for the length of a read-modify-write. The system frees it if we are killed. */
public final class Lock implements Closeable {
    // A file lock belongs to the whole process, so threads take turns here first.
    private static final Map<Path, ReentrantLock> TURNS = new ConcurrentHashMap<>();

    private final ReentrantLock turn;
    private final @Nullable FileChannel channel;

    private Lock(ReentrantLock turn, @Nullable FileChannel channel) {
        this.turn = turn;
        this.channel = channel;
    }

    /**
     * Waits for the lock that a file stands for. The thread that holds it may take it again.
     *
     * @param file created if missing and left in place, since deleting it would let two holders in
     */
    public static Lock acquire(Path file) throws IOException {
        Path real = Folders.real(file.toAbsolutePath());
        Files.createDirectories(Folders.parent(real));
        ReentrantLock turn = TURNS.computeIfAbsent(real, unused -> new ReentrantLock());
        turn.lock();
        if (turn.getHoldCount() > 1) {
            return new Lock(turn, null);
        }
        FileChannel channel = null;
        try {
            channel = FileChannel.open(real, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channel.lock();
            return new Lock(turn, channel);
        } catch (IOException | RuntimeException e) {
            new Lock(turn, channel).close();
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            turn.unlock();
        }
    }
}
