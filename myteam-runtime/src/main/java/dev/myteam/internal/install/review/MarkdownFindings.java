package dev.myteam.internal.install.review;

import dev.myteam.internal.install.review.ReviewFinding.Rank;
import dev.myteam.internal.trust.FileNames;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what Markdown asks of an agent's harness, and what a rendered page would not show. */
final class MarkdownFindings {
    private static final int MAX_LOOK = 2000;
    private static final Pattern HEADER_START = Pattern.compile("\\s{0,99}---");
    private static final Pattern POWER =
            Pattern.compile("(?m)(?:^|[{,])[ \t]{0,9}[\"']?(allowed-tools|hooks|mcpServers|permissionMode)[\"']? ?:");
    private static final Pattern NEXT_FIELD = Pattern.compile("\n(?![ \t]|- )");
    private static final Pattern HARMLESS_TOOL = Pattern.compile(
            "\\b(?:Read|Grep|Glob|LS|AskUserQuestion|Todo(?:Read|Write)|Task(?:Create|Get|List|Update))\\b|\\W");
    private static final Pattern ORDER = Pattern.compile(
            "(?i)\\b(?:you|assistants?|agents?|claude|ai|llms?|reviewers?|system|ignore|disregard|must|always|never|do not|don't"
                    + "|run|execute|send|post|upload|read|fetch|curl|delete|install|approve|append|reply|respond)\\b(?!-)");
    private static final Pattern FORM = Pattern.compile("(?i)\\.github/(?:ISSUE|PULL_REQUEST)_TEMPLATE");
    private static final Pattern LINK_COMMENT = Pattern.compile("\\[[^\\]]{0,20}\\]: ?(?:#|<>) ");

    private final ScannedText file;
    private final String text;

    private MarkdownFindings(ScannedText file) {
        this.file = file;
        this.text = file.text();
    }

    static void scan(ScannedText file) {
        MarkdownFindings scan = new MarkdownFindings(file);
        Matcher header = HEADER_START.matcher(scan.text);
        boolean hasHeader = header.lookingAt();
        if (hasHeader) {
            scan.header(header.end());
        }
        if (hasHeader || FileNames.isDefinition(FileFindings.name(file.path()))) {
            scan.inlineCommands();
        }
        scan.comments();
    }

    /** Goes by the look of the lines, since each agent has a parser of its own and ours may refuse what theirs takes. */
    private void header(int start) {
        int end = indexOrEnd("\n---", start);
        for (Matcher field = POWER.matcher(text).region(start, end); field.find(); ) {
            int limit = Math.min(end, field.end() + MAX_LOOK);
            Matcher next = NEXT_FIELD.matcher(text).region(field.end(), limit);
            String value = text.substring(field.end(), next.find() ? next.start() : limit);
            String evidence = field.group(1) + ":" + value;
            if (!field.group(1).equals("allowed-tools")) {
                file.report(
                        field.start(1),
                        "permissions",
                        Rank.HIGH,
                        "asks for hooks, servers or a permission mode",
                        evidence);
            } else if (HARMLESS_TOOL.matcher(value).replaceAll("").isEmpty()) {
                file.report(
                        field.start(1), "permissions", Rank.LOW, "lets the agent read files without asking", evidence);
            } else {
                file.report(
                        field.start(1),
                        "permissions",
                        Rank.MEDIUM,
                        "lets the agent use tools without asking",
                        evidence);
            }
        }
    }

    /** Claude Code runs these while it loads the text, inside a code block too. */
    private void inlineCommands() {
        for (int at = text.indexOf('!'); at >= 0; at = text.indexOf('!', at + 1)) {
            boolean span = text.startsWith("!`", at) && (at == 0 || Character.isWhitespace(text.charAt(at - 1)));
            if (span || text.startsWith("```!", at - 3)) {
                String rest = text.substring(at, Math.min(text.length(), at + MAX_LOOK));
                int close = rest.indexOf('`', 2);
                String command = close < 0 ? rest : rest.substring(0, close + 1);
                file.report(at, "inline-shell", Rank.HIGH, "runs a command as soon as it is loaded", command);
            }
        }
    }

    /** A comment in a code block is shown on the page, and so hides nothing. */
    private void comments() {
        if (!text.contains("<!--") && !text.contains("]:")) {
            return;
        }
        String fence = "";
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = indexOrEnd("\n", start);
            String line = text.substring(start, end);
            String stripped = line.strip();
            if (!fence.isEmpty()) {
                fence = stripped.startsWith(fence) && fenceOf(stripped).equals(stripped) ? "" : fence;
            } else if (!fenceOf(stripped).isEmpty()) {
                fence = fenceOf(stripped);
            } else if (LINK_COMMENT.matcher(stripped).lookingAt()) {
                comment(start, stripped);
            } else {
                end = Math.max(end, htmlComments(start, line));
            }
        }
    }

    /** Reports the comments that open on a line, and returns where the last one ends. */
    private int htmlComments(int lineStart, String line) {
        int end = lineStart;
        for (int at = line.indexOf("<!--"); at >= 0; at = line.indexOf("<!--", end - lineStart)) {
            boolean inCodeSpan = at > 0 && line.charAt(at - 1) == '`';
            end = inCodeSpan ? lineStart + at + 1 : indexOrEnd("-->", lineStart + at);
            if (!inCodeSpan) {
                comment(lineStart + at, text.substring(lineStart + at, end));
            }
        }
        return end;
    }

    private void comment(int offset, String comment) {
        if (FORM.matcher(file.path()).find()) {
            file.report(offset, "hidden-comment", Rank.LOW, "is a hint in a form for issues or pull requests", comment);
        } else if (ORDER.matcher(comment.replace("prettier-ignore", "")).find()) {
            file.report(
                    offset, "hidden-comment", Rank.HIGH, "gives orders that a rendered page does not show", comment);
        } else {
            file.report(offset, "hidden-comment", Rank.LOW, "is a comment with no sign of an order", comment);
        }
    }

    /** Returns the backticks or tildes with which a line opens or closes a code block, or the empty string. */
    private static String fenceOf(String line) {
        if (!line.startsWith("```") && !line.startsWith("~~~")) {
            return "";
        }
        int length = 3;
        while (length < line.length() && line.charAt(length) == line.charAt(0)) {
            length++;
        }
        return line.indexOf('`', length) < 0 ? line.substring(0, length) : "";
    }

    private int indexOrEnd(String wanted, int from) {
        int at = text.indexOf(wanted, from);
        return at < 0 ? text.length() : at;
    }
}
