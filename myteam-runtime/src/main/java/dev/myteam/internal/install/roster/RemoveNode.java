package dev.myteam.internal.install.roster;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Backups;
import dev.myteam.internal.install.SafeDelete;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.OwnPath;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** Deletes one of the project's own folders. */
public final class RemoveNode {
    private RemoveNode() {}

    /** What was deleted, and where its backup is if it needed one. */
    public record Result(Path folder, Optional<Path> backup) {}

    /** Deletes the folder at a node path; see {@link SafeDelete#remove}. */
    public static Result run(Team team, String typedPath, boolean force) throws IOException {
        NodePath path = Catalog.parse(typedPath);
        Environment environment = team.environment();
        if (path.namespace().equals(Registry.POOL) && path.segments().size() == 2) {
            throw new MyTeamException(
                    Printable.path(path.toString()) + " is in the pool, not in this project",
                    Shell.myteam("uninstall", path.name()));
        }
        Path folder = OwnPath.folder(team, path);
        String shown = Printable.line(environment.display(folder));
        Gate gate = new Gate(environment);
        Path parent = Folders.parent(folder);
        Optional<Install> outer = gate.installOf(parent);
        if (outer.isEmpty()) {
            FolderSwap.recover(parent);
        }
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw new MyTeamException(shown + " not found", "myteam tree");
        } else if (!Files.isDirectory(folder) && !Files.isSymbolicLink(folder)) {
            throw new MyTeamException(shown + " is not a directory; give the folder of a role, a skill or an install");
        } else if (!Folders.real(parent)
                .startsWith(Folders.real(team.projects().require().teamFolder()))) {
            throw new MyTeamException(shown + " is reached through a link, and lies outside the project at "
                    + Printable.line(Folders.real(parent).toString()) + "; remove the link, or delete it there");
        } else if (outer.isEmpty()) {
            return new Result(folder, SafeDelete.remove(folder, force, environment));
        } else if (!force) {
            throw new MyTeamException(
                    shown + " is part of the install "
                            + Printable.line(outer.get().label())
                            + ", which would then need a new review. --force removes it after a backup.",
                    Shell.myteam("remove", path, "--force"));
        }
        Path backup = Backups.keep(folder, environment);
        // A swap keeps its working folder outside the install, under the install's own lock.
        try (FolderSwap swap = FolderSwap.begin(outer.get().root())) {
            Files.move(folder, swap.staging().resolve("removed"), StandardCopyOption.ATOMIC_MOVE);
        }
        return new Result(folder, Optional.of(backup));
    }
}
