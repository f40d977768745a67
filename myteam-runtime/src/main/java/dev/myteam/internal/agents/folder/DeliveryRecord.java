package dev.myteam.internal.agents.folder;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What was delivered, and what was added to the user's own files. It keeps each node's name, and is the only claim on a
 * link. Each line is a JSON array that stands alone, so git can merge two branches' records by keeping both sides.
 *
 * @param base the real folder that its places are relative to
 */
public record DeliveryRecord(Path base, Set<Entry> entries, Set<String> additions) {
    /** The record's folder, in the team folder or the data folder. */
    public static final String FOLDER = ".delivered";

    /** The link of a place that stays a copy, because a link did not work there. */
    public static final String NO_LINK = "copy";

    private static final String FILE = "record";
    private static final String LEAD = "# Delivered by myteam; format ";
    private static final String ADDITION = "added";
    private static final int MAX_BYTES = 64 << 20;

    /**
     * One delivered place.
     *
     * @param what {@code skill}, {@code role} or {@code index}
     * @param place in a real folder
     * @param link its link's target, {@link #NO_LINK}, or the empty string
     */
    public record Entry(String what, Path place, NodePath node, String link) {
        /** Returns the folder that it links to, if it is a link. */
        public Optional<Path> target() {
            return link.isEmpty() || link.equals(NO_LINK)
                    ? Optional.empty()
                    : Optional.of(place.resolveSibling(link).normalize());
        }
    }

    public static DeliveryRecord empty(Path base) {
        return new DeliveryRecord(Folders.real(base), new LinkedHashSet<>(), new TreeSet<>());
    }

    /** Reads the record in a folder. A line that cannot be read, such as a conflict marker, is passed over. */
    public static DeliveryRecord read(Path folder, Path base, Environment environment) throws IOException {
        Path file = folder.resolve(FOLDER).resolve(FILE);
        String text = Files.exists(file)
                ? Text.decode(SmallFile.read(file, MAX_BYTES)).content()
                : "";
        return parse(text, base)
                .orElseThrow(() -> new MyTeamException(Printable.line(environment.display(file))
                        + " is in a newer format, so it is neither used nor changed; upgrade myteam"));
    }

    /** Returns the record in a text, unless that is in a newer format. */
    static Optional<DeliveryRecord> parse(String text, Path base) {
        DeliveryRecord record = empty(base);
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.startsWith(LEAD) && !line.equals(LEAD + 1)) {
                return Optional.empty();
            } else if (line.startsWith("[")) {
                record.readLine(line);
            }
        }
        return Optional.of(record);
    }

    /** Returns the entries of the places in one folder. */
    public List<Entry> in(Path folder) {
        Path real = Folders.real(folder);
        return entries.stream()
                .filter(entry -> real.equals(entry.place.getParent()))
                .toList();
    }

    /** Returns what gives the targets of the links that were made at a place. */
    public Function<Path, Set<String>> links() {
        Map<Path, Set<String>> links = entries.stream()
                .filter(entry -> entry.target().isPresent())
                .collect(Collectors.groupingBy(Entry::place, Collectors.mapping(Entry::link, Collectors.toSet())));
        return place -> links.getOrDefault(Folders.real(Folders.parent(place)).resolve(Folders.name(place)), Set.of());
    }

    /** Returns a record with the lines of both. */
    public DeliveryRecord and(DeliveryRecord other) {
        return new DeliveryRecord(
                base,
                Stream.concat(entries.stream(), other.entries.stream()).collect(Collectors.toSet()),
                Stream.concat(additions.stream(), other.additions.stream()).collect(Collectors.toSet()));
    }

    /** Writes it into a folder, unless it is there already. An empty one is deleted. */
    public void write(Path folder) throws IOException {
        Path own = folder.resolve(FOLDER);
        if (entries.isEmpty() && additions.isEmpty()) {
            Folders.delete(own);
            return;
        }
        writeIfChanged(own.resolve(".gitattributes"), FILE + " merge=union\n");
        writeIfChanged(own.resolve(FILE), text());
    }

    String text() {
        return LEAD + "1\n"
                + Stream.concat(
                                entries.stream()
                                        .map(entry -> List.of(
                                                entry.what,
                                                Environment.slashed(base.relativize(entry.place)),
                                                entry.node.toString(),
                                                entry.link)),
                                additions.stream().map(addition -> List.of(ADDITION, addition)))
                        .map(line -> Json.compact(line) + "\n")
                        .sorted()
                        .collect(Collectors.joining());
    }

    private static void writeIfChanged(Path file, String text) throws IOException {
        if (!Files.exists(file)
                || !Text.decode(SmallFile.read(file, MAX_BYTES)).content().equals(text)) {
            AtomicFile.write(file, text);
        }
    }

    private void readLine(String line) {
        try {
            List<String> words = Json.parse(line) instanceof List<?> list
                    ? list.stream().map(String::valueOf).toList()
                    : List.of();
            if (words.size() == 2 && words.get(0).equals(ADDITION)) {
                additions.add(words.get(1));
            } else if (words.size() == 4) {
                Entry entry = new Entry(
                        words.get(0), base.resolve(words.get(1)).normalize(), NodePath.of(words.get(2)), words.get(3));
                // Only a place with a folder above it, and a target that this system can spell, is of use.
                if (entry.place.getParent() != null
                        && entry.target().map(Path::isAbsolute).orElse(true)) {
                    entries.add(entry);
                }
            }
        } catch (IOException | IllegalArgumentException damaged) {
            // Copies and sub-agent files say themselves whose they are, and a link that is not listed is left alone.
        }
    }
}
