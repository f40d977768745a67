package dev.myteam.internal.install.fetch;

import dev.myteam.internal.trust.Limits;
import dev.myteam.spi.Progress;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What a source is offered while it opens one repository. */
record FetchContext(
        Map<String, String> environment,
        Path workingFolder,
        Progress progress,
        Optional<String> recordedHost,
        Limits limits)
        implements SourceContext {
    @Override
    public void checkSize(long bytes) {
        limits.checkBytes(bytes);
    }

    @Override
    public Snapshot openArchive(Path file, String name) {
        return new ArchiveSnapshot(file, name, limits);
    }
}
