package dev.myteam.internal.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Deletes a folder in one step, but never a user's work without a backup. */
public final class SafeDelete {
    private final Environment environment;
    /** A sentence for each install that has the user's changes. */
    private final List<String> changes = new ArrayList<>();

    private boolean hasOnlyCopy;

    private SafeDelete(Environment environment) {
        this.environment = environment;
    }

    /**
     * Deletes a folder, or of a link only the link. If it holds anything that cannot be fetched again, a backup comes first.
     *
     * @param force whether to go on if an install at or below it has edits or added files
     * @return the backup, if one was needed
     */
    public static Optional<Path> remove(Path folder, boolean force, Environment environment) throws IOException {
        try (FolderSwap swap = FolderSwap.begin(folder)) {
            swap.watchTarget();
            SafeDelete survey = new SafeDelete(environment);
            if (!Files.isSymbolicLink(folder)) {
                survey.look(folder);
            }
            if (!survey.changes.isEmpty() && !force) {
                throw new MyTeamException(
                        survey.changes.get(0) + "\n--force removes it after a backup.", command(folder, environment));
            }
            Optional<Path> backup = survey.hasOnlyCopy || !survey.changes.isEmpty()
                    ? Optional.of(Backups.keep(folder, environment))
                    : Optional.empty();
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

    private void look(Path path) throws IOException {
        if (!Files.isDirectory(path, NOFOLLOW_LINKS)) {
            hasOnlyCopy = true;
        } else if (Files.exists(path.resolve(Install.RECORD)) && !AddedRecord.isAt(path)) {
            changesIn(path).ifPresent(found -> changes.add(Printable.line(Install.label(path, environment)) + found));
        } else {
            FolderSwap.recover(path);
            for (String name : Folders.names(path)) {
                if (!name.equals(FolderSwap.WORK)) {
                    look(path.resolve(name));
                }
            }
        }
    }

    /** Returns whether an install's source is gone. Only a local one is looked for, since removing makes no request. */
    public static boolean hasLostSource(Path root, Origin origin) {
        if (!Sources.isLocal(origin.repo())) {
            return false;
        }
        Path team = root;
        while (team.getParent() != null && !Folders.name(team).equals(Environment.TEAM_FOLDER)) {
            team = Folders.parent(team);
        }
        Path source = new Environment(Map.of(), Folders.parent(team)).resolve(origin.repo());
        return !Files.isRegularFile(source) && !Files.isDirectory(source.resolve(origin.folder()));
    }

    private Optional<String> changesIn(Path root) throws IOException {
        InstallState installed;
        try {
            installed = InstallState.read(root, environment);
        } catch (MyTeamException unreadable) {
            return Optional.of(" has an unreadable record, so it may hold your edits.");
        }
        if (installed.downloaded().isEmpty()) {
            return Optional.of(" has no list of its downloaded files, so it may hold your edits.");
        }
        hasOnlyCopy |= hasLostSource(root, installed.record().origin());
        List<FileChange> local = new ArrayList<>(installed.localChanges());
        installed.scan().userFiles().stream()
                .filter(path -> !Folders.name(root.resolve(path)).equals("__pycache__"))
                .forEach(path -> local.add(new FileChange(path, "added")));
        return local.isEmpty() ? Optional.empty() : Optional.of(" has local changes:" + FileChange.list(local));
    }
}
