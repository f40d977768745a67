package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that a repository keeps in Git LFS. One that cannot be had stays a pointer, which myteam then names. */
final class LargeFiles implements Closeable {
    static final int MAX_POINTER_BYTES = 1024;

    private static final long MAX_FILE_BYTES = 100L << 20;
    private static final Pattern POINTER = Pattern.compile(
            "version https://git-lfs\\.github\\.com/spec/v1\noid sha256:([0-9a-f]{64})\nsize (\\d{1,18})\n");

    private final Server server;
    private final Scratch scratch = new Scratch();
    private final Map<Pointer, Optional<Path>> fetched = new HashMap<>();

    /** Each further file would wait as long, and then fail too. */
    private boolean isOutOfReach;

    record Pointer(String text, String sha256, long size) {}

    interface Server {
        /** Writes the file that a pointer stands for, or leaves {@code file} as it is if the server does not give it.
         *
         * @return whether the server answered
         */
        boolean download(Pointer pointer, Path file) throws IOException;
    }

    LargeFiles(Server server) {
        this.server = server;
    }

    /** Returns the file that a blob points to, or else the blob itself. */
    InputStream resolve(byte[] blob) throws IOException {
        Matcher fields = POINTER.matcher(new String(blob, ISO_8859_1));
        Optional<Path> file = fields.matches()
                ? fetch(new Pointer(fields.group(), fields.group(1), Long.parseLong(fields.group(2))))
                : Optional.empty();
        return file.isPresent() ? Files.newInputStream(file.get()) : new ByteArrayInputStream(blob);
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    private Optional<Path> fetch(Pointer pointer) throws IOException {
        if (!isOutOfReach && !fetched.containsKey(pointer) && pointer.size() <= MAX_FILE_BYTES) {
            Path file = scratch.newFile();
            isOutOfReach = !server.download(pointer, file);
            fetched.put(pointer, Scratch.sha256(file).equals(pointer.sha256()) ? Optional.of(file) : Optional.empty());
        }
        return fetched.getOrDefault(pointer, Optional.empty());
    }
}
