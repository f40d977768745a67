package dev.myteam.internal.trust;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 digests, in lower-case hex. */
public final class Digests {
    public static final String PREFIX = "sha256:";

    private static final int CHUNK = 1 << 16;
    private static final int TEXT_PROBE = 8000;

    /** Cloning this digest is faster than getInstance, which uses reflection. */
    private static final MessageDigest PROTOTYPE = lookUp();

    private Digests() {}

    /** Returns the digest of exactly these bytes. */
    public static String exact(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    /** Returns the digest of exactly a file's bytes, in constant memory. */
    public static String exact(Path file) throws IOException {
        MessageDigest digest = sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /**
     * Returns the digest that content has after any git checkout: CRLF is read as LF, unless a NUL in the first 8,000
     * bytes marks it as binary.
     */
    public static String content(InputStream in) throws IOException {
        MessageDigest digest = sha256();
        byte[] chunk = in.readNBytes(CHUNK);
        boolean text = true;
        for (int i = 0; i < Math.min(chunk.length, TEXT_PROBE); i++) {
            text &= chunk[i] != 0;
        }
        boolean heldReturn = false;
        for (int length = chunk.length; length > 0; length = in.readNBytes(chunk, 0, chunk.length)) {
            if (heldReturn && chunk[0] != '\n') {
                digest.update((byte) '\r');
            }
            heldReturn = text && chunk[length - 1] == '\r';
            digest.update(chunk, 0, text ? dropReturns(chunk, length) : length);
        }
        if (heldReturn) {
            digest.update((byte) '\r');
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** As {@link #content(InputStream)}, of a file that is no link. */
    static String content(Path file) throws IOException {
        // A channel costs several times as much to open, and most files are small.
        boolean plain = file.getFileSystem().equals(FileSystems.getDefault())
                && file.toFile().canRead();
        try (InputStream in = plain ? new FileInputStream(file.toFile()) : Files.newInputStream(file)) {
            return content(in);
        }
    }

    /** As {@link #content(InputStream)}. */
    public static String content(byte[] bytes) {
        try {
            return content(new ByteArrayInputStream(bytes));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Drops, in place, each CR that comes before an LF or ends the chunk, and returns the new length. */
    private static int dropReturns(byte[] chunk, int length) {
        int kept = 0;
        for (int i = 0; i < length; i++) {
            if (chunk[i] != '\r' || (i + 1 < length && chunk[i + 1] != '\n')) {
                chunk[kept++] = chunk[i];
            }
        }
        return kept;
    }

    private static MessageDigest sha256() {
        try {
            return (MessageDigest) PROTOTYPE.clone();
        } catch (CloneNotSupportedException e) {
            return lookUp();
        }
    }

    private static MessageDigest lookUp() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
