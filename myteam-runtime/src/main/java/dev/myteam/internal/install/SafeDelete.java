package dev.myteam.internal.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Deletes a folder in one step, but never a user's work in an install without a backup. */
public final class SafeDelete {
    private SafeDelete() {}

    /**
     * Deletes a folder, or of a link only the link.
     *
     * @param force whether to go on, after a backup, if an install at or below it has edits or added files
     * @return the backup, if one was needed
     */
    public static Optional<Path> remove(Path folder, boolean force, Environment environment) throws IOException {
        try (FolderSwap swap = FolderSwap.begin(folder)) {
            Optional<String> work = usersWork(folder, environment);
            if (work.isPresent() && !force) {
                throw new MyTeamException(
                        work.get() + "\n--force removes it after a backup.", command(folder, environment));
            }
            Optional<Path> backup =
                    work.isPresent() ? Optional.of(Backups.keep(folder, environment)) : Optional.empty();
            swap.remove();
            return backup;
        }
    }

    /** Returns the command that removes, with a backup, a folder of the project or the pool. */
    static String command(Path folder, Environment environment) {
        return Install.label(folder, environment).equals(Install.poolLabel(folder))
                ? Shell.myteam("uninstall", Folders.name(folder), "--force")
                : Shell.myteam(
                        "remove", Environment.slashed(folder).replaceFirst("^.*?/\\.myteam/", ".myteam/"), "--force");
    }

    private static Optional<String> usersWork(Path folder, Environment environment) throws IOException {
        if (!Files.isDirectory(folder, NOFOLLOW_LINKS)) {
            return Optional.empty();
        } else if (Files.exists(folder.resolve(Install.RECORD))) {
            return changesIn(folder, environment)
                    .map(changes -> Printable.line(Install.label(folder, environment)) + changes);
        }
        FolderSwap.recover(folder);
        for (String name : Folders.names(folder)) {
            Optional<String> work =
                    name.equals(FolderSwap.WORK) ? Optional.empty() : usersWork(folder.resolve(name), environment);
            if (work.isPresent()) {
                return work;
            }
        }
        return Optional.empty();
    }

    private static Optional<String> changesIn(Path root, Environment environment) throws IOException {
        InstallState installed;
        try {
            installed = InstallState.read(root, environment);
        } catch (MyTeamException unreadable) {
            return Optional.of(" has an unreadable record, so it may hold your edits.");
        }
        if (installed.downloaded().isEmpty()) {
            return Optional.of(" has no list of its downloaded files, so it may hold your edits.");
        }
        List<FileChange> changes = new ArrayList<>(installed.localChanges());
        installed.scan().userFiles().stream()
                .filter(path -> !Folders.name(root.resolve(path)).equals("__pycache__"))
                .forEach(path -> changes.add(new FileChange(path, "added")));
        return changes.isEmpty() ? Optional.empty() : Optional.of(" has local changes:" + FileChange.list(changes));
    }
}
