package dev.myteam.internal.install.review;

import dev.myteam.internal.install.review.ReviewFinding.Rank;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers what a reviewer should look at, and counts together what there is no need to see twice. */
final class FindingList {
    private static final Comparator<ReviewFinding> BY_PLACE =
            Comparator.comparing(ReviewFinding::file).thenComparingInt(ReviewFinding::line);

    private FindingList() {}

    /**
     * Returns the findings in the order of their files.
     *
     * @param files all of a subject's files, which would lie below the node {@code above}
     * @param unread those to look into; tools are reported from all, since a changed runtime changes what each gets
     */
    static List<ReviewFinding> in(List<ReviewFile> files, List<ReviewFile> unread, Catalog catalog, NodePath above)
            throws IOException {
        List<ReviewFinding> all = new ArrayList<>(new ToolFindings(files, catalog, above).find());
        all.addAll(FileFindings.in(files, unread));
        all.sort(BY_PLACE);
        Map<List<Object>, List<ReviewFinding>> alike = new LinkedHashMap<>();
        for (ReviewFinding finding : all) {
            alike.computeIfAbsent(likeness(finding), unused -> new ArrayList<>())
                    .add(finding);
        }
        return alike.values().stream().map(FindingList::together).toList();
    }

    private static List<Object> likeness(ReviewFinding finding) {
        if (finding.rank() == Rank.LOW) {
            return List.of(finding.kind());
        }
        boolean repeatable =
                finding.rank() == Rank.MEDIUM && !finding.evidence().isEmpty();
        return repeatable ? List.of(finding.kind(), finding.text(), finding.evidence()) : List.of(finding);
    }

    private static ReviewFinding together(List<ReviewFinding> alike) {
        ReviewFinding first = alike.get(0);
        List<ReviewFinding.Place> others =
                alike.stream().skip(1).map(ReviewFinding::place).toList();
        return new ReviewFinding(
                first.file(),
                first.line(),
                first.kind(),
                first.rank(),
                alike.stream().map(ReviewFinding::text).distinct().collect(Collectors.joining(", or ")),
                first.evidence(),
                others);
    }
}
