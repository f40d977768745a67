package dev.myteam.internal.install.jars;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.Lock;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.maven.MavenClient;
import dev.myteam.internal.install.maven.MavenClient.Copy;
import dev.myteam.internal.install.restore.Restoration;
import dev.myteam.internal.install.restore.Restorer;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.pins.AddedProvider;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.registry.pins.JarStore;
import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.internal.trust.Digests;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Fetches the pinned jars that a checkout lacks, and takes no other bytes in their place. */
public final class RestoreProviders {
    private final Team team;
    private final Pins pins;
    private final List<Coordinates> restored = new ArrayList<>();
    private final List<MyTeamException> failures = new ArrayList<>();

    /** What was fetched, and why any other jar was not. A jar that was there already is in neither list. */
    public record Outcome(List<Coordinates> restored, List<MyTeamException> failures) {}

    private RestoreProviders(Team team) {
        this.team = team;
        this.pins = Pins.of(team);
    }

    /** Goes on past a jar that fails. With nothing to fetch, it reads no settings and makes no request. */
    public static Outcome run(Team team, Progress progress) throws IOException {
        return run(team, progress, entry -> true);
    }

    /** Returns this as a part of {@code restore}, whose path for a jar is {@code GROUP:ARTIFACT}. */
    public static Restorer restorer(Team team, Progress progress) {
        return (path, report) -> {
            Predicate<AddedProvider> wanted =
                    entry -> path.isEmpty() || (path.get() + ":").startsWith(entry.id() + ":");
            if (team.projects().find().isEmpty()
                    || !path.orElse(":").contains(":")
                    || Pins.of(team).all().stream().noneMatch(wanted)) {
                return false;
            }
            Outcome outcome = run(team, progress, wanted);
            for (AddedProvider entry : Pins.of(team).all()) {
                long files = entry.jars().stream()
                        .map(PinnedJar::artifact)
                        .filter(outcome.restored()::contains)
                        .count();
                if (files > 0) {
                    report.add(new Restoration.Restored(
                            entry.id(), (int) files, entry.hold().isPresent()));
                }
            }
            outcome.failures().forEach(report::fail);
            return true;
        };
    }

    private static Outcome run(Team team, Progress progress, Predicate<AddedProvider> wanted) throws IOException {
        RestoreProviders restore = new RestoreProviders(team);
        JarStore store = restore.pins.store();
        List<AddedProvider> incomplete = restore.pins.all().stream()
                .filter(wanted)
                .filter(entry -> !entry.jars().stream().allMatch(store::has))
                .toList();
        if (!incomplete.isEmpty()) {
            try (MavenClient maven = new MavenClient(team.environment(), team.diagnostics(), progress);
                    Lock lock = store.lock()) {
                for (AddedProvider entry : incomplete) {
                    restore.complete(entry, maven);
                }
            }
        }
        return new Outcome(List.copyOf(restore.restored), List.copyOf(restore.failures));
    }

    private void complete(AddedProvider entry, MavenClient maven) throws IOException {
        for (PinnedJar pin : entry.jars()) {
            try {
                if (!pins.store().has(pin)) {
                    pins.store().put(pin, fetch(entry, pin, maven));
                    restored.add(pin.artifact());
                }
            } catch (MyTeamException e) {
                failures.add(e);
            }
        }
    }

    /** A wrong copy in the local repository would otherwise stand in the way for ever. */
    private Path fetch(AddedProvider entry, PinnedJar pin, MavenClient maven) throws IOException {
        Optional<URI> repository = entry.repository().map(recorded -> RepositoryAddress.uri(recorded, pins.project()));
        Path local = maven.alone(pin.artifact(), repository, Copy.LOCAL_FIRST);
        if (pin.matches(local)) {
            return local;
        }
        try {
            Path fresh = maven.alone(pin.artifact(), repository, Copy.FRESH);
            if (pin.matches(fresh)) {
                team.diagnostics().warn(local + " is not the pinned jar, so it was passed over; delete that file");
                return fresh;
            }
        } catch (MyTeamException unreachable) {
            team.diagnostics().warn(unreachable.getMessage());
        }
        throw new MyTeamException(
                pin.artifact() + " is refused: " + Folders.name(local) + " has the SHA-256 " + Digests.exact(local)
                        + ", not the pinned " + pin.sha256()
                        + ". Tell its publisher; or take the new bytes, which are then held for review.",
                Shell.myteam("provider", "add", entry.coordinates()));
    }
}
