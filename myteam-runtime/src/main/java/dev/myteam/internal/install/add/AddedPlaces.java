package dev.myteam.internal.install.add;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.Source;
import dev.myteam.internal.install.build.BuildSource;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.OwnPath;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Decides where a source is added: where it already is, where the user says, or under its own name. */
final class AddedPlaces {
    private final Team team;
    private final AddRequest request;
    private final Path top;

    /** Refuses an {@code --as} that can never work, before anything is fetched. */
    AddedPlaces(Team team, AddRequest request) {
        this.team = team;
        this.request = request;
        this.top = Folders.real(
                request.global()
                        ? team.environment().requireDataFolder().resolve("pool")
                        : team.projects()
                                .find()
                                .orElseGet(team.projects()::toCreate)
                                .teamFolder());
        if ((request.global() || request.as().isPresent())
                && BuildSource.handles(request.source(), team.environment())) {
            throw new MyTeamException(
                    request.global()
                            ? "a library's skills follow one project's versions; add them without --global"
                            : "a library's skills keep the paths that its jar gives them; add them without --as",
                    Shell.myteam("add", request.source()));
        }
        request.as().ifPresent(this::named);
    }

    /** Returns whether something other than an empty folder is where an install would go. */
    static boolean isTaken(AddedPlace place) throws IOException {
        Path root = place.root();
        return Files.exists(root, NOFOLLOW_LINKS)
                && !(Files.isDirectory(root, NOFOLLOW_LINKS)
                        && Folders.names(root).isEmpty());
    }

    Optional<Path> project() {
        return AddedSources.project(place(""));
    }

    AddedPlace of(Source source) throws IOException {
        Origin origin = source.origin(project());
        AddedInstalls installs = new AddedInstalls(team);
        Optional<AddedPlace> asked = request.as().map(this::named);
        for (AddedPlace place : installs.places(request.global())) {
            if (asked.orElse(place).equals(place)
                    && installs.record(place)
                            .filter(record -> isSame(AddedSources.origin(record), origin))
                            .isPresent()) {
                if (source.ownsNamespaces()) {
                    requireSameVersion(place, origin);
                }
                return place;
            }
        }
        if (asked.isPresent()) {
            if (!isFree(asked.get())) {
                throw new MyTeamException(
                        asked.get().label(team.environment()) + " already exists; give --as another path");
            }
            return asked.get();
        }
        return firstFree(source);
    }

    /** An artifact's version is its ref, which only {@code update} moves. */
    private void requireSameVersion(AddedPlace place, Origin asked) throws IOException {
        AddedReview there = new AddedReview(team, place);
        Origin recorded =
                AddedSources.origin(there.installed().map(AddedInstall::record).orElseGet(there::record));
        if (!recorded.ref().equals(asked.ref())) {
            String has = there.path() + " already has " + recorded.describe();
            throw asked.ref()
                    .map(version -> new MyTeamException(
                            has + "; move it to that version", Shell.myteam("update", there.path(), "--ref", version)))
                    .orElseGet(() -> new MyTeamException(
                            has + "; give that version, or remove it first", Shell.myteam("remove", there.path())));
        }
    }

    private AddedPlace firstFree(Source source) throws IOException {
        boolean library = source.ownsNamespaces();
        List<String> names = new ArrayList<>(source.names().stream()
                .map(name -> name.replaceFirst("^\\.+", ""))
                .filter(NodePath::isSegment)
                .toList());
        String last = names.isEmpty() ? "added" : names.get(names.size() - 1);
        for (int tried = 0; ; tried++) {
            String name = tried < names.size() ? names.get(tried) : last + "-" + (tried - names.size() + 2);
            AddedPlace place = place(library ? AddedRecord.LIBRARIES + "/" + name : name);
            if (isFree(place)
                    && (library || request.global() || !team.registry().isTaken(name))) {
                return place;
            }
        }
    }

    private AddedPlace named(String typed) {
        NodePath path = Catalog.parse(typed);
        if (!request.global()) {
            OwnPath.check(team, path);
            Path parent = Folders.parent(top.resolve(path.toString()));
            for (Path above = parent; above.startsWith(top) && !above.equals(top); above = Folders.parent(above)) {
                if (Files.exists(above.resolve(Install.RECORD)) || Files.isSymbolicLink(above)) {
                    throw new MyTeamException(
                            Printable.path(typed) + " lies inside an install or a link; give --as another path");
                }
            }
            return place(path.toString());
        }
        NodePath inPool = path.namespace().equals(Registry.POOL) ? path : NodePath.of(Registry.POOL + "/" + path);
        if (inPool.segments().size() != 2 || inPool.name().startsWith(".")) {
            throw new MyTeamException("with --global, --as takes one name, which does not start with a dot");
        }
        return place(inPool.name());
    }

    private AddedPlace place(String name) {
        return new AddedPlace(top, name, request.global());
    }

    private static boolean isFree(AddedPlace place) throws IOException {
        return !isTaken(place) && !Files.exists(place.pendingFile());
    }

    private static boolean isSame(Origin one, Origin other) {
        return plain(one).isSamePlace(plain(other));
    }

    private static Origin plain(Origin origin) {
        return new Origin(plain(origin.repo()), origin.roster(), origin.ref(), origin.commit(), origin.host());
    }

    /** One repository on GitHub has several spellings, in any letter case. */
    private static String plain(String repo) {
        return Sources.isLocal(repo) || repo.startsWith("file:")
                ? repo
                : repo.toLowerCase(Locale.ROOT)
                        .replaceFirst("^(github:|https://(www\\.)?github\\.com/)", "")
                        .replaceFirst("(\\.git)?/*$", "");
    }
}
