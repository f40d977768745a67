package dev.myteam.provider.github;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The blobs that a snapshot has downloaded, by their ids. They lie in one temporary file, which goes when this closes. */
final class BlobStore implements Closeable {
    private final Map<ObjectId, Long> starts = new HashMap<>();
    private final ObjectId sample;
    private final FileChannel file;
    private long end;

    /** Takes any id of the repository, which tells the kind of digest. */
    BlobStore(ObjectId sample) throws IOException {
        this.sample = sample;
        this.file = FileChannel.open(
                Files.createTempFile("myteam-blobs-", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    boolean has(ObjectId id) {
        return starts.containsKey(id);
    }

    long bytes() {
        return end;
    }

    /** Keeps the next {@code size} bytes under the id that they really have. */
    void add(InputStream content, long size) throws IOException {
        MessageDigest digest = sample.startBlob(size);
        OutputStream out = new DigestOutputStream(Channels.newOutputStream(file.position(end)), digest);
        byte[] buffer = new byte[(int) Math.min(size, 64 << 10)];
        for (long left = size; left > 0; ) {
            int count = content.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
            if (count == 0) {
                return;
            }
            out.write(buffer, 0, count);
            left -= count;
        }
        if (starts.putIfAbsent(ObjectId.of(digest), end) == null) {
            end += size;
        }
    }

    /** Returns a stream that starts at a blob and runs on past its end. It lasts until the next call, and is not closed. */
    InputStream from(ObjectId id) throws IOException {
        return Channels.newInputStream(file.position(Objects.requireNonNull(starts.get(id))));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
