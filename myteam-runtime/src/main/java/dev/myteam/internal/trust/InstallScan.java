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

/**
 * An install's folder as it is now, compared with the paths that are known to belong to it. Hashes the whole install.
 *
 * @param content the known paths that still exist, and any added definition, loader, tool or manifest: what an approval covers
 * @param userFiles every other added path, sorted; a folder with nothing of the content in it is named once, whole
 */
public record InstallScan(Sums content, List<String> userFiles) {
    /** Scans a folder. A known link that git checked out as a plain file holding its target still counts as that link. */
    public static InstallScan of(Path root, Sums known) throws IOException {
        return new Scanner(root, known, false).scan();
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

    /** Returns the file for a path in the sums, however the disk spells its accents. It need not exist. */
    public static Path locate(Path root, String path) throws IOException {
        if (Files.exists(root.resolve(path), NOFOLLOW_LINKS)) {
            return root.resolve(path);
        }
        Path file = root;
        for (String name : path.split("/", -1)) {
            List<String> stored = Files.isDirectory(file) ? Folders.names(file) : List.of();
            file = file.resolve(stored.stream()
                    .filter(other -> Sums.composed(other).equals(Sums.composed(name)))
                    .findFirst()
                    .orElse(name));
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
        private final Sums known;
        private final boolean takeAll;
        private final Map<String, Sum> content = new HashMap<>();
        private final List<String> userFiles = new ArrayList<>();

        Scanner(Path root, Sums known, boolean takeAll) {
            this.root = root;
            this.known = known;
            this.takeAll = takeAll;
        }

        InstallScan scan() throws IOException {
            scanFolder("", false);
            return new InstallScan(Sums.of(content), userFiles.stream().sorted().toList());
        }

        private void scanFolder(String folder, boolean holdsManifests) throws IOException {
            List<String> names = Folders.names(root.resolve(folder));
            Set<String> knownNames = known.namesIn(folder);
            boolean isNode = folder.isEmpty() || hasDefinition(names);
            for (String name : names) {
                String path = folder.isEmpty() ? name : folder + "/" + name;
                Path file = root.resolve(path);
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
                boolean isKnown = knownNames.contains(Sums.composed(name));
                if (Install.isRecordFile(path)) {
                    continue;
                }
                if (attributes.isOther() || (!isKnown && isUsers(name, file))) {
                    userFiles.add(path);
                } else if (attributes.isDirectory()) {
                    scanSubfolder(path, isKnown, isNode && name.equals(FileNames.TOOLS));
                } else if (isKnown
                        || takeAll
                        || changesLoad(name, isNode)
                        || (holdsManifests && FileNames.isManifest(name))) {
                    Sum found = sum(file);
                    content.put(
                            path,
                            known.get(path)
                                    .filter(sum -> sum.link() && sum.digest().equals(found.digest()))
                                    .orElse(found));
                } else {
                    userFiles.add(path);
                }
            }
        }

        private void scanSubfolder(String path, boolean isKnown, boolean holdsManifests) throws IOException {
            int contentBefore = content.size();
            int userFilesBefore = userFiles.size();
            scanFolder(path, holdsManifests);
            if (!isKnown && content.size() == contentBefore) {
                userFiles.subList(userFilesBefore, userFiles.size()).clear();
                userFiles.add(path);
            }
        }

        private boolean isUsers(String name, Path file) {
            boolean hidden = takeAll
                    ? name.equals(".git") || name.equals(".env") || name.startsWith(".env.")
                    : name.startsWith(".");
            return hidden || FileNames.isGenerated(file);
        }
    }
}
