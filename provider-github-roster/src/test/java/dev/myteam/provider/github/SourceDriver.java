package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.spi.EntrySink;
import dev.myteam.spi.Progress;
import dev.myteam.spi.RosterSource;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Drives the roster sources as the runtime does: found by {@link ServiceLoader}, and through the SPI alone. */
record SourceDriver(Map<String, String> environment, Progress progress, Optional<String> recordedHost)
        implements SourceContext {
    SourceDriver(Map<String, String> environment) {
        this(environment, Progress.NONE);
    }

    SourceDriver(Map<String, String> environment, Progress progress) {
        this(environment, progress, Optional.empty());
    }

    SourceDriver recorded(String host) {
        return new SourceDriver(environment, progress, Optional.of(host));
    }

    @Override
    public Path workingFolder() {
        return Path.of("").toAbsolutePath();
    }

    SourceDriver with(String name, String value) {
        var changed = new HashMap<>(environment);
        changed.put(name, value);
        return new SourceDriver(changed, progress, recordedHost);
    }

    List<RosterSource> handling(String repository) {
        return ServiceLoader.load(RosterSource.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(source -> source.handles(repository, this))
                .toList();
    }

    Snapshot open(String repository, String ref) throws IOException {
        return handling(repository).get(0).open(repository, Optional.ofNullable(ref), this);
    }

    /** Returns each file's text by its path, after {@code "755 "} if it is executable, and {@code "-> "} for a link. */
    Map<String, String> fetch(String repository, String ref, String folder) throws IOException {
        var files = new TreeMap<String, String>();
        copy(repository, ref, folder, new EntrySink() {
            @Override
            public void file(String path, boolean executable, InputStream content) throws IOException {
                files.put(path, (executable ? "755 " : "") + new String(content.readAllBytes(), UTF_8));
            }

            @Override
            public void link(String path, String target) {
                files.put(path, "-> " + target);
            }
        });
        return files;
    }

    /** Gives a folder that holds no links to {@code sink}. */
    void copyFiles(String repository, String folder, FileSink sink) throws IOException {
        copy(repository, null, folder, sink);
    }

    private void copy(String repository, String ref, String folder, EntrySink sink) throws IOException {
        try (Snapshot snapshot = open(repository, ref)) {
            snapshot.copy(
                    snapshot.entries(folder).stream().map(Snapshot.Entry::path).collect(Collectors.toSet()), sink);
        }
    }

    interface FileSink extends EntrySink {
        @Override
        default void link(String path, String target) {
            throw new AssertionError("unexpected link " + path);
        }
    }
}
