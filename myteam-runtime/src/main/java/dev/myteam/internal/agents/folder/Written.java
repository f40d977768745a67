package dev.myteam.internal.agents.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Sums;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What an earlier sync or delivery left at one place. Files say so themselves; a link is known from the record.
 *
 * @param state a text that equals the wanted content's if the place is up to date
 * @param edited whether the user has changed one of its files
 * @param added the relative paths of the user's own files in a skill's folder
 * @param loads the node path in its command, if it is a stub
 */
public record Written(
        Stamp stamp, Form form, String state, boolean edited, List<String> added, Optional<String> loads) {
    /** The file in which a copy lists its digests. */
    public static final String SUMS = ".myteam-sync";

    private static final Pattern COMMAND = Pattern.compile(
            "follow what it prints:(?:\n\n|\\\\n\\\\n) {4}myteam get \\w+ '?(?:\\./)?(.+?)'?(?:\n|\\\\n\")");

    /** The shapes that a place can have. */
    public enum Form {
        SINGLE,
        COPY,
        LINK,
        /** A link that a checkout wrote as a file with its target as the text, as git does where it cannot link. */
        BROKEN_LINK
    }

    /**
     * Looks at a role's file or a skill's folder.
     *
     * @param single where a single file would be, relative to the place
     * @param links the targets of the links that are recorded for the place
     * @return empty if myteam wrote nothing there
     */
    static Optional<Written> at(Path place, String single, Set<String> links) throws IOException {
        boolean isLink = Files.isSymbolicLink(place);
        if (isLink || (!links.isEmpty() && Files.isRegularFile(place))) {
            String target = isLink
                    ? Environment.slashed(Files.readSymbolicLink(place))
                    : text(place).strip();
            Form form = isLink ? Form.LINK : Form.BROKEN_LINK;
            return Optional.of(new Written(Stamp.DELIVERY, form, target, false, List.of(), Optional.empty()))
                    .filter(link -> links.contains(target));
        }
        String listed = text(place.resolve(SUMS));
        String text = text(place.resolve(single));
        for (Stamp stamp : Stamp.values()) {
            if (listed.startsWith(stamp.heading())) {
                Sums copied =
                        Sums.parse(listed.substring(stamp.heading().length()).getBytes(UTF_8));
                return Optional.of(copy(place, stamp, copied, loads(text)));
            }
        }
        for (Stamp stamp : List.of(Stamp.DELIVERY, Stamp.SYNC)) {
            Stamp.State state = stamp.in(text);
            if (state != Stamp.State.ABSENT) {
                List<String> added = files(place).stream()
                        .filter(path -> !path.equals(single))
                        .toList();
                return Optional.of(
                        new Written(stamp, Form.SINGLE, text, state == Stamp.State.EDITED, added, loads(text)));
            }
        }
        return Optional.empty();
    }

    private static Written copy(Path place, Stamp stamp, Sums copied, Optional<String> loads) throws IOException {
        Map<String, Sums.Sum> present = new HashMap<>();
        List<String> added = new ArrayList<>();
        boolean edited = false;
        for (String path : files(place)) {
            if (copied.get(path).isPresent()) {
                Sums.Sum sum = sum(place.resolve(path));
                present.put(path, sum);
                edited |= !copied.get(path).equals(Optional.of(sum));
            } else {
                added.add(path);
            }
        }
        return new Written(stamp, Form.COPY, Sums.of(present).text(), edited, List.copyOf(added), loads);
    }

    private static Optional<String> loads(String text) {
        Matcher command = COMMAND.matcher(text);
        return command.find() ? Optional.of(command.group(1).replace("'\\''", "'")) : Optional.empty();
    }

    private static List<String> files(Path place) throws IOException {
        try (Stream<Path> all = Files.walk(place)) {
            return all.filter(path -> !Files.isDirectory(path, NOFOLLOW_LINKS))
                    .map(path -> Environment.slashed(place.relativize(path)))
                    .filter(path -> !path.equals(SUMS) && !("/" + path).contains("/__pycache__/"))
                    .toList();
        }
    }

    private static Sums.Sum sum(Path file) throws IOException {
        if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            return new Sums.Sum(Digests.exact(new byte[0]), true);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new Sums.Sum(Digests.content(in), false);
        }
    }

    private static String text(Path file) throws IOException {
        boolean couldBeOurs = Files.isRegularFile(file, NOFOLLOW_LINKS)
                && Files.isReadable(file)
                && Files.size(file) <= Text.MAX_BYTES;
        return couldBeOurs ? Text.decode(SmallFile.read(file)).content() : "";
    }
}
