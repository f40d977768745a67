package dev.myteam.internal.install.add;

import dev.myteam.internal.base.text.Names;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.FileChange;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.Source;
import dev.myteam.internal.install.fetch.ScratchFolder;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fetches the next version of an added install. It waits for review beside the approved one, which goes on loading. */
public final class AddedUpdate {
    private static final int MAX_NAMES = 10;

    private final Team team;
    private final AddedSources sources;
    private final Copies copies;
    private final Optional<String> ref;
    private final boolean force;

    /** What became of an update. */
    public enum Outcome {
        /** No selected file has changed. */
        CURRENT,
        /** There is a new version, and it was only to be reported. */
        AVAILABLE,
        /** A new version waits for review. */
        PENDING,
        /** The new version is one that was rejected before. */
        REJECTED,
        /** The install was changed at once, since nothing new came into it. */
        UPDATED
    }

    /**
     * What an update did, or would do.
     *
     * @param incoming how upstream differs from the approved version
     * @param local the user's changes
     * @param notes what else to tell the user, as sentences
     * @param failures what could not be read of the source, whose nodes were kept
     */
    public record Result(
            Outcome outcome,
            Origin origin,
            String fingerprint,
            List<FileChange> incoming,
            List<FileChange> local,
            List<String> notes,
            List<Path> backups,
            List<String> failures,
            Optional<String> newerTag) {}

    /** Prepares updates to {@code ref}, or else to the ref that each follows. With {@code force}, edits are replaced. */
    public AddedUpdate(Team team, Optional<String> ref, boolean force, Progress progress) {
        this.team = team;
        this.sources = new AddedSources(team, progress);
        this.copies = new Copies(team.environment(), team.diagnostics());
        this.ref = ref;
        this.force = force;
    }

    /** Updates one install; with {@code check}, only reports. */
    public Result run(AddedPlace place, boolean check) throws IOException {
        AddedReview current = new AddedReview(team, place);
        AddedRecord from = followed(current);
        Origin before = AddedSources.origin(from);
        try (Source source = sources.reopen(place, from, ref.or(before::ref));
                ScratchFolder scratch = new ScratchFolder()) {
            Origin latest = source.origin(AddedSources.project(place));
            Origin to = new Origin(before.repo(), before.roster(), latest.ref(), latest.commit(), latest.host());
            return !force && !current.isPending() && isUnchanged(current, source, before, to)
                    ? new Run(current, from, source, before).result(Outcome.CURRENT, List.of())
                    : new Run(current, from, source, to).fetch(check, scratch);
        }
    }

    /** Returns the command that runs this update for one install. */
    public String command(String label) {
        return Shell.myteam("update", label)
                + ref.map(name -> " --ref " + Shell.quote(name)).orElse("")
                + (force ? " --force" : "");
    }

    /** Returns whether it is known, without fetching a file, that an update would bring nothing. */
    private static boolean isUnchanged(AddedReview current, Source source, Origin before, Origin to)
            throws IOException {
        AddedRecord record = followed(current);
        Optional<AddedInstall> installed = current.installed();
        if (before.commit().isEmpty() || !record.pins().isEmpty() || !to.ref().equals(before.ref())) {
            return false;
        }
        return to.equals(before)
                || (installed.isPresent()
                        && source.isUnchangedSince(
                                before.commit().get(),
                                record.selection().stream()
                                        .map(AddedRecord.Selected::id)
                                        .toList(),
                                installed.get().upstream().all().keySet()));
    }

    /** Returns the record to follow: the installed one, with the ref and the nodes of a version that is pending. */
    private static AddedRecord followed(AddedReview current) {
        AddedRecord record = current.installed().map(AddedInstall::record).orElseGet(current::record);
        AddedRecord waiting = current.waitingRecord().orElse(record);
        Map<String, AddedRecord.Selected> selection = new TreeMap<>();
        Stream.concat(record.selection().stream(), waiting.selection().stream())
                .forEach(node -> selection.put(node.folder(), node));
        return new AddedRecord(
                waiting.origin(),
                waiting.whole(),
                List.copyOf(selection.values()),
                waiting.removed(),
                record.pins(),
                record.offered());
    }

