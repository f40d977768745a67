package dev.myteam.internal.install.fetch;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.trust.Limits;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What a source is offered while it works on one repository. */
record FetchContext(Environment place, Progress progress, Optional<String> recordedHost) implements SourceContext {
    static Limits limits(Environment environment) {
        return new Limits(environment, "the download");
    }

    @Override
    public Map<String, String> environment() {
        return place.variables();
    }

    @Override
    public Path workingFolder() {
        return place.workingFolder();
    }

    @Override
    public void checkSize(long bytes) {
        limits(place).checkBytes(bytes);
    }

    @Override
    public Snapshot openArchive(Path file, String name) throws IOException {
        try {
            return ArchiveSnapshot.open(file, name, limits(place));
        } catch (MyTeamException refusal) {
            throw new IOException(refusal.getMessage(), refusal);
        }
    }
}
