package dev.myteam.internal.install.restore;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.Installer;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.SourceRecord;
import dev.myteam.internal.install.roster.InstallFinder;
import dev.myteam.internal.install.roster.RecordedSources;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Incoming;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Restores what {@code download} and {@code install} recorded, in the project and the pool. */
public final class RestoreDownloads implements Restorer {
    private final Team team;
    private final Environment environment;
    private final Progress progress;
    private final Copies copies;

    public RestoreDownloads(Team team, Progress progress) {
        this.team = team;
        this.environment = team.environment();
        this.progress = progress;
        this.copies = new Copies(environment, team.diagnostics());
    }

    @Override
    public boolean restore(Optional<String> path, Restoration report) throws IOException {
        InstallFinder installs = new InstallFinder(team);
        // The path may name a missing file, so the install is sought from the nearest part of it that exists.
        String found = path.orElse("").replace('\\', '/').replaceFirst("(?<=.)/+$", "");
        String typed = found;
        List<Path> roots = path.isEmpty() ? installs.all() : installs.at(found);
        while (roots.isEmpty() && found.lastIndexOf('/') > 0) {
            found = found.substring(0, found.lastIndexOf('/'));
            roots = installs.containing(found).stream().toList();
        }
        try (RecordedSources sources = new RecordedSources(team, progress)) {
            for (Path root : roots) {
                Optional<String> part = path.isEmpty()
                        ? Optional.empty()
                        : Optional.of((installs.within(root, found) + typed.substring(found.length()))
                                .replaceFirst("^/", ""));
                try {
                    restore(root, part, sources, report);
                } catch (IOException e) {
                    report.fail(failure(root, IoFailure.of(e, environment)));
                } catch (MyTeamException e) {
                    report.fail(failure(root, e));
                }
            }
        }
        return !roots.isEmpty();
    }

    /** Returns what an install's folder lacks of the files that its record expects, as far as its lists can tell. */
    public static MissingFiles missing(Path root, SourceRecord record) throws IOException {
        return MissingFiles.in(root, expected(root, record).orElse(Sums.EMPTY));
    }

    private static Optional<Sums> expected(Path root, SourceRecord record) {
        return Install.sums(root, record.verification().fingerprint())
                .filter(approved -> record.isVerified())
                .or(() -> Install.sums(root, record.checksum()));
    }

    /** With {@code part}, which is a path in the install, even a single missing file at or below it comes back. */
    private void restore(Path root, Optional<String> part, RecordedSources sources, Restoration report)
            throws IOException {
        SourceRecord record = SourceRecord.read(root, environment);
        MissingFiles missing = missing(root, record).below(part.orElse(""));
        boolean lostList = record.hasLostList(root);
        if (lostList || (!missing.paths().isEmpty() && (missing.whole() || part.isPresent()))) {
            fetch(root, part, sources, report);
        } else if (!missing.paths().isEmpty()) {
            report.warn(missing.problem(label(root)));
        } else if (part.filter(path -> !path.isEmpty() && !Files.exists(root.resolve(path)))
                .isPresent()) {
            throw new MyTeamException(
                    label(root) + " records no file " + Printable.path(part.get()),
                    Shell.myteam("restore", label(root)));
        }
    }

