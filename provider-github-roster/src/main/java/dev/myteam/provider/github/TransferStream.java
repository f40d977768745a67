package dev.myteam.provider.github;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Marks every failure to read a download as a {@link PassingFailure}. That tells it from a failure of the sink that is
 * doing the reading, which must not be retried. Closing it leaves the download open.
 */
final class TransferStream extends InputStream {
    private final InputStream download;

    TransferStream(InputStream download) {
        this.download = download;
    }

    /** Hears the size so far before each part is written, and may refuse it. */
    interface SizeCheck {
        void check(long bytes) throws IOException;
    }

    /** Writes a download over a file. */
    static void save(InputStream download, Path file, SizeCheck limit) throws IOException {
        var content = new TransferStream(download);
        byte[] buffer = new byte[64 << 10];
        long total = 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                total += count;
                limit.check(total);
                out.write(buffer, 0, count);
            }
        }
    }

    @Override
    public int read() throws IOException {
        try {
            return download.read();
        } catch (IOException e) {
            throw PassingFailure.brokenTransfer(e);
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            return download.read(buffer, offset, length);
        } catch (IOException e) {
            throw PassingFailure.brokenTransfer(e);
        }
    }
}
