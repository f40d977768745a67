package dev.myteam.internal.install.add;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.Backups;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.SafeDelete;
import dev.myteam.internal.install.roster.RemoveNode;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Removes an added install, or narrows its selection. What cannot be fetched again goes to the backups. */
public final class AddedRemoval {
    private final Team team;
    private final Environment environment;
    private final AddedPlace place;

    AddedRemoval(Team team, AddedPlace place) {
        this.team = team;
        this.environment = team.environment();
        this.place = place;
    }

    /**
     * Removes what a path names, if that is an added install, a pending version, or a folder that one of them selects.
     *
     * @return empty if the path is none of these, and nothing was done
     */
    public static Optional<RemoveNode.Result> run(Team team, String typed) throws IOException {
        AddedInstalls installs = new AddedInstalls(team);
        for (AddedPlace place : installs.at(typed)) {
            Optional<String> folder = installs.folderOf(place, typed);
            AddedRemoval removal = new AddedRemoval(team, place);
            if (folder.isPresent() && (folder.get().isEmpty() || removal.isFetched(folder.get()))) {
                Optional<Path> backup = folder.get().isEmpty() || removal.isLast(folder.get())
                        ? removal.removeAll()
                        : removal.narrow(folder.get(), true);
                return Optional.of(new RemoveNode.Result(place.root().resolve(folder.get()), backup));
            }
        }
        return Optional.empty();
    }

    /**
     * Takes a folder out of the install and out of its pending version, and returns the backup if one was needed.
     *
     * @param forGood whether to record that no update may bring it back
     */
    Optional<Path> narrow(String folder, boolean forGood) throws IOException {
        Optional<Path> backup = Optional.empty();
        try (FolderSwap swap = FolderSwap.begin(place.root())) {
            AddedReview before = new AddedReview(team, place);
            Optional<AddedInstall> installed = before.installed();
            Copies copies = new Copies(environment, team.diagnostics());
            if (installed.isPresent()) {
                swap.watchTarget();
                Sums rest = Candidate.without(installed.get().upstream(), folder);
                backup = backUp(installed.get(), folder);
                copies.share(installed.get().upstream(), rest);
                for (String name : Folders.names(place.root())) {
                    Folders.share(place.root().resolve(name), swap.staging().resolve(name));
                }
                deleteWithEmptyParents(swap.staging(), folder);
                AddedInstall.write(swap.staging(), installed.get().record().without(folder, forGood), rest);
                swap.commit();
            }
            Optional<Candidate> waiting = before.candidate().filter(candidate -> candidate.fits(installed));
            if (waiting.isPresent()) {
                Candidate rest = waiting.get().without(folder, forGood, AddedInstall.at(place, environment));
                copies.share(waiting.get().version().upstream(), rest.version().upstream());
                if (new AddedReview(team, place).about(rest).isUnchanged()) {
                    Files.delete(place.pendingFile());
                } else {
                    rest.keep(place);
                }
            }
        }
        return backup;
    }

    private Optional<Path> removeAll() throws IOException {
        Optional<Path> backup = Optional.empty();
        try (FolderSwap swap = FolderSwap.begin(place.root())) {
            if (AddedRecord.isAt(place.root())) {
                swap.watchTarget();
                try {
                    backup = backUp(AddedInstall.at(place, environment).orElseThrow(), "");
                } catch (MyTeamException damagedRecord) {
                    backup = Optional.of(Backups.keep(place.root(), environment));
                }
                swap.remove();
            }
            Files.deleteIfExists(place.pendingFile());
            Files.deleteIfExists(place.historyFile());
        }
        return backup;
    }

    private Optional<Path> backUp(AddedInstall installed, String folder) throws IOException {
        boolean hasWork = installed.localWork(folder).stream()
                .anyMatch(change -> !change.how().equals("deleted"));
        boolean isOnlyCopy = Files.exists(place.root().resolve(folder))
                && SafeDelete.hasLostSource(place.root(), AddedSources.origin(installed.record()));
        return hasWork || isOnlyCopy
                ? Optional.of(Backups.keep(place.root().resolve(folder), environment))
                : Optional.empty();
    }

    /** Returns whether a folder came from the source, and so is not one that the user made in the install. */
    private boolean isFetched(String folder) throws IOException {
        AddedReview review = new AddedReview(team, place);
        return Stream.concat(
                        review.installed().map(AddedInstall::upstream).stream(),
                        review.candidate().map(each -> each.version().content()).stream())
                .flatMap(sums -> sums.all().keySet().stream())
                .anyMatch(path -> path.startsWith(folder + "/"));
    }

    /** Returns whether nothing would be left to keep a record for. A build's record stays, so that its updates go on. */
    private boolean isLast(String folder) throws IOException {
        AddedReview review = new AddedReview(team, place);
        Optional<AddedInstall> installed = review.installed();
        return !review.record().whole()
                && Stream.concat(installed.map(AddedInstall::record).stream(), Stream.of(review.record()))
                        .allMatch(record ->
                                record.without(folder, false).selection().isEmpty())
                && (installed.isEmpty()
                        || installed.get().localWork("").size()
                                == installed.get().localWork(folder).size());
    }

    private static void deleteWithEmptyParents(Path top, String folder) throws IOException {
        Path gone = top.resolve(folder);
        if (!Folders.real(Folders.parent(gone)).startsWith(Folders.real(top))) {
            throw new MyTeamException(Printable.path(folder) + " is reached through a link; remove the link instead");
        }
        do {
            Folders.delete(gone);
            gone = Folders.parent(gone);
        } while (!gone.equals(top)
                && Files.isDirectory(gone)
                && Folders.names(gone).isEmpty());
    }
}
