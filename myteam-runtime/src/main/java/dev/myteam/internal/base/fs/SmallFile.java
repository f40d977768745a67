package dev.myteam.internal.base.fs;

import dev.myteam.internal.base.text.Text;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Reads a file whole, refusing what would exhaust memory or never end. Node content is read through the gate instead. */
public final class SmallFile {
    private SmallFile() {}

    /** Reads a file within the limit for definitions, manifests and env files. */
    public static byte[] read(Path file) throws IOException {
        return read(file, Text.MAX_BYTES);
    }

    /** Reads a regular file of at most {@code limit} bytes, a whole number of MiB. */
    public static byte[] read(Path file, int limit) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new FileSystemException(file.toString(), null, "not a regular file; put a file in its place");
        }
        if (attributes.size() > limit) {
            throw new FileSystemException(
                    file.toString(), null, "larger than the limit of " + (limit >> 20) + " MiB; split it");
        }
        if (!file.getFileSystem().equals(FileSystems.getDefault())
                || !file.toFile().canRead()) {
            return Files.readAllBytes(file);
        }
        // A plain stream is used because a channel would load thirty more classes and two native libraries.
        try (InputStream in = new FileInputStream(file.toFile())) {
            return in.readAllBytes();
        }
    }
}
