package dev.myteam.internal.install.review;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.HiddenText;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.ReviewFinding.Rank;
import dev.myteam.internal.nodes.loader.LoaderFolders;
import dev.myteam.internal.nodes.loader.StockLoader;
import dev.myteam.internal.trust.AgentFiles;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.ReviewFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds, in each file by itself, what runs, what an agent obeys unasked and what cannot be read. */
final class FileFindings {
    private static final int MAX_HIDDEN_LINES = 10;
    private static final Pattern OTHER_SETTINGS =
            Pattern.compile("(?i)/(?:mcp\\.json|\\.envrc|\\.vscode/(?:tasks|settings)\\.json)$");
    private static final Pattern HOOKS =
            Pattern.compile("(?i)/hooks(?:-\\w+)?\\.json$|/\\.github/hooks/|/\\.(?:husky|githooks)/");

    private final ReviewFile file;
    private final String name;
    private final List<ReviewFinding> findings = new ArrayList<>();

    private FileFindings(ReviewFile file) {
        this.file = file;
        this.name = name(file.path());
    }

    /** Returns the findings in {@code unread}, which are some of {@code files}. */
    static List<ReviewFinding> in(List<ReviewFile> files, List<ReviewFile> unread) throws IOException {
        Set<String> nodes = files.stream()
                .map(ReviewFile::path)
                .filter(path -> FileNames.isDefinition(name(path)))
                .map(FileFindings::folder)
                .collect(Collectors.toSet());
        try {
            return unread.parallelStream()
                    .flatMap(file -> new FileFindings(file).find(nodes).stream())
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    static String name(String path) {
        return path.substring(folder(path).length());
    }

    /** Returns the folder that a file is in, with its final slash, or the empty string. */
    static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private List<ReviewFinding> find(Set<String> nodes) {
        try {
            Optional<String> text = Unreviewed.text(file);
            findWhatRuns(text, folder(file.path()).isEmpty() || nodes.contains(folder(file.path())));
            findWhatAgentsObey();
            if (text.isEmpty()) {
                findWhatIsUnreadable();
            } else if (file.type() == ReviewFile.Type.LINK) {
                findWhereItLeads(text.get());
            } else {
                findInText(new ScannedText(file.path(), text.get()));
            }
            return findings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void findWhatRuns(Optional<String> text, boolean inNode) {
        if (name.equalsIgnoreCase(FileNames.LOADER)
                && text.filter(FileFindings::isStockLoader).isEmpty()) {
            add("loader", Rank.HIGH, "a custom loader, which runs with the user's rights on every load", "");
        } else if (file.type() == ReviewFile.Type.EXECUTABLE) {
            add("executable", Rank.LOW, "can be run as a program", "");
        } else if (FileNames.isScript(name) && !name.equals(FileNames.LOADER) && inNode) {
            add("script", Rank.LOW, "is offered to agents as a tool", "");
        }
    }

    private void findWhatAgentsObey() {
        String path = "/" + file.path();
        if (HOOKS.matcher(path).find()) {
            add("hooks", Rank.HIGH, "names commands that run by themselves wherever it is installed", "");
        } else if (AgentFiles.isRead(file.path())) {
            add("agent-config", Rank.HIGH, "is read by agents unasked, as instructions or settings", "");
        } else if (OTHER_SETTINGS.matcher(path).find()) {
            add("agent-config", Rank.MEDIUM, "configures an agent, editor or shell that works in its folder", "");
        }
    }

    private void findWhereItLeads(String target) {
        long steps = Stream.of(target.split("/", -1)).filter(".."::equals).count();
        boolean leaves = target.startsWith("/")
                || steps > file.path().chars().filter(c -> c == '/').count();
        if (leaves) {
            add("link", Rank.HIGH, "may lead out of these files", Printable.path(target));
        } else {
            add("link", Rank.LOW, "stands for another file", Printable.path(target));
        }
    }

    private void findWhatIsUnreadable() throws IOException {
        if (name.endsWith(".class")) {
            add("binary", Rank.MEDIUM, "is compiled code, which was not scanned", "Java class");
        } else if (Unreviewed.media(file).isPresent()) {
            add("binary", Rank.LOW, "is a font or a bitmap", "");
        } else {
            add("binary", Rank.MEDIUM, "is binary or over 8 MiB, and was not scanned", "");
        }
    }

    private void findInText(ScannedText text) {
        HiddenText.in(text.text()).stream()
                .limit(MAX_HIDDEN_LINES)
                .forEach(line -> findings.add(new ReviewFinding(
                        file.path(),
                        line.number(),
                        "hidden-unicode",
                        Rank.HIGH,
                        "has invisible characters",
                        line.describe())));
        LineFindings.scan(text);
        EncodedFindings.scan(text);
        if (text.isMarkdown()) {
            MarkdownFindings.scan(text);
        }
        findings.addAll(text.findings());
    }

    /** Whether a loader is stock does not depend on where it lies. */
    private static boolean isStockLoader(String source) {
        Path team = Path.of(Environment.TEAM_FOLDER).toAbsolutePath();
        return source.indexOf('\r') < 0
                && StockLoader.read(source, new LoaderFolders(team.resolve("node"), Optional.of(team)))
                        .isPresent();
    }

    private void add(String kind, Rank rank, String text, String evidence) {
        findings.add(new ReviewFinding(file.path(), 1, kind, rank, text, evidence));
    }
}