    /** One update of one install. */
    private final class Run {
        private final AddedRecord from;
        private final Source source;
        private final Origin to;
        private final List<FileChange> local;
        private final List<String> notes = new ArrayList<>();
        private final List<Path> backups = new ArrayList<>();
        private AddedReview current;

        Run(AddedReview current, AddedRecord from, Source source, Origin to) throws IOException {
            this.current = current;
            this.from = from;
            this.source = source;
            this.to = to;
            this.local =
                    current.installed().isPresent() ? current.installed().get().localWork("") : List.of();
        }

        Result fetch(boolean check, ScratchFolder scratch) throws IOException {
            NodeChoice choice = NodeChoice.recorded(from, source);
            List<AddedRecord.Selected> gone = followMoves(choice);
            takeOrMentionNew(choice);
            boolean keepsGone = !source.failures().isEmpty();
            if (choice.offers().isEmpty() && !keepsGone && !source.isFollowedWhole()) {
                throw new MyTeamException(
                        current.path() + " is unchanged: its source no longer has any of the nodes that it selects",
                        Shell.myteam("add", to.repo(), "--list"));
            }
            StagedVersion staged = StagedVersion.of(source, choice, from, Set.of(), Map.of(), scratch.next());
            Optional<AddedInstall> installed = current.installed();
            for (AddedRecord.Selected node : gone) {
                if (keepsGone && installed.isPresent()) {
                    staged.keep(node, installed.get(), copies);
                } else {
                    notes.add(shown(node.folder()) + " is no longer in the source.");
                }
            }
            Sums approved = installed.map(AddedInstall::upstream).orElse(Sums.EMPTY);
            List<FileChange> incoming = FileChange.between(approved, staged.sums());
            if (!incoming.isEmpty()) {
                notes.addAll(staged.notes());
            }
            if (check) {
                return result(incoming.isEmpty() ? Outcome.CURRENT : Outcome.AVAILABLE, incoming);
            }
            boolean dropped = source.isFollowedWhole() && !keepsGone && installed.isPresent() && drop(gone, choice);
            AddedRecord record = staged.record(AddedSources.facts(to), from);
            Candidate next = Candidate.of(staged, record, current.installed(), force, copies);
            Outcome outcome = settle(Takeover.carriedOver(current, next, team.diagnostics()), scratch);
            return result(dropped && outcome == Outcome.CURRENT ? Outcome.UPDATED : outcome, incoming);
        }

        Result result(Outcome outcome, List<FileChange> incoming) throws IOException {
            return new Result(
                    outcome,
                    to,
                    current.standing().fingerprint(),
                    incoming,
                    local,
                    notes,
                    backups,
                    source.failures(),
                    source.newerTag());
        }

        /** Follows each node that has one successor of its name, and returns those that have none. */
        private List<AddedRecord.Selected> followMoves(NodeChoice choice) throws IOException {
            List<AddedRecord.Selected> gone = new ArrayList<>();
            for (AddedRecord.Selected node : choice.missing()) {
                List<Offer> successors = source.offers().stream()
                        .filter(offer -> isNew(offer) && lastName(offer.id()).equals(lastName(node.id())))
                        .toList();
                if (successors.size() != 1 || source.isFollowedWhole()) {
                    gone.add(node);
                    continue;
                }
                Offer moved = successors.get(0);
                boolean edited = local.stream().anyMatch(change -> AddedRecord.isWithin(change.path(), node.folder()));
                choice.add(moved, node.choice());
                if (edited) {
                    choice.keepAt(moved, node.folder());
                }
                notes.add(Printable.path(node.id()) + " has moved to " + Printable.path(moved.id())
                        + " in the source, and is followed"
                        + (edited ? "; it keeps its folder here, because you edited it." : "."));
            }
            return gone;
        }

