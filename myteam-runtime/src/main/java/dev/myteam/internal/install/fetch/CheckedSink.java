package dev.myteam.internal.install.fetch;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.Limits;
import dev.myteam.internal.trust.SafePaths;
import dev.myteam.spi.EntrySink;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the files that were asked for, and no others, into an empty folder. Links are made last, so nothing is ever
 * written through one.
 */
final class CheckedSink implements EntrySink {

    private final Path folder;
    private final Limits limits;
    private final Map<String, Long> sizes = new HashMap<>();
    private final SortedMap<String, String> links = new TreeMap<>();
    private final byte[] buffer = new byte[1 << 16];
    private Map<String, String> wanted = Map.of();
    private @Nullable Consumer<String> skip;
    private int expected;
    private long total;

    CheckedSink(Path folder, Limits limits) {
        this.folder = folder;
        this.limits = limits;
    }

    /** Checks the paths that come next. {@code next} maps each path in the source to its path in the folder. */
    void expect(Map<String, String> next) {
        expected += next.size();
        limits.checkFiles(expected);
        SafePaths.checkAll(next.values());
        wanted = next;
    }

    @Override
    public void file(String path, boolean executable, InputStream content) throws IOException {
        String local = accept(path);
        Path file = place(local);
        long before = total;
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            for (int length = content.read(buffer); length >= 0; length = content.read(buffer)) {
                total += length;
                limits.checkBytes(total);
                write(length, out, file);
            }
        } finally {
            sizes.put(local, total - before);
        }
        if (executable) {
            Folders.makeExecutable(file);
        }
    }

    @Override
    public void link(String path, String target) throws IOException {
        links.put(accept(path), target);
    }

    @Override
    public void unavailable(String path, IOException failure) throws IOException {
        if (skip == null) {
            throw failure;
        }
        skip.accept(path);
    }

    /** Makes a file that the source cannot give no failure; its path goes to {@code skip}. */
    void onUnavailable(Consumer<String> skip) {
        this.skip = skip;
    }

    /** Returns the target of each link so far, by its path in the folder. */
    SortedMap<String, String> links() {
        return Collections.unmodifiableSortedMap(links);
    }

    void dropLink(String path) {
        links.remove(path);
    }

    void checkArrived() throws IOException {
        for (String local : wanted.values()) {
            if (!sizes.containsKey(local) && !links.containsKey(local)) {
                throw new IOException(
                        "the source listed '" + Printable.path(local) + "' but did not send it; try again");
            }
        }
    }

    /** Makes the links, and returns the sorted paths of all that is in the folder. */
    List<String> finish() throws IOException {
        SafePaths.checkLinks(links);
        for (Map.Entry<String, String> link : links.entrySet()) {
            Path file = place(link.getKey());
            try {
                Files.createSymbolicLink(file, folder.getFileSystem().getPath(link.getValue()));
            } catch (FileSystemException | UnsupportedOperationException | InvalidPathException noLinksHere) {
                // As git does where links cannot be made. The fingerprint is the same.
                Files.writeString(file, link.getValue(), StandardOpenOption.CREATE_NEW);
            }
        }
        return Stream.concat(sizes.keySet().stream(), links.keySet().stream())
                .sorted()
                .toList();
    }

    private void write(int length, OutputStream out, Path file) throws IOException {
        try {
            out.write(buffer, 0, length);
        } catch (IOException e) {
            throw IoFailure.at(file, e);
        }
    }

    /** Returns where a path goes, having forgotten any earlier try at it. */
    private String accept(String path) throws IOException {
        String local = wanted.get(path);
        if (local == null) {
            throw SafePaths.refusal(path, "was sent but not asked for");
        }
        links.remove(local);
        Long earlier = sizes.remove(local);
        if (earlier != null) {
            total -= earlier;
            Files.deleteIfExists(folder.resolve(local));
        }
        return local;
    }

    private Path place(String local) throws IOException {
        try {
            Path file = folder.resolve(local);
            if (!Files.isDirectory(Folders.parent(file))) {
                Files.createDirectories(Folders.parent(file));
            }
            return file;
        } catch (InvalidPathException e) {
            throw SafePaths.refusal(local, "cannot be a file name on this system");
        }
    }
}
