package dev.myteam.internal.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.trust.Install;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.ignore.IgnoreNode;

/**
 * A fetched {@code .gitignore} could keep the record out of a commit. In a clone the content would then pass for the
 * project's own, and load unreviewed.
 */
final class FetchedIgnoreRules {
    private FetchedIgnoreRules() {}

    /** Renames a fetched file if it holds such rules, and returns the path that it has afterwards. */
    static String disarm(Path root, String path) throws IOException {
        if (!path.equalsIgnoreCase(".gitignore") || !hidesRecord(root.resolve(path))) {
            return path;
        }
        String renamed = path + Remote.RENAMED;
        while (Files.exists(root.resolve(renamed), LinkOption.NOFOLLOW_LINKS)) {
            renamed += Remote.RENAMED;
        }
        Files.move(root.resolve(path), root.resolve(renamed));
        return renamed;
    }

    /** A link is taken to, since an older git follows it; so is what is not plain text. */
    private static boolean hidesRecord(Path file) throws IOException {
        Optional<byte[]> bytes = Files.isSymbolicLink(file) ? Optional.empty() : Copies.text(file);
        if (bytes.isEmpty()) {
            return true;
        }
        String text = Text.decode(bytes.get()).content();
        // Git ignores letter case where the file system does.
        for (String spelling : List.of(text, text.toLowerCase(Locale.ROOT))) {
            IgnoreNode rules = new IgnoreNode();
            // Negations are dropped: git and the library may read one differently.
            rules.parse(
                    new ByteArrayInputStream(spelling.replaceAll("(?m)^!.*", "").getBytes(UTF_8)));
            if (Stream.of(Install.RECORD, Install.DOWNLOADED_SUMS, Install.APPROVED_SUMS)
                    .anyMatch(name -> rules.isIgnored(name, false) == IgnoreNode.MatchResult.IGNORED)) {
                return true;
            }
        }
        return false;
    }
}
