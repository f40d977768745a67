package dev.myteam.internal.registry.pins;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A project's {@code .myteam/providers.yml}: sorted and stable so that it diffs well, and meant to be committed. */
public final class ProvidersFile {
    private static final String FORMAT = "1";
    private static final String HEADER = "# Written by `myteam provider` and `myteam trust`. Commit it.\n";
    private static final int DIGEST_DIGITS = 64;

    private ProvidersFile() {}

    public static Path of(Project project) {
        return project.teamFolder().resolve("providers.yml");
    }

    /**
     * Reads the entries. There need be no file.
     *
     * @throws MyTeamException with {@code file:line}, if it is damaged or in a later format
     */
    public static List<AddedProvider> read(Project project, Environment environment) {
        Path file = of(project);
        return Files.exists(file) ? parse(new Gate(environment).read(file), environment.display(file)) : List.of();
    }

    /** As {@link #read}, from a file's bytes and its name in messages. */
    public static List<AddedProvider> parse(byte[] bytes, String shown) {
        Settings settings = Settings.parse(bytes, shown, Diagnostics.NONE);
        String format = settings.text("format").orElse(FORMAT);
        if (!format.equals(FORMAT)) {
            throw settings.error(
                    "format",
                    "it is in format " + Printable.path(format) + ", and this myteam knows format " + FORMAT
                            + "; upgrade myteam");
        }
        Map<String, AddedProvider> byId = new TreeMap<>();
        for (Settings item : settings.allowOnly("format", "providers").sections("providers")) {
            AddedProvider entry = entry(item);
            if (byId.put(entry.id(), entry) != null) {
                throw item.error("coordinates", entry.id() + " is listed twice; keep one");
            }
        }
        return List.copyOf(byId.values());
    }

    /** Replaces the file. Hold the {@linkplain JarStore#lock lock} from the read to the write. */
    public static void write(Project project, Collection<AddedProvider> entries) throws IOException {
        AtomicFile.write(
                of(project),
                HEADER + "format: " + FORMAT + "\nproviders:" + (entries.isEmpty() ? " []\n" : "\n")
                        + entries.stream()
                                .sorted(Comparator.comparing(AddedProvider::id))
                                .map(ProvidersFile::yaml)
                                .collect(Collectors.joining()));
    }

    private static AddedProvider entry(Settings item) {
        item.allowOnly("coordinates", "repository", "jars", "approved_jars", "history");
        List<PinnedJar> jars = pins(item, "jars");
        if (jars.isEmpty()) {
            throw item.error("jars", "the entry pins no jar; delete it, and use 'myteam provider add'");
        }
        List<Event> history = new ArrayList<>();
        for (Settings event : item.sections("history")) {
            history.add(Event.read(event));
        }
        return new AddedProvider(
                coordinates(item, "coordinates"),
                item.text("repository"),
                jars,
                pins(item, "approved_jars"),
                List.copyOf(history));
    }

    private static List<PinnedJar> pins(Settings entry, String key) {
        List<PinnedJar> pins = new ArrayList<>();
        for (Settings jar : entry.sections(key)) {
            jar.allowOnly("artifact", "sha256", "namespaces", "skills");
            pins.add(new PinnedJar(
                    coordinates(jar, "artifact"),
                    digest(jar),
                    jar.texts("namespaces").orElse(List.of()),
                    skills(jar)));
        }
        return List.copyOf(pins);
    }

    private static Coordinates coordinates(Settings item, String key) {
        Optional<Coordinates> parsed = Coordinates.parse(item.text(key).orElse(""));
        if (parsed.isEmpty()) {
            throw item.error(key, "'" + key + "' must be GROUP:ARTIFACT:VERSION");
        }
        return parsed.get();
    }

    private static String digest(Settings jar) {
        String digest = jar.text("sha256").orElse("");
        boolean valid = digest.length() == DIGEST_DIGITS;
        for (int i = 0; valid && i < DIGEST_DIGITS; i++) {
            valid = "0123456789abcdef".indexOf(digest.charAt(i)) >= 0;
        }
        if (!valid) {
            throw jar.error("sha256", "'sha256' must be 64 hex digits in lower case");
        }
        return digest;
    }

    private static List<NodePath> skills(Settings jar) {
        List<NodePath> skills = new ArrayList<>();
        for (String path : jar.texts("skills").orElse(List.of())) {
            try {
                skills.add(NodePath.of(path));
            } catch (IllegalArgumentException e) {
                throw jar.error("skills", Printable.line(String.valueOf(e.getMessage())));
            }
        }
        return List.copyOf(skills);
    }

    private static String yaml(AddedProvider entry) {
        return "  - coordinates: " + YamlText.scalar(entry.coordinates().toString()) + "\n"
                + entry.repository()
                        .map(url -> "    repository: " + YamlText.scalar(url) + "\n")
                        .orElse("")
                + list("    jars", entry.jars(), ProvidersFile::yaml)
                + list("    approved_jars", entry.approvedJars(), ProvidersFile::yaml)
                + list("    history", entry.history(), event -> event.yaml("      "));
    }

    private static String yaml(PinnedJar pin) {
        Function<Object, String> item = name -> "          - " + YamlText.scalar(name.toString()) + "\n";
        return "      - artifact: " + YamlText.scalar(pin.artifact().toString()) + "\n"
                + "        sha256: \"" + pin.sha256() + "\"\n"
                + list("        namespaces", pin.namespaces(), item)
                + list("        skills", pin.skills(), item);
    }

    private static <T> String list(String key, List<T> items, Function<? super T, String> lines) {
        return items.isEmpty() ? "" : items.stream().map(lines).collect(Collectors.joining("", key + ":\n", ""));
    }
}
