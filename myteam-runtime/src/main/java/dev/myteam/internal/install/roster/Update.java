package dev.myteam.internal.install.roster;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Backups;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.FileChange;
import dev.myteam.internal.install.InstallState;
import dev.myteam.internal.install.Installer;
import dev.myteam.internal.install.LocalWork;
import dev.myteam.internal.install.MergeBase;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.SourceRecord;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Brings installs up to date. Whatever fails, the install is left as it was. */
public final class Update {
    private final Environment environment;
    private final InstallFinder installs;
    private final Sources sources;
    private final Copies copies;
    private final Optional<String> ref;

    /** What to do about the user's changes to the content. Files that they added stay in every case. */
    public enum Mode {
        STOP,
        MERGE,
        FORCE
    }

    /**
     * What an update did, or would do.
     *
     * @param incoming how upstream differs from what was downloaded, or for a legacy install from what is there
     * @param local the user's changes to the content
     * @param replaced whether the folder was swapped for a new one
     */
    public record Result(
            Origin origin,
            List<FileChange> incoming,
            List<FileChange> local,
            boolean legacy,
            boolean replaced,
            Optional<Path> backup) {
        private Result(Origin origin, InstallState installed, Sums upstream, boolean replaced, Optional<Path> backup) {
            this(
                    origin,
                    FileChange.between(
                            installed.downloaded().orElse(installed.scan().content()), upstream),
                    installed.localChanges(),
                    installed.downloaded().isEmpty(),
                    replaced,
                    backup);
        }
    }

    /** Prepares updates to {@code ref}, or else to the ref that each install follows. */
    public Update(Team team, Optional<String> ref, Progress progress) {
        this.environment = team.environment();
        this.installs = new InstallFinder(team);
        this.sources = new Sources(team, progress);
        this.copies = new Copies(environment, team.diagnostics());
        this.ref = ref;
    }

    /** Reports what upstream has, and writes nothing. */
    public Result check(Path root) throws IOException {
        InstallState installed = InstallState.read(root, environment);
        Origin from = installed.record().origin();
        try (Remote remote = open(root, from, ref.or(from::ref))) {
            Optional<Sums> known = installed.downloaded().filter(sums -> isSameCommit(from, remote));
            Sums upstream =
                    known.isPresent() ? known.get() : Installer.stage(remote, folder(from), remote.scratchFolder());
            return new Result(from.at(remote), installed, upstream, false, Optional.empty());
        }
    }

    public Result apply(Path root, Mode mode) throws IOException {
        try (FolderSwap swap = FolderSwap.begin(root)) {
            SourceRecord record = SourceRecord.read(root, environment);
            Origin from = record.origin();
            Origin to;
            Sums upstream;
            try (Remote remote = open(root, from, ref.or(from::ref))) {
                to = from.at(remote);
                Optional<Sums> known = mode != Mode.FORCE && isSameCommit(from, remote)
                        ? Install.sums(root, record.checksum())
                        : Optional.empty();
                upstream = known.isPresent() ? known.get() : Installer.stage(remote, folder(from), swap.staging());
            }
            // Read after the fetch, so that an edit made during it counts.
            swap.watchTarget();
            InstallState installed = InstallState.read(root, environment);
            boolean restores =
                    mode == Mode.FORCE && installed.localChanges().stream().anyMatch(change -> !change.isAddition());
            if (upstream.fingerprint().equals(record.checksum())
                    && installed.downloaded().isPresent()
                    && !restores) {
                takeExecuteBits(swap.staging(), root, upstream);
                if (!to.equals(from)) {
                    record.movedTo(to).write(root);
                }
                return new Result(to, installed, upstream, false, Optional.empty());
            }
            Optional<Path> backup = prepare(installed, upstream, to, swap, mode);
            swap.commit();
            return new Result(to, installed, upstream, true, backup);
        }
    }

    /** Returns the command that runs this update for one install. */
    public String command(Path root, Mode mode) {
        return Shell.myteam("update", Printable.line(Install.label(root, environment)))
                + ref.map(name -> " --ref " + Shell.quote(name)).orElse("")
                + (mode == Mode.STOP ? "" : " --" + mode.name().toLowerCase(Locale.ROOT));
    }

