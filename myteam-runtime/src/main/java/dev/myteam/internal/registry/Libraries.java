package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.PendingFile;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The text that {@code add} took from builds and jars, in {@code .myteam/.libraries/NAME/NAMESPACE}. Immutable. */
public final class Libraries {
    /** The namespace of Quarkus extensions' skills. */
    public static final String QUARKUS = "quarkus";

    /** The namespace of SkillsJars. */
    public static final String SKILLS_JARS = SkillsJarsProvider.NAMESPACE;

    private final List<LibraryFolder> folders;

    private Libraries(List<LibraryFolder> folders) {
        this.folders = folders;
    }

    public static Libraries of(Optional<Project> project, Environment environment) {
        List<LibraryFolder> folders = new ArrayList<>();
        if (project.isPresent() && Files.isDirectory(project.get().teamFolder().resolve(AddedRecord.LIBRARIES))) {
            Gate gate = new Gate(environment);
            Path team = project.get().teamFolder();
            for (String name : subfolders(team.resolve(AddedRecord.LIBRARIES), gate)) {
                AddedPlace place = new AddedPlace(team, AddedRecord.LIBRARIES + "/" + name, false);
                folders.add(new LibraryFolder(place, subfolders(place.root(), gate), environment));
            }
        }
        return new Libraries(List.copyOf(folders));
    }

    /** Returns whether libraries of any group may have nodes in a namespace. Otherwise it belongs to one group. */
    public static boolean isOpenToAll(String namespace) {
        return namespace.equals(QUARKUS) || namespace.equals(SKILLS_JARS);
    }

    /** Returns a text that changes when a team folder's libraries do. */
    static String stamp(Path teamFolder) {
        Path top = teamFolder.resolve(AddedRecord.LIBRARIES);
        List<Path> files = new ArrayList<>();
        try {
            for (String name : Files.isDirectory(top) ? Folders.names(top) : List.<String>of()) {
                files.add(top.resolve(name));
                files.add(top.resolve(name).resolve(Install.RECORD));
            }
        } catch (IOException goneMeanwhile) {
            return "";
        }
        return ProviderSources.stamp(files);
    }

    public List<LibraryFolder> folders() {
        return folders;
    }

    /** Returns the namespaces that they have, which the root role lists. */
    public SortedSet<String> namespaces() {
        SortedSet<String> namespaces = new TreeSet<>();
        for (LibraryFolder folder : folders) {
            namespaces.addAll(folder.namespaces());
        }
        return namespaces;
    }

    /** Returns what a load of a path should say of builds that have changed. The root role hears of them all. */
    public List<String> warnings(NodePath path) {
        List<String> warnings = new ArrayList<>();
        for (LibraryFolder folder : folders) {
            Optional<String> changed =
                    path.isRoot() || folder.namespaces().contains(path.namespace()) ? change(folder) : Optional.empty();
            if (changed.isPresent()) {
                warnings.add(changed.get()
                        + (isUpdateFetched(folder)
                                ? " The new text is not approved; see: " + command(folder, "trust", "diff")
                                : " Run: " + command(folder, "update")));
            }
        }
        return warnings;
    }

    /** Returns a problem for each build that has changed since its last {@code update}. It resolves nothing. */
    public List<MyTeamException> behindTheirBuilds() {
        List<MyTeamException> problems = new ArrayList<>();
        for (LibraryFolder folder : folders) {
            Optional<String> changed = change(folder);
            if (changed.isPresent() && !isUpdateFetched(folder)) {
                problems.add(new MyTeamException(changed.get(), command(folder, "update")));
            }
        }
        return problems;
    }

    /** Returns a provider for each namespace; or, so that they conflict, one for each Maven group that has it. */
    List<LibraryProvider> providers() {
        List<LibraryProvider> providers = new ArrayList<>();
        for (String namespace : namespaces()) {
            List<LibraryFolder> having = new ArrayList<>();
            for (LibraryFolder folder : folders) {
                if (folder.namespaces().contains(namespace)) {
                    having.add(folder);
                }
            }
            SortedMap<String, List<LibraryFolder>> byGroup = new TreeMap<>();
            for (LibraryFolder folder : having) {
                String group = having.size() == 1 || isOpenToAll(namespace) ? "" : group(folder, namespace);
                List<LibraryFolder> sharing = byGroup.getOrDefault(group, new ArrayList<>());
                sharing.add(folder);
                byGroup.put(group, sharing);
            }
            for (List<LibraryFolder> sharing : byGroup.values()) {
                providers.add(new LibraryProvider(namespace, sharing));
            }
        }
        return providers;
    }

    private static String group(LibraryFolder folder, String namespace) {
        SortedMap<String, Coordinates> nodes = folder.nodesIn(namespace);
        return nodes.isEmpty()
                ? folder.place().name()
                : nodes.values().iterator().next().group();
    }

    private static Optional<String> change(LibraryFolder folder) {
        Optional<String> file = folder.changedFile();
        return file.isEmpty()
                ? file
                : Optional.of(Printable.path(file.get())
                        + " has changed, so the libraries' skills may be for other versions than the build uses.");
    }

    /** Returns whether a version for the build as it is now waits for review. */
    private static boolean isUpdateFetched(LibraryFolder folder) {
        if (!Files.exists(folder.place().pendingFile())) {
            return false;
        }
        try (PendingFile pending = PendingFile.open(folder.place().pendingFile())) {
            return LibraryPins.parse(pending.version().record().pins())
                    .changedFile(Folders.parent(folder.place().top()))
                    .isEmpty();
        } catch (IOException | MyTeamException damaged) {
            return false;
        }
    }

    private static String command(LibraryFolder folder, String... words) {
        return Shell.myteam((Object[]) words) + " " + Shell.quote(folder.place().label(folder.environment()));
    }

    private static List<String> subfolders(Path folder, Gate gate) {
        List<String> names = new ArrayList<>();
        for (String name : gate.list(folder)) {
            if (Provider.isNamespace(name) && Files.isDirectory(folder.resolve(name))) {
                names.add(name);
            }
        }
        return names;
    }
}
