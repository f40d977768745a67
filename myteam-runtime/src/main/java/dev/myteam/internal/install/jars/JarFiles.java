package dev.myteam.internal.install.jars;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.JarContents;
import dev.myteam.internal.registry.JarTree;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.registry.pins.JarStore;
import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * An added provider's jars as files to review. The first jar's entries keep their names. A dependency is one file, and
 * has its entries below that too if it can put text before an agent. No name has a version, so that two versions compare.
 */
final class JarFiles {
    private final JarStore store;
    private final Environment environment;
    private final SortedMap<String, ReviewFile> files = new TreeMap<>();

    private JarFiles(JarStore store, Environment environment) {
        this.store = store;
        this.environment = environment;
    }

    /** Returns the files, sorted. Their jars stay open for as long as they are referred to. */
    static List<ReviewFile> of(List<PinnedJar> jars, JarStore store, Environment environment) throws IOException {
        JarFiles listing = new JarFiles(store, environment);
        for (int i = 0; i < jars.size(); i++) {
            try {
                listing.addJar(jars.get(i), i > 0);
            } catch (ZipException e) {
                throw new MyTeamException(jars.get(i).artifact() + " cannot be reviewed: " + e.getMessage(), null, e);
            }
        }
        return List.copyOf(listing.files.values());
    }

    private void addJar(PinnedJar pin, boolean isDependency) throws IOException {
        Path file = store.file(pin);
        Coordinates artifact = pin.artifact();
        String name =
                "dependencies/" + artifact.id() + (artifact.classifier().isEmpty() ? "" : ":" + artifact.classifier());
        ZipFile zip = new ZipFile(file.toFile());
        if (isDependency) {
            add(name + ".jar", pin.sha256(), Files.size(file), () -> Files.newInputStream(file));
            if (!JarContents.of(zip).hasServices()
                    && zip.stream().noneMatch(JarFiles::isDefinition)
                    && !pin.offersNodes()) {
                zip.close();
                return;
            }
        }
        JarTree tree = new JarTree(zip, List.of(""), environment);
        for (ZipEntry entry : tree.files()) {
            try (InputStream in = tree.open(entry)) {
                String path = (isDependency ? name + "/" : "") + entry.getName();
                add(path, Digests.content(in), entry.getSize(), () -> tree.open(entry));
            }
        }
    }

    private void add(String path, String digest, long size, ReviewFile.Content content) throws ZipException {
        if (files.put(path, new ReviewFile(path, digest, size, ReviewFile.Type.FILE, Optional.of(content))) != null) {
            throw new ZipException("it has " + Printable.path(path) + " twice, so that one would go unseen");
        }
    }

    private static boolean isDefinition(ZipEntry entry) {
        return FileNames.isDefinition(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
    }
}
