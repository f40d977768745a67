package dev.myteam.internal.install.fetch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.spi.EntrySink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A local folder as a source. What only works where it was made, a venv or Python's cache, is left out. */
final class FolderSnapshot implements LocalSnapshot {
    private final Path root;

    FolderSnapshot(Path root) {
        this.root = Folders.real(root);
    }

    @Override
    public List<Entry> entries(String path) throws IOException {
        return list(path).entries();
    }

    @Override
    public List<Omission> omissions(String path) throws IOException {
        return list(path).omissions();
    }

    @Override
    public void copy(Set<String> paths, EntrySink sink) throws IOException {
        for (String path : paths) {
            Path file = root.resolve(path);
            if (Files.isSymbolicLink(file)) {
                sink.link(path, Environment.slashed(Files.readSymbolicLink(file)));
            } else {
                try (InputStream content = Files.newInputStream(file, NOFOLLOW_LINKS)) {
                    sink.file(path, InstallScan.isExecutable(file), content);
                }
            }
        }
    }

    private Listing list(String path) throws IOException {
        Listing listing = new Listing(new ArrayList<>(), new ArrayList<>());
        Path file = root.resolve(path);
        // A link on the way may lead out of the source.
        if (path.isEmpty()
                || (Files.exists(file, NOFOLLOW_LINKS)
                        && Folders.real(Folders.parent(file)).startsWith(root))) {
            collect(path, listing);
        }
        return listing;
    }

    private void collect(String path, Listing listing) throws IOException {
        Path file = root.resolve(path);
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
        if (attributes.isOther()) {
            listing.omissions().add(new Omission(path, NOT_A_FILE));
        } else if (!attributes.isDirectory()) {
            listing.entries().add(new Entry(path, attributes.size()));
        } else {
            List<String> names = Folders.names(file);
            if (names.isEmpty() && isSubmodule(path)) {
                listing.omissions()
                        .add(
                                new Omission(
                                        path,
                                        "it is a submodule that is not checked out; run git submodule update --init in the source"));
            }
            for (String name : names) {
                String child = path.isEmpty() ? name : path + "/" + name;
                if (name.contains("\\")) {
                    listing.omissions().add(new Omission(child, HAS_BACKSLASH));
                } else if (Files.exists(file.resolve(name).resolve("pyvenv.cfg"))) {
                    listing.omissions()
                            .add(new Omission(child, "it is a Python environment, which works only where it was made"));
                } else if (!Remote.isNeverContent(name) && !name.equals("__pycache__")) {
                    collect(child, listing);
                }
            }
        }
    }

    private boolean isSubmodule(String path) throws IOException {
        Path modules = root.resolve(".gitmodules");
        return Files.isRegularFile(modules, NOFOLLOW_LINKS)
                && Text.decode(SmallFile.read(modules))
                        .content()
                        .lines()
                        .anyMatch(line -> line.strip().equals("path = " + path));
    }

    private record Listing(List<Entry> entries, List<Omission> omissions) {}
}
