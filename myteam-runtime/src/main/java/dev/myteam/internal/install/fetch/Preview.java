package dev.myteam.internal.install.fetch;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.trust.SafePaths;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.EntrySink;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds files that are fetched only to be read, under their own paths. What could not be installed is skipped, so that
 * one bad skill does not hide the others; it is refused when it is copied.
 */
final class Preview {
    private static final int MAX_SKIPPED = 100;

    private final Path folder;
    private final Set<String> files = new HashSet<>();

    Preview(Remote remote, Collection<String> paths, Path folder) throws IOException {
        this.folder = folder;
        CheckedSink sink = new CheckedSink(folder, remote.limits());
        Map<String, String> wanted = new TreeMap<>();
        writable(paths).forEach(path -> wanted.put(path, path));
        sink.expect(wanted);
        sink.onUnavailable(wanted::remove);
        remote.send(Set.copyOf(wanted.keySet()), sink);
        sink.checkArrived();
        files.addAll(wanted.keySet());
        files.removeAll(sink.links().keySet());
        Map<String, String> links = Map.copyOf(sink.links());
        for (String link : links.keySet()) {
            Optional<String> target = SourceLinks.follow(link, path -> Optional.ofNullable(links.get(path)));
            if (target.isPresent() && files.contains(target.get())) {
                Path file = folder.resolve(link);
                Files.createDirectories(Folders.parent(file));
                linkIfPossible(file, folder.resolve(target.get()));
            }
        }
    }

    /** Sends the files among {@code paths} that are here, and returns the other paths. */
    Set<String> send(Set<String> paths, EntrySink to) throws IOException {
        Map<Boolean, Set<String>> here =
                paths.stream().collect(Collectors.partitioningBy(files::contains, Collectors.toSet()));
        new FolderSnapshot(folder).copy(here.getOrDefault(true, Set.of()), to);
        return here.getOrDefault(false, Set.of());
    }

    private static void linkIfPossible(Path link, Path target) throws IOException {
        try {
            Files.createSymbolicLink(link, target);
        } catch (FileSystemException | UnsupportedOperationException noLinksHere) {
            // The file then says nothing about which skills to take.
        }
    }

    /** Halves a list that cannot be written together until the paths that clash are found. */
    private static List<String> writable(Collection<String> paths) {
        List<String> kept = new ArrayList<>();
        keepWritable(List.copyOf(new TreeSet<>(paths)), kept, new AtomicInteger());
        return kept;
    }

    private static void keepWritable(List<String> paths, List<String> kept, AtomicInteger skipped) {
        try {
            SafePaths.checkAll(Stream.concat(kept.stream(), paths.stream()).toList());
            kept.addAll(paths);
        } catch (MyTeamException refusal) {
            if (paths.size() > 1) {
                keepWritable(paths.subList(0, paths.size() / 2), kept, skipped);
                keepWritable(paths.subList(paths.size() / 2, paths.size()), kept, skipped);
            } else if (skipped.incrementAndGet() > MAX_SKIPPED) {
                throw refusal;
            }
        }
    }
}
