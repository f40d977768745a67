package dev.myteam.provider.github;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Temporary files for downloads, which closing removes. Their names are numbers, so no tool takes one for instructions. */
final class Scratch implements Closeable {
    private final List<Path> files = new ArrayList<>();

    Path newFile() throws IOException {
        Path file = Files.createTempFile("myteam-download-", "");
        files.add(file);
        return file;
    }

    /** Returns a file's SHA-256, in lower-case hex. */
    static String sha256(Path file) throws IOException {
        MessageDigest digest = ObjectId.digest("SHA-256");
        Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return HexFormat.of().formatHex(digest.digest());
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }
}
