package dev.myteam.internal.author.validate;

import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a validation found.
 *
 * @param nodes how many were read
 * @param findings by file, then by line
 */
public record ValidationReport(int nodes, List<Finding> findings) {
    private static final int MOST_LISTED = 5;
    private static final Comparator<Finding> ORDER =
            Comparator.comparing(Finding::shown).thenComparingInt(Finding::line).thenComparing(Finding::rule);

    public ValidationReport {
        findings = findings.stream().distinct().sorted(ORDER).toList();
    }

    public List<Finding> errors() {
        return of(Severity.ERROR);
    }

    public List<Finding> warnings() {
        return of(Severity.WARNING);
    }

    public ValidationReport plus(ValidationReport other) {
        return new ValidationReport(
                nodes + other.nodes,
                Stream.concat(findings.stream(), other.findings.stream()).toList());
    }

    /** Returns this report with only some of its findings. */
    public ValidationReport only(Predicate<Finding> kept) {
        return new ValidationReport(nodes, findings.stream().filter(kept).toList());
    }

    /** Fails with every error, if there is one. {@code next} is the command to run once they are fixed. */
    public void refuseErrors(String next) {
        List<Finding> errors = errors();
        if (!errors.isEmpty()) {
            throw new MyTeamException(
                    errors.stream()
                            .map(Finding::toString)
                            .collect(Collectors.joining("\n", "validation failed; fix these first:\n", "")),
                    next);
        }
    }

    /** Returns a line for every error and for the first five warnings of each rule, and then a count of each rule's others. */
    public List<String> brief() {
        List<String> lines = new ArrayList<>();
        Map<Rule, Integer> counts = new EnumMap<>(Rule.class);
        for (Finding found : findings) {
            if (found.severity() == Severity.ERROR || counts.merge(found.rule(), 1, Integer::sum) <= MOST_LISTED) {
                lines.add(found.toString());
            }
        }
        counts.forEach((rule, count) -> {
            if (count > MOST_LISTED) {
                lines.add(count(count - MOST_LISTED, "more warning") + " [" + rule + "]; validate --all lists them");
            }
        });
        return lines;
    }

    /** Returns the counts, such as {@code 3 nodes, 1 error, 0 warnings}. */
    public String summary() {
        return count(nodes, "node") + ", " + count(errors().size(), "error") + ", "
                + count(warnings().size(), "warning");
    }

    private List<Finding> of(Severity severity) {
        return findings.stream().filter(found -> found.severity() == severity).toList();
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
