package dev.myteam.internal.author.pack;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Limits;
import dev.myteam.internal.trust.SafePaths;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Publication.Item;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The walk that finds a folder's {@link Contents}. */
final class ContentsWalk {
    private final Catalog catalog;
    private final Path folder;
    private final Path root;
    private final Limits limits;
    private final Exclusions exclusions;
    private final List<Item> files = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final Set<Path> ancestors = new HashSet<>();
    private int folders;
    private long bytes;

    /** @param root the real folder that links may lead into, which the exclusions are for */
    ContentsWalk(Catalog catalog, Path folder, Path root, Exclusions exclusions) {
        this.catalog = catalog;
        this.folder = folder;
        this.root = root;
        this.limits = new Limits(
                catalog.environment(), Printable.path(catalog.environment().display(folder)));
        this.exclusions = exclusions;
    }

    Contents contents() throws IOException {
        addFolder(folder.toRealPath(), "");
        SafePaths.checkAll(files.stream().map(Item::path).toList());
        return new Contents(files, leftOut);
    }

    private void addFolder(Path real, String prefix) throws IOException {
        if (!ancestors.add(real)) {
            throw refusal(prefix, "is a link back to a folder above it; delete the link");
        }
        folders++;
        catalog.gate().checkWhole(real);
        for (String name : catalog.gate().list(real)) {
            Path file = real.resolve(name);
            String path = prefix + name;
            if (exclusions.excludes(file)) {
                leftOut.add(Files.isDirectory(file) ? path + "/" : path);
            } else {
                add(Files.isSymbolicLink(file) ? target(file, path) : file, path);
            }
        }
        ancestors.remove(real);
    }

    private void add(Path real, String path) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(real, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            addFolder(real, path + "/");
        } else if (attributes.isRegularFile()) {
            bytes += attributes.size();
            files.add(new Item(path, real, InstallScan.isExecutable(real)));
        } else {
            leftOut.add(path);
        }
        // Links to folders can multiply the walk without adding a file.
        limits.checkFiles(Math.max(files.size(), folders));
        limits.checkBytes(bytes);
    }

    private Path target(Path link, String path) throws IOException {
        if (!Files.exists(link)) {
            throw refusal(path, "is a link to nothing; delete it");
        }
        Path target = link.toRealPath();
        if (!target.startsWith(root)) {
            throw refusal(path, "is a link that leaves the folder; put a copy in its place, or delete it");
        } else if (exclusions.covers(target)) {
            throw refusal(path, "is a link to what is left out; delete it");
        }
        return target;
    }

    private MyTeamException refusal(String path, String problem) {
        return new MyTeamException(Printable.path(catalog.environment().display(folder.resolve(path))) + " " + problem);
    }
}
