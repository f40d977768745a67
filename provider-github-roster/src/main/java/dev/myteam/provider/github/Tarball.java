package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a commit's archive as a fast way to get its blobs. The tree alone decides paths, kinds and modes, because {@code
 * git archive} omits and rewrites files as {@code .gitattributes} tells it.
 */
final class Tarball {
    private static final int BUFFER_BYTES = 64 << 10;
    private static final int SMALL_BYTES = 4 << 20;
    private static final long MAX_SPARE_BYTES = 256L << 20;

    private Tarball() {}

    /** Stores the wanted blobs, and other small ones so that a later copy needs no second archive. */
    static void unpack(InputStream download, List<TreeEntry> wanted, BlobStore store, LongConsumer progress)
            throws IOException {
        var owed = new HashMap<String, TreeEntry>();
        wanted.forEach(blob -> owed.put(blob.path(), blob));
        try (TarArchiveInputStream tar = open(download)) {
            while (!owed.isEmpty() || tar.getBytesRead() < MAX_SPARE_BYTES) {
                TarArchiveEntry entry = next(tar);
                if (entry == null) {
                    break;
                }
                TreeEntry blob =
                        owed.remove(entry.getName().substring(entry.getName().indexOf('/') + 1));
                if (entry.getSize() > SMALL_BYTES) {
                    if (blob != null && blob.size() == entry.getSize()) {
                        store.add(new TransferStream(tar), blob.size());
                    }
                } else if (blob != null || store.bytes() < MAX_SPARE_BYTES) {
                    keepSmall(entry, new TransferStream(tar), store);
                }
                progress.accept(tar.getBytesRead());
            }
        }
    }

    private static void keepSmall(TarArchiveEntry entry, InputStream content, BlobStore store) throws IOException {
        byte[] bytes = entry.isSymbolicLink() ? entry.getLinkName().getBytes(UTF_8) : content.readNBytes(SMALL_BYTES);
        store.add(new ByteArrayInputStream(bytes), bytes.length);
        // One "eol=crlf" line can rewrite every file. Undoing it here saves a request for each.
        String text = new String(bytes, ISO_8859_1);
        if (text.indexOf('\0') < 0 && text.contains("\r\n")) {
            byte[] restored = text.replace("\r\n", "\n").getBytes(ISO_8859_1);
            store.add(new ByteArrayInputStream(restored), restored.length);
        }
    }

    private static TarArchiveInputStream open(InputStream download) throws PassingFailure {
        try {
            return new TarArchiveInputStream(new GZIPInputStream(download, BUFFER_BYTES), UTF_8.name());
        } catch (IOException e) {
            throw PassingFailure.brokenTransfer(e);
        }
    }

    private static @Nullable TarArchiveEntry next(TarArchiveInputStream tar) throws PassingFailure {
        try {
            return tar.getNextEntry();
        } catch (IOException e) {
            throw PassingFailure.brokenTransfer(e);
        }
    }
}
