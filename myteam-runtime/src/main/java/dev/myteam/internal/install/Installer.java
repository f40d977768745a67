package dev.myteam.internal.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.trust.AgentFiles;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Incoming;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.TrustReason;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.internal.trust.Verification;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts a folder of a {@link Remote} in place, whole or not at all. */
public final class Installer {
    private final Environment environment;
    private final Diagnostics diagnostics;

    public Installer(Environment environment, Diagnostics diagnostics) {
        this.environment = environment;
        this.diagnostics = diagnostics;
    }

    /**
     * Makes a new install, held for review unless it is approved here. An approval also covers an install that is
     * there already, waits for review, and is exactly what the remote has.
     *
     * @param project the folder of the project that {@code target} belongs to; empty for the pool
     * @return the content
     */
    public Sums install(Remote remote, String folder, Path target, Optional<Path> project, Optional<Approval> approval)
            throws IOException {
        Origin origin = Origin.of(remote, folder, project);
        refuseInsideInstall(target);
        if (remote.local().isPresent()
                && Folders.real(target)
                        .startsWith(Folders.real(remote.local().get().resolve(folder)))) {
            throw new MyTeamException(shown(target) + " lies inside its own source; choose a different destination");
        }
        try (FolderSwap swap = FolderSwap.begin(target)) {
            if (approval.isPresent() && approvesInPlace(remote, origin, swap, approval.get())) {
                return Install.listed(target, Install.DOWNLOADED_SUMS);
            }
            refuseIfTaken(target, origin);
            Sums sums = stage(remote, folder, swap.staging());
            String localPath = project.map(base -> Environment.slashed(base.relativize(target)))
                    .orElse(Install.poolLabel(target));
            SourceRecord record = SourceRecord.downloaded(
                    origin,
                    localPath,
                    sums.fingerprint(),
                    remote.contentId(folder).orElse(""));
            if (approval.isPresent()) {
                record = record.decided(approval.get().of(sums.fingerprint()), TrustReason.DOWNLOADED);
            }
            AtomicFile.write(swap.staging().resolve(Install.DOWNLOADED_SUMS), sums.text());
            record.write(swap.staging());
            new Copies(environment, diagnostics).keep(swap.staging(), sums);
            if (approval.isEmpty()) {
                markUnapproved(swap, sums, Sums.EMPTY);
            }
            swap.commit();
            FetchedGitRules.note(sums.all().keySet()).ifPresent(note -> diagnostics.warn(shown(target) + ": " + note));
            return sums;
        }
    }

    /**
     * Makes a plain copy with no record, replacing whatever is at {@code target}. It loads at once, so it takes an
     * approval, and nothing local that the gate holds.
     *
     * @param keep takes each path relative to {@code folder}
     */
    public void copy(Remote remote, String folder, Predicate<String> keep, Path target, Approval approval)
            throws IOException {
        refuseInsideInstall(target);
        refuseHeld(remote, folder, new Gate(environment));
        try (FolderSwap swap = FolderSwap.begin(target)) {
            remote.copy(folder, keep, swap.staging());
            swap.commit();
        }
    }

    /** Refuses a folder of a local source that lies in a held install, or has one in it. */
    public static void refuseHeld(Remote remote, String folder, Gate gate) throws IOException {
        if (remote.local().isPresent()) {
            Path local = remote.local().get();
            gate.checkWhole(local);
            for (String path : Files.isDirectory(local) ? remote.paths(folder) : List.<String>of()) {
                gate.checkWhole(Folders.parent(local.resolve(path)));
            }
        }
    }

    /** Fetches a folder into an empty one, and returns the sums of every file and link that came. */
    public static Sums stage(Remote remote, String folder, Path into) throws IOException {
        Map<String, Sums.Sum> sums = new HashMap<>();
        List<String> paths = FetchedGitRules.disarm(into, remote.copy(folder, all -> true, into));
        AgentFiles.checkNames(paths);
        for (String path : paths) {
            sums.put(path, InstallScan.sum(into.resolve(path)));
        }
        return Sums.of(sums);
    }

