package dev.myteam.internal.install.add;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.LibraryPins;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.internal.trust.Standing;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import dev.myteam.internal.trust.TrustReason;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An added install as the {@code trust} commands see it. While a version is pending it is about that version, and
 * otherwise about the approved one, whose fingerprint is upstream's: the user's edits need no review.
 */
public final class AddedReview implements Reviewable {
    private final Team team;
    private final AddedPlace place;
    private final Optional<AddedInstall> installed;
    private final Optional<Candidate> candidate;
    private final List<String> afterApproval = new ArrayList<>();

    /** What became of a version that was fetched. */
    public enum Fate {
        /** It is in place. */
        ADDED,
        /** Its files were in place already. */
        CURRENT,
        /** It waits for review. */
        PENDING,
        /** It is kept, but these very files were rejected before. */
        REJECTED;

        public boolean waits() {
            return this == PENDING || this == REJECTED;
        }
    }

    /** Reads what is at a place. Fails, naming the remedy, if its record or its pending version is damaged. */
    public AddedReview(Team team, AddedPlace place) throws IOException {
        this.team = team;
        this.place = place;
        this.installed = AddedInstall.at(place, team.environment());
        this.candidate =
                Candidate.waitingAt(place, team.environment()).filter(waiting -> !waiting.isInstalled(installed));
    }

    private AddedReview(AddedReview current, Candidate candidate) {
        this.team = current.team;
        this.place = current.place;
        this.installed = current.installed;
        this.candidate = Optional.of(candidate);
    }

    public AddedPlace place() {
        return place;
    }

    /** Returns whether there is a version to decide on. */
    public boolean isPending() {
        return candidate.isPresent();
    }

    /** Returns whether the version under review has just the files that are approved already. */
    public boolean isUnchanged() {
        return installed
                .filter(now -> now.upstream().text().equals(content().text()))
                .isPresent();
    }

    /** Returns the nodes that approval would add to the selection. */
    public List<NodePath> newNodes() {
        Set<String> known = installed.stream()
                .flatMap(now -> now.record().selection().stream())
                .map(AddedRecord.Selected::folder)
                .collect(Collectors.toSet());
        return record().selection().stream()
                .map(AddedRecord.Selected::folder)
                .filter(folder -> !known.contains(folder))
                .map(place::nodePath)
                .sorted()
                .toList();
    }

    /**
     * Settles a version that was just fetched: it is written if there is leave to approve it, and otherwise kept until
     * somebody decides. One that changes no file needs neither.
     */
    public Fate settle(Optional<Approval> approval) throws IOException {
        if (isUnchanged()) {
            if (!record().equals(installed.orElseThrow().record())) {
                new VersionWriter(team, place).writeRecord(candidate.orElseThrow());
            }
            return Fate.CURRENT;
        } else if (approval.isPresent()) {
            decide(approval.get().of(content().fingerprint()));
            return Fate.ADDED;
        }
        candidate.orElseThrow().keep(place);
        return standing().state() == TrustStatus.REJECTED ? Fate.REJECTED : Fate.PENDING;
    }

    @Override
    public String path() {
        return place.label(team.environment());
    }

    @Override
    public String source() {
        return AddedSources.origin(record()).describe();
    }

    @Override
    public Map<String, String> provenance() {
        Map<String, String> facts = AddedSources.facts(AddedSources.origin(record()));
        if (place.ownsNamespaces()) {
            facts.put("artifacts", LibraryPins.artifactsOf(record()));
        }
        return facts;
    }

    @Override
    public Standing standing() {
        String fingerprint = content().fingerprint();
        if (candidate.isEmpty()) {
            return new Standing(TrustStatus.VERIFIED, TrustReason.DOWNLOADED, fingerprint);
        }
        return new Standing(
                place.rejection(fingerprint).isPresent() ? TrustStatus.REJECTED : TrustStatus.UNVERIFIED,
                installed.isPresent() ? TrustReason.UPDATED : TrustReason.DOWNLOADED,
                fingerprint);
    }

    @Override
    public Optional<Standing> inUse() {
        return installed
                .filter(now -> isPending())
                .map(now -> new Standing(
                        TrustStatus.VERIFIED,
                        TrustReason.DOWNLOADED,
                        now.upstream().fingerprint()));
    }

