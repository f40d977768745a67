package dev.myteam.internal.install.add;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.Source;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.install.lock.LockedSkill;
import dev.myteam.internal.install.lock.SkillFolders;
import dev.myteam.internal.install.lock.SkillsLock;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of {@code add} on another tool's lock file: each source that it lists is fetched with its selection. */
public final class LockFileAddition implements Closeable {
    private final Team team;
    private final AddRequest request;
    private final SkillFolders folders;
    private final Progress progress;
    private final Path file;
    private final List<LockedSkill> skills;
    private final List<String> failures = new ArrayList<>();
    private final List<Addition> open = new CopyOnWriteArrayList<>();
    private final List<Path> replaced = new ArrayList<>();
    private final Set<AddedPlace> places = new HashSet<>();

    /** Reads the lock file. Nothing is fetched yet. */
    public LockFileAddition(Team team, AddRequest request, SkillFolders folders, Progress progress) throws IOException {
        if (request.as().isPresent()
                || request.ref().isPresent()
                || !request.roles().isEmpty()) {
            throw new MyTeamException(
                    "a lock file lists skills of several sources, so it takes no --as, --ref or --role");
        }
        this.team = team;
        this.request = request;
        this.folders = folders;
        this.progress = progress;
        this.file = team.environment().resolveFromHome(request.source());
        String shown = Printable.line(request.source());
        SkillsLock lock = SkillsLock.read(file, shown);
        List<String> named =
                request.skills().stream().map(SkillsLock::folderName).toList();
        this.skills = lock.skills().stream()
                .filter(skill -> named.isEmpty() || named.contains(skill.name()))
                .toList();
        for (String name : named) {
            if (skills.stream().noneMatch(skill -> skill.name().equals(name))) {
                throw new MyTeamException(
                        "no usable skill '" + name + "' in " + shown, Shell.myteam("add", request.source(), "--list"));
            }
        }
        if (named.isEmpty()) {
            failures.addAll(lock.problems());
        }
        if (skills.isEmpty() && failures.isEmpty()) {
            throw new MyTeamException(shown + " lists no skill, so there is nothing to move");
        }
    }

    public static boolean handles(AddRequest request) {
        return SkillsLock.isNamed(request.source());
    }

    /** Returns the entries, each with its source as its id. */
    public List<Offer> offers() {
        return skills.stream()
                .map(skill -> {
                    String source = Sources.withoutCredentials(skill.source());
                    String id = source
                            + skill.path()
                                    .filter(path -> !path.isEmpty())
                                    .map(path -> "//" + path)
                                    .orElse("");
                    return new Offer(Offer.Type.SKILL, id, skill.name(), source, Offer.Reach.DIRECT, () -> "");
                })
                .toList();
    }

