package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.Folders;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * Finds the jars and folders behind a class loader. Asking it for a folder misses jars that have no directory entries,
 * and only some loaders list their jars, so every way is tried.
 */
final class ClassPath {
    private final Map<String, JarLocation> found = new LinkedHashMap<>();

    private ClassPath() {}

    static Collection<JarLocation> of(ClassLoader loader) {
        ClassPath path = new ClassPath();
        for (ClassLoader above = loader; above != null; above = above.getParent()) {
            if (above instanceof URLClassLoader listing) {
                for (URL url : listing.getURLs()) {
                    path.add(JarLocation.of(url));
                }
            } else if (above.equals(ClassLoader.getSystemClassLoader())) {
                path.addSystemPath();
            }
        }
        path.addHolders(loader, "META-INF/MANIFEST.MF");
        path.addHolders(loader, JarContents.NODES);
        for (String layout : JarContents.SKILLS) {
            path.addHolders(loader, layout);
        }
        return path.found.values();
    }

    private void addSystemPath() {
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                Path path = Folders.real(Path.of(entry).toAbsolutePath());
                add(Optional.of(JarLocation.of(path)));
                addNamedInManifest(path);
            }
        }
    }

    private void addNamedInManifest(Path path) {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Manifest manifest = Objects.requireNonNullElse(jar.getManifest(), new Manifest());
            String named = manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            for (String entry : Objects.requireNonNullElse(named, "").split(" ", -1)) {
                if (!entry.isEmpty()) {
                    add(JarLocation.of(new URL(path.toUri().toURL(), entry)));
                }
            }
        } catch (IOException folderOrBroken) {
            // A folder has no manifest, and a broken jar is reported when it is read.
        }
    }

    private void addHolders(ClassLoader loader, String resource) {
        try {
            for (URL url : Collections.list(loader.getResources(resource))) {
                int root = url.toString().lastIndexOf("META-INF/");
                if (root > 0) {
                    add(JarLocation.of(new URL(url, url.toString().substring(0, root))));
                }
            }
        } catch (IOException cannotBeAsked) {
            // ServiceSearch makes the same call, and has already reported this failure.
        }
    }

    /** Like the JVM, this passes over an entry that is not there. */
    private void add(Optional<JarLocation> place) {
        if (place.isPresent()
                && (place.get().path().isEmpty()
                        || Files.exists(place.get().path().get()))) {
            found.putIfAbsent(place.get().toString(), place.get());
        }
    }
}
