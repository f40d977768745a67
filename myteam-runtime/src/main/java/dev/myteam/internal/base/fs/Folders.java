package dev.myteam.internal.base.fs;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** The operations on folders and paths that {@link Files} lacks. */
public final class Folders {
    private Folders() {}

    /** Returns the names in a folder, sorted. */
    public static List<String> names(Path folder) throws IOException {
        // A stream costs twice as much, but says why it fails.
        String[] listed = folder.getFileSystem().equals(FileSystems.getDefault())
                ? folder.toFile().list()
                : null;
        List<String> names = listed == null ? streamed(folder) : new ArrayList<>(Arrays.asList(listed));
        Collections.sort(names);
        return names;
    }

    private static List<String> streamed(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                names.add(name(entry));
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        return names;
    }

    /** Returns the last part of a path, or the empty string for a file system's root. */
    public static String name(Path path) {
        Path name = path.getFileName();
        return name == null ? "" : name.toString();
    }

    /** Returns the folder above. A file system's root is its own parent. */
    public static Path parent(Path path) {
        Path parent = path.getParent();
        return parent == null ? path : parent;
    }

    /** Resolves the links in as much of an absolute path as exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException unreachable) {
            return path.getParent() == null
                    ? path
                    : real(parent(path)).resolve(name(path)).normalize();
        }
    }

    /** Returns an unused dot name beside {@code target}, on the same file system, so that a rename can follow. */
    public static Path scratchBeside(Path target) {
        return target.resolveSibling(
                ".myteam-tmp-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    /** Deletes a file, a link, or a folder and all in it, without following links. Nothing there is no error. */
    public static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) {
                    delete(entry);
                }
            }
        }
        Files.deleteIfExists(path);
    }

    /** Copies a file, a link, or a folder and all in it, with permissions, and links as links. */
    public static void copy(Path from, Path to) throws IOException {
        if (Files.isDirectory(from, NOFOLLOW_LINKS)) {
            Files.createDirectories(to);
            for (String name : names(from)) {
                copy(from.resolve(name), to.resolve(name));
            }
        } else {
            Files.copy(from, to, NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    /** Copies by hard links where it can. That costs nothing however large a venv is, and a log that is open goes on being written. */
    public static void share(Path from, Path to) throws IOException {
        if (Files.isDirectory(from, NOFOLLOW_LINKS)) {
            Files.createDirectory(to);
            for (String name : names(from)) {
                share(from.resolve(name), to.resolve(name));
            }
            PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
            if (view != null) {
                view.setPermissions(Files.getPosixFilePermissions(from));
            }
        } else if (Files.isSymbolicLink(from)) {
            copy(from, to);
        } else {
            try {
                Files.createLink(to, from);
            } catch (IOException | UnsupportedOperationException noHardLinks) {
                copy(from, to);
            }
        }
    }

    /** Returns whether a file or a link stands where one of the folders between {@code top} and a path should be. */
    public static boolean isBelowFile(Path path, Path top) {
        for (Path above = parent(path); above.startsWith(top) && !above.equals(top); above = parent(above)) {
            if (Files.exists(above, NOFOLLOW_LINKS) && !Files.isDirectory(above, NOFOLLOW_LINKS)) {
                return true;
            }
        }
        return false;
    }

    /** Lets whoever may read a file run it, on systems that have such a permission. */
    public static void makeExecutable(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (view != null) {
            String mode = PosixFilePermissions.toString(view.readAttributes().permissions());
            view.setPermissions(PosixFilePermissions.fromString(mode.replaceAll("r(.)-", "r$1x")));
        }
    }

    /** Returns whether the user who runs this process owns a path. */
    public static boolean isOwn(Path path) throws IOException {
        Path process = Path.of("/proc/self");
        if (process.getFileSystem().equals(path.getFileSystem()) && Files.exists(process)) {
            return Files.getOwner(path).equals(Files.getOwner(process));
        }
        String owner = Files.getOwner(path).getName();
        return owner.substring(owner.lastIndexOf('\\') + 1).equals(System.getProperty("user.name"));
    }
}