    /** Fetches every source. One that fails joins the {@link #failures}, and its copies stay where they are. */
    public List<AddedReview> fetch() {
        Map<List<String>, List<LockedSkill>> bySource = skills.stream()
                .collect(Collectors.groupingBy(
                        skill -> List.of(skill.source(), skill.ref().orElse("")),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<AddedReview> fetched = new ArrayList<>();
        for (List<LockedSkill> ofOneSource : bySource.values()) {
            try {
                fetch(ofOneSource).ifPresent(fetched::add);
            } catch (IOException | MyTeamException e) {
                failures.add(ofOneSource.stream().map(LockedSkill::name).collect(Collectors.joining(", "))
                        + (ofOneSource.size() == 1 ? " is" : " are") + " not moved: "
                        + Printable.text(String.valueOf(e.getMessage())));
            }
        }
        return fetched;
    }

    /** Returns a sentence for each entry that is not moved. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    /** Returns the agents whose copies the fetched versions replace, and which must therefore be delivered to. */
    public List<String> agents() {
        return folders.agentsOf(replaced);
    }

    @Override
    public void close() throws IOException {
        for (Addition addition : open) {
            addition.close();
        }
    }

    private Optional<AddedReview> fetch(List<LockedSkill> locked) throws IOException {
        Addition addition = open(locked, Optional.empty());
        Map<LockedSkill, Offer> found = new LinkedHashMap<>();
        for (LockedSkill skill : locked) {
            find(skill, addition.source())
                    .ifPresentOrElse(
                            offer -> found.put(skill, offer),
                            () -> failures.add(skill.name() + " is not moved: it is no longer in "
                                    + Printable.line(Sources.withoutCredentials(skill.source()))
                                    + ". To keep it, move its folder into .myteam"));
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        // No version is written before all are fetched, so two sources of one name would take one place.
        if (places.contains(addition.place())) {
            addition = open(locked, Optional.of(freeName(addition)));
        }
        AddedReview fetched = addition.fetch(List.copyOf(found.values()), false);
        places.add(fetched.place());
        return Optional.of(takeOver(fetched, found));
    }

    private AddedReview takeOver(AddedReview fetched, Map<LockedSkill, Offer> found) throws IOException {
        Takeover takeover = new Takeover(fetched.candidate().orElseThrow(), team.diagnostics());
        List<NodePath> newNodes = fetched.newNodes();
        for (Map.Entry<LockedSkill, Offer> skill : found.entrySet()) {
            Optional<String> folder = fetched.record().selection().stream()
                    .filter(node -> node.id().equals(skill.getValue().id()))
                    .map(AddedRecord.Selected::folder)
                    .findFirst();
            List<Path> entries = isHere() ? folders.entries(skill.getKey().name()) : List.of();
            if (folder.isEmpty()) {
                failures.add(skill.getKey().name() + " is not moved: it was left out of its source's files");
            } else if (newNodes.contains(fetched.place().nodePath(folder.get()))) {
                takeover.take(skill.getKey(), folder.get(), entries, folders.base());
                replaced.addAll(entries);
            } else if (takeover.dropIfRedundant(
                    skill.getKey(),
                    folder.get(),
                    entries,
                    folders.base(),
                    fetched.place().root())) {
                replaced.addAll(entries);
            } else {
                team.diagnostics()
                        .warn(fetched.path() + " already has " + skill.getKey().name() + ", so "
                                + Printable.path(team.environment().display(entries.get(0)))
                                + " is left as it is; carry over its edits, and delete it");
            }
        }
        return fetched.about(takeover.candidate());
    }

    private Addition open(List<LockedSkill> locked, Optional<String> as) throws IOException {
        List<String> names = locked.stream()
                .flatMap(skill -> Stream.concat(Stream.of(skill.name()), skill.path().stream()))
                .toList();
        LockedSkill first = locked.get(0);
        Addition addition = new Addition(
                team,
                new AddRequest(spelling(first.source()), names, List.of(), as, first.ref(), request.global()),
                progress);
        open.add(addition);
        return addition;
    }

    /** Returns a source as it is typed in the working folder. */
    private String spelling(String source) {
        if (!Sources.isLocal(source)) {
            return source;
        }
        Path local = Folders.real(Folders.parent(file).resolve(source).normalize());
        if (!isUsers() && !local.startsWith(Folders.real(Folders.parent(file)))) {
            throw new MyTeamException(Printable.line(source)
                    + " is outside the project, where a lock file may not lead; add that folder by itself");
        }
        return "./"
                + Environment.slashed(
                        Folders.real(team.environment().workingFolder()).relativize(local));
    }

    private String freeName(Addition addition) throws IOException {
        List<String> names = addition.source().names();
        String last = names.get(names.size() - 1);
        for (int tried = 1; ; tried++) {
            String name = tried == 1 ? last : last + "-" + tried;
            AddedPlace place = new AddedPlace(addition.place().top(), name, request.global());
            if (!places.contains(place) && !AddedPlaces.isTaken(place) && !Files.exists(place.pendingFile())) {
                return name;
            }
        }
    }

    /** A skill that has moved in its source is found by its name. */
    private static Optional<Offer> find(LockedSkill skill, Source source) throws IOException {
        for (String name : Stream.concat(skill.path().map(path -> "./" + path).stream(), Stream.of(skill.name()))
                .toList()) {
            try {
                List<Offer> offers = source.choose(List.of(name), List.of());
                boolean isIt = offers.size() == 1
                        && offers.get(0).type() == Offer.Type.SKILL
                        && (name.equals(skill.name())
                                || name.equals("./")
                                || name.equals("./" + offers.get(0).id()));
                if (isIt) {
                    return Optional.of(offers.get(0));
                }
            } catch (MyTeamException notThere) {
                // The next spelling may find it.
            }
        }
        return Optional.empty();
    }

    /** Returns whether the lock file describes the agents' folders that this delivers to, and not another project's. */
    private boolean isHere() {
        return request.global()
                ? isUsers()
                : !isUsers() && Folders.real(Folders.parent(file)).equals(folders.base());
    }

    private boolean isUsers() {
        return SkillsLock.isUsers(Folders.name(file));
    }
}
