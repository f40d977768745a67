package dev.myteam.internal.install.build;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.Source;
import dev.myteam.internal.install.Staged;
import dev.myteam.internal.install.maven.Resolution;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.Libraries;
import dev.myteam.internal.registry.LibraryFolder;
import dev.myteam.internal.registry.LibraryPins;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The nodes inside the libraries of a build, or inside one jar. A node's id and folder are both its node path. */
public final class BuildSource implements Source {
    private final Environment environment;
    private final Project project;
    private final LibraryRequest request;
    private final LibraryShelf shelf;
    private final List<String> failures;
    private final SortedMap<String, String> stamps;
    private final Optional<AddedRecord> installed;
    private final List<LibraryFolder> others;

    private BuildSource(Team team, Path folder, LibraryRequest request, Optional<LibraryPins> pinned, Progress progress)
            throws IOException {
        this.environment = team.environment();
        this.project = Project.at(Folders.real(folder));
        this.request = request;
        this.others =
                new ArrayList<>(Libraries.of(Optional.of(project), environment).folders());
        Optional<LibraryFolder> own = others.stream().filter(this::isOwn).findFirst();
        own.ifPresent(others::remove);
        this.installed = own.flatMap(LibraryFolder::record);
        try (LibraryFinder finder = new LibraryFinder(project.folder(), environment, team.diagnostics(), progress)) {
            Resolution resolved = pinned.isPresent()
                    ? finder.asPinned(request, pinned.get().nodes().values())
                    : finder.resolve(request);
            this.stamps = pinned.map(LibraryPins::stamps)
                    .orElseGet(() -> LibraryPins.stampsOf(resolved.inputs(), project.folder()));
            this.shelf = new LibraryShelf(
                    resolved.libraries(), finder::jar, path -> otherWith(path).isPresent(), environment);
            refuseShadowing();
            this.failures = Stream.concat(resolved.failures().stream(), shelf.failures().stream())
                    .toList();
        }
    }

    /** Returns whether a spelling, typed or recorded, names a build file, Maven coordinates or a jar. */
    public static boolean handles(String typed, Environment environment) {
        return LibraryRequest.parse(typed, environment.workingFolder()).isPresent();
    }

    /** Opens a spelling that it {@linkplain #handles handles}. That resolves the build, and runs Gradle for a Gradle build. */
    public static BuildSource open(Team team, String typed, Optional<String> version, Progress progress)
            throws IOException {
        Path project =
                team.projects().find().orElseGet(team.projects()::toCreate).folder();
        return new BuildSource(
                team, project, request(typed, version, team.environment().workingFolder()), Optional.empty(), progress);
    }

    /** Opens a record's source as it is now. Only an artifact takes a version. */
    public static BuildSource reopen(
            Team team, Origin origin, Path project, Optional<String> version, Progress progress) throws IOException {
        return new BuildSource(team, project, request(origin.repo(), version, project), Optional.empty(), progress);
    }

    /** Opens the versions that a record pins, whatever the build says now. It never runs Gradle. */
    public static BuildSource asPinned(
            Team team, Origin origin, Path project, Map<String, String> pins, Progress progress) throws IOException {
        return new BuildSource(
                team,
                project,
                request(origin.repo(), origin.ref(), project),
                Optional.of(LibraryPins.parse(pins)),
                progress);
    }

    @Override
    public List<String> names() {
        return request.names();
    }

    @Override
    public Origin origin(Optional<Path> addedTo) {
        return request.origin(project.folder());
    }

    @Override
    public List<Offer> offers() {
        List<Offer> offers = new ArrayList<>();
        shelf.nodes().forEach((path, jar) -> {
            String definition =
                    LibraryJar.lastName(Objects.requireNonNull(jar.definitions().get(path)));
            offers.add(new Offer(
                    FileNames.isDefinition(definition, Kind.ROLE) ? Offer.Type.ROLE : Offer.Type.SKILL,
                    path,
                    LibraryJar.lastName(path),
                    jar.library().artifact().toString(),
                    shelf.isDirect(jar) ? Offer.Reach.DIRECT : Offer.Reach.TRANSITIVE,
                    () -> jar.definition(path).description()));
        });
        return offers;
    }

