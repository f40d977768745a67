package dev.myteam.internal.install;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Incoming;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** What a user must hear about installs that were just written. */
public final class InstallNotes {
    private InstallNotes() {}

    /**
     * Returns a warning for each install in {@code top} that git would commit only in part. Where those files are not
     * approved, it also {@linkplain Incoming#noteIgnored notes} them, since they would outlast a {@code git clean}.
     */
    public static List<MyTeamException> settleWithGit(Path top, List<Path> roots, Environment environment)
            throws IOException {
        List<MyTeamException> warnings = new ArrayList<>();
        for (LeftOutByGit leftOut : LeftOutByGit.in(top, roots, environment)) {
            if (Files.exists(leftOut.root().resolve(Incoming.FOLDER)) && !leftOut.whole()) {
                Incoming.noteIgnored(leftOut.root(), Install.listed(leftOut.root(), Install.DOWNLOADED_SUMS));
            }
            warnings.add(leftOut.problem(environment));
        }
        return warnings;
    }

    /** Returns a warning if some of an install's roles or skills lie below a dot folder, where no node path reaches. */
    public static Optional<MyTeamException> unreachable(
            Path root, Origin origin, Sums content, Environment environment) {
        List<String> hidden =
                definitions(content).stream().filter(InstallNotes::isHidden).toList();
        if (hidden.isEmpty()) {
            return Optional.empty();
        }
        SortedSet<String> folders = new TreeSet<>();
        for (String path : hidden) {
            folders.add(path.substring(0, path.indexOf('/', ("/" + path).lastIndexOf("/."))));
        }
        String first = folders.first();
        String roster = origin.folder().isEmpty() ? first : origin.folder() + "/" + first;
        return Optional.of(new MyTeamException(
                Printable.line(Install.label(root, environment)) + " has " + hidden.size()
                        + (hidden.size() == 1 ? " role or skill that does" : " roles or skills that do")
                        + " not load, since no path reaches into a dot folder:"
                        + FileChange.lines(hidden.stream()
                                .map(path -> Printable.path(path.substring(0, path.lastIndexOf('/'))))
                                .toList())
                        + "\nDownload that folder itself.",
                Shell.myteam(
                                "download",
                                Printable.line(roster),
                                Printable.line(Folders.name(root) + "-"
                                        + first.substring(("/" + first).lastIndexOf("/.") + 1)),
                                "--repo",
                                Printable.line(origin.repo()))
                        + origin.ref()
                                .map(ref -> " --ref " + Shell.quote(Printable.line(ref)))
                                .orElse("")));
    }

    /** Returns whether any of the content's roles or skills can be reached by a node path. */
    public static boolean hasReachableNode(Sums content) {
        return definitions(content).stream().anyMatch(path -> !isHidden(path));
    }

    /** Returns whether a change adds a role or skill below a dot folder. */
    public static boolean addsUnreachableNode(FileChange change) {
        return change.isAddition() && isDefinition(change.path()) && isHidden(change.path());
    }

    private static boolean isDefinition(String path) {
        return FileNames.isDefinition(path.substring(path.lastIndexOf('/') + 1));
    }

    private static List<String> definitions(Sums content) {
        return content.all().keySet().stream()
                .filter(InstallNotes::isDefinition)
                .toList();
    }

    private static boolean isHidden(String path) {
        return ("/" + path).contains("/.");
    }
}
