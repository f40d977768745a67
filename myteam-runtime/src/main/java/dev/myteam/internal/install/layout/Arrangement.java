package dev.myteam.internal.install.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.spi.EntrySink;
import dev.myteam.spi.Snapshot;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** An install's files, gathered from its sources. It is a snapshot so that the installer checks and writes it like any other. */
final class Arrangement implements Snapshot {
    private final SortedMap<String, Part> parts = new TreeMap<>();

    private sealed interface Part {}

    private record Copy(SourceFiles source, String path) implements Part {}

    private record Written(String text) implements Part {}

    private record Link(String target) implements Part {}

    void copy(String place, SourceFiles source, String path) {
        parts.put(place, new Copy(source, path));
    }

    void write(String place, String text) {
        parts.put(place, new Written(text));
    }

    void link(String place, String target) {
        parts.put(place, new Link(target));
    }

    @Override
    public List<Entry> entries(String path) {
        return parts.keySet().stream()
                .filter(place -> TreePaths.isWithin(place, path))
                .map(place -> new Entry(place, 0))
                .toList();
    }

    @Override
    public void copy(Set<String> paths, EntrySink sink) throws IOException {
        Map<SourceFiles, Map<String, String>> copies = new LinkedHashMap<>();
        for (String place : paths) {
            Part part = Objects.requireNonNull(parts.get(place));
            if (part instanceof Copy copy) {
                copies.computeIfAbsent(copy.source(), any -> new HashMap<>()).put(copy.path(), place);
            } else if (part instanceof Written written) {
                sink.file(place, false, new ByteArrayInputStream(written.text().getBytes(UTF_8)));
            } else if (part instanceof Link link) {
                sink.link(place, link.target());
            }
        }
        for (Map.Entry<SourceFiles, Map<String, String>> source : copies.entrySet()) {
            source.getKey().send(source.getValue(), sink);
        }
    }

    @Override
    public Optional<String> ref() {
        return Optional.empty();
    }

    @Override
    public Optional<String> commit() {
        return Optional.empty();
    }

    @Override
    public void close() {}
}
