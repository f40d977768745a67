package dev.myteam.internal.install.roster;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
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
import dev.myteam.internal.install.RecordDamage;
import dev.myteam.internal.install.SourceRecord;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Incoming;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Brings installs up to date. Whatever fails, the install is left as it was. */
public final class Update implements Closeable {
    private final Environment environment;
    private final RecordedSources sources;
    private final Copies copies;
    private final Diagnostics diagnostics;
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
     * @param movedFrom the folder of the source that it was in until now, if that is another
     * @param newerTag a later release than the tag that it stays at
     */
    public record Result(
            Origin origin,
            List<FileChange> incoming,
            List<FileChange> local,
            boolean legacy,
            boolean replaced,
            Optional<Path> backup,
            Optional<String> movedFrom,
            Optional<String> newerTag) {}

    /** Prepares updates to {@code ref}, or else to the ref that each install follows. */
    public Update(Team team, Optional<String> ref, Progress progress) {
        this.environment = team.environment();
        this.sources = new RecordedSources(team, progress);
        this.copies = new Copies(environment, team.diagnostics());
        this.diagnostics = team.diagnostics();
        this.ref = ref;
    }

    /** Reports what upstream has, and writes nothing. */
    public Result check(Path root) throws IOException {
        Upstream upstream = upstream(root, Mode.STOP);
        InstallState installed = InstallState.read(root, environment);
        Optional<Sums> known = installed.downloaded().filter(sums -> upstream.unchanged());
        Sums sums = known.isPresent()
                ? known.get()
                : upstream.stage(upstream.remote().scratchFolder());
        return result(upstream, sums, installed, false, Optional.empty());
    }

    public Result apply(Path root, Mode mode) throws IOException {
        try (FolderSwap swap = FolderSwap.begin(root)) {
            Upstream upstream = upstream(root, mode);
            InstallState installed = InstallState.read(root, environment);
            Optional<Sums> sums = installed.downloaded();
            if (!upstream.unchanged() || mustReplace(installed, mode)) {
                sums = Optional.of(upstream.stage(swap.staging()));
                // Read again after the fetch, so that an edit made during it counts.
                swap.watchTarget();
                installed = InstallState.read(root, environment);
            }
            Sums fetched = sums.orElseThrow();
            SourceRecord record = installed.record();
            if (fetched.fingerprint().equals(record.checksum()) && !mustReplace(installed, mode)) {
                takeExecuteBits(swap.staging(), root, fetched);
                SourceRecord moved = record.movedTo(upstream.origin(), upstream.contentId());
                if (!moved.equals(record)) {
                    moved.write(root);
                }
                return result(upstream, fetched, installed, false, Optional.empty());
            }
            Optional<Path> backup = prepare(installed, fetched, upstream, swap, mode);
            swap.commit();
            return result(upstream, fetched, installed, true, backup);
        }
    }

    @Override
    public void close() throws IOException {
        sources.close();
    }

    /** Returns the command that runs this update for one install. */
    public String command(Path root, Mode mode) {
        return Shell.myteam("update", Printable.line(Install.label(root, environment)))
                + ref.map(name -> " --ref " + Shell.quote(name)).orElse("")
                + (mode == Mode.STOP ? "" : " --" + mode.name().toLowerCase(Locale.ROOT));
    }

    private Upstream upstream(Path root, Mode mode) throws IOException {
        SourceRecord record = SourceRecord.read(root, environment);
        if (mode != Mode.FORCE && record.hasLostList(root)) {
            throw RecordDamage.mismatch(root, environment);
        }
        Remote remote = sources.open(root, record.origin(), ref.or(record.origin()::ref));
        return Upstream.find(remote, record, Install.listed(root, Install.DOWNLOADED_SUMS));
    }

    /** Returns whether the folder is written anew even if upstream has not changed. */
    private static boolean mustReplace(InstallState installed, Mode mode) {
        return installed.downloaded().isEmpty()
                || installed.hasLeftovers()
                || (mode == Mode.FORCE && installed.localChanges().stream().anyMatch(change -> !change.isAddition()));
    }

    private Result result(
            Upstream upstream, Sums fetched, InstallState installed, boolean replaced, Optional<Path> backup) {
        Optional<String> newerTag = Optional.empty();
        try {
            newerTag = upstream.remote().newerTag();
        } catch (IOException e) {
            diagnostics.warn("cannot tell whether "
                    + Printable.line(upstream.origin().repo()) + " has a newer tag: " + e.getMessage());
        }
        return new Result(
                upstream.origin(),
                FileChange.between(
                        installed.downloaded().orElse(installed.scan().content()), fetched),
                installed.localChanges(),
                installed.downloaded().isEmpty(),
                replaced,
                backup,
                Optional.of(installed.record().origin().folder())
                        .filter(from -> !from.equals(upstream.origin().folder())),
                newerTag);
    }

    /** Turns the staged upstream into the next install, and returns the backup if anything of the user's is left behind. */
    private Optional<Path> prepare(InstallState installed, Sums upstream, Upstream to, FolderSwap swap, Mode mode)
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
                swap, installed.downloaded().orElse(installed.scan().content()), installed.own());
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
        writeRecord(installed, upstream, to, swap);
        return backsUp ? Optional.of(Backups.keep(root, environment)) : Optional.empty();
    }

    private Sums refetch(InstallState installed, Path into) throws IOException, MergeBase.Unavailable {
        Origin origin = installed.record().origin();
        if (origin.commit().isEmpty()) {
            throw new MergeBase.Unavailable("its source keeps no earlier versions", null);
        }
        return Installer.stage(sources.open(installed.root(), origin, origin.commit()), origin.folder(), into);
    }

    private static void writeRecord(InstallState installed, Sums upstream, Upstream to, FolderSwap swap)
            throws IOException {
        Path staging = swap.staging();
        Path earlierLists = installed.root().resolve(Incoming.FOLDER);
        if (Files.isDirectory(earlierLists)) {
            Folders.copy(earlierLists, staging.resolve(Incoming.FOLDER));
        }
        Sums approved = installed.approved().orElse(upstream);
        Sums content = InstallScan.of(staging, upstream.and(approved)).content();
        AtomicFile.write(staging.resolve(Install.DOWNLOADED_SUMS), upstream.text());
        if (!approved.text().equals(upstream.text())) {
            AtomicFile.write(staging.resolve(Install.APPROVED_SUMS), approved.text());
        }
        SourceRecord record =
                installed.record().updated(to.origin(), upstream.fingerprint(), to.contentId(), content.fingerprint());
        record.write(staging);
        if (record.isVerified()) {
            Incoming.clear(staging);
        } else {
            boolean wasRejected = installed.record().verification().status() == TrustStatus.REJECTED;
            Installer.markUnapproved(
                    swap,
                    upstream,
                    installed.approved().filter(sums -> !wasRejected).orElse(Sums.EMPTY));
        }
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
            Path local = InstallScan.locate(root, path);
            if (Files.exists(staged)
                    && InstallScan.isExecutable(staged)
                    && Files.isRegularFile(local, LinkOption.NOFOLLOW_LINKS)) {
                Folders.makeExecutable(local);
            }
        }
    }

    private String shown(Path root) {
        return Printable.line(Install.label(root, environment));
    }
}
