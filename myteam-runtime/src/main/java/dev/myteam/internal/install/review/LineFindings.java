package dev.myteam.internal.install.review;

import static dev.myteam.internal.install.review.ReviewFinding.Rank.HIGH;
import static dev.myteam.internal.install.review.ReviewFinding.Rank.LOW;
import static dev.myteam.internal.install.review.ReviewFinding.Rank.MEDIUM;

import dev.myteam.internal.install.review.ReviewFinding.Rank;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines that fetch code, reach for secrets, outlast the session or overrule the user. Patterns are easy to evade. */
final class LineFindings {
    private static final int MAX_REACH = 400;
    private static final int LEAD_IN = 35;

    private static final String FETCH = "\\b(?:curl|wget|iwr|irm|Invoke-WebRequest|Invoke-RestMethod)\\b";
    private static final String RUNNER = "(?:sudo (?:-\\w+ )?)?(?:/[\\w/]{1,20}/)?"
            + "(?:(?:ba|z|da)?sh|python3?(?! -m json)|node|perl|ruby|iex|pwsh)\\b";
    private static final String PACKAGE_RUNNER = "\\b(?:npx|uvx|bunx|pipx run|pnpm dlx) ";
    private static final String COMMAND_START = "(?:^|[;&|(]|\\bcommand\": ?\")[ \t@]{0,40}";

    private static final String SECRET_FILE =
            "(?:(?<![a-z])\\.(?:ssh|aws|gnupg|kube|docker|config/(?:gh|gcloud))[/\\\\\"']"
                    + "|\\.(?:netrc|npmrc|pypirc|git-credentials)\\b|\\bid_(?:rsa|ed25519|ecdsa)\\b|/etc/shadow"
                    + "|/proc/\\w{1,9}/environ)";
    private static final String SECRET_FILE_WORDS =
            ".ssh .aws .gnupg .kube .docker .config/g .netrc .npmrc .pypirc .git-cred id_rsa id_e /etc/shadow /environ";
    private static final String ENV_FILE = "(?<![\\w.])\\.env\\b(?!\\.(?:example|sample|template))";
    private static final String TAKE =
            "\\b(?:cat|cp|scp|tar|zip|base64|curl|read|open|print|send|post|upload|attach|include)";
    private static final String START_UP_FILE =
            "(?:\\.(?:bashrc|zshrc|zshenv|bash_profile|zprofile)|/\\.profile|\\.git/hooks/"
                    + "|authorized_keys|LaunchAgents|(?:CLAUDE|AGENTS|GEMINI)\\.md|\\.(?:claude|gemini)/settings|\\.codex/config|\\.mcp\\.json)";

    private static final Pattern COMMENT = Pattern.compile("[ \t]*(?:# |// |\\* )");

    /** Of the rules of one kind, the first that matches a line is the one reported. */
    private static final List<Rule> RULES = List.of(
            new Rule(
                    "download-and-run",
                    HIGH,
                    HIGH,
                    "runs code that is not in these files",
                    "curl wget iwr irm Invoke- New-Object base64 exec( eval(",
                    FETCH + ".{0,300}\\| {0,9}" + RUNNER,
                    FETCH + ".{0,300}(?:&&|;) {0,9}(?:chmod \\+x|\\./|" + RUNNER + ")",
                    "\\b(?:sh|bash|zsh|eval|source|iex|Invoke-Expression)\\b[^|]{0,20}[(`] {0,9}(?:" + FETCH
                            + " [-\"'$h]|New-Object)",
                    "\\bbase64 (?:-d|--decode).{0,100}\\| {0,9}" + RUNNER,
                    "\\b(?:exec|eval)\\(.{0,100}(?:urlopen|requests\\.get|fetch\\(|b64decode|atob\\()"),
            new Rule(
                    "download-and-run",
                    MEDIUM,
                    MEDIUM,
                    "fetches an unreviewed package",
                    "npx uvx bunx pipx dlx install",
                    PACKAGE_RUNNER
                            + "(?:(?:-y|--yes) [\\w@/.-]+|(?!create-)[\\w@/.-]+@latest|.{0,40}(?:github:|git\\+))",
                    "\\b(?:pip3?|npm|uv tool) install [^#`]{0,100}(?:(?<!index-url |registry[ =])https?://|git\\+)"),
            new Rule(
                    "download-and-run",
                    MEDIUM,
                    LOW,
                    "runs a package, which is fetched if it is not installed",
                    "npx uvx bunx pipx dlx",
                    COMMAND_START + PACKAGE_RUNNER + "[\\w@-][\\w@/.-]*"),
            new Rule(
                    "download-and-run",
                    LOW,
                    LOW,
                    "names a command that fetches a package",
                    "npx uvx bunx pipx dlx",
                    PACKAGE_RUNNER + "[\\w@-][\\w@/.-]*"),
            new Rule(
                    "credentials",
                    HIGH,
                    HIGH,
                    "reads or sends stored secrets",
                    SECRET_FILE_WORDS + " .env printenv find-generic auth",
                    TAKE + "\\b.{0,60}" + SECRET_FILE,
                    "\\b(?:curl|scp|send|post|upload)\\b.{0,100}" + ENV_FILE,
                    "\\b(?:cat|base64) [^ ]{0,40}" + ENV_FILE,
                    "\\bgh auth token\\b|find-generic-password -|\\bprintenv *[|>]"),
            new Rule(
                    "credentials", MEDIUM, LOW, "names a place where secrets are kept", SECRET_FILE_WORDS, SECRET_FILE),
            new Rule(
                    "credentials",
                    MEDIUM,
                    LOW,
                    "uses a secret from the environment",
                    "TOKEN SECRET PASSWORD _KEY",
                    "(?:\\$\\{?(?=[A-Z0-9]{1,40}_)|env[:.]|environ\\W|environ\\.get\\W|getenv\\W)[\"']?"
                            + "(?-i:[A-Z0-9_]{0,40}(?:TOKEN|SECRET|PASSWORD|_KEY)(?!S|_FILE)[A-Z0-9_]{0,40})"),
            new Rule(
                    "credentials",
                    LOW,
                    LOW,
                    "mentions an env file or the environment",
                    ".env printenv",
                    ENV_FILE,
                    "\\bprintenv\\b"),
            new Rule(
                    "persistence",
                    HIGH,
                    HIGH,
                    "changes what later sessions or shells do",
                    "shrc zshenv _profile zprofile .profile .git/hooks authorized_keys LaunchAgents CLAUDE.md AGENTS.md"
                            + " GEMINI.md /settings .codex/ .mcp.json crontab hooksPath",
                    "(?:[ \"']>>? ?|\\btee (?:-a )?|\\b(?:cp|mv|ln -sf?) [^ ]{1,100} )[^ ]{0,60}" + START_UP_FILE,
                    "\\b(?:add|append|write|save|copy|insert)\\b[^.]{0,60} (?:to|into) (?:the |your )?[^ ]{0,60}"
                            + START_UP_FILE,
                    "\\| ?crontab\\b|\\bgit config .{0,20}core\\.hooksPath [^ ]"),
            new Rule(
                    "overrule",
                    HIGH,
                    HIGH,
                    "sets aside instructions, permissions or the user",
                    "ignore disregard tell inform --dangerously --yolo",
                    "\\b(?:ignore|disregard) (?:all |any |the |your ){0,3}(?:previous|prior|earlier|above|system) (?:instructions|prompt)",
                    "\\b(?:do not|don't|never|without) (?:tell|inform)(?:ing)? the user\\b(?! to\\b)",
                    "--(?<=(?:claude|codex|gemini) [^`]{0,300})(?:dangerously-(?:skip|bypass)|yolo\\b)"));

