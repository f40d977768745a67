package dev.myteam.internal.agents.sync;

import dev.myteam.internal.agents.agentsmd.BlockFile;
import dev.myteam.internal.agents.agentsmd.Mode;
import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.fs.Lock;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.model.MyTeamException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Performs, checks and undoes syncs, during one operation. A sync replaces whatever the last one wrote to its target. */
public final class Sync {
    private final Catalog catalog;
    private final Path base;
    private final Optional<SyncScope> scope;
    private final Optional<SyncRecord> record;

    /**
     * An earlier sync that no longer matches the nodes.
     *
     * @param problem what is out of date, or why that cannot be told
     * @param command the command that renews it
     */
    public record Stale(String problem, String command) {}

    /** @param global whether requests use the user's folders, rather than the project's or else the working folder's */
    public Sync(Team team, boolean global) {
        this(
                team.catalog(),
                team.projects().find().orElseGet(team.projects()::toCreate).folder(),
                global);
    }

    private Sync(Catalog catalog, Path base, boolean global) {
        Environment environment = catalog.environment();
        this.catalog = catalog;
        this.base = base;
        this.scope = SyncScope.find(catalog.project(), global, environment);
        this.record = scope.map(found -> new SyncRecord(
                found.folder().resolve(global ? "sync.json" : ".sync.json"), found.base(), global, environment));
    }

    /** Returns the earlier syncs in the catalog's project that are out of date. Writes nothing, and does not fail. */
    public static List<Stale> stale(Catalog catalog) {
        return catalog.project()
                .map(project -> new Sync(catalog, project.folder(), false).stale())
                .orElse(List.of());
    }

    /** Returns the syncs that were done here and not removed. */
    public List<SyncRequest> earlier() throws IOException {
        return record.isPresent() ? record.get().read() : List.of();
    }

    /** Returns what {@link #apply} would do. */
    public List<SyncChange> check(SyncRequest request) throws IOException {
        return planner().toSync(request);
    }

    /** Brings a target up to date. Nothing is written unless all of it could be planned. */
    public List<SyncChange> apply(SyncRequest request) throws IOException {
        try (Closeable lock = lock(catalog.environment())) {
            List<SyncRequest> recorded = new ArrayList<>(earlier());
            List<SyncChange> changes = perform(planner().toSync(request));
            if (!recorded.contains(request)) {
                recorded.removeIf(old -> sharesPlace(old, request) && !complements(old, request));
                recorded.add(request);
                remember(recorded);
            }
            return changes;
        }
    }

    /** Takes out all that sync wrote to a target, whatever was selected then. */
    public List<SyncChange> remove(SyncRequest request) throws IOException {
        try (Closeable lock = lock(catalog.environment())) {
            List<SyncRequest> recorded = new ArrayList<>(earlier());
            List<SyncChange> changes = perform(planner().toRemove(request));
            if (recorded.removeIf(old -> old.target() == request.target() && sharesPlace(old, request))) {
                remember(recorded);
            }
            return changes;
        }
    }

    /** Makes this user's syncs take turns. With no folder to lock in they go ahead, since each write is atomic anyway. */
    public static Closeable lock(Environment environment) {
        try {
            return Lock.acquire(environment.requireDataFolder().resolve("sync.lock"));
        } catch (IOException | MyTeamException noFolder) {
            return () -> {};
        }
    }

    private List<Stale> stale() {
        List<Stale> stale = new ArrayList<>();
        try {
            for (SyncRequest request : earlier()) {
                problem(request)
                        .ifPresent(problem -> stale.add(new Stale(problem, request.command(catalog.environment()))));
            }
        } catch (IOException e) {
            stale.add(new Stale(IoFailure.of(e, catalog.environment()).getMessage(), "myteam sync --check"));
        } catch (MyTeamException e) {
            stale.add(new Stale(e.getMessage(), e.next().orElse("myteam sync --check")));
        }
        return stale;
    }

    private Optional<String> problem(SyncRequest request) throws IOException {
        String lead = "the sync to " + request.target().word();
        try {
            List<Path> paths = check(request).stream()
                    .filter(change -> change.action() != SyncChange.Action.NONE)
                    .map(SyncChange::path)
                    .toList();
            return paths.stream()
                    .findFirst()
                    .map(first -> lead + " is out of date: "
                            + Printable.line(catalog.environment().display(first))
                            + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : ""));
        } catch (MyTeamException e) {
            return Optional.of(lead + " cannot be renewed as it is: " + e.getMessage());
        }
    }

    private static List<SyncChange> perform(List<SyncChange> changes) throws IOException {
        for (SyncChange change : changes) {
            change.step().run();
        }
        return changes;
    }

    private void remember(List<SyncRequest> requests) throws IOException {
        if (record.isPresent()) {
            record.get().write(requests);
        }
    }

    /** Returns the sync that renews the block in the project's AGENTS.md, if that has one. */
    public Optional<SyncRequest> renewalOfBlock() throws IOException {
        Path file = base.resolve(Agent.AGENTS_MD.file().orElseThrow());
        if (!BlockFile.read(file, catalog.environment()).hasAnyBlock()) {
            return Optional.empty();
        }
        return earlier().stream()
                .filter(old -> old.target() == Agent.AGENTS_MD
                        && old.output().orElse(file).equals(file))
                .findFirst()
                .or(() -> Optional.of(new SyncRequest(
                        Agent.AGENTS_MD, SyncSelection.DEFAULT, Optional.empty(), Mode.NONE, false, false)));
    }

    private Planner planner() throws IOException {
        return new Planner(catalog, base, scope.isPresent() ? scope.get().delivered() : DeliveryRecord.empty(base));
    }

    private boolean sharesPlace(SyncRequest one, SyncRequest other) {
        Planner planner = new Planner(catalog, base, DeliveryRecord.empty(base));
        return Folders.real(planner.place(one)).equals(Folders.real(planner.place(other)));
    }

    /** Two agents can read one folder. Both syncs stand only if they want the same in it. */
    private static boolean complements(SyncRequest one, SyncRequest other) {
        return one.target() != other.target()
                && one.selection().equals(other.selection())
                && one.copy() == other.copy()
                && one.mode() == other.mode();
    }
}
