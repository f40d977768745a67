package dev.myteam.internal.trust;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.trust.Sums.Sum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Every file that was fetched into an install's folder since its last approval.
 *
 * <p>{@code git stash}, {@code reset} and {@code checkout} put back an older record but leave new files, which would then
 * pass for the user's. So each unapproved version leaves a list of its files in {@code .source.incoming}. A list is a new
 * file too, so git leaves it, commits it or cleans it away along with them. If git ignores some of them, a second list lies
 * where git ignores it as well.
 */
public final class Incoming {
    public static final String FOLDER = ".source.incoming";

    private static final String IGNORED = "ignored";
    private static final int NAME_LENGTH = 16;

    private final Path root;
    private final List<Sums> versions = new ArrayList<>();

    private Incoming(Path root) {
        this.root = root;
    }

    /** Reads an install's lists, with that of its content as downloaded. They can only add to what is held. */
    public static Incoming in(Path root) throws IOException {
        Incoming incoming = new Incoming(root);
        incoming.add(root.resolve(Install.DOWNLOADED_SUMS));
        return incoming.withLists();
    }

    private Incoming withLists() throws IOException {
        for (Path folder : List.of(root.resolve(FOLDER), root.resolve(FOLDER).resolve(IGNORED))) {
            if (Files.isDirectory(folder)) {
                for (String name : Folders.names(folder)) {
                    if (name.length() == NAME_LENGTH) {
                        add(folder.resolve(name));
                    }
                }
            }
        }
        return this;
    }

    /** Returns the path, from the install's top, of the list of a version. */
    public static String listOf(Sums version) {
        return FOLDER + "/" + name(version);
    }

    /** Notes that a version's files are in the folder and not approved. */
    public static void note(Path root, Sums version) throws IOException {
        AtomicFile.write(root.resolve(listOf(version)), version.text());
    }

    /** Notes it a second time, in a file that git ignores. */
    public static void noteIgnored(Path root, Sums version) throws IOException {
        Path folder = root.resolve(FOLDER).resolve(IGNORED);
        AtomicFile.write(folder.resolve(".gitignore"), "*\n");
        AtomicFile.write(folder.resolve(name(version)), version.text());
    }

    /** Deletes the lists, once all that they name is approved or gone. */
    public static void clear(Path root) throws IOException {
        Folders.delete(root.resolve(FOLDER));
    }

    /** Returns whether a folder without a download's record still has a file that one of its lists names. */
    static boolean isStranded(Path folder) {
        try {
            return Files.exists(folder.resolve(FOLDER))
                    && new Incoming(folder)
                            .withLists()
                            .firstLeftOver(Sums.EMPTY)
                            .isPresent();
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** Returns whether a file is exactly as it was fetched, under its real name or its harmless one. */
    public boolean has(String path, Sum sum) {
        for (Sums version : versions) {
            if (version.get(AgentFiles.realPath(path)).equals(Optional.of(sum))
                    || version.get(path).equals(Optional.of(sum))) {
                return true;
            }
        }
        return false;
    }

    /** Returns these sums with every fetched path that they lack. */
    Sums addedTo(Sums known) {
        Sums all = known;
        for (Sums version : versions) {
            all = version.text().equals(known.text()) ? all : all.and(version);
        }
        return all;
    }

    /** Returns a fetched file that is in the folder although it is not among the approved ones. */
    Optional<String> firstLeftOver(Sums approved) throws IOException {
        for (Sums version : versions) {
            if (version.text().equals(approved.text())) {
                continue;
            }
            for (String listed : version.all().keySet()) {
                // No fingerprint covers a list, so nothing else notices spaces that an editor left after a name.
                for (String path : List.of(listed, listed.stripTrailing())) {
                    if (approved.get(path).isEmpty() && isThere(path)) {
                        return Optional.of(path);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean isThere(String path) throws IOException {
        if (!SafePaths.isPlain(path) || Install.isRecordFile(path)) {
            return false;
        }
        Path file = InstallScan.locate(root, path);
        return Files.exists(file, NOFOLLOW_LINKS) && !Files.isDirectory(file, NOFOLLOW_LINKS);
    }

    private void add(Path list) {
        Sums version = Install.readSums(list);
        if (version != null) {
            versions.add(version);
        }
    }

    private static String name(Sums version) {
        return version.fingerprint().substring(Digests.PREFIX.length(), Digests.PREFIX.length() + NAME_LENGTH);
    }
}
