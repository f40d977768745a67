package dev.myteam.cli.benchmark;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times the commands that read every node on a folder of real skills, beside another build, all in 256 MB. */
final class CorpusComparison {
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final int LOAD_ROUNDS = 12 * ROUNDS;
    private static final String WORDS = "write a commit message";
    private static final Pattern MATCH = Pattern.compile("with path `([^`]+)`");

    private final Sandbox theirs;
    private final Sandbox ours;
    private final Sandbox added;
    private final Sandbox tenfold;
    private final Sandbox whole;
    private final String version;

    private record Row(String name, Race.Runner theirs, Race.Runner ours, Optional<Race.Runner> added) {}

    private CorpusComparison(Projects projects, Projects others, Path folder) throws IOException {
        Corpus corpus = new Corpus(folder, projects.sandbox().root());
        this.theirs = corpus.downloaded(others);
        this.ours = corpus.downloaded(projects);
        this.added = corpus.added(projects);
        this.tenfold = corpus.tenfold(projects, ours);
        this.whole = corpus.downloadedWhole(projects);
        this.version = theirs.launch("--version").ok().strip();
    }

    /**
     * @param other a folder that has {@code bin/myteam}
     * @param queries files with a query on each line: its sort, its words, and the right skills' folder names, between tabs
     */
    static void run(Projects projects, Path other, Path folder, List<Path> queries) throws Exception {
        try (Projects others = new Projects(other)) {
            CorpusComparison comparison = new CorpusComparison(projects, others, folder);
            comparison.commands();
            comparison.load();
            comparison.scale();
            for (Path file : queries) {
                comparison.quality(file);
            }
        }
    }

    private void commands() throws Exception {
        Race race = new Race();
        List<Row> rows = new ArrayList<>();
        for (String line : List.of("search " + WORDS, "tree", "doctor", "trust status")) {
            String[] words = line.split(" ", -1);
            Race.Runner old = enter(race, theirs, words);
            rows.add(new Row(
                    "`" + line.replace(" " + WORDS, "") + "`",
                    old,
                    enter(race, ours, words),
                    Optional.of(enter(race, added, words))));
        }
        String[] show = {"trust", "show", "part-0"};
        rows.add(new Row(
                "`trust show` of a tenth", enter(race, theirs, show), enter(race, ours, show), Optional.empty()));
        race.run(ROUNDS);
        for (Row warm : List.copyOf(rows.subList(0, 3))) {
            Race cold = new Race();
            Race.Runner first = cold.addReport(ours.launcher(arguments(warm.ours())), () -> clearCaches(ours));
            cold.run(ROUNDS);
            rows.add(new Row("The first " + warm.name(), warm.theirs(), first, Optional.empty()));
        }
        System.out.printf(
                "%n%,d nodes.%n%n| Command | %s, ms | Downloads, ms | Times faster | Added and delivered, ms |%n|---|--:|--:|--:|--:|%n",
                ours.launch("tree", "--json").json().size(), version);
        for (Row row : rows) {
            print(
                    row.name(),
                    row.theirs().millis(),
                    row.ours().millis(),
                    row.added().map(Race.Runner::millis));
        }
        print(
                "`search` over MCP",
                overMcp(theirs, ROUNDS),
                overMcp(ours, 20 * ROUNDS),
                Optional.of(overMcp(added, 20 * ROUNDS)));
    }

    private void load() throws Exception {
        String path =
                ours.launch("search", "--json", WORDS).json().get(0).get("path").asText();
        Race race = new Race();
        Race.Runner old = enter(race, theirs, "get", "skill", path);
        Race.Runner once = enter(race, ours, "get", "skill", path);
        Race.Runner again = enter(race, ours, "get", "skill", path);
        race.run(LOAD_ROUNDS);
        System.out.printf(
                Locale.ROOT,
                "%n`get skill` takes %.1f ms, and %.1f ms with %s: %s. Against itself: %s.%n",
                once.millis(),
                old.millis(),
                version,
                Comparison.change(once, old),
                Comparison.change(once, again));
    }

    private void scale() throws Exception {
        System.out.printf("%n| Command | ms | Ten times the nodes, ms | Ratio | Peak MB |%n|---|--:|--:|--:|--:|%n");
        scale("`search`", ours.launcher("search", WORDS), tenfold.launcher("search", WORDS));
        scale("`tree`", ours.launcher("tree"), tenfold.launcher("tree"));
        scale("`doctor`", ours.launcher("doctor"), tenfold.launcher("doctor"));
        scale("`trust show`", ours.launcher("trust", "show", "part-0"), whole.launcher("trust", "show", "all"));
    }

    private static void scale(String name, ProcessBuilder few, ProcessBuilder many) throws Exception {
        Race race = new Race();
        Race.Runner small = race.addReport(few, () -> {});
        Race.Runner large = race.addReport(many, () -> {});
        race.run(ROUNDS);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.0f | %.1f | %d |%n",
                name,
                small.millis(),
                large.millis(),
                large.millis() / small.millis(),
                large.peakMegabytes());
    }

    private void quality(Path queries) throws IOException {
        System.out.printf("%nThe right skill is first, for %s:%n%n", queries.getFileName());
        System.out.printf("- %s: %s%n- This build: %s%n", version, score(theirs, queries), score(ours, queries));
    }

    private static String score(Sandbox team, Path queries) throws IOException {
        Map<String, Integer> asked = new TreeMap<>();
        Map<String, Integer> right = new TreeMap<>();
        try (McpSession session = new McpSession(team.launcher("mcp"))) {
            for (String line : Files.readAllLines(queries)) {
                String[] cells = line.split("\t", -1);
                Matcher first = MATCH.matcher(session.search(cells[1]));
                boolean isRight = first.find()
                        && List.of(cells[2].split(" ", -1)).contains(Folders.name(Path.of(first.group(1))));
                for (String sort : List.of("all", cells[0])) {
                    asked.merge(sort, 1, Integer::sum);
                    right.merge(sort, isRight ? 1 : 0, Integer::sum);
                }
            }
        }
        return String.join(
                ", ",
                asked.keySet().stream()
                        .map(sort -> sort + " " + right.get(sort) + " of " + asked.get(sort))
                        .toList());
    }

    private static double overMcp(Sandbox team, int calls) throws IOException {
        List<Double> times = new ArrayList<>();
        try (McpSession session = new McpSession(team.launcher("mcp"))) {
            session.search(WORDS);
            for (int i = 0; i < calls; i++) {
                long start = System.nanoTime();
                session.search(WORDS);
                times.add((System.nanoTime() - start) / 1e6);
            }
        }
        return Race.median(times);
    }

    private static Race.Runner enter(Race race, Sandbox team, String... arguments) throws IOException {
        return race.addReport(team.launcher(arguments), () -> {});
    }

    private static String[] arguments(Race.Runner runner) {
        return runner.command().command().stream().skip(1).toArray(String[]::new);
    }

    private static void clearCaches(Sandbox team) throws IOException {
        Folders.delete(team.root().resolve("cache/myteam/search"));
        Folders.delete(team.root().resolve("cache/myteam/intact"));
    }

    private static void print(String name, double theirs, double ours, Optional<Double> added) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.0f | %.1f | %s |%n",
                name,
                theirs,
                ours,
                theirs / ours,
                added.map(millis -> String.valueOf(Math.round(millis))).orElse(""));
    }
}
