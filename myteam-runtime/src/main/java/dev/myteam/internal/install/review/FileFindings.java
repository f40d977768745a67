package dev.myteam.internal.install.review;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.HiddenText;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.loader.LoaderFolders;
import dev.myteam.internal.nodes.loader.StockLoader;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.ReviewFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds, in each file by itself, what runs, what cannot be read and what is often abused. Patterns are easy to evade. */
final class FileFindings {
    private static final int MAX_EVIDENCE = 140;
    private static final int MAX_LINES_OF_A_KIND = 10;
    private static final String FETCH = "\\b(?:curl|wget|iwr|irm|Invoke-WebRequest|Invoke-RestMethod)\\b";
    private static final String RUNNER =
            "(?:sudo (?:-\\w+ )?)?(?:/[\\w/]{1,20}/)?(?:(?:ba|z|da)?sh|python3?|node|perl|ruby|iex|pwsh)\\b";

    private static final List<Rule> RULES = List.of(
            new Rule(
                    "download-and-run",
                    "runs code that is not in these files",
                    FETCH + ".{0,300}\\| {0,9}" + RUNNER,
                    FETCH + ".{0,300}(?:&&|;) {0,9}(?:chmod \\+x|\\./|" + RUNNER + ")",
                    "\\b(?:sh|bash|zsh|eval|source|iex|Invoke-Expression)\\b.{0,20}[(`] {0,9}(?:" + FETCH
                            + "|New-Object)",
                    "\\bbase64 (?:-d|--decode).{0,100}\\| {0,9}" + RUNNER,
                    "\\b(?:exec|eval)\\(.{0,100}(?:urlopen|requests\\.get|fetch\\(|b64decode|atob\\()",
                    "\\b(?:npx|uvx|bunx|pipx run|pnpm dlx) [\\w@-]",
                    "\\b(?:pip3?|npm) install .{0,100}(?:https?://|git\\+)"),
            new Rule(
                    "credentials",
                    "names a place where secrets are kept",
                    "\\.(?:ssh|aws|gnupg|kube|docker|config/(?:gh|gcloud))[/\\\\\"']",
                    "\\.(?:netrc|npmrc|pypirc|git-credentials)\\b|\\bid_(?:rsa|ed25519|ecdsa)\\b|/etc/shadow",
                    "(?<![\\w.])\\.env\\b|/proc/\\w{1,9}/environ|\\bprintenv\\b|\\bgh auth token\\b|find-generic-password",
                    "(?:\\$\\{?|env[:.]|environ\\W|environ\\.get\\W|getenv\\W)[\"']?\\w{0,40}(?:TOKEN|SECRET|PASSWORD|_KEY)"));

    private static final Rule HEADER =
            new Rule("permissions", "asks the agent's harness for tools or hooks", "(?m)^(?:allowed-tools|hooks):");

    private final List<ReviewFinding> findings = new ArrayList<>();
    private final Set<String> nodes = new HashSet<>();

    private record Rule(String kind, String text, Pattern pattern) {
        Rule(String kind, String text, String... patterns) {
            this(kind, text, Pattern.compile(String.join("|", patterns), Pattern.CASE_INSENSITIVE));
        }
    }

    private FileFindings() {}

    static List<ReviewFinding> in(List<ReviewFile> files) throws IOException {
        FileFindings scan = new FileFindings();
        scan.nodes.add("");
        files.stream().filter(file -> FileNames.isDefinition(name(file))).forEach(file -> scan.nodes.add(folder(file)));
        List<ReviewFile> classes = new ArrayList<>();
        for (ReviewFile file : files) {
            if (file.path().endsWith(".class") && Unreviewed.text(file).isEmpty()) {
                classes.add(file);
            } else {
                scan.scan(file);
            }
        }
        if (!classes.isEmpty()) {
            String count = classes.size() == 1 ? "a Java class" : "one of " + classes.size() + " Java classes";
            scan.add(classes.get(0), 1, "binary", "is " + count + ": compiled code, which was not scanned", "");
        }
        return scan.findings;
    }

    static String name(ReviewFile file) {
        return file.path().substring(folder(file).length());
    }

    /** Returns the folder that a file is in, with its final slash, or the empty string. */
    static String folder(ReviewFile file) {
        return file.path().substring(0, file.path().lastIndexOf('/') + 1);
    }

    private void scan(ReviewFile file) throws IOException {
        Optional<String> text = Unreviewed.text(file);
        if (name(file).equalsIgnoreCase(FileNames.LOADER)
                && !text.filter(FileFindings::isStockLoader).isPresent()) {
            add(file, 1, "loader", "a custom loader, which runs with the user's rights on every load", "");
        } else if (file.type() == ReviewFile.Type.EXECUTABLE) {
            add(file, 1, "executable", "can be run as a program", "");
        } else if (FileNames.isScript(name(file))
                && !name(file).equals(FileNames.LOADER)
                && nodes.contains(folder(file))) {
            add(file, 1, "script", "is offered to agents as a tool", "");
        }
        if (text.isEmpty()) {
            add(file, 1, "binary", "is binary or over 8 MiB, and was not scanned", "");
        } else if (file.type() == ReviewFile.Type.LINK) {
            add(file, 1, "link", "stands for another file", Printable.path(text.get()));
        } else {
            HiddenText.in(text.get()).stream()
                    .limit(MAX_LINES_OF_A_KIND)
                    .forEach(line ->
                            add(file, line.number(), "hidden-unicode", "has invisible characters", line.describe()));
            RULES.forEach(rule -> match(file, text.get(), rule));
            if (FileNames.isDefinition(name(file))) {
                match(file, text.get(), HEADER);
            }
        }
    }

    private void match(ReviewFile file, String text, Rule rule) {
        // A continued line is matched as one. Its length is kept, so offsets still give line numbers.
        String joined = text.replace("\\\n", "  ");
        Matcher matcher = rule.pattern().matcher(joined);
        int from = 0;
        for (int found = 0; found < MAX_LINES_OF_A_KIND && matcher.find(from); found++) {
            int lineStart = joined.lastIndexOf('\n', matcher.start()) + 1;
            int lineEnd = joined.indexOf('\n', matcher.start());
            from = lineEnd < 0 ? joined.length() : lineEnd;
            int start = Math.max(lineStart, matcher.start() - MAX_EVIDENCE / 4);
            String evidence = joined.substring(start, Math.min(from, start + MAX_EVIDENCE))
                    .strip();
            int line = 1
                    + (int) text.chars()
                            .limit(matcher.start())
                            .filter(c -> c == '\n')
                            .count();
            add(file, line, rule.kind(), rule.text(), Printable.line(evidence));
        }
    }

    /** Whether a loader is stock does not depend on where it lies. */
    private static boolean isStockLoader(String source) {
        Path team = Path.of(Environment.TEAM_FOLDER).toAbsolutePath();
        return source.indexOf('\r') < 0
                && StockLoader.read(source, new LoaderFolders(team.resolve("node"), Optional.of(team)))
                        .isPresent();
    }

    private void add(ReviewFile file, int line, String kind, String text, String evidence) {
        findings.add(new ReviewFinding(file.path(), line, kind, text, evidence));
    }
}
