package dev.myteam.internal.agents.sync;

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
import java.util.stream.Stream;

/**
 * What an earlier sync left at one place. It is told from the files alone, and no link is ever sync's.
 *
 * @param sums of the files that sync wrote and that are still there, as they are now
 * @param edited whether the user has changed one of them
 * @param added the relative paths of the user's own files in a skill's folder
 */
record Written(Sums sums, boolean isCopy, boolean edited, List<String> added) {
    static final String SUMS = ".myteam-sync";
    static final String SUMS_HEADING = "# Written by myteam sync; format 1\n";

    /**
     * Looks at a role's file or a skill's folder.
     *
     * @param stub where a stub would be, relative to the place
     * @return empty if sync wrote nothing there
     */
    static Optional<Written> at(Path place, String stub) throws IOException {
        if (Files.isSymbolicLink(place)) {
            return Optional.empty();
        }
        String listed = text(place.resolve(SUMS));
        boolean isCopy = listed.startsWith(SUMS_HEADING);
        Stamp.State stamp = isCopy ? Stamp.State.ABSENT : Stamp.of(text(place.resolve(stub)));
        if (!isCopy && stamp == Stamp.State.ABSENT) {
            return Optional.empty();
        }
        Sums copied =
                isCopy ? Sums.parse(listed.substring(SUMS_HEADING.length()).getBytes(UTF_8)) : Sums.EMPTY;
        Map<String, Sums.Sum> present = new HashMap<>();
        List<String> added = new ArrayList<>();
        boolean edited = stamp == Stamp.State.EDITED;
        for (String path : files(place)) {
            if (isCopy ? copied.get(path).isPresent() : path.equals(stub)) {
                Sums.Sum sum = sum(place.resolve(path));
                present.put(path, sum);
                edited |= isCopy && !copied.get(path).equals(Optional.of(sum));
            } else if (!path.equals(SUMS) && !("/" + path).contains("/__pycache__/")) {
                added.add(path);
            }
        }
        return Optional.of(new Written(Sums.of(present), isCopy, edited, List.copyOf(added)));
    }

    boolean matches(SyncContent content) {
        return isCopy == content.isCopy() && sums.text().equals(content.sums().text());
    }

    private static List<String> files(Path place) throws IOException {
        try (Stream<Path> all = Files.walk(place)) {
            return all.filter(path -> !Files.isDirectory(path, NOFOLLOW_LINKS))
                    .map(path -> Environment.slashed(place.relativize(path)))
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