    @Override
    public List<ReviewFile> files() throws IOException {
        return candidate.isPresent()
                ? candidate.get().files()
                : ReviewFile.in(
                        place.root(), InstallScan.of(place.root(), content()).content());
    }

    /** An earlier file's size is not recorded, and is given as 0. */
    @Override
    public Optional<List<ReviewFile>> lastApproved() throws IOException {
        if (installed.isEmpty()) {
            return Optional.empty();
        }
        Sums approved = installed.get().upstream();
        Sums now = candidate.isPresent()
                ? content()
                : InstallScan.of(place.root(), approved).content();
        List<ReviewFile> files = new ArrayList<>();
        for (Map.Entry<String, Sum> file : approved.all().entrySet()) {
            Sum sum = file.getValue();
            Optional<byte[]> text = now.get(file.getKey()).equals(Optional.of(sum))
                    ? Optional.empty()
                    : approvedText(approved, file.getKey());
            files.add(new ReviewFile(
                    file.getKey(),
                    sum.digest(),
                    0,
                    sum.link() ? ReviewFile.Type.LINK : ReviewFile.Type.FILE,
                    text.map(bytes -> () -> new ByteArrayInputStream(bytes))));
        }
        return Optional.of(files);
    }

    @Override
    public List<Event> history() {
        return place.history();
    }

    @Override
    public void decide(Event decision) throws IOException {
        decision.requireFingerprint(content().fingerprint(), path());
        if (candidate.isEmpty() && !decision.isApproval()) {
            throw new MyTeamException(
                    path()
                            + " is approved and part of the project, and has no pending version to reject; remove it instead",
                    Shell.myteam(place.pooled() ? "uninstall" : "remove", path()));
        } else if (candidate.isEmpty()) {
            Files.deleteIfExists(place.pendingFile());
            return;
        } else if (decision.isApproval()) {
            for (Path backup : new VersionWriter(team, place).write(candidate.get())) {
                afterApproval.add("A backup of what it replaced is in " + Printable.line(backup.toString()));
            }
            for (MyTeamException leftOut : AddedChecks.leftOutByGit(team, List.of(place))) {
                team.diagnostics()
                        .warn(leftOut.getMessage() + "\nnext: " + leftOut.next().orElseThrow());
            }
        }
        LocalHistory.note(place, decision);
    }

    @Override
    public List<String> afterApproval() {
        return List.copyOf(afterApproval);
    }

    @Override
    public String useCommand() throws IOException {
        List<NodePath> nodes = newNodes();
        Catalog catalog = team.catalog().quiet();
        NodePath path = nodes.size() == 1 ? nodes.get(0) : place.nodePath("");
        if (path.isRoot()) {
            return "myteam get role";
        }
        boolean isRole = catalog.find(path).filter(node -> node.is(Kind.ROLE)).isPresent();
        return Catalog.getCommand(isRole ? Kind.ROLE : Kind.SKILL, path);
    }

    Optional<AddedInstall> installed() {
        return installed;
    }

    Optional<Candidate> candidate() {
        return candidate;
    }

    /** Returns the record of a pending version that can still be approved, and was not rejected. */
    Optional<AddedRecord> waitingRecord() {
        return candidate
                .filter(waiting -> waiting.fits(installed) && standing().state() != TrustStatus.REJECTED)
                .map(waiting -> waiting.version().record());
    }

    /** Returns this install with another version under review. */
    AddedReview about(Candidate other) {
        return new AddedReview(this, other);
    }

    AddedRecord record() {
        return candidate
                .map(waiting -> waiting.version().record())
                .orElseGet(() -> installed.orElseThrow().record());
    }

    private Sums content() {
        return candidate
                .map(waiting -> waiting.version().content())
                .orElseGet(() -> installed.orElseThrow().upstream());
    }

    /** A clone has no copies, but its own file will do unless it was edited. */
    private Optional<byte[]> approvedText(Sums approved, String path) throws IOException {
        Path local = InstallScan.locate(place.root(), path);
        if (Files.exists(local, NOFOLLOW_LINKS)
                && !Files.isDirectory(local, NOFOLLOW_LINKS)
                && approved.get(path).equals(Optional.of(InstallScan.sum(local)))) {
            return Copies.text(local);
        }
        return new Copies(team.environment(), team.diagnostics()).read(approved, path);
    }
}
