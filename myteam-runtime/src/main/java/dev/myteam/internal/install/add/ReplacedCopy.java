package dev.myteam.internal.install.add;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Backups;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.PendingVersion;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Another tool's copy of a skill, or its link to one, that goes when a pending version is approved.
 *
 * @param fingerprint of the copy when it was read
 * @param path from the project's folder, or for the pool from the user's home
 * @param folder of the node that takes its place
 */
record ReplacedCopy(String fingerprint, String path, String folder) {
    private static final Pattern TEXT = Pattern.compile("(?s)(\\S+) ([^\\t]+)\\t(.*)");

    static ReplacedCopy of(Path base, Path entry, String folder) throws IOException {
        return new ReplacedCopy(fingerprint(entry), Environment.slashed(base.relativize(entry)), folder);
    }

    /** Returns those of a version whose nodes it still selects. */
    static List<ReplacedCopy> of(PendingVersion version) {
        return version.replaces().stream()
                .map(TEXT::matcher)
                .filter(Matcher::matches)
                .map(parts -> new ReplacedCopy(parts.group(1), parts.group(2), parts.group(3)))
                .filter(copy -> Stream.of(copy.path.split("/", -1)).allMatch(NodePath::isSegment))
                .filter(copy -> version.record().selection().stream()
                        .anyMatch(node -> node.folder().equals(copy.folder)))
                .toList();
    }

    /** Returns it as {@link PendingVersion#replaces} holds it. */
    String text() {
        return fingerprint + " " + path + "\t" + folder;
    }

    /** Returns where the copies of a version still lie, and fails if one has changed since it was read. */
    static List<Path> locate(PendingVersion version, AddedPlace place, Environment environment) throws IOException {
        List<Path> found = new ArrayList<>();
        for (ReplacedCopy copy : of(version)) {
            Path base = Folders.real(
                    AddedSources.project(place).or(environment::home).orElseThrow());
            Path entry = base.resolve(copy.path);
            if (!Files.exists(entry, LinkOption.NOFOLLOW_LINKS)
                    || !Folders.real(Folders.parent(entry)).equals(Folders.parent(entry))) {
                continue;
            }
            if (!fingerprint(entry).equals(copy.fingerprint)) {
                throw new MyTeamException(
                        Printable.path(copy.path)
                                + " has changed since it was read for this review. Nothing was written;"
                                + " add the lock file again, to take that change too.",
                        place.pooled()
                                ? "myteam add --global ~/.agents/.skill-lock.json"
                                : Shell.myteam("add", environment.display(base.resolve("skills-lock.json"))));
            }
            found.add(entry);
        }
        return found;
    }

    /** Copies folders to one backup, in which each keeps the name of its agent's folder. Links need none. */
    static Optional<Path> backUp(List<Path> entries, Path scratch, Environment environment) throws IOException {
        Path gathered = scratch.resolve("skills");
        for (Path entry : entries) {
            if (!Files.isSymbolicLink(entry)) {
                String agent = Folders.name(Folders.parent(Folders.parent(entry)));
                Path copy = gathered.resolve(agent.replaceFirst("^\\.", "")).resolve(Folders.name(entry));
                Files.createDirectories(Folders.parent(copy));
                Folders.share(entry, copy);
            }
        }
        return Files.exists(gathered) ? Optional.of(Backups.keep(gathered, environment)) : Optional.empty();
    }

    private static String fingerprint(Path entry) throws IOException {
        return Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                ? InstallScan.ofUnlisted(entry).content().fingerprint()
                : InstallScan.sum(entry).digest();
    }
}
