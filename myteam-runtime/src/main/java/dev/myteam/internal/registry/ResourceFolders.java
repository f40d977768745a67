package dev.myteam.internal.registry;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.net.URL;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Turns a folder on the class path into a real one, unpacking it from its jar once. */
final class ResourceFolders {
    private final Environment environment;

    ResourceFolders(Environment environment) {
        this.environment = environment;
    }

    /** Returns a folder of the jar that a class came from. */
    Path of(Class<?> anchor, String name) throws IOException {
        String folder =
                NodePath.of(name.startsWith("/") ? name.substring(1) : name).toString();
        if (folder.isEmpty()) {
            throw new IOException("resourceFolder needs the name of a folder");
        }
        Optional<JarLocation> origin = JarLocation.of(anchor);
        if (origin.isEmpty()) {
            throw new IOException(anchor.getName() + " was not loaded from a jar or folder that myteam can open");
        }
        Optional<Path> classes = origin.get().folder();
        if (classes.isPresent()) {
            return exploded(anchor, classes.get(), folder);
        } else if (anchor.getClassLoader() instanceof JarLoader loader
                && loader.jar().location().equals(origin.get().toString())) {
            return of(loader.jar(), folder);
        }
        return of(Jar.read(origin.get()), folder);
    }

    /** Returns a folder of a jar, or of a class folder. One that has been unpacked costs no look into the jar. */
    Path of(Jar jar, String folder) throws IOException {
        Optional<Path> classes = jar.place().folder();
        if (classes.isPresent()) {
            return classes.get().resolve(folder);
        }
        Optional<Path> cache = environment.cacheFolder();
        try {
            if (cache.isPresent()) {
                return unpacked(jar, folder, cache.get().resolve("jars"));
            }
        } catch (ZipException refused) {
            throw refused;
        } catch (IOException unwritableCache) {
            // The cache cannot be written, so the private temporary folder is used instead.
        }
        try {
            return unpacked(jar, folder, privateFolder());
        } catch (ZipException refused) {
            throw refused;
        } catch (IOException nothingIsWritable) {
            return inPlace(jar, folder, jar.place().path().orElseThrow(() -> nothingIsWritable));
        }
    }

    /**
     * Returns a folder inside the jar itself, as a read-only sandbox needs. Its text loads, but no other program can open its
     * files. The jar stays open for as long as the path is in use.
     */
    private Path inPlace(Jar jar, String folder, Path file) throws IOException {
        try (ZipFile zip = jar.place().open()) {
            tree(zip, folder).checkNames();
        }
        return FileSystems.newFileSystem(file).getPath("/" + folder);
    }

    private JarTree tree(ZipFile zip, String folder) throws ZipException {
        JarTree tree = new JarTree(zip, List.of(folder + "/"), environment);
        if (tree.files().isEmpty()) {
            throw missing(folder);
        }
        return tree;
    }

    /** Gradle and some IDEs keep resources in a folder apart from the classes. */
    private static Path exploded(Class<?> anchor, Path classes, String folder) throws IOException {
        if (Files.isDirectory(classes.resolve(folder))) {
            return classes.resolve(folder);
        }
        URL apart = anchor.getResource("/" + folder);
        return Optional.ofNullable(apart)
                .flatMap(JarLocation::of)
                .flatMap(JarLocation::folder)
                .orElseThrow(() -> missing(folder));
    }

    private Path unpacked(Jar jar, String folder, Path root) throws IOException {
        Path known = target(root, jar, folder);
        if (Files.isDirectory(known)) {
            return known;
        }
        Path staging = Folders.scratchBeside(
                Files.createDirectories(Folders.real(root)).resolve("jar"));
        Files.createDirectory(staging);
        try (ZipFile zip = jar.place().open()) {
            tree(zip, folder).unpack(folder.length() + 1, staging);
            // The jar may have been rebuilt since it was first read.
            return publish(staging, target(root, new Jar(jar.place(), JarContents.of(zip)), folder));
        } finally {
            Folders.delete(staging);
        }
    }

    private static Path publish(Path staging, Path target) throws IOException {
        try {
            Files.createDirectories(Folders.parent(target));
            Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            if (!Files.isDirectory(target)) {
                throw e;
            }
        }
        return target;
    }

    private static Path target(Path root, Jar jar, String folder) {
        long key = jar.contents().key() ^ ((long) jar.location().hashCode() << 32) ^ folder.hashCode();
        return root.resolve(Long.toHexString(key)).resolve(folder.substring(folder.lastIndexOf('/') + 1));
    }

    private static ZipException missing(String folder) {
        return new ZipException("it has no folder " + folder);
    }

    /** The folder is kept after the process ends, because the paths that a load prints must still work afterwards. */
    private Path privateFolder() throws IOException {
        Path temporary = environment.resolve(environment.get("TMPDIR").orElse(System.getProperty("java.io.tmpdir")));
        Path folder =
                temporary.resolve("myteam-" + System.getProperty("user.name").replace('?', '_'));
        if (!Files.exists(folder, NOFOLLOW_LINKS)) {
            try {
                return temporary.getFileSystem().supportedFileAttributeViews().contains("posix")
                        ? Files.createDirectory(
                                folder,
                                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                        : Files.createDirectory(folder);
            } catch (FileAlreadyExistsException madeMeanwhile) {
                // An existing folder is used only if it passes the ownership check.
            }
        }
        return Files.isDirectory(folder, NOFOLLOW_LINKS) && Folders.isOwn(folder)
                ? folder
                : Files.createTempDirectory(temporary, "myteam-");
    }
}
