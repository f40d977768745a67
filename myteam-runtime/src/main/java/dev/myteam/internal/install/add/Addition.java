package dev.myteam.internal.install.add;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.Source;
import dev.myteam.internal.install.fetch.ScratchFolder;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of {@code add} on one source: it is opened, some of it is chosen, and that is fetched for review. */
public final class Addition implements Closeable {
    private final Team team;
    private final AddRequest request;
    private final AddedSources sources;
    private final AddedPlaces places;
    private final Source source;
    private final ScratchFolder scratch = new ScratchFolder();
    private @Nullable List<Offer> requested;

    /** Opens the source. Nothing is written in the project until a version is kept or approved. */
    public Addition(Team team, AddRequest request, Progress progress) throws IOException {
        this.team = team;
        this.request = request;
        this.sources = new AddedSources(team, progress);
        this.places = new AddedPlaces(team, request);
        this.source = sources.open(request.source(), request.ref());
    }

    /** Returns all that the source offers. */
    public List<Offer> offers() throws IOException {
        source.leftOut().forEach(team.diagnostics()::warn);
        return source.offers();
    }

    /** Returns what the request names; if it names nothing, what {@code add} takes by default. */
    public List<Offer> requested() throws IOException {
        if (requested == null) {
            requested = source.choose(request.skills(), request.roles());
        }
        return requested;
    }

    /** Returns what could not be read of the source, each as a sentence. */
    public List<String> failures() {
        return source.failures();
    }

    /**
     * Fetches some offers, with whatever of this source is selected already. The result can be used until this is closed.
     *
     * @param withPending whether to build on a pending selection too, which an approval without a review must not
     */
    public AddedReview fetch(List<Offer> chosen, boolean withPending) throws IOException {
        AddedPlace place = places.of(source);
        AddedReview current = new AddedReview(team, place);
        Origin origin = source.origin(places.project());
        Optional<AddedRecord> installed = current.installed().map(AddedInstall::record);
        Optional<AddedRecord> waiting = current.waitingRecord();
        Optional<AddedRecord> before = waiting.filter(record -> withPending)
                .filter(record -> installed.isEmpty()
                        ? isAtRequestedRef(record)
                        : record.origin().equals(installed.get().origin()))
                .or(() -> installed);
        boolean everything = !request.namesNodes() && isAll(chosen);
        AddedRecord base = before.orElse(new AddedRecord(
                AddedSources.facts(origin),
                everything && source.isFollowedWhole(),
                List.of(),
                List.of(),
                Map.of(),
                ""));
        if (!isAtRequestedRef(base)) {
            String label = place.label(team.environment());
            throw new MyTeamException(
                    label + " already has this source, as "
                            + AddedSources.origin(base).describe()
                            + ". Move it to that ref first, or give --as another path.",
                    Shell.myteam("update", label, "--ref", origin.ref().orElse("")));
        }
        Optional<String> commit = AddedSources.origin(base).commit();
        AddedReview fetched;
        if (commit.isEmpty() || commit.equals(origin.commit())) {
            fetched = stage(source, current, base, chosen, everything);
        } else {
            try (Source recorded = sources.reopen(place, base, commit)) {
                fetched = stage(recorded, current, base, chosen, everything);
            }
        }
        waiting.ifPresent(record -> warnIfReplaced(record, fetched));
        return withPending
                ? fetched.about(
                        Takeover.carriedOver(current, fetched.candidate().orElseThrow(), team.diagnostics()))
                : fetched;
    }

    Source source() {
        return source;
    }

    /** Returns where the source goes. */
    AddedPlace place() throws IOException {
        return places.of(source);
    }

    @Override
    public void close() throws IOException {
        try (scratch) {
            source.close();
        }
    }

    private AddedReview stage(
            Source from, AddedReview current, AddedRecord base, List<Offer> chosen, boolean everything)
            throws IOException {
        NodeChoice choice = NodeChoice.recorded(base, from);
        Map<String, Offer> offered = NodeChoice.byId(from);
        Set<String> wanted = new HashSet<>();
        for (Offer offer : chosen) {
            Optional<Offer> found = NodeChoice.find(offer.id(), offered, from);
            String newer = Printable.path(offer.name()) + " is newer than the commit that " + current.path() + " is at";
            if (found.isPresent()) {
                choice.add(
                        found.get(),
                        isByName(offer, chosen, everything) ? AddedRecord.Choice.NAME : AddedRecord.Choice.ALL);
                wanted.add(offer.id());
            } else if (everything) {
                team.diagnostics().warn(newer + ", so it is left out; update that, and add it then");
            } else {
                throw new MyTeamException(newer + "; update that first", Shell.myteam("update", current.path()));
            }
        }
        AddedRecord grown = new AddedRecord(
                base.origin(),
                base.whole() || (everything && from.isFollowedWhole()),
                base.selection(),
                base.removed(),
                base.pins(),
                base.offered());
        StagedVersion staged = StagedVersion.of(from, choice, grown, wanted, base.pins(), scratch.next());
        Copies copies = new Copies(team.environment(), team.diagnostics());
        if (current.installed().isPresent()) {
            for (AddedRecord.Selected node : choice.missing()) {
                staged.keep(node, current.installed().get(), copies);
            }
        }
        staged.notes().forEach(team.diagnostics()::warn);
        return current.about(
                Candidate.of(staged, staged.record(base.origin(), grown), current.installed(), false, copies));
    }

    /** Returns whether a choice is the default one, or was picked and has all that is in the source itself. */
    private boolean isAll(List<Offer> chosen) throws IOException {
        if (chosen.equals(requested)) {
            return true;
        }
        List<String> own = offers().stream()
                .filter(offer -> offer.reach() == Offer.Reach.DIRECT)
                .map(Offer::id)
                .toList();
        return !own.isEmpty()
                && chosen.stream().map(Offer::id).collect(Collectors.toSet()).containsAll(own);
    }

    /** A node counts as chosen by name if it was typed, picked from the list, or is all that the source's spelling leaves. */
    private boolean isByName(Offer offer, List<Offer> chosen, boolean everything) {
        if (!request.namesNodes()) {
            return !everything || chosen.size() == 1;
        }
        return chosen.size() == 1
                || Stream.concat(request.skills().stream(), request.roles().stream())
                        .anyMatch(typed -> typed.equalsIgnoreCase(offer.name()) || typed.equals(offer.id()));
    }

    private boolean isAtRequestedRef(AddedRecord record) {
        Origin asked = source.origin(places.project());
        Origin recorded = AddedSources.origin(record);
        boolean gaveRef = request.ref().isPresent()
                || request.source().contains("#")
                || request.source().contains("/tree/");
        return !gaveRef || asked.ref().equals(recorded.ref()) || asked.commit().equals(recorded.commit());
    }

    private void warnIfReplaced(AddedRecord waiting, AddedReview fetched) {
        AddedRecord next = fetched.record();
        Set<String> folders =
                next.selection().stream().map(AddedRecord.Selected::folder).collect(Collectors.toSet());
        if (!fetched.isUnchanged()
                && (!waiting.origin().equals(next.origin())
                        || !waiting.selection().stream().allMatch(node -> folders.contains(node.folder())))) {
            team.diagnostics()
                    .warn("this replaces the version of " + fetched.path()
                            + " that was pending; add or update again to get that back");
        }
    }
}
