package dev.myteam.internal.install.fetch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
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
        List<Entry> entries = new ArrayList<>();
        if (Files.exists(root.resolve(path), NOFOLLOW_LINKS)) {
            collect(path, entries);
        }
        return entries;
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

    private void collect(String path, List<Entry> entries) throws IOException {
        Path file = root.resolve(path);
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
        if (attributes.isDirectory()) {
            for (String name : Folders.names(file)) {
                if (!Remote.isNeverContent(name)
                        && !name.equals("__pycache__")
                        && !Files.exists(file.resolve(name).resolve("pyvenv.cfg"))) {
                    collect(path.isEmpty() ? name : path + "/" + name, entries);
                }
            }
        } else if (!attributes.isOther()) {
            entries.add(new Entry(path, attributes.size()));
        }
    }
}