    private void fetch(Path root, Optional<String> part, RecordedSources sources, Restoration report)
            throws IOException {
        try (FolderSwap swap = FolderSwap.begin(root)) {
            swap.watchTarget();
            SourceRecord record = SourceRecord.read(root, environment);
            Origin origin = record.origin();
            Path fetched = Files.createDirectory(swap.scratch());
            Sums upstream = Installer.stage(
                    sources.open(root, origin, origin.commit().or(origin::ref)), origin.folder(), fetched);
            boolean lostList = record.hasLostList(root);
            if (lostList && !upstream.fingerprint().equals(record.checksum())) {
                throw changedUpstream(root, List.of(Install.DOWNLOADED_SUMS));
            }
            MissingFiles missing = MissingFiles.in(root, expected(root, record).orElse(upstream))
                    .below(part.orElse(""));
            if (!missing.whole() && part.isEmpty() && !missing.paths().isEmpty()) {
                report.warn(missing.problem(label(root)));
                missing = new MissingFiles(missing.expected(), List.of(), false);
            }
            List<String> lacking = missing.stage(swap, fetched, upstream);
            if (lostList) {
                replaceList(swap.staging(), upstream);
            }
            lacking = restoreEdits(lacking, missing.expected(), swap, fetched, upstream);
            int files = missing.paths().size() - lacking.size() + (lostList ? 1 : 0);
            if (files > 0) {
                Optional<Sums> approved = record.lastApproved()
                        .filter(fingerprint -> record.isVerified())
                        .flatMap(fingerprint -> Install.sums(swap.staging(), fingerprint));
                Sums content =
                        InstallScan.of(swap.staging(), missing.expected()).content();
                if (approved.isEmpty() || !approved.get().text().equals(content.text())) {
                    Installer.markUnapproved(swap, upstream, approved.orElse(Sums.EMPTY));
                }
                if (approved.isEmpty()) {
                    // A file that the source no longer has may have come from the copy on this machine.
                    Installer.markUnapproved(swap, missing.expected(), Sums.EMPTY);
                }
                copies.keep(fetched, upstream);
                swap.commit();
                report.add(new Restoration.Restored(label(root), files, new Gate(environment).holds(root)));
            }
            if (!lacking.isEmpty()) {
                throw changedUpstream(root, lacking);
            }
        }
    }

    /**
     * An approved edit is in no commit of the source. It comes from the copy on this machine; without that, the file comes
     * back as it was downloaded, and the gate holds it. Returns the paths that are still missing.
     */
    private List<String> restoreEdits(List<String> paths, Sums expected, FolderSwap swap, Path fetched, Sums upstream)
            throws IOException {
        Sums downloaded = Install.listed(swap.staging(), Install.DOWNLOADED_SUMS);
        List<String> lacking = new ArrayList<>();
        for (String path : paths) {
            boolean asDownloaded =
                    upstream.get(path).isPresent() && upstream.get(path).equals(downloaded.get(path));
            Path file = asDownloaded ? InstallScan.locate(fetched, path) : swap.scratch();
            Optional<byte[]> kept = copies.read(expected, path)
                    .filter(text -> !expected.get(path).orElseThrow().link() && !Files.isSymbolicLink(file));
            if (!asDownloaded) {
                Files.createFile(file);
            }
            if ((kept.isEmpty() && !asDownloaded) || !MissingFiles.put(file, swap.staging(), path)) {
                lacking.add(path);
            } else if (kept.isPresent()) {
                Files.write(InstallScan.locate(swap.staging(), path), kept.get());
            }
        }
        return lacking;
    }

    /** The list that is replaced may be another version's, whose files git left here. */
    private static void replaceList(Path staging, Sums upstream) throws IOException {
        Path list = staging.resolve(Install.DOWNLOADED_SUMS);
        if (Files.exists(list)) {
            Incoming.note(staging, Install.listed(staging, Install.DOWNLOADED_SUMS));
        }
        AtomicFile.write(list, upstream.text());
    }

    private MyTeamException changedUpstream(Path root, List<String> paths) {
        return new MyTeamException(
                label(root) + " still lacks files, which its source does not have as they were recorded:"
                        + MissingFiles.listed(paths)
                        + "\nupdate --force takes what the source has now, after a backup, for a new review.",
                Shell.myteam("update", label(root), "--force"));
    }

    private MyTeamException failure(Path root, MyTeamException cause) {
        return cause.getMessage().startsWith(label(root))
                ? cause
                : new MyTeamException(
                        label(root) + ": " + cause.getMessage(), cause.next().orElse(null), cause);
    }

    private String label(Path root) {
        return Printable.line(Install.label(root, environment));
    }
}
