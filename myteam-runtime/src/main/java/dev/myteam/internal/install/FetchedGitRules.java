package dev.myteam.internal.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Incoming;
import dev.myteam.internal.trust.Install;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.AttributesNode;
import org.eclipse.jgit.attributes.AttributesRule;
import org.eclipse.jgit.ignore.IgnoreNode;

/**
 * Git obeys a fetched {@code .gitignore} or {@code .gitattributes} in the user's own repository. One could keep the record
 * out of a commit or an archive, where the content would then pass for the project's own; or change the content on its way
 * into a clone, which would then be held.
 */
public final class FetchedGitRules {
    private static final List<String> RECORD =
            List.of(Install.RECORD, Install.DOWNLOADED_SUMS, Install.APPROVED_SUMS, Incoming.FOLDER);
    private static final Set<String> CHANGES_CONTENT =
            Set.of("export-ignore", "export-subst", "filter", "ident", "working-tree-encoding");
    /** Any other attribute could also hide a change to the record from a pull request, or merge it wrongly. */
    private static final Set<String> SAFE_FOR_RECORD = Set.of("text", "eol", "whitespace");

    private static final Pattern REFUSED_NAME = Pattern.compile("(?is)(\\.git|git~1)[. ]*(:.*)?");
    private static final Pattern REFUSED_LINK = Pattern.compile("(?is)(\\.gitmodules|gitmod~[1-4])[. ]*(:.*)?");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

    private FetchedGitRules() {}

    /**
     * Renames each fetched file or folder that {@link #harmful} names.
     *
     * @param paths of all files and links below {@code root}
     * @return the paths that they have afterwards
     */
    public static List<String> disarm(Path root, Collection<String> paths) throws IOException {
        List<String> after = new ArrayList<>(paths);
        for (String from : harmful(root, paths)) {
            String to = harmless(root, from);
            Files.move(root.resolve(from), root.resolve(to));
            after.replaceAll(path -> AddedRecord.isWithin(path, from) ? to + path.substring(from.length()) : path);
        }
        return after;
    }

    /**
     * Returns the files and folders to rename, the deepest first: those with such rules, those whose name makes
     * {@code git add} fail, and the {@code HEAD} that would make git take a fetched folder for a repository and obey its
     * configuration.
     *
     * @param paths of all files and links below {@code root}
     */
    public static SortedSet<String> harmful(Path root, Collection<String> paths) throws IOException {
        SortedSet<String> found = new TreeSet<>(Comparator.reverseOrder());
        for (String path : paths) {
            Path file = root.resolve(path);
            if (hasHarmfulRules(root, path, paths)
                    || isHeadOfRepository(file)
                    || (Files.isSymbolicLink(file) && isSpelling(REFUSED_LINK, path))) {
                found.add(path);
            }
            for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
                if (isSpelling(REFUSED_NAME, path.substring(0, end))) {
                    found.add(path.substring(0, end));
                }
            }
        }
        return found;
    }

    /** Returns a free path beside this one, which means nothing to git. */
    public static String harmless(Path root, String path) {
        int name = path.lastIndexOf('/') + 1;
        String renamed = path.substring(0, name) + path.substring(name).replace(':', '-') + Remote.RENAMED;
        while (Files.exists(root.resolve(renamed), LinkOption.NOFOLLOW_LINKS)) {
            renamed += Remote.RENAMED;
        }
        return renamed;
    }

    /** Returns a sentence that names the files which were renamed on their way in, if there are any. */
    public static Optional<String> note(Collection<String> paths) {
        List<String> renamed = paths.stream()
                .filter(path -> (path + "/").contains(Remote.RENAMED + "/"))
                .map(Printable::path)
                .toList();
        return renamed.isEmpty()
                ? Optional.empty()
                : Optional.of("these have " + Remote.RENAMED
                        + " in their names, so that neither git nor myteam obeys them:" + FileChange.lines(renamed));
    }

    private static boolean isHeadOfRepository(Path file) {
        return Folders.name(file).equalsIgnoreCase("HEAD")
                && Stream.of("refs", "commondir").map(file::resolveSibling).anyMatch(Files::exists);
    }

    /** Windows and macOS have several spellings of a name, and git refuses them everywhere. */
    private static boolean isSpelling(Pattern names, String path) {
        return names.matcher(INVISIBLE
                        .matcher(path.substring(path.lastIndexOf('/') + 1))
                        .replaceAll(""))
                .matches();
    }

    /** A link is taken to be, since an older git follows it; so is what is not plain text. */
    private static boolean hasHarmfulRules(Path root, String path, Collection<String> paths) throws IOException {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        boolean attributes = path.substring(folder.length()).equalsIgnoreCase(".gitattributes");
        if (!attributes && !path.equalsIgnoreCase(".gitignore")) {
            return false;
        }
        Path file = root.resolve(path);
        Optional<byte[]> bytes = Files.isSymbolicLink(file) ? Optional.empty() : Copies.text(file);
        if (bytes.isEmpty()) {
            return true;
        }
        String text = Text.decode(bytes.get()).content();
        // Git ignores letter case where the file system does.
        for (String spelling : List.of(text, text.toLowerCase(Locale.ROOT))) {
            if (attributes ? hasHarmfulAttribute(spelling, folder, paths) : hidesRecord(spelling)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hidesRecord(String text) throws IOException {
        IgnoreNode rules = new IgnoreNode();
        // Negations are dropped: git and the library may read one differently.
        rules.parse(stream(text.replaceAll("(?m)^!.*", "")));
        return RECORD.stream()
                .anyMatch(
                        name -> rules.isIgnored(name, name.equals(Incoming.FOLDER)) == IgnoreNode.MatchResult.IGNORED);
    }

    private static boolean hasHarmfulAttribute(String text, String folder, Collection<String> paths)
            throws IOException {
        AttributesNode node = new AttributesNode();
        // The library reads no quoted pattern, so each is taken to match everything.
        node.parse(stream(text.replaceAll("(?m)^[ \t]*\".*\"", "*")));
        for (AttributesRule rule : node.getRules()) {
            List<Attribute> attributes = rule.getAttributes();
            boolean touchesRecord = folder.isEmpty()
                    && attributes.stream().anyMatch(attribute -> !SAFE_FOR_RECORD.contains(attribute.getKey()))
                    && RECORD.stream().anyMatch(name -> rule.isMatch(name, name.equals(Incoming.FOLDER)));
            boolean changesContent = attributes.stream()
                            .anyMatch(attribute -> CHANGES_CONTENT.contains(attribute.getKey())
                                    && attribute.getState() != Attribute.State.UNSET)
                    && paths.stream()
                            .anyMatch(path -> path.startsWith(folder) && covers(rule, path.substring(folder.length())));
            if (touchesRecord || changesContent) {
                return true;
            }
        }
        return false;
    }

    private static boolean covers(AttributesRule rule, String path) {
        for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
            if (rule.isMatch(path.substring(0, end), end < path.length())) {
                return true;
            }
        }
        return false;
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }
}
