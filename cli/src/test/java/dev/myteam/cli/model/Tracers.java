package dev.myteam.cli.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Marker words that occur once, by which the model follows each line of upstream's and each edit of the user's. */
final class Tracers {
    static final String FETCHED = "FETCHED";
    static final String EDIT = "EDIT";

    private static final Pattern MARKER = Pattern.compile("(FETCHED|EDIT)_\\d+_");

    private int made;

    String next(String kind) {
        return kind + "_" + ++made + "_";
    }

    static Set<String> in(String text, String kind) {
        Set<String> found = new TreeSet<>();
        MARKER.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.startsWith(kind))
                .forEach(found::add);
        return found;
    }

    /** Returns those in a file, or in all files below a folder. */
    static Set<String> in(Path path, String kind) throws IOException {
        Set<String> found = new TreeSet<>();
        for (Path file : files(path)) {
            found.addAll(in(Files.readString(file, ISO_8859_1), kind));
        }
        return found;
    }

    /** Returns the regular files at or below a path, sorted, without git's own. */
    static List<Path> files(Path path) throws IOException {

        List<Path> files = new ArrayList<>();
        if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
            files.add(path);
        } else if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && !path.endsWith(".git")) {
            for (String name : Folders.names(path)) {
                files.addAll(files(path.resolve(name)));
            }
        }
        return files;
    }
}
