package dev.myteam.internal.trust;

import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The {@code .source.yml} of what {@code add} installed, which is format 2. Such a folder is written only after its
 * review, so the gate treats it as the user's own text. {@code .source.sums} beside it lists upstream's files.
 *
 * <p>It holds no time and no person's name, so two branches that approve one version write the same bytes.
 *
 * @param origin those of {@link #ORIGIN_KEYS} that are known
 * @param whole whether an update also takes the nodes that are new in the source
 * @param removed the folders that the user removed, which no update brings back
 * @param pins what the source needs beside the commit to give the same files again
 * @param offered a short digest of each node that the source offered, by which an update tells the new ones
 */
public record AddedRecord(
        Map<String, String> origin,
        boolean whole,
        List<Selected> selection,
        List<String> removed,
        Map<String, String> pins,
        String offered) {
    /** The folder in {@code .myteam} for installs whose top folders are namespaces. */
    public static final String LIBRARIES = ".libraries";

    private static final List<String> ORIGIN_KEYS = List.of("repo", "host", "roster", "ref", "commit");
    private static final String FORMAT_KEY = "format:";
    private static final String FORMAT = "2";
    private static final String TOP = ".";

    /**
     * One node of the selection.
     *
     * @param id what its source calls it
     * @param folder its path from the install's top, which is empty
     */
    public record Selected(String id, String folder, Choice choice) {}

    /** How a node came to be selected. */
    public enum Choice {
        /** With all of its source, folder or plugin. */
        ALL,
        /** By its own name. */
        NAME,
        /** Because a selected node requires it. */
        REQUIRED
    }

    public AddedRecord {
        origin = Map.copyOf(origin);
        selection = List.copyOf(selection);
        removed = List.copyOf(new TreeSet<>(removed));
        pins = Collections.unmodifiableMap(new TreeMap<>(pins));
    }

    /**
     * Returns whether a folder is an added install. It only looks for keys, so a load parses nothing. It is none while git
     * has left the files of a held download there, which would pass for the user's.
     */
    public static boolean isAt(Path folder) {
        return isRecordedAt(folder) && !Incoming.isStranded(folder);
    }

    /** Returns whether a folder has a record of this format, whatever lies beside it. */
    public static boolean isRecordedAt(Path folder) {
        try {
            Path file = folder.resolve(Install.RECORD);
            String text = Files.exists(file)
                    ? "\n" + Text.decode(SmallFile.read(file)).content() + "\n"
                    : "";
            // A hook of the project's may have put a licence above it.
            int format = text.indexOf("\n" + FORMAT_KEY) + 1;
            return format > 0
                    && !text.contains("\nverification:")
                    && text.contains("\nselection:")
                    && isOurFormat(text.substring(format + FORMAT_KEY.length(), text.indexOf('\n', format)));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** A formatter may have quoted the number, or a person put a comment after it. */
    private static boolean isOurFormat(String value) {
        int comment = value.indexOf(" #");
        return (comment < 0 ? value : value.substring(0, comment))
                .replace("\"", "")
                .replace("'", "")
                .strip()
                .equals(FORMAT);
    }

    /** Reads the record in a folder. Fails, naming the remedy, if it is damaged. */
    public static AddedRecord read(Path root, Environment environment) throws IOException {
        Path file = root.resolve(Install.RECORD);
        String shown = Printable.line(environment.display(file));
        if (Install.isInConflict(root, Install.RECORD) || Install.isInConflict(root, Install.DOWNLOADED_SUMS)) {
            String sums = Printable.line(environment.display(root.resolve(Install.DOWNLOADED_SUMS)));
            throw new MyTeamException(
                    shown
                            + " or the list beside it has git's conflict markers, from a merge that is not finished. Take one side"
                            + " of both. That changes no other file, and what differs from that side counts as your edits.",
                    Shell.command(List.of("git", "checkout", "--ours", "--", shown, sums)));
        }
        return parse(SmallFile.read(file), shown);
    }

    static AddedRecord parse(byte[] bytes, String shown) {
        Settings record = Settings.parse(bytes, shown, Diagnostics.NONE);
        record.requireText("repo");
        Map<String, String> origin = new HashMap<>();
        for (String key : ORIGIN_KEYS) {
            Optional<String> value = record.text(key);
            if (value.isPresent()) {
                origin.put(key, value.get());
            }
        }
        List<Selected> selection = new ArrayList<>();
        for (Settings item : record.sections("selection")) {
            String id = item.requireText("id");
            selection.add(new Selected(id, folder(item.text("folder").orElse(id), item), choice(item)));
        }
        List<String> removed = new ArrayList<>();
        for (String folder : record.texts("removed").orElse(List.of())) {
            removed.add(folder(folder, record));
        }
        Map<String, String> pins = new HashMap<>();
        for (Settings pin : record.sections("pins")) {
            pins.put(pin.requireText("name"), pin.text("value").orElse(""));
        }
        return new AddedRecord(
                origin,
                record.text("whole").orElse("").equals("true"),
                selection,
                removed,
                pins,
                record.text("offered").orElse(""));
    }

    /** Returns whether a path from an install's top is a folder or lies in it. The empty folder is the top. */
    public static boolean isWithin(String path, String folder) {
        return folder.isEmpty() || path.equals(folder) || path.startsWith(folder + "/");
    }

    /** Returns this record without the nodes at and below a folder. With {@code forGood}, no update brings them back. */
    public AddedRecord without(String folder, boolean forGood) {
        return new AddedRecord(
                origin,
                whole,
                selection.stream()
                        .filter(node -> !isWithin(node.folder, folder))
                        .toList(),
                forGood ? Stream.concat(removed.stream(), Stream.of(folder)).toList() : removed,
                pins,
                offered);
    }

    /** Returns the text of the file. */
    public String text() {
        StringBuilder text = new StringBuilder(FORMAT_KEY + " " + FORMAT + "\n");
        for (String key : ORIGIN_KEYS) {
            text.append(origin.containsKey(key) ? line(key, origin.get(key)) : "");
        }
        text.append(whole ? "whole: true\n" : "").append("selection:\n");
        for (Selected node : selection.stream()
                .sorted(Comparator.comparing(Selected::folder))
                .toList()) {
            text.append(line("  - id", node.id))
                    .append(
                            node.folder.equals(node.id)
                                    ? ""
                                    : line("    folder", node.folder.isEmpty() ? TOP : node.folder))
                    .append(
                            node.choice == Choice.ALL
                                    ? ""
                                    : line("    by", node.choice.name().toLowerCase(Locale.ROOT)));
        }
        text.append(removed.isEmpty() ? "" : "removed:\n");
        removed.forEach(
                folder -> text.append("  - ").append(YamlText.scalar(folder)).append('\n'));
        text.append(pins.isEmpty() ? "" : "pins:\n");
        pins.forEach((name, value) -> text.append(line("  - name", name)).append(line("    value", value)));
        return text + (offered.isEmpty() ? "" : line("offered", offered));
    }

    private static String folder(String stored, Settings place) {
        try {
            if (!stored.equals(TOP)) {
                SafePaths.check(stored);
            }
            return stored.equals(TOP) ? "" : stored;
        } catch (MyTeamException outside) {
            throw place.error(
                    "folder", "'" + Printable.path(stored) + "' is not a folder inside the install; fix that line");
        }
    }

    private static Choice choice(Settings item) {
        return switch (item.text("by").orElse("")) {
            case "name" -> Choice.NAME;
            case "required" -> Choice.REQUIRED;
            default -> Choice.ALL;
        };
    }

    private static String line(String key, String value) {
        return key + ": " + YamlText.scalar(value) + "\n";
    }
}