    @Override
    public List<Offer> choose(List<String> skills, List<String> roles) {
        List<Offer> offers = offers();
        if (offers.isEmpty()) {
            String where =
                    Printable.line(request.origin(project.folder()).repo().replaceFirst("^\\./", ""));
            String none = request instanceof LibraryRequest.WholeBuild
                    ? "no skill was found in the " + shelf.size() + " jars of " + where
                    : "no skill was found in " + where;
            throw new MyTeamException(String.join(
                    "\n",
                    Stream.of(List.of(none), shelf.notes(), failures)
                            .flatMap(lines -> lines.stream())
                            .toList()));
        }
        Set<Offer> chosen = new LinkedHashSet<>(skills.isEmpty() && roles.isEmpty() ? offers : List.of());
        skills.forEach(typed -> chosen.addAll(matching(typed, Offer.Type.SKILL, offers)));
        roles.forEach(typed -> chosen.addAll(matching(typed, Offer.Type.ROLE, offers)));
        return List.copyOf(chosen);
    }

    /** Stages the versions that it was opened at, so a selection that grows also follows the build. */
    @Override
    public Staged stage(List<Offer> chosen, Map<String, String> pins, Path into) throws IOException {
        LibraryChoice choice =
                new LibraryChoice(shelf, chosen.stream().map(Offer::id).toList());
        List<String> notes = new ArrayList<>(shelf.notes());
        notes.addAll(overlaps(choice));
        Sums sums = choice.write(into, environment);
        notes.addAll(choice.notes());
        SortedMap<String, Coordinates> nodes = new TreeMap<>();
        choice.nodes().forEach((path, jar) -> nodes.put(path, jar.library().artifact()));
        LibraryPins next = new LibraryPins(nodes, stamps);
        return new Staged(
                sums,
                nodes.keySet().stream().map(path -> new Staged.Node(path, path)).toList(),
                (pins.isEmpty() && failures.isEmpty() ? next : withKeptNodes(next)).toMap(),
                notes);
    }

    @Override
    public boolean ownsNamespaces() {
        return true;
    }

    @Override
    public boolean isFollowedWhole() {
        return true;
    }

    @Override
    public List<String> failures() {
        return failures;
    }

    @Override
    public void close() throws IOException {
        shelf.close();
    }

    /** A selected node that was not found stays as it was. So do the stamps then, since it is behind the build. */
    private LibraryPins withKeptNodes(LibraryPins next) {
        LibraryPins before = LibraryPins.parse(installed.map(AddedRecord::pins).orElse(Map.of()));
        SortedMap<String, Coordinates> all = new TreeMap<>(before.nodes());
        all.keySet()
                .retainAll(installed.stream()
                        .flatMap(record -> record.selection().stream())
                        .map(AddedRecord.Selected::id)
                        .toList());
        all.keySet().removeAll(shelf.nodes().keySet());
        boolean keeps = !all.isEmpty();
        all.putAll(next.nodes());
        return new LibraryPins(all, keeps ? before.stamps() : next.stamps());
    }

    /** Only one copy of a node is served, and a build's comes first. So a second one is refused, or else mentioned. */
    private List<String> overlaps(LibraryChoice choice) {
        List<String> notes = new ArrayList<>();
        for (String path : choice.nodes().keySet()) {
            Optional<String> other =
                    otherWith(path).map(folder -> folder.place().label(environment));
            if (other.isEmpty()) {
                continue;
            }
            String problem = Printable.path(path) + " is already in " + other.get();
            String remove = Shell.myteam("remove", other.get() + "/" + Printable.path(path));
            if (request instanceof LibraryRequest.WholeBuild) {
                notes.add(problem + ". To keep only this build's version, run: " + remove);
            } else if (installed.isEmpty()) {
                throw new MyTeamException(problem + "; update that, or remove it there first", remove);
            }
        }
        return notes;
    }

