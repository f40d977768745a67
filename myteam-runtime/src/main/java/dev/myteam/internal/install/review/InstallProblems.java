package dev.myteam.internal.install.review;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.InstallNotes;
import dev.myteam.internal.install.LeftOutByGit;
import dev.myteam.internal.install.RecordDamage;
import dev.myteam.internal.install.SourceRecord;
import dev.myteam.internal.install.fetch.LfsPointers;
import dev.myteam.internal.install.restore.MissingFiles;
import dev.myteam.internal.install.restore.RestoreDownloads;
import dev.myteam.internal.install.roster.InstallFinder;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.IntactInstalls;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What {@code doctor} says of downloads and the pool's installs. It prints no downloaded text. */
final class InstallProblems {
    private final Team team;
    private final Environment environment;
    private final InstallFinder installs;

    InstallProblems(Team team, InstallFinder installs) {
        this.team = team;
        this.environment = team.environment();
        this.installs = installs;
    }

    List<MyTeamException> find() throws IOException {
        List<MyTeamException> problems = new ArrayList<>();
        try {
            List<Path> roots = installs.all();
            roots.parallelStream().map(this::of).forEachOrdered(problems::addAll);
            problems.addAll(leftOutByGit(roots));
        } catch (MyTeamException unreachable) {
            problems.add(unreachable);
        }
        problems.addAll(clearInterruptedSwaps());
        return problems;
    }

    private List<MyTeamException> of(Path root) {
        List<MyTeamException> problems = new ArrayList<>();
        try {
            SourceRecord record = SourceRecord.read(root, environment);
            Optional<Sums> downloaded = Install.sums(root, record.checksum());
            if (downloaded.isEmpty() && record.hasLostList(root)) {
                return List.of(RecordDamage.mismatch(root, environment));
            }
            problems.addAll(whyHeld(root, record));
            Sums content = downloaded.orElse(Sums.EMPTY);
            if (!InstallNotes.hasReachableNode(content)) {
                InstallNotes.unreachable(root, record.origin(), content, environment)
                        .ifPresent(problems::add);
            }
            for (String path : content.plainPaths()) {
                if (LfsPointers.isPointer(InstallScan.locate(root, path))) {
                    problems.add(pointer(root, path, content));
                }
            }
        } catch (IOException e) {
            problems.add(IoFailure.of(e, environment));
        } catch (MyTeamException problem) {
            problems.add(problem);
        }
        return problems;
    }

    /** No review brings a missing file back. */
    private List<MyTeamException> whyHeld(Path root, SourceRecord record) throws IOException {
        try {
            IntactInstalls.check(root, environment);
            return List.of();
        } catch (HeldException held) {
            MissingFiles missing = RestoreDownloads.missing(root, record);
            if (missing.paths().isEmpty()) {
                return List.of(held);
            }
            return missing.whole()
                    ? List.of(missing.problem(label(root)))
                    : List.of(missing.problem(label(root)), held);
        }
    }

    /** A pointer that was not downloaded as one comes from the project's own use of Git LFS. */
    private MyTeamException pointer(Path root, String path, Sums downloaded) throws IOException {
        boolean fetchedSo = downloaded.get(path).equals(Optional.of(InstallScan.sum(InstallScan.locate(root, path))));
        return fetchedSo
                ? new MyTeamException(label(root) + ": " + LfsPointers.warning(path))
                : new MyTeamException(
                        label(root) + "/" + Printable.path(path)
                                + " is a Git LFS pointer: this clone has not fetched the file",
                        "git lfs pull");
    }

    /** A project may ignore a whole install on purpose, and then no clone gets half of it. */
    private List<MyTeamException> leftOutByGit(List<Path> roots) throws IOException {
        Optional<Path> top = team.projects().find().map(project -> project.teamFolder());
        return top.isEmpty()
                ? List.of()
                : LeftOutByGit.in(top.get(), roots, environment).stream()
                        .filter(leftOut -> !leftOut.whole())
                        .map(leftOut -> leftOut.problem(environment))
                        .toList();
    }

    private List<MyTeamException> clearInterruptedSwaps() {
        List<MyTeamException> problems = new ArrayList<>();
        for (Path work : installs.swapFolders()) {
            try {
                FolderSwap.tidy(Folders.parent(work));
            } catch (IOException e) {
                problems.add(new MyTeamException(
                        "an interrupted download or update left " + Printable.line(environment.display(work))
                                + ", which cannot be cleared: "
                                + IoFailure.of(e, environment).getMessage(),
                        "myteam doctor",
                        e));
            }
        }
        return problems;
    }

    private String label(Path root) {
        return Printable.line(Install.label(root, environment));
    }
}
