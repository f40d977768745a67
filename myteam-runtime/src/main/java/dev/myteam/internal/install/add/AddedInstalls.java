package dev.myteam.internal.install.add;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.PendingFile;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds what {@code add} installed or has pending, in the project and in the pool. */
public final class AddedInstalls {
    private final Environment environment;
    private final Optional<Path> teamFolder;
    private final Optional<Path> poolFolder;

    public AddedInstalls(Optional<Project> project, Environment environment) {
        this.environment = environment;
        this.teamFolder = project.map(found -> Folders.real(found.teamFolder()));
        this.poolFolder = environment.poolFolder().map(Folders::real);
    }

    public AddedInstalls(Team team) {
        this(team.projects().find(), team.environment());
    }

    /** Returns the approved installs of the project, or of the pool. Fails if a record is damaged. */
    public List<AddedInstall> installed(boolean pooled) throws IOException {
        List<AddedInstall> installs = new ArrayList<>();
        for (AddedPlace place : places(pooled)) {
            AddedInstall.at(place, environment).ifPresent(installs::add);
        }
        return installs;
    }

    /** Returns every place with an install or a pending version: the project's, and then the pool's. */
    public List<AddedPlace> places() throws IOException {
        return Stream.concat(places(false).stream(), places(true).stream()).toList();
    }

    /** Returns the places with an install or a pending version in the project, or in the pool. */
    public List<AddedPlace> places(boolean pooled) throws IOException {
        Optional<Path> top = (pooled ? poolFolder : teamFolder).filter(Files::isDirectory);
        SortedSet<AddedPlace> found = new TreeSet<>(Comparator.comparing(AddedPlace::name));
        if (top.isPresent()) {
            found.addAll(AddedPlace.pendingIn(top.get(), pooled));
            collect(new AddedPlace(top.get(), "", pooled), found);
        }
        return List.copyOf(found);
    }

    /**
     * Returns the places that a PATH lies in or above.
     *
     * @param typed a folder, a node path, or the source as its record spells it
     */
    public List<AddedPlace> at(String typed) throws IOException {
        Path folder = Folders.real(environment.resolve(typed));
        Optional<NodePath> node = nodePath(typed);
        List<AddedPlace> found = new ArrayList<>();
        for (AddedPlace place : places()) {
            boolean byFolder = folder.startsWith(place.root())
                    || (folder.startsWith(place.top()) && place.root().startsWith(folder));
            if (byFolder || (node.isPresent() && isNamed(place, node.get())) || isSource(place, typed)) {
                found.add(place);
            }
        }
        return found;
    }

    /** Returns the path from a place's top that a PATH names, if it lies in that place. */
    Optional<String> folderOf(AddedPlace place, String typed) {
        Path folder = Folders.real(environment.resolve(typed));
        if (folder.startsWith(place.root())) {
            return Optional.of(Environment.slashed(place.root().relativize(folder)));
        } else if (isSource(place, typed)) {
            return Optional.of("");
        }
        return nodePath(typed)
                .filter(path -> !path.isRoot())
                .flatMap(path -> path.toString().equals(place.name()) ? Optional.of("") : place.folderOf(path));
    }

    private boolean isNamed(AddedPlace place, NodePath path) {
        if (!place.ownsNamespaces()) {
            return path.startsWith(place.nodePath(""))
                    || (place.nodePath("").startsWith(path) && !(path.isRoot() && place.pooled()));
        }
        return NodePath.of(place.name()).startsWith(path)
                || record(place).stream()
                        .flatMap(record -> record.selection().stream())
                        .anyMatch(node -> AddedRecord.isWithin(node.folder(), path.namespace()));
    }

    private boolean isSource(AddedPlace place, String typed) {
        return record(place)
                .map(record -> record.origin().get("repo"))
                .filter(repo -> !typed.equals(".") && (repo.equals(typed) || repo.equals("./" + typed)))
                .isPresent();
    }

    /** Returns the newest record at a place, pending or approved, if one can be read. */
    Optional<AddedRecord> record(AddedPlace place) {
        try {
            if (!Files.exists(place.pendingFile())) {
                return Optional.of(AddedRecord.read(place.root(), environment));
            }
            try (PendingFile pending = PendingFile.open(place.pendingFile())) {
                return Optional.of(pending.version().record());
            }
        } catch (IOException | MyTeamException damaged) {
            return Optional.empty();
        }
    }

    private static void collect(AddedPlace above, Set<AddedPlace> found) throws IOException {
        FolderSwap.recover(above.root());
        for (String name : Folders.names(above.root())) {
            boolean isTop = above.name().isEmpty();
            Path folder = above.root().resolve(name);
            if ((name.startsWith(".") && !(isTop && name.equals(AddedRecord.LIBRARIES)))
                    || !Files.isDirectory(folder, NOFOLLOW_LINKS)) {
                continue;
            }
            AddedPlace place = new AddedPlace(above.top(), isTop ? name : above.name() + "/" + name, above.pooled());
            if (!Files.exists(folder.resolve(Install.RECORD))) {
                if (!above.pooled() && Files.isReadable(folder) && !FileNames.isGenerated(folder)) {
                    collect(place, found);
                }
            } else if (AddedRecord.isAt(folder)) {
                found.add(place);
            }
        }
    }

    private static Optional<NodePath> nodePath(String typed) {
        try {
            return Optional.of(NodePath.of(typed));
        } catch (IllegalArgumentException outsideTheTeam) {
            return Optional.empty();
        }
    }
}