    /** Stores a decision about the content that an install has now. The caller holds its {@link FolderSwap}. */
    public void decide(Path root, Sums content, Event decision, TrustReason reason) throws IOException {
        SourceRecord record = SourceRecord.read(root, environment);
        if (!decision.isApproval()) {
            AgentFiles.hide(root, content.all().keySet());
            record.decided(decision, reason).write(root);
            return;
        }
        boolean asDownloaded = decision.fingerprint().equals(record.checksum());
        new Copies(environment, diagnostics).keep(root, content);
        AtomicFile.write(root.resolve(asDownloaded ? Install.DOWNLOADED_SUMS : Install.APPROVED_SUMS), content.text());
        AgentFiles.reveal(root, content.all().keySet());
        record.decided(decision, reason).write(root);
        Incoming.clear(root);
        if (asDownloaded) {
            Files.deleteIfExists(root.resolve(Install.APPROVED_SUMS));
        }
    }

    /** Keeps what a swap has staged from agents' own eyes and from git's accidents, as far as it is not approved. */
    public static void markUnapproved(FolderSwap swap, Sums fetched, Sums approved) throws IOException {
        AgentFiles.hide(
                swap.staging(),
                FileChange.between(approved, fetched).stream()
                        .map(FileChange::path)
                        .filter(path -> fetched.get(path).isPresent())
                        .toList());
        if (isUnderVersionControl(Folders.real(Folders.parent(swap.target())))) {
            Incoming.note(swap.staging(), fetched);
        }
    }

    /** Each of these leaves new files behind when it puts an older version back. */
    private static boolean isUnderVersionControl(Path folder) {
        return Stream.of(".git", ".hg", ".jj", ".sl", ".svn")
                        .map(folder::resolve)
                        .anyMatch(Files::exists)
                || (folder.getParent() != null && isUnderVersionControl(Folders.parent(folder)));
    }

    /** Vouching for a source unread overrules no reviewer, and covers no bytes but the source's. */
    private boolean approvesInPlace(Remote remote, Origin origin, FolderSwap swap, Approval approval)
            throws IOException {
        Path root = swap.target();
        if (!Files.exists(root.resolve(Install.RECORD)) || !new Gate(environment).holds(root)) {
            return false;
        }
        InstallState there = InstallState.read(root, environment);
        Verification word = there.record().verification();
        if (!there.record().origin().isSamePlace(origin)) {
            return false;
        }
        Sums content = there.scan().content();
        boolean rejected = word.status() == TrustStatus.REJECTED;
        if (rejected || !stage(remote, origin.folder(), swap.staging()).text().equals(content.text())) {
            throw new MyTeamException(
                    shown(root) + " is already installed, and was not approved because "
                            + (rejected ? "a reviewer rejected it" : "it differs from what its source has now"),
                    rejected
                            ? Shell.myteam("trust", "log", shown(root))
                            : Shell.myteam("update", shown(root), "--check"));
        }
        decide(root, content, approval.of(content.fingerprint()), word.reason());
        return true;
    }

    private void refuseInsideInstall(Path target) {
        Optional<Install> outer = new Gate(environment).installOf(Folders.parent(target));
        if (outer.isPresent()) {
            throw new MyTeamException(shown(target) + " lies inside the install "
                    + Printable.line(outer.get().label()) + "; choose a different destination");
        }
    }

    private void refuseIfTaken(Path target, Origin origin) throws IOException {
        if (!Files.exists(target, NOFOLLOW_LINKS)
                || (Files.isDirectory(target, NOFOLLOW_LINKS)
                        && Folders.names(target).isEmpty())) {
            return;
        }
        String holds = "";
        if (Files.exists(target.resolve(Install.RECORD))) {
            Origin there = SourceRecord.read(target, environment).origin();
            if (there.isSamePlace(origin)) {
                String update = Shell.myteam("update", Install.label(target, environment));
                boolean moves = origin.ref().isPresent() && !origin.ref().equals(there.ref());
                throw new MyTeamException(
                        shown(target) + " already exists, and is " + there.describe(),
                        moves ? update + " --ref " + Shell.quote(origin.ref().get()) : update);
            }
            holds = " and is " + there.describe() + ", not " + origin.describe();
        }
        throw new MyTeamException(
                shown(target) + " already exists" + holds + "; delete it or choose a different destination");
    }

    private String shown(Path target) {
        return Printable.line(Install.label(target, environment));
    }
}
