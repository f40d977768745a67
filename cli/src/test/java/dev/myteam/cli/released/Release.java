package dev.myteam.cli.released;

import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * What {@link Recorder} kept of one release, in {@code src/test/resources/released/VERSION}.
 *
 * @param folder holds the files below
 */
record Release(Path folder) {
    private static final Path ALL = Path.of("src/test/resources/released").toAbsolutePath();

    static Release of(String version) {
        return new Release(ALL.resolve(version));
    }

    static Stream<Release> all() throws IOException {
        return Folders.names(ALL).stream().map(Release::of);
    }

    /** The classes of its public packages. */
    Path api() {
        return folder.resolve("api.jar");
    }

    /** Its commands and flags; see {@link Grammar}. */
    Path grammar() {
        return folder.resolve("grammar.txt");
    }

    /** The exit codes and JSON keys that it gave; see {@link Session}. */
    Path answers() {
        return folder.resolve("answers.txt");
    }

    /** The project and the home folder that it left after that session. */
    Path stored() {
        return folder.resolve("stored.tar.gz");
    }

    @Override
    public String toString() {
        return Folders.name(folder);
    }
}
