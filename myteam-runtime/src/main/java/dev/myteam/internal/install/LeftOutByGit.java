package dev.myteam.internal.install;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.GitIgnored;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Names;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.trust.Incoming;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The files of one install that git ignores, and so would leave out of a commit.
 *
 * @param files as they are named on disk
 * @param whole whether it ignores the install's whole folder, which may well be meant
 */
public record LeftOutByGit(Path root, List<Path> files, boolean whole) {
    private static final int MAX_NAMED = 10;

    /** Asks git once about the installs in a folder. Finds nothing if git ignores all of that folder, or is not in use. */
    public static List<LeftOutByGit> in(Path top, List<Path> roots, Environment environment) throws IOException {
        Path folder = Folders.real(top);
        Set<Path> ignored = roots.isEmpty() ? Set.of() : GitIgnored.in(folder, environment);
        List<LeftOutByGit> found = new ArrayList<>();
        for (Path given : ignored.isEmpty() ? List.<Path>of() : roots) {
            Path root = Folders.real(given);
            boolean whole = isCovered(root, ignored, folder);
            List<Path> files = new ArrayList<>();
            if (whole || ignored.stream().anyMatch(file -> file.startsWith(root))) {
                for (String path : belonging(root)) {
                    Path file = InstallScan.locate(root, path);
                    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && isCovered(file, ignored, folder)) {
                        files.add(file);
                    }
                }
            }
            if (!files.isEmpty()) {
                found.add(new LeftOutByGit(root, List.copyOf(files), whole));
            }
        }
        return found;
    }

    /** Returns what to tell the user, with the command that adds the files. */
    public MyTeamException problem(Environment environment) {
        String label = Printable.line(Install.label(root, environment));
        if (whole) {
            return new MyTeamException(
                    "git ignores all of " + label + ", so a clone will not have it", command(environment));
        }
        List<String> names = files.stream()
                .map(file -> Printable.path(Environment.slashed(root.relativize(file))))
                .toList();
        return new MyTeamException(
                "git ignores files of " + label + ", so a commit would leave them out: " + Names.some(names, MAX_NAMED)
                        + (files.contains(root.resolve(Install.RECORD))
                                ? ". Without " + Install.RECORD + ", a clone would load it with no review."
                                : ". A clone would not get the install whole."),
                command(environment));
    }

    /** Each file is named, since a whole folder could take the user's secrets along. */
    private String command(Environment environment) {
        List<String> names =
                files.stream().map(environment::display).map(Printable::line).toList();
        List<String> words = new ArrayList<>(List.of("git"));
        if (names.stream().anyMatch(name -> name.matches("(?s):.*|.*[*?\\[].*"))) {
            words.add("--literal-pathspecs");
        }
        words.addAll(List.of("add", "-f", "--"));
        words.addAll(names);
        return Shell.command(words);
    }

    private static List<String> belonging(Path root) {
        List<String> paths = new ArrayList<>(List.of(Install.RECORD, Install.DOWNLOADED_SUMS, Install.APPROVED_SUMS));
        Sums downloaded = Install.listed(root, Install.DOWNLOADED_SUMS);
        paths.add(Incoming.listOf(downloaded));
        paths.addAll(downloaded.and(Install.listed(root, Install.APPROVED_SUMS)).plainPaths());
        return paths;
    }

    private static boolean isCovered(Path file, Set<Path> ignored, Path top) {
        for (Path above = file; above != null && above.startsWith(top); above = above.getParent()) {
            if (ignored.contains(above)) {
                return true;
            }
        }
        return false;
    }
}
