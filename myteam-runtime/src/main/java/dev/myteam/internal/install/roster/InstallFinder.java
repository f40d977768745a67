package dev.myteam.internal.install.roster;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds installs, by their real folders. It undoes any interrupted swap on its way. */
public final class InstallFinder {
    private final Team team;
    private final Environment environment;
    private final Optional<Path> teamFolder;
    private final Optional<Path> poolFolder;
    private final SortedSet<Path> swapFolders = new TreeSet<>();

    public InstallFinder(Team team) {
        this.team = team;
        this.environment = team.environment();
        this.teamFolder = team.projects().find().map(project -> Folders.real(project.teamFolder()));
        this.poolFolder = environment.poolFolder().map(Folders::real);
    }

    /** Returns those in the project's own folder. There must be a project. */
    public List<Path> inProject() throws IOException {
        Path folder = Folders.real(team.projects().require().teamFolder());
        return below(folder).stream().filter(root -> root.startsWith(folder)).toList();
    }

    /** Returns those in the pool. */
    public List<Path> inPool() throws IOException {
        return poolFolder.isEmpty() ? List.of() : below(poolFolder.get());
    }

    /** Returns the project's, with those that it links to, and then the pool's. */
    public List<Path> all() throws IOException {
        Set<Path> all = new LinkedHashSet<>();
        for (Path top : Stream.concat(teamFolder.stream(), poolFolder.stream()).toList()) {
            all.addAll(below(top));
        }
        return List.copyOf(all);
    }

    /**
     * Returns the install that a path lies in, or else those below it.
     *
     * @param typed {@code installed/NAME}, a folder in an install, or a node path
     */
    public List<Path> at(String typed) throws IOException {
        Optional<Path> place = place(typed);
        return place.isEmpty() ? List.of() : find(place.get());
    }

    /** Returns the install that a path lies in, or is. */
    public Optional<Path> containing(String typed) throws IOException {
        Optional<Path> place = place(typed);
        return place.isEmpty() ? Optional.empty() : enclosing(place.get());
    }

    /** Returns where in an install a typed path leads; the empty path for its top or anything above. */
    public String within(Path root, String typed) throws IOException {
        return place(typed)
                .map(Folders::real)
                .filter(place -> place.startsWith(root))
                .map(place -> Environment.slashed(root.relativize(place)))
                .orElse("");
    }

    /** As {@link #at}, but fails if there is none. */
    public List<Path> requireAt(String typed) throws IOException {
        List<Path> found = at(typed);
        if (found.isEmpty()) {
            throw new MyTeamException(
                    "No managed downloads found at " + Printable.path(typed) + ": it has no " + Install.RECORD,
                    "myteam trust status");
        }
        return found;
    }

    /** Returns the working folders of swaps that were met so far. Each is in use, or was left by a kill. */
    public Set<Path> swapFolders() {
        return Collections.unmodifiableSet(swapFolders);
    }

    /** Returns the node path of an install in the project or the pool. */
    public Optional<NodePath> nodePath(Path root) {
        if (poolFolder.equals(Optional.of(Folders.parent(root)))) {
            return nodePath(Install.poolLabel(root));
        }
        return teamFolder.filter(root::startsWith).flatMap(top -> nodePath(Environment.slashed(top.relativize(root))));
    }

    /** Returns the command that loads an install's top. */
    public String loadCommand(Path root) throws IOException {
        Kind kind = Folders.names(root).stream().anyMatch(name -> FileNames.isDefinition(name, Kind.ROLE))
                ? Kind.ROLE
                : Kind.SKILL;
        return nodePath(Folders.real(root))
                .map(path -> Catalog.getCommand(kind, path))
                .orElse("myteam tree --all");
    }

    /** Returns the folder that a relative {@code repo} in an install's record starts from: its own project's. */
    Path projectOf(Path root) {
        for (Path above = root;
                above != null && teamFolder.filter(root::startsWith).isEmpty();
                above = above.getParent()) {
            if (Folders.name(above).equals(Environment.TEAM_FOLDER)) {
                return Folders.parent(above);
            }
        }
        return team.projects().find().map(Project::folder).orElse(environment.workingFolder());
    }

    private Optional<Path> place(String typed) throws IOException {
        Optional<NodePath> node = nodePath(typed);
        if (node.isPresent() && node.get().namespace().equals(Registry.POOL) && poolFolder.isPresent()) {
            String below = node.get().toString().substring(Registry.POOL.length());
            return Optional.of(environment.resolve(poolFolder.get() + below));
        }
        Path folder = environment.resolve(typed);
        if (enclosing(folder).isPresent() || node.isEmpty()) {
            return Optional.of(folder);
        }
        return teamFolder.map(top -> environment.resolve(top + "/" + node.get()));
    }

    private List<Path> find(Path path) throws IOException {
        Optional<Path> enclosing = enclosing(path);
        return enclosing.isPresent() ? List.of(enclosing.get()) : below(path);
    }

    private Optional<Path> enclosing(Path path) throws IOException {
        if (!Files.exists(path) && Files.isDirectory(Folders.parent(path))) {
            new Gate(environment).list(Folders.parent(path));
        }
        Optional<Install> install = Files.exists(path) ? new Gate(environment).installOf(path) : Optional.empty();
        if (install.isPresent() && install.get().isSealed()) {
            throw new MyTeamException(
                    Printable.line(install.get().label()) + " " + Install.SEALED + "; copy out what you need");
        }
        return install.map(Install::root);
    }

    private List<Path> below(Path folder) throws IOException {
        SortedSet<Path> found = new TreeSet<>();
        if (Files.isDirectory(folder)) {
            collect(folder, new Gate(environment), new HashSet<>(), found);
        }
        return List.copyOf(found);
    }

    private void collect(Path folder, Gate gate, Set<Path> seen, Set<Path> found) throws IOException {
        Optional<Install> install = gate.installOf(folder);
        if (install.isPresent()) {
            install.filter(it -> !it.isSealed()).ifPresent(it -> found.add(it.root()));
        } else if (seen.add(gate.real(folder)) && Files.isReadable(folder)) {
            for (String name : gate.list(folder)) {
                Path below = folder.resolve(name);
                if (name.equals(FolderSwap.WORK)) {
                    swapFolders.add(below);
                } else if (!name.startsWith(".") && isFolder(below) && !FileNames.isGenerated(below)) {
                    collect(below, gate, seen, found);
                }
            }
        }
    }

    /** A folder that was listed a moment ago may be in the middle of a swap. */
    private static boolean isFolder(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            return false;
        }
        if (!Files.exists(path)) {
            FolderSwap.recover(Folders.parent(path));
        }
        return Files.isDirectory(path);
    }

    private static Optional<NodePath> nodePath(String typed) {
        try {
            return Optional.of(NodePath.of(typed));
        } catch (IllegalArgumentException outsideTheTeam) {
            return Optional.empty();
        }
    }
}