        private void takeOrMentionNew(NodeChoice choice) throws IOException {
            List<Offer> others =
                    source.offers().stream().filter(offer -> !choice.has(offer)).toList();
            if (from.whole()) {
                others.forEach(offer -> choice.add(offer, AddedRecord.Choice.ALL));
                return;
            }
            List<String> names = others.stream()
                    .filter(offer -> !from.offered().isEmpty() && isNew(offer))
                    .map(offer -> Printable.path(offer.name()))
                    .toList();
            if (!names.isEmpty()) {
                notes.add("New in the source, and not taken: " + Names.some(names, MAX_NAMES) + ".");
            }
        }

        private boolean isNew(Offer offer) {
            return !from.offered().contains(NodeChoice.digest(offer));
        }

        /**
         * Takes away at once the nodes of dependencies that the build has dropped, and returns whether there were any. One
         * whose folder holds a node that stays is left to the pending version.
         */
        private boolean drop(List<AddedRecord.Selected> missing, NodeChoice staying) throws IOException {
            List<AddedRecord.Selected> gone = missing.stream()
                    .filter(node -> staying.offers().stream()
                            .noneMatch(offer -> AddedRecord.isWithin(offer.id(), node.folder())))
                    .toList();
            for (AddedRecord.Selected node : gone) {
                new AddedRemoval(team, current.place())
                        .narrow(node.folder(), false)
                        .ifPresent(backups::add);
            }
            current = new AddedReview(team, current.place());
            return !gone.isEmpty();
        }

        /** Writes a candidate that brings nothing to review, and leaves any other pending. */
        private Outcome settle(Candidate next, ScratchFolder scratch) throws IOException {
            AddedPlace place = current.place();
            Optional<AddedInstall> installed = current.installed();
            current = current.about(next);
            if (installed.isPresent()) {
                List<FileChange> changes = FileChange.between(
                        installed.get().upstream(), next.version().upstream());
                boolean undoesEdits = force && local.stream().anyMatch(change -> !change.isAddition());
                if (changes.isEmpty() && !undoesEdits) {
                    new VersionWriter(team, place).writeRecord(next);
                    return Outcome.CURRENT;
                } else if (changes.stream().allMatch(change -> isLeftOver(change, installed.get()))) {
                    backups.addAll(new VersionWriter(team, place).write(next));
                    return Outcome.UPDATED;
                }
                keepBase(installed.get(), changes, scratch);
            }
            next.keep(place);
            return current.standing().state() == TrustStatus.REJECTED ? Outcome.REJECTED : Outcome.PENDING;
        }

        /** Returns whether a change only takes away an unedited file that no selected node has or needs any more. */
        private boolean isLeftOver(FileChange change, AddedInstall installed) {
            return change.how().equals("deleted")
                    && local.stream().noneMatch(mine -> mine.path().equals(change.path()))
                    && installed.record().selection().stream()
                            .noneMatch(node -> AddedRecord.isWithin(change.path(), node.folder()));
        }

        /** In a clone, the approved text of an edited file is fetched now, so that the review and the merge need no network. */
        private void keepBase(AddedInstall installed, List<FileChange> changes, ScratchFolder scratch) {
            Set<String> edited = local.stream().map(FileChange::path).collect(Collectors.toSet());
            if (copies.has(installed.upstream())
                    || changes.stream().noneMatch(change -> edited.contains(change.path()))) {
                return;
            }
            try {
                StagedVersion base = sources.asRecorded(installed.place(), installed.record(), scratch.next());
                copies.keep(base.folder(), base.sums());
                copies.share(base.sums(), installed.upstream());
            } catch (IOException | MyTeamException e) {
                notes.add("The version that you edited could not be fetched, so approval may not be able to merge: "
                        + e.getMessage());
            }
        }

        private String shown(String folder) {
            return Printable.path(current.place().nodePath(folder).toString());
        }
    }

    private static String lastName(String id) {
        return id.substring(id.lastIndexOf('/') + 1);
    }
}
