package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The full id of a git commit, tree or blob. */
record ObjectId(String hex) {
    private static final int SHA1_DIGITS = 40;
    private static final Pattern FULL = Pattern.compile("[0-9a-f]{40}|[0-9a-f]{64}");

    /** Reads an id that a server sent. */
    static ObjectId of(String answer) throws IOException {
        if (!isFull(answer)) {
            throw GitHubApi.unexpectedAnswer();
        }
        return new ObjectId(answer);
    }

    static ObjectId of(MessageDigest blob) {
        return new ObjectId(HexFormat.of().formatHex(blob.digest()));
    }

    static boolean isFull(String text) {
        return FULL.matcher(text).matches();
    }

    /** Starts the digest of a blob, to be fed its {@code size} bytes and given to {@link #matches(MessageDigest)}. */
    MessageDigest startBlob(long size) {
        MessageDigest digest = digest(hex.length() == SHA1_DIGITS ? "SHA-1" : "SHA-256");
        digest.update(("blob " + size + "\0").getBytes(US_ASCII));
        return digest;
    }

    static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-1 and SHA-256", e);
        }
    }

    boolean matches(MessageDigest blob) {
        return equals(of(blob));
    }

    boolean matches(InputStream content, long size) throws IOException {
        MessageDigest digest = startBlob(size);
        content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return matches(digest);
    }

    @Override
    public String toString() {
        return hex;
    }
}
