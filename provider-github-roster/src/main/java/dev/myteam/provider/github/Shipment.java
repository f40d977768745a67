package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.provider.github.TreeEntry.Kind;
import dev.myteam.spi.EntrySink;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;

/** Hands blobs to a sink, checking each against its id. A Git LFS pointer is replaced by its file where that can be had. */
final class Shipment {
    private static final int MAX_LINK_BYTES = 4096;

    private final LargeFiles largeFiles;
    private final EntrySink sink;
    private final Progress progress;
    private final String task;
    private final long totalBytes;
    private long deliveredBytes;

    Shipment(List<TreeEntry> blobs, EntrySink sink, LargeFiles largeFiles, Progress progress, String task) {
        this.largeFiles = largeFiles;
        this.sink = sink;
        this.progress = progress;
        this.task = task;
        this.totalBytes = blobs.stream().mapToLong(TreeEntry::size).sum();
    }

    /** Gives the sink the next {@code blob.size()} bytes of {@code source}, and returns whether they were the blob. */
    boolean offer(TreeEntry blob, InputStream source) throws IOException {
        var content = new Content(blob, source);
        if (blob.kind() != Kind.LINK) {
            try (InputStream file =
                    blob.size() < LargeFiles.MAX_POINTER_BYTES ? largeFiles.resolve(content.readAllBytes()) : content) {
                sink.file(blob.path(), blob.kind() == Kind.EXECUTABLE, file);
            }
        } else if (blob.size() <= MAX_LINK_BYTES) {
            sink.link(blob.path(), new String(content.readAllBytes(), UTF_8));
        } else {
            throw new IOException("the link '" + RemoteText.printable(blob.path()) + "' has a target of more than "
                    + MAX_LINK_BYTES + " bytes, which no file system holds");
        }
        deliveredBytes += blob.size();
        return blob.id().matches(content.digest);
    }

    /** One blob's share of a longer stream, digested and reported as it is read. */
    private final class Content extends InputStream {
        private final InputStream source;
        private final MessageDigest digest;
        private final long size;
        private long position;

        Content(TreeEntry blob, InputStream source) {
            this.source = source;
            this.digest = blob.id().startBlob(blob.size());
            this.size = blob.size();
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, buffer.length);
            if (length == 0) {
                return 0;
            }
            int count = position >= size ? -1 : source.read(buffer, offset, (int) Math.min(length, size - position));
            if (count > 0) {
                digest.update(buffer, offset, count);
                position += count;
                progress.report(task, deliveredBytes + position, Math.max(totalBytes, deliveredBytes + position));
            }
            return count;
        }
    }
}