    /** Turns the staged upstream into the next install, and returns the backup if anything of the user's is left behind. */
    private Optional<Path> prepare(InstallState installed, Sums upstream, Origin to, FolderSwap swap, Mode mode)
            throws IOException {
        Path staging = swap.staging();
        Path root = installed.root();
        if (mode == Mode.STOP && !installed.localChanges().isEmpty()) {
            throw new MyTeamException(
                    shown(root) + " has local changes, so it was not updated:"
                            + FileChange.list(installed.localChanges())
                            + "\n--merge keeps them; --force replaces them after a backup.",
                    command(root, Mode.MERGE));
        }
        copies.keep(staging, upstream);
        installed
                .approved()
                .filter(approved ->
                        approved.text().equals(installed.scan().content().text()))
                .ifPresent(approved -> copies.keep(root, approved));
        boolean backsUp = installed.downloaded().isEmpty();
        LocalWork work = new LocalWork(
                swap, installed.downloaded().orElse(installed.scan().content()), installed.scan());
        try {
            boolean merges = mode == Mode.MERGE && installed.downloaded().isPresent();
            List<LocalWork.Conflict> conflicts = merges
                    ? work.merge(upstream, copies, into -> refetch(installed, into))
                    : work.keepAdditions(upstream);
            backsUp |= !merges && !installed.localChanges().isEmpty();
            if (!conflicts.isEmpty() && mode != Mode.FORCE && !backsUp) {
                throw conflicts(root, conflicts);
            }
            backsUp |= !conflicts.isEmpty();
        } catch (MergeBase.Unavailable e) {
            throw new MyTeamException(
                    shown(root)
                            + " was not updated: the merge base, its content as downloaded, is not on this machine and "
                            + e.getMessage() + "\n--force takes upstream's version after a backup.",
                    command(root, Mode.FORCE),
                    e);
        }
        writeRecord(installed, upstream, to, staging);
        return backsUp ? Optional.of(Backups.keep(root, environment)) : Optional.empty();
    }

    private Sums refetch(InstallState installed, Path into) throws IOException, MergeBase.Unavailable {
        Origin origin = installed.record().origin();
        if (origin.commit().isEmpty()) {
            throw new MergeBase.Unavailable("its source keeps no earlier versions", null);
        }
        try (Remote remote = open(installed.root(), origin, origin.commit())) {
            return Installer.stage(remote, folder(origin), into);
        }
    }

    private static void writeRecord(InstallState installed, Sums upstream, Origin to, Path staging) throws IOException {
        Sums approved = installed.approved().orElse(upstream);
        Sums content = InstallScan.of(staging, upstream.and(approved)).content();
        AtomicFile.write(staging.resolve(Install.DOWNLOADED_SUMS), upstream.text());
        if (!approved.text().equals(upstream.text())) {
            AtomicFile.write(staging.resolve(Install.APPROVED_SUMS), approved.text());
        }
        installed
                .record()
                .updated(to, upstream.fingerprint(), content.fingerprint())
                .write(staging);
    }

    private MyTeamException conflicts(Path root, List<LocalWork.Conflict> conflicts) {
        return new MyTeamException(
                shown(root) + " was not updated, because local changes conflict with upstream's:"
                        + LocalWork.Conflict.list(conflicts, environment.display(root))
                        + "\nUndo or move those changes and run it again; or --force takes upstream's version after a backup.",
                command(root, Mode.FORCE));
    }

    /** No digest covers modes, so a script that upstream only made executable is no change of content. */
    private static void takeExecuteBits(Path staging, Path root, Sums upstream) throws IOException {
        for (String path : upstream.all().keySet()) {
            Path staged = staging.resolve(path);
            if (Files.exists(staged)
                    && InstallScan.isExecutable(staged)
                    && Files.isRegularFile(root.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
                Folders.makeExecutable(root.resolve(path));
            }
        }
    }

    private Remote open(Path root, Origin origin, Optional<String> at) throws IOException {
        String repo = origin.repo();
        if (Sources.isLocal(repo)) {
            repo = new Environment(environment.variables(), installs.projectOf(root))
                    .resolve(repo)
                    .toString();
        }
        return sources.open(repo, at);
    }

    private static boolean isSameCommit(Origin origin, Remote remote) {
        return origin.commit().isPresent() && origin.commit().equals(remote.commit());
    }

    private static String folder(Origin origin) {
        return Remote.folder(origin.roster());
    }

    private String shown(Path root) {
        return Printable.line(Install.label(root, environment));
    }
}
