package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.trust.AddedRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32;

/**
 * The pins in the record of a build or jar: the artifact that each node came from, and a stamp of each file that decides
 * the build's versions. Both are the same in every clone.
 *
 * @param stamps by {@code ./} and the file's path from the project's folder
 */
public record LibraryPins(SortedMap<String, Coordinates> nodes, SortedMap<String, String> stamps) {
    private static final String FILE = "./";
    private static final String ABSENT = "absent";

    public static LibraryPins parse(Map<String, String> pins) {
        LibraryPins parsed = new LibraryPins(new TreeMap<>(), new TreeMap<>());
        for (Map.Entry<String, String> pin : pins.entrySet()) {
            Optional<Coordinates> artifact = Coordinates.parse(pin.getValue());
            if (pin.getKey().startsWith(FILE)) {
                parsed.stamps.put(pin.getKey(), pin.getValue());
            } else if (artifact.isPresent()) {
                parsed.nodes.put(pin.getKey(), artifact.get());
            }
        }
        return parsed;
    }

    /**
     * Returns whether a record's text shows every build file as it is now. It knows only the lines that myteam writes, so
     * that a load parses no YAML; false means that the record must be read properly.
     */
    static boolean isPlainlyCurrent(String record, Path project) {
        int pins = record.indexOf("\npins:");
        for (int at = pins < 0 ? -1 : record.indexOf(FILE, pins); at >= 0; at = record.indexOf(FILE, at)) {
            int end = record.indexOf("\"\n    value: ", at);
            if (end < 0 || !record.startsWith("\n  - name: \"", at - "\n  - name: \"".length())) {
                return false;
            }
            String path = record.substring(at + FILE.length(), end);
            if (path.contains("\\")
                    || path.contains("\n")
                    || !record.startsWith("\"\n    value: " + stamp(project, path) + "\n", end)) {
                return false;
            }
            at = end;
        }
        return true;
    }

    /** Names the artifacts that a record's selected nodes came from. */
    public static String artifactsOf(AddedRecord record) {
        SortedSet<String> artifacts = new TreeSet<>();
        for (AddedRecord.Selected node : record.selection()) {
            artifacts.add(record.pins().getOrDefault(node.id(), "unknown"));
        }
        return artifacts.isEmpty() ? "none" : String.join(", ", artifacts);
    }

    /** Returns the stamps that files have now. */
    public static SortedMap<String, String> stampsOf(Collection<Path> files, Path project) {
        SortedMap<String, String> stamps = new TreeMap<>();
        for (Path file : files) {
            stamps.put(FILE + Environment.slashed(project.relativize(file)), stamp(file));
        }
        return stamps;
    }

    public Map<String, String> toMap() {
        Map<String, String> pins = new TreeMap<>(stamps);
        for (Map.Entry<String, Coordinates> node : nodes.entrySet()) {
            pins.put(node.getKey(), node.getValue().toString());
        }
        return pins;
    }

    /** Returns the first build file that is not as it was, as a path from the project's folder. */
    Optional<String> changedFile(Path project) {
        for (Map.Entry<String, String> recorded : stamps.entrySet()) {
            String path = recorded.getKey().substring(FILE.length());
            if (!stamp(project, path).equals(recorded.getValue())) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }

    private static String stamp(Path project, String path) {
        try {
            return stamp(project.resolve(path));
        } catch (InvalidPathException fromAnotherSystem) {
            return ABSENT;
        }
    }

    /**
     * Encoding, white space and a POM's comments do not count. The stamp only tells when to look again, so it is a CRC,
     * which starts faster than SHA-256.
     */
    private static String stamp(Path file) {
        String text;
        try {
            text = Files.exists(file) ? Text.decode(SmallFile.read(file)).content() : null;
        } catch (IOException unreadable) {
            text = null;
        }
        if (text == null) {
            return ABSENT;
        }
        String code = file.toString().endsWith(".xml") ? withoutComments(text) : text;
        byte[] bytes = code.getBytes(StandardCharsets.UTF_8);
        int kept = 0;
        for (byte each : bytes) {
            if (each < 0 || each > ' ') {
                bytes[kept++] = each;
            }
        }
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, kept);
        return "crc-" + Long.toHexString(crc.getValue());
    }

    private static String withoutComments(String xml) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (int open = xml.indexOf("<!--"); open >= 0; open = xml.indexOf("<!--", from)) {
            int close = xml.indexOf("-->", open);
            if (close < 0) {
                break;
            }
            kept.append(xml, from, open);
            from = close + "-->".length();
        }
        return kept.append(xml, from, xml.length()).toString();
    }
}
