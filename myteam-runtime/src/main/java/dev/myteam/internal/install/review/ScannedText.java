package dev.myteam.internal.install.review;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.ReviewFinding.Rank;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** One file's text, and the findings that have been made in it. */
final class ScannedText {
    private static final int MAX_EVIDENCE = 140;
    private static final int MAX_OF_A_SORT = 10;
    private static final Pattern MARKDOWN = Pattern.compile("(?is).*\\.(?:md|mdc|mdx|markdown)");
    private static final Pattern OTHER_PROSE = Pattern.compile("(?is).*\\.(?:txt|rst|adoc)");

    private final String path;
    private final String text;
    private final boolean markdown;
    private final boolean prose;
    private final List<ReviewFinding> findings = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();

    ScannedText(String path, String text) {
        this.path = path;
        this.text = text;
        this.markdown = MARKDOWN.matcher(path).matches();
        this.prose = markdown || OTHER_PROSE.matcher(path).matches();
    }

    String path() {
        return path;
    }

    String text() {
        return text;
    }

    boolean isMarkdown() {
        return markdown;
    }

    /** Returns whether it is read, rather than run or parsed. */
    boolean isProse() {
        return prose;
    }

    List<ReviewFinding> findings() {
        return findings;
    }

    /** Adds a finding at an offset, with the start of {@code evidence}, unless the file has ten of its sort. */
    void report(int offset, String kind, Rank rank, String what, String evidence) {
        if (counts.merge(kind + rank + what, 1, Integer::sum) > MAX_OF_A_SORT) {
            return;
        }
        int line = 1;
        for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
            line++;
        }
        String stripped = evidence.strip();
        String start = stripped.substring(0, Math.min(stripped.length(), MAX_EVIDENCE));
        findings.add(
                new ReviewFinding(path, line, kind, rank, what, Printable.line(start.replaceAll("[ \t\n]+", " "))));
    }
}
