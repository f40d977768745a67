package dev.myteam.internal.install.layout;

import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells from a repository's listings that its newer commits do not touch an install. In doubt, they do. */
final class UpstreamEdits {
    private static final Pattern MANIFEST = Pattern.compile("(?s)(.*/)?(plugin|marketplace|gemini-extension)\\.json");

    /** All that {@link Places} may add to a name or take from it. */
    private static final Pattern RENAMING = Pattern.compile("\\.linked|\\.fetched|[._]");

    private UpstreamEdits() {}

    static boolean leaveAlone(Remote remote, String commit, List<String> ids, Set<String> files) throws IOException {
        Optional<Snapshot.Changes> changes = remote.changesSince(commit);
        if (changes.isEmpty()) {
            return false;
        }
        for (String id : ids) {
            // What has no id is gone, or has a link, whose target may be any file.
            if (id.equals(".") || remote.contentId(id).isEmpty()) {
                return false;
            }
        }
        Set<String> installed = files.stream().map(UpstreamEdits::bare).collect(Collectors.toSet());
        Set<String> folders = files.stream().map(UpstreamEdits::topFolder).collect(Collectors.toSet());
        Predicate<String> matters = path -> installed.contains(bare(path))
                || MANIFEST.matcher(path).matches()
                || ids.stream().anyMatch(id -> TreePaths.isWithin(path, id));
        // A new file may be a new node, or lie in a folder that a node links to.
        Predicate<String> mayMatter = path -> FileNames.isDefinition(TreePaths.name(path))
                || PromptFile.mayBe(path)
                || (path.contains("/") && folders.contains(topFolder(path)));
        return changes.get().altered().stream().noneMatch(matters)
                && changes.get().added().stream().noneMatch(matters.or(mayMatter));
    }

    private static String topFolder(String path) {
        return bare(path.split("/", 2)[0]);
    }

    private static String bare(String path) {
        return RENAMING.matcher(path).replaceAll("");
    }
}
