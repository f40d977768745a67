package dev.myteam.internal.trust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.trust.Sums.Sum;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An install's folder as it is now, compared with the paths that are known to belong to it. Hashes the whole install.
 *
 * @param content what an approval covers: the known or fetched paths that still exist, any added definition, loader, tool or
 *     manifest, and added code that the known code could import
 * @param userFiles every other added path, sorted; a folder with nothing of the content in it is named once, whole
 */
public record InstallScan(Sums content, List<String> userFiles) {
    /** Scans a folder. A known link that git checked out as a plain file holding its target still counts as that link. */
    public static InstallScan of(Path root, Sums known) throws IOException {
        InstallScan scan = new Scanner(root, known, false).scan();
        // Added code in a new language can import files that were the user's until then.
        boolean hasNewLanguage = !scan.userFiles.isEmpty() && !new Languages(known).cover(scan.content);
        return hasNewLanguage ? new Scanner(root, known.and(scan.content), false).scan() : scan;
    }

    /** Scans a folder with no list of its own files, so that all is content but env files, git's and generated folders. */
    public static InstallScan ofUnlisted(Path root) throws IOException {
        return new Scanner(root, Sums.EMPTY, true).scan();
    }

    /** Returns the sum of a file or a link, without following it. */
    public static Sum sum(Path file) throws IOException {
        try (InputStream in = open(file)) {
            return new Sum(Digests.content(in), Files.isSymbolicLink(file));
        }
    }

    /** Opens what a sum is made of: a file's bytes, or a link's target as text. */
    public static InputStream open(Path file) throws IOException {
        return Files.isSymbolicLink(file)
                ? new ByteArrayInputStream(
                        Environment.slashed(Files.readSymbolicLink(file)).getBytes(UTF_8))
                : Files.newInputStream(file);
    }

