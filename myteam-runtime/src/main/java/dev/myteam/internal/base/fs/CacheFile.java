package dev.myteam.internal.base.fs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.host.Version;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A result that is kept in the cache to save time, and is never needed. One that is missing, damaged or from another
 * release reads as absent, and a failure to write is no error. It is replaced whole, so any number may read and write.
 */
public final class CacheFile {
    private static final int MAX_BYTES = 64 << 20;
    private static final Duration KEPT_FOR = Duration.ofDays(30);

    private final Optional<Path> file;
    private final String title;

    /** Writes the content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(DataOutput out) throws IOException;
    }

    /**
     * @param folder the folder in the cache for results of this sort
     * @param subject what the result is about, with a number that changes with the content's format
     */
    public CacheFile(Environment environment, String folder, String subject) {
        Optional<Path> cache = environment.cacheFolder();
        this.title = Version.CURRENT + " " + subject;
        String name = Long.toHexString(checksum(subject.getBytes(UTF_8), subject.getBytes(UTF_8).length));
        this.file = cache.isPresent() ? Optional.of(cache.get().resolve(folder).resolve(name)) : cache;
    }

    /** Returns the content as it was written, or empty. */
    public Optional<DataInput> read() {
        try {
            byte[] bytes = file.isPresent() ? SmallFile.read(file.get(), MAX_BYTES) : new byte[0];
            int length = bytes.length - Long.BYTES;
            if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
                return Optional.empty();
            }
            DataInput in = new DataInputStream(new ByteArrayInputStream(bytes, 0, length));
            return in.readUTF().equals(title) ? Optional.of(in) : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Replaces the content, where only the user can read it, and clears away old results beside it. */
    public void write(Content content) {
        if (file.isEmpty()) {
            return;
        }
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            out.writeUTF(title);
            content.writeTo(out);
            out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
            prepare(Folders.parent(file.get()));
            if (!Files.isRegularFile(file.get(), NOFOLLOW_LINKS) || bytes.size() > MAX_BYTES) {
                Folders.delete(file.get());
            }
            if (bytes.size() <= MAX_BYTES) {
                AtomicFile.write(file.get(), bytes.toByteArray());
            }
        } catch (IOException unwritable) {
            // The next run works the result out again.
        }
    }

    public static void writeBytes(DataOutput out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    private static void prepare(Path folder) throws IOException {
        Files.createDirectories(Folders.real(folder));
        PosixFileAttributeView permissions = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        if (permissions != null) {
            permissions.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
        long oldest = System.currentTimeMillis() - KEPT_FOR.toMillis();
        for (String name : Folders.names(folder)) {
            try {
                if (Files.getLastModifiedTime(folder.resolve(name), NOFOLLOW_LINKS)
                                .toMillis()
                        < oldest) {
                    Files.delete(folder.resolve(name));
                }
            } catch (IOException goneMeanwhile) {
                // Another run has renamed or cleared it.
            }
        }
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return sum.getValue();
    }
}
