package dev.myteam.internal.install.fetch;

import dev.myteam.internal.trust.Limits;
import dev.myteam.spi.EntrySink;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the links and small files that it is sent in memory, and drops the other files. */
final class MemorySink implements EntrySink {
    private final int maxBytes;
    private final Limits limits;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final Map<String, String> links = new TreeMap<>();
    private long total;

    MemorySink(int maxBytes, Limits limits) {
        this.maxBytes = maxBytes;
        this.limits = limits;
    }

    @Override
    public void file(String path, boolean executable, InputStream content) throws IOException {
        byte[] bytes = content.readNBytes(maxBytes);
        count(bytes.length);
        files.put(path, bytes);
        byte[] rest = new byte[8192];
        for (int length = content.read(rest); length >= 0; length = content.read(rest)) {
            files.remove(path);
            count(length);
        }
    }

    @Override
    public void link(String path, String target) {
        links.put(path, target);
    }

    Map<String, String> links() {
        return links;
    }

    Map<String, byte[]> files() {
        return files;
    }

    private void count(int bytes) {
        total += bytes;
        limits.checkBytes(total);
    }
}
