package dev.myteam.internal.install.restore;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.FileChange;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The files that an install's list names and its folder lacks.
 *
 * @param whole whether it has none of them. Otherwise a reviewer may have deleted them on purpose.
 */
public record MissingFiles(Sums expected, List<String> paths, boolean whole) {

    public static MissingFiles in(Path root, Sums expected) throws IOException {
        List<String> all = expected.plainPaths();
        List<String> missing = new ArrayList<>();
        for (String path : all) {
            if (!Files.exists(InstallScan.locate(root, path), NOFOLLOW_LINKS)) {
                missing.add(path);
            }
        }
        return new MissingFiles(expected, List.copyOf(missing), !missing.isEmpty() && missing.size() == all.size());
    }

    /** Returns those at or below a path in the install; the empty one is its top. */
    public MissingFiles below(String folder) {
        return new MissingFiles(
                expected,
                paths.stream()
                        .filter(path -> folder.isEmpty() || (path + "/").startsWith(Sums.composed(folder) + "/"))
                        .toList(),
                whole);
    }

    /** Returns what to say of them, with the command that brings them back. */
    public MyTeamException problem(String label) {
        if (whole) {
            return new MyTeamException(
                    label + " has its record, but none of its files", Shell.myteam("restore", label));
        }
        return new MyTeamException(
                label + " lacks files that its record lists, which someone may have deleted on purpose:"
                        + listed(paths),
                Shell.myteam("restore", label));
    }

    /**
     * Stages the install as it is, with each missing file that a fetched folder has with the expected digest.
     *
     * @return the paths that are still missing
     */
    public List<String> stage(FolderSwap swap, Path fetched, Sums fetchedSums) throws IOException {
        for (String name : Folders.names(swap.target())) {
            Folders.share(swap.target().resolve(name), swap.staging().resolve(name));
        }
        // A file may have been renamed on its way in when it was first fetched, or be so now.
        Map<Sums.Sum, String> bySum = new HashMap<>();
        fetchedSums.all().forEach((path, sum) -> bySum.put(sum, path));
        List<String> lacking = new ArrayList<>();
        for (String path : paths) {
            String from = fetchedSums.get(path).equals(expected.get(path))
                    ? path
                    : bySum.get(expected.get(path).orElseThrow());
            if (from == null || !put(InstallScan.locate(fetched, from), swap.staging(), path)) {
                lacking.add(path);
            }
        }
        return lacking;
    }

    /** Copies a file to a path below {@code top}, unless a file or a link is where one of its folders should be. */
    static boolean put(Path file, Path top, String path) throws IOException {
        Path target = InstallScan.locate(top, path);
        if (Folders.isBelowFile(target, top)) {
            return false;
        }
        Files.createDirectories(Folders.parent(target));
        Folders.copy(file, target);
        return true;
    }

    static String listed(List<String> paths) {
        return FileChange.lines(paths.stream().map(Printable::path).toList());
    }
}
