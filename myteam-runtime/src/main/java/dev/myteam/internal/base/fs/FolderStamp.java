package dev.myteam.internal.base.fs;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** The size, time, identity and permissions of each file in a folder, which tell whether one was saved since. */
final class FolderStamp {
    private final Map<String, String> files = new HashMap<>();

    FolderStamp(Path folder) throws IOException {
        add(folder, "");
    }

    /**
     * Returns the first file whose change would be lost if {@code next} replaced the folder, which is now at
     * {@code folder}. A file that both folders share by a hard link, such as an open log, loses nothing.
     */
    Optional<String> firstLost(Path folder, Path next) throws IOException {
        Map<String, String> now = new FolderStamp(folder).files;
        TreeSet<String> paths = new TreeSet<>(files.keySet());
        paths.addAll(now.keySet());
        for (String path : paths) {
            if (!files.getOrDefault(path, "").equals(now.get(path))
                    && !isShared(folder.resolve(path), next.resolve(path))) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }

    private void add(Path file, String path) throws IOException {
        try {
            Class<? extends BasicFileAttributes> view =
                    file.getFileSystem().supportedFileAttributeViews().contains("posix")
                            ? PosixFileAttributes.class
                            : BasicFileAttributes.class;
            BasicFileAttributes found = Files.readAttributes(file, view, NOFOLLOW_LINKS);
            if (!found.isDirectory()) {
                files.put(
                        path,
                        found.size() + " " + found.lastModifiedTime() + " " + found.fileKey() + " "
                                + (found instanceof PosixFileAttributes posix ? posix.permissions() : ""));
            } else if (!List.of("__pycache__", FolderSwap.WORK).contains(Folders.name(file))) {
                for (String name : Folders.names(file)) {
                    add(file.resolve(name), path.isEmpty() ? name : path + "/" + name);
                }
            }
        } catch (NoSuchFileException | AccessDeniedException goneOrClosed) {
            // The file gets no stamp. It counts as changed only if the earlier or later scan can read it.
        }
    }

    private static boolean isShared(Path one, Path other) throws IOException {
        return Files.isRegularFile(one, NOFOLLOW_LINKS)
                && Files.isRegularFile(other, NOFOLLOW_LINKS)
                && Files.isSameFile(one, other);
    }
}
