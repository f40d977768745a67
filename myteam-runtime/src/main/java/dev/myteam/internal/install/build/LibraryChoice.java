package dev.myteam.internal.install.build;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Limits;
import dev.myteam.internal.trust.SafePaths;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Some nodes of a shelf, with the nodes that they require and the files around them that they may link to. */
final class LibraryChoice {
    private final LibraryShelf shelf;
    private final SortedMap<String, LibraryJar> nodes = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    LibraryChoice(LibraryShelf shelf, Collection<String> paths) throws IOException {
        this.shelf = shelf;
        for (String path : paths) {
            add(path);
        }
    }

    SortedMap<String, LibraryJar> nodes() {
        return Collections.unmodifiableSortedMap(nodes);
    }

    Set<String> notes() {
        return Collections.unmodifiableSet(notes);
    }

    /** Writes the files into an empty folder. */
    Sums write(Path into, Environment environment) throws IOException {
        SortedMap<String, LibraryJar> files = new TreeMap<>();
        for (LibraryJar jar : new LinkedHashSet<>(nodes.values())) {
            for (String file : jar.files()) {
                LibraryJar first = isNeeded(file, jar) ? files.putIfAbsent(file, jar) : null;
                if (first != null) {
                    notes.add(Printable.path(file) + " is in several jars, and is taken from "
                            + Printable.line(first.library().artifact().id()));
                }
            }
        }
        Limits limits = new Limits(environment, "the libraries' text");
        limits.checkFiles(files.size());
        SafePaths.checkAll(files.keySet());
        Map<String, Sums.Sum> sums = new HashMap<>();
        long bytes = 0;
        for (Map.Entry<String, LibraryJar> file : files.entrySet()) {
            file.getValue().write(file.getKey(), into);
            bytes += Files.size(into.resolve(file.getKey()));
            limits.checkBytes(bytes);
            sums.put(file.getKey(), InstallScan.sum(into.resolve(file.getKey())));
        }
        return Sums.of(sums);
    }

    private void add(String path) throws IOException {
        LibraryJar jar = shelf.nodes().get(path);
        if (jar == null || nodes.put(path, jar) != null) {
            return;
        }
        for (String name : requirements(jar, path)) {
            List<String> found = shelf.nodes().keySet().stream()
                    .filter(other -> ("/" + other).endsWith("/" + name))
                    .filter(other ->
                            name.contains("/") || LibraryShelf.namespace(other).equals(LibraryShelf.namespace(path)))
                    .toList();
            if (found.isEmpty()) {
                notes.add(Printable.path(path) + " requires a skill that these libraries do not have");
            }
            for (String other : found) {
                add(other);
            }
        }
    }

    /** A file belongs to the nearest node above it. Those of the folders above a chosen node come too, as shared ones. */
    private boolean isNeeded(String file, LibraryJar jar) {
        String folder = LibraryJar.folderOf(file);
        while (folder.contains("/") && !jar.definitions().containsKey(folder)) {
            folder = LibraryJar.folderOf(folder);
        }
        String owner = folder;
        if (LibraryJar.isDefinition(file) && LibraryJar.folderOf(file).equals(owner)) {
            return jar.equals(nodes.get(owner));
        }
        return nodes.entrySet().stream()
                .anyMatch(node -> node.getValue().equals(jar) && AddedRecord.isWithin(node.getKey(), owner));
    }

    private static List<String> requirements(LibraryJar jar, String path) throws IOException {
        Optional<YamlValue> listed;
        try {
            listed = jar.definition(path).header().flatMap(header -> header.get("requires"));
        } catch (MyTeamException headerPastLimit) {
            return List.of();
        }
        return listed.stream()
                .flatMap(value -> value instanceof YamlValue.Sequence list ? list.items().stream() : Stream.of(value))
                .filter(YamlValue.Scalar.class::isInstance)
                .map(value -> ((YamlValue.Scalar) value).text().strip().replaceFirst("^(\\.\\.?/)+", ""))
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
