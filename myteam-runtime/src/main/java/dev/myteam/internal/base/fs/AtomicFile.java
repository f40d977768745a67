package dev.myteam.internal.base.fs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** The one way a file is replaced: staged beside its target, flushed, and renamed into place. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes a file's bytes to a stream that it leaves open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(UTF_8));
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, false, out -> out.write(bytes));
    }

    /**
     * Creates or replaces a file, and the folders above it. A link is written through and stays a link; a file that
     * exists keeps its permissions.
     *
     * @param executable whether to add execute permission before the file appears
     */
    public static void write(Path file, boolean executable, Content content) throws IOException {
        Path target = throughLinks(file.toAbsolutePath());
        Files.createDirectories(Folders.real(Folders.parent(target)));
        Path staged = Folders.scratchBeside(target);
        try {
            try (FileChannel channel =
                    FileChannel.open(staged, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                setPermissions(staged, target, executable);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw IoFailure.at(file, e);
        } finally {
            Files.deleteIfExists(staged);
        }
    }

    private static Path throughLinks(Path file) throws IOException {
        Path target = file;
        for (int hops = 0; Files.isSymbolicLink(target); hops++) {
            if (hops == 40) {
                throw new FileSystemException(file.toString(), null, "too many levels of links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void setPermissions(Path staged, Path target, boolean executable) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(staged, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            view.setPermissions(Files.getPosixFilePermissions(target));
        }
        if (view != null && executable) {
            Folders.makeExecutable(staged);
        }
    }
}