    private Optional<LibraryFolder> otherWith(String path) {
        return others.stream()
                .filter(other -> Files.isDirectory(other.place().root().resolve(path)))
                .findFirst();
    }

    private boolean isOwn(LibraryFolder folder) {
        String repo = request.origin(project.folder()).repo();
        return folder.record()
                .filter(record -> repo.equals(record.origin().get("repo")))
                .isPresent();
    }

    /** A namespace wins over a project folder of its name, and no dependency should take the user's own nodes away. */
    private void refuseShadowing() {
        for (String namespace : shelf.nodes().keySet().stream()
                .map(LibraryShelf::namespace)
                .distinct()
                .toList()) {
            Path folder = project.teamFolder().resolve(namespace);
            if (Files.isDirectory(folder)) {
                shelf.refuse(
                        namespace,
                        "the namespace '" + Printable.path(namespace) + "' is left out, because it would hide "
                                + Printable.line(environment.display(folder)) + "; rename that folder");
            }
        }
    }

    /** A name, a path, a folder above, or an artifact with or without its group. */
    private List<Offer> matching(String typed, Offer.Type type, List<Offer> offers) {
        String wanted = typed.replaceFirst("/+$", "");
        List<Offer> byPath = offers.stream()
                .filter(offer -> AddedRecord.isWithin(offer.id(), wanted))
                .toList();
        List<Offer> found = !byPath.isEmpty()
                ? byPath
                : offers.stream()
                        .filter(offer -> (offer.type() == type && offer.name().equalsIgnoreCase(wanted))
                                || (offer.group() + ":").startsWith(wanted + ":")
                                || offer.group().split(":", -1)[1].equals(wanted))
                        .toList();
        if (found.isEmpty()) {
            List<String> near = NearNames.near(
                    wanted, offers.stream().map(Offer::name).distinct().toList());
            Origin origin = request.origin(project.folder());
            String source = request instanceof LibraryRequest.OneArtifact
                    ? origin.repo() + origin.ref().map(version -> ":" + version).orElse("")
                    : environment.display(
                            project.folder().resolve(origin.repo()).normalize());
            throw new MyTeamException(
                    Printable.line(source) + " has no " + (type == Offer.Type.ROLE ? "role" : "skill") + " '"
                            + Printable.path(typed) + "'"
                            + (near.isEmpty()
                                    ? ""
                                    : "; did you mean " + Printable.line(String.join(" or ", near)) + "?"),
                    Shell.myteam("add", source, "--list"));
        }
        return found;
    }

    private static LibraryRequest request(String typed, Optional<String> version, Path folder) {
        // A group of one word is told from a vendor's scheme only by its version.
        Optional<LibraryRequest> versioned = version.flatMap(given -> LibraryRequest.parse(typed + ":" + given, folder))
                .filter(found -> found instanceof LibraryRequest.OneArtifact one
                        && one.version().equals(version));
        if (versioned.isPresent()) {
            return versioned.get();
        }
        LibraryRequest request = LibraryRequest.parse(typed, folder)
                .orElseThrow(() -> new MyTeamException(
                        "'" + Printable.line(typed) + "' is not a build file, a jar or GROUP:ARTIFACT[:VERSION]"));
        if (version.isEmpty()) {
            return request;
        } else if (request instanceof LibraryRequest.OneArtifact one
                && one.version().isEmpty()) {
            throw new MyTeamException(
                    "'" + Printable.line(version.get()) + "' is not a version; give --ref one such as 1.0.0");
        }
        throw new MyTeamException(Printable.line(typed) + " decides its own version, so it takes no --ref");
    }
}
