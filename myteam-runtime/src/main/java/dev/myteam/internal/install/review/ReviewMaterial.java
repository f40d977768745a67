package dev.myteam.internal.install.review;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.internal.trust.Standing;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that a reviewer is shown of one subject, as it was at one moment.
 *
 * @param standing empty for a plain folder, which myteam does not manage
 * @param approved by path, the files that were approved before and need no second reading; none for a whole review
 * @param findings in the order of their files
 */
public record ReviewMaterial(
        String path,
        Optional<Standing> standing,
        Map<String, String> provenance,
        List<ReviewFile> files,
        Map<String, ReviewFile> approved,
        List<ReviewFinding> findings) {

    /** Returns a subject with the findings in all of its files. */
    public static ReviewMaterial whole(Reviewable subject, Team team) throws IOException {
        return of(subject, List.of(), team);
    }

    /** Returns a subject with the findings in what differs from its last approval. */
    public static ReviewMaterial changes(Reviewable subject, Team team) throws IOException {
        return of(subject, subject.lastApproved().orElse(List.of()), team);
    }

    /** Returns what there is to read: the changes while they wait for a decision, and afterwards the whole. */
    public static ReviewMaterial toRead(Reviewable subject, Team team) throws IOException {
        return subject.standing().isVerified() ? whole(subject, team) : changes(subject, team);
    }

    /** Returns any folder, such as a skill that another tool installed. */
    public static ReviewMaterial ofFolder(Path folder, Team team) throws IOException {
        PlainFolder plain = PlainFolder.read(folder, team.environment());
        return new ReviewMaterial(
                Printable.line(team.environment().display(folder)),
                Optional.empty(),
                plain.leftOut().isEmpty() ? Map.of() : Map.of("left out", String.join(", ", plain.leftOut())),
                plain.files(),
                Map.of(),
                FindingList.in(plain.files(), plain.files(), team.catalog(), NodePath.ROOT));
    }

    /** Returns the findings, the most pressing first. */
    public List<ReviewFinding> ranked() {
        return findings.stream()
                .sorted(Comparator.comparing(ReviewFinding::rank))
                .toList();
    }

    /** Returns the files that are new or differ from the approved ones. */
    public List<ReviewFile> unread() {
        return unread(files, approved);
    }

    /** Returns the names of the folders whose definitions are new or changed. */
    public List<String> unreadNodes() {
        return unread().stream()
                .map(file -> ("/" + file.path()).split("/", -1))
                .filter(parts -> parts.length > 2 && FileNames.isDefinition(parts[parts.length - 1]))
                .map(parts -> Printable.path(parts[parts.length - 2]))
                .toList();
    }

    public boolean isVerified() {
        return standing.filter(Standing::isVerified).isPresent();
    }

    private static ReviewMaterial of(Reviewable subject, List<ReviewFile> before, Team team) throws IOException {
        List<ReviewFile> files = subject.files();
        Map<String, ReviewFile> approved = Diff.byPath(before);
        NodePath above = subject instanceof InstallReview install ? install.above() : NodePath.ROOT;
        return new ReviewMaterial(
                subject.path(),
                Optional.of(subject.standing()),
                subject.provenance(),
                files,
                approved,
                FindingList.in(files, unread(files, approved), team.catalog(), above));
    }

    private static List<ReviewFile> unread(List<ReviewFile> files, Map<String, ReviewFile> approved) {
        return files.stream()
                .filter(file -> !Optional.ofNullable(approved.get(file.path()))
                        .map(Diff::identity)
                        .equals(Optional.of(Diff.identity(file))))
                .toList();
    }
}
