package dev.myteam.internal.install.add;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.Source;
import dev.myteam.internal.install.build.BuildSource;
import dev.myteam.internal.install.layout.RepositorySource;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Opens a source for {@code add}, as the user spelled it or as a record has it. */
final class AddedSources {
    private final Team team;
    private final Progress progress;

    AddedSources(Team team, Progress progress) {
        this.team = team;
        this.progress = progress;
    }

    Source open(String typed, Optional<String> ref) throws IOException {
        return BuildSource.handles(typed, team.environment())
                ? BuildSource.open(team, typed, ref, progress)
                : RepositorySource.open(team, typed, ref, progress);
    }

    /** Opens a record's source at a ref, or at its default. */
    Source reopen(AddedPlace place, AddedRecord record, Optional<String> ref) throws IOException {
        Path project = project(place).orElse(team.environment().workingFolder());
        return place.ownsNamespaces()
                ? BuildSource.reopen(team, origin(record), project, ref, progress)
                : RepositorySource.reopen(team, origin(record), project, ref, progress);
    }

    /** Fetches a record's selection again, as near to the recorded revision as its source allows. */
    StagedVersion asRecorded(AddedPlace place, AddedRecord record, Path into) throws IOException {
        Origin origin = origin(record);
        try (Source source = place.ownsNamespaces()
                ? BuildSource.asPinned(team, origin, project(place).orElseThrow(), record.pins(), progress)
                : reopen(place, record, origin.commit().or(origin::ref))) {
            return StagedVersion.of(source, NodeChoice.recorded(record, source), record, Set.of(), record.pins(), into);
        }
    }

    static Origin origin(AddedRecord record) {
        Map<String, String> facts = record.origin();
        return new Origin(
                facts.getOrDefault("repo", ""),
                facts.getOrDefault("roster", "."),
                Optional.ofNullable(facts.get("ref")),
                Optional.ofNullable(facts.get("commit")),
                Optional.ofNullable(facts.get("host")));
    }

    static Map<String, String> facts(Origin origin) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("repo", origin.repo());
        if (!origin.roster().equals(".")) {
            facts.put("roster", origin.roster());
        }
        origin.host().ifPresent(host -> facts.put("host", host));
        origin.ref().ifPresent(ref -> facts.put("ref", ref));
        origin.commit().ifPresent(commit -> facts.put("commit", commit));
        return facts;
    }

    /** Returns the folder that a relative source in a place's record starts from; empty for the pool. */
    static Optional<Path> project(AddedPlace place) {
        return place.pooled() ? Optional.empty() : Optional.of(Folders.parent(place.top()));
    }
}
