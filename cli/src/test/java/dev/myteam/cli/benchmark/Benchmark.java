package dev.myteam.cli.benchmark;

import dev.myteam.cli.testing.Distribution;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** Run by {@code cli/benchmark}. Prints the tables of docs/performance.md. */
public final class Benchmark {
    private static final String SUFFIX = "Part.class";

    private Benchmark() {}

    /** Takes the names of parts, none for all, or {@code --beside} and optionally another build's folder. */
    public static void main(String[] arguments) throws Exception {
        SortedMap<String, String> parts = parts();
        List<String> asked = arguments.length == 0 ? List.copyOf(parts.keySet()) : List.of(arguments);
        boolean beside = asked.get(0).equals("--beside") && asked.size() <= 2;
        boolean corpus = asked.get(0).equals("--corpus") && asked.size() >= 3;
        if (!beside && !corpus && !parts.keySet().containsAll(asked)) {
            System.err.println("usage: cli/benchmark [" + String.join("] [", parts.keySet()) + "] | --beside [PREFIX]"
                    + " | --corpus FOLDER PREFIX [QUERIES]...");
            System.exit(2);
        }
        System.out.printf(
                "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        try (Projects projects = new Projects(Distribution.folder())) {
            if (beside) {
                Comparison.run(projects, asked.size() == 2 ? Path.of(asked.get(1)) : Distribution.folder());
                return;
            } else if (corpus) {
                List<Path> paths = asked.stream().skip(1).map(Path::of).toList();
                CorpusComparison.run(projects, paths.get(1), paths.get(0), paths.subList(2, paths.size()));
                return;
            }
            for (String name : asked) {
                Class.forName(parts.get(name))
                        .asSubclass(Part.class)
                        .getDeclaredConstructor()
                        .newInstance()
                        .run(projects);
            }
        }
    }

    /** Returns the class of each {@link Part}, by its name on the command line. */
    private static SortedMap<String, String> parts() throws IOException, URISyntaxException {
        SortedMap<String, String> parts = new TreeMap<>();
        for (String file :
                Folders.names(Path.of(Part.class.getResource(SUFFIX).toURI()).getParent())) {
            if (file.endsWith(SUFFIX) && !file.equals(SUFFIX) && !file.contains("$")) {
                String name = file.substring(0, file.length() - SUFFIX.length());
                parts.put(
                        name.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT),
                        Part.class.getPackageName() + "." + name + "Part");
            }
        }
        return parts;
    }
}
