package dev.myteam.internal.install.review;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Limits;
import dev.myteam.internal.trust.ReviewFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The files of a folder that has no record, within the limits of an install. The only links that are followed are those
 * to the skills of a folder of skills, which is how other tools install them.
 */
final class PlainFolder {
    private static final Pattern PRIVATE = Pattern.compile("\\.git|\\.env(?:\\..*)?");

    private final Limits limits;
    private final List<ReviewFile> files = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private long bytes;

    private PlainFolder(Limits limits) {
        this.limits = limits;
    }

    static PlainFolder read(Path folder, Environment environment) throws IOException {
        PlainFolder plain = new PlainFolder(new Limits(environment, "the folder"));
        plain.walk(folder, "");
        plain.files.sort(Comparator.comparing(ReviewFile::path));
        return plain;
    }

    List<ReviewFile> files() {
        return files;
    }

    /** Returns the env files, the folders of git and package managers, links to the team's own skills, and whatever cannot be read. */
    List<String> leftOut() {
        return leftOut;
    }

    private static boolean isSkill(Path folder) throws IOException {
        return Files.isDirectory(folder)
                && Files.isReadable(folder)
                && Folders.names(folder).stream().anyMatch(FileNames::isDefinition);
    }

    private static boolean isOurs(Path link) {
        return Folders.real(link).toString().contains(File.separator + Environment.TEAM_FOLDER + File.separator);
    }

    private void walk(Path folder, String prefix) throws IOException {
        for (String name : Folders.names(folder)) {
            Path file = folder.resolve(name);
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
            boolean link = attributes.isSymbolicLink();
            boolean linkedSkill = link && prefix.isEmpty() && isSkill(file) && !isSkill(folder);
            if (PRIVATE.matcher(name).matches()
                    || (linkedSkill && isOurs(file))
                    || attributes.isOther()
                    || (!link && (!Files.isReadable(file) || FileNames.isGenerated(file)))) {
                leftOut.add(Printable.path(prefix + name));
            } else if (attributes.isDirectory() || linkedSkill) {
                walk(file, prefix + name + "/");
            } else {
                bytes += attributes.size();
                limits.checkBytes(bytes);
                limits.checkFiles(files.size() + 1);
                ReviewFile.Type type =
                        InstallScan.isExecutable(file) ? ReviewFile.Type.EXECUTABLE : ReviewFile.Type.FILE;
                files.add(new ReviewFile(
                        prefix + name,
                        InstallScan.sum(file).digest(),
                        attributes.size(),
                        link ? ReviewFile.Type.LINK : type,
                        Optional.of(() -> InstallScan.open(file))));
            }
        }
    }
}