    /** Returns whether a file's owner may run it. Never true of a link, or on a system without that permission. */
    public static boolean isExecutable(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class, NOFOLLOW_LINKS);
        return view != null
                && !Files.isSymbolicLink(file)
                && view.readAttributes().permissions().contains(PosixFilePermission.OWNER_EXECUTE);
    }

    /** Returns the file for a path in the sums, however the disk spells its accents, and under its harmless name if it
     * has {@linkplain AgentFiles one}. It need not exist. */
    public static Path locate(Path root, String path) throws IOException {
        if (Files.exists(root.resolve(path), NOFOLLOW_LINKS)) {
            return root.resolve(path);
        }
        Path file = root;
        String reached = "";
        for (String name : path.split("/", -1)) {
            reached += "/" + name;
            Path next = file.resolve(name);
            if (!Files.exists(next, NOFOLLOW_LINKS) && Files.isDirectory(file)) {
                for (String stored : Folders.names(file)) {
                    if (Sums.composed(stored).equals(Sums.composed(name))
                            || (stored.equals(name + AgentFiles.HELD) && AgentFiles.endsInName(reached))) {
                        next = file.resolve(stored);
                    }
                }
            }
            file = next;
        }
        return file;
    }

    /** Returns whether adding this name to a folder changes what loads. */
    static boolean changesLoad(String name, boolean inNode) {
        return FileNames.isDefinition(name)
                || (inNode
                        && (FileNames.isScript(name)
                                || name.equals(FileNames.INFO)
                                || name.equals(FileNames.RUNTIMES)));
    }

    /** Returns whether a folder with these names is a node. */
    public static boolean hasDefinition(Collection<String> names) {
        for (String name : names) {
            if (FileNames.isDefinition(name)) {
                return true;
            }
        }
        return false;
    }

    private static final class Scanner {
        private final Path root;
        private final Sums given;
        private final boolean takeAll;
        private final Map<String, Sum> content = new HashMap<>();
        private final List<String> userFiles = new ArrayList<>();
        private @Nullable Sums known;
        private @Nullable Languages languages;

        /** What the place of a folder means for a file that is added to it. */
        private enum Place {
            PLAIN,
            /** A node's {@code tools} folder. */
            TOOLS,
            /** Filled by an interpreter or a package manager, although some of it was fetched. */
            GENERATED,
            /** Under a harmless name, beside the folder of the real name. All in it was fetched, or lay with what was. */
            HELD
        }

        Scanner(Path root, Sums given, boolean takeAll) {
            this.root = root;
            this.given = given;
            this.takeAll = takeAll;
        }

        InstallScan scan() throws IOException {
            scanFolder(root, "", Place.PLAIN);
            return new InstallScan(Sums.of(content), userFiles.stream().sorted().toList());
        }

        private void scanFolder(Path folder, String folderPath, Place place) throws IOException {
            List<String> names = Folders.names(folder);
            String prefix = folderPath.isEmpty() ? "" : folderPath + "/";
            names.removeIf(name -> Install.isRecordFile(prefix + name));
            Set<String> knownNames = given.namesIn(folderPath);
            if (known != null || !knownNames.containsAll(names)) {
                knownNames = known().namesIn(folderPath);
            }
            boolean isNode = folderPath.isEmpty() || hasDefinition(names);
            for (String stored : names) {
                boolean harmless = !knownNames.contains(stored) && AgentFiles.isHarmless(prefix + stored);
                boolean standsIn = harmless
                        && knownNames.contains(AgentFiles.withoutSuffix(stored))
                        && !names.contains(AgentFiles.withoutSuffix(stored));
                String name = standsIn ? AgentFiles.withoutSuffix(stored) : stored;
                String path = prefix + name;
                Path file = folder.resolve(stored);
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
                boolean isHeld = place == Place.HELD || (harmless && !standsIn);
                boolean isKnown = isHeld || knownNames.contains(Sums.composed(name));
                if (attributes.isOther() || (!isKnown && isUsers(name, file))) {
                    userFiles.add(path);
                } else if (attributes.isDirectory()) {
                    scanSubfolder(file, path, isHeld ? Place.HELD : placeOf(name, isNode, place));
                } else if (isKnown || takeAll || changesLoad(name, isNode) || mayRun(file, place)) {
                    content.put(path, sumOf(file, path, attributes));
                } else {
                    userFiles.add(path);
                }
            }
        }

        private void scanSubfolder(Path folder, String path, Place place) throws IOException {
            int contentBefore = content.size();
            int userFilesBefore = userFiles.size();
            scanFolder(folder, path, place);
            if (content.size() == contentBefore && given.namesIn(path).isEmpty()) {
                userFiles.subList(userFilesBefore, userFiles.size()).clear();
                userFiles.add(path);
            }
        }

        private static Place placeOf(String name, boolean inNode, Place above) {
            if (above == Place.GENERATED || FileNames.isGeneratedName(name)) {
                return Place.GENERATED;
            }
            return inNode && name.equals(FileNames.TOOLS) ? Place.TOOLS : Place.PLAIN;
        }

        private boolean mayRun(Path added, Place place) {
            String name = Folders.name(added);
            if (place == Place.TOOLS && FileNames.isManifest(name)) {
                return true;
            }
            if (languages == null) {
                languages = new Languages(given);
            }
            boolean linksToPackage = Files.isSymbolicLink(added) && Files.exists(added.resolve(FileNames.PACKAGE));
            return place != Place.GENERATED && languages.mayImport(linksToPackage ? FileNames.PACKAGE : name);
        }

        private Sum sumOf(Path file, String path, BasicFileAttributes attributes) throws IOException {
            Sum found = attributes.isSymbolicLink() ? sum(file) : new Sum(Digests.content(file), false);
            return (known == null ? given : known)
                    .get(path)
                    .filter(sum -> sum.link() && sum.digest().equals(found.digest()))
                    .orElse(found);
        }

        /** The other lists are read only when a name is met that the given one lacks. */
        private Sums known() throws IOException {
            if (known == null) {
                known = Incoming.in(root).addedTo(given);
            }
            return known;
        }

        private boolean isUsers(String name, Path file) {
            boolean hidden = takeAll
                    ? name.equals(".git") || name.equals(".env") || name.startsWith(".env.")
                    : name.startsWith(".");
            return hidden || FileNames.isGenerated(file);
        }
    }
}