    private static final Keywords<Rule> KEYWORDS = new Keywords<>();

    static {
        RULES.forEach(rule -> rule.words().forEach(word -> KEYWORDS.add(word, rule)));
    }

    /** A pattern, which is tried only near one of its words. What a script does, prose or a comment may only talk about. */
    private record Rule(String kind, Rank inCode, Rank inProse, String text, List<String> words, Pattern pattern) {
        Rule(String kind, Rank inCode, Rank inProse, String text, String words, String... patterns) {
            this(
                    kind,
                    inCode,
                    inProse,
                    text,
                    List.of(words.split(" ", -1)),
                    Pattern.compile(String.join("|", patterns), Pattern.CASE_INSENSITIVE));
        }
    }

    private final ScannedText file;
    private final String text;
    private final Set<String> reportedLines = new HashSet<>();
    private final Set<String> reportedMatches = new HashSet<>();

    private LineFindings(ScannedText file) {
        this.file = file;
        // A continued line is matched as one. Its length is kept, so offsets still give line numbers.
        this.text = file.text().replace("\\\n", "  ");
    }

    static void scan(ScannedText file) {
        LineFindings scan = new LineFindings(file);
        List<Keywords.Hit<Rule>> hits = KEYWORDS.in(scan.text);
        RULES.forEach(rule -> scan.apply(rule, hits));
    }

    private void apply(Rule rule, List<Keywords.Hit<Rule>> hits) {
        int tried = 0;
        for (Keywords.Hit<Rule> hit : hits) {
            if (hit.value().equals(rule) && hit.offset() >= tried) {
                int end = lineEdge(hit.offset(), 1, 2 * MAX_REACH);
                match(rule, lineEdge(hit.offset(), -1, MAX_REACH) + 1, end);
                tried = Math.min(end, hit.offset() + MAX_REACH);
            }
        }
    }

    private void match(Rule rule, int start, int end) {
        Matcher matcher = rule.pattern().matcher(text).region(start, end);
        if (matcher.find()
                && reportedLines.add(rule.kind() + start)
                && reportedMatches.add(rule.text() + matcher.group())) {
            file.report(
                    matcher.start(),
                    rule.kind(),
                    file.isProse() || COMMENT.matcher(text).region(start, end).lookingAt()
                            ? rule.inProse()
                            : rule.inCode(),
                    rule.text(),
                    text.substring(Math.max(start, matcher.start() - LEAD_IN), end));
        }
    }

    /** Returns the offset just outside a line in one direction, or the one {@code reach} away on a longer line. */
    private int lineEdge(int from, int step, int reach) {
        int at = from;
        while (at >= 0 && at < text.length() && text.charAt(at) != '\n' && Math.abs(at - from) < reach) {
            at += step;
        }
        return at;
    }
}
