package dev.myteam.internal.registry.pins;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.Lock;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The project's copies of its added jars, in {@code .myteam/.jars}, which git ignores. They are in the project rather
 * than the cache so that no load needs Maven's settings, a home folder or a cache that nobody has emptied.
 */
public final class JarStore {
    private static final String RESTORE = "myteam provider restore";
    private static final int NAME_DIGITS = 12;

    private final Path folder;
    private final Environment environment;

    public JarStore(Project project, Environment environment) {
        this.folder = project.teamFolder().resolve(".jars");
        this.environment = environment;
    }

    /** Returns where a jar belongs. Other bytes belong elsewhere, so an approved jar survives its successor's arrival. */
    public Path file(PinnedJar pin) {
        return folder.resolve(pin.artifact().artifact() + "-" + pin.artifact().version() + "-"
                + pin.sha256().substring(0, NAME_DIGITS) + ".jar");
    }

    public List<Path> files(AddedProvider added) {
        List<Path> files = new ArrayList<>();
        for (PinnedJar pin : added.jars()) {
            files.add(file(pin));
        }
        return files;
    }

    public boolean has(PinnedJar pin) {
        return pin.matches(file(pin));
    }

    /** Refuses, naming the jar, unless each of them is here with its pinned bytes. */
    public void verify(AddedProvider added) {
        for (PinnedJar pin : added.jars()) {
            if (!has(pin)) {
                String problem = Files.exists(file(pin))
                        ? environment.display(file(pin)) + " is refused: its SHA-256 is not the one pinned for "
                                + pin.artifact()
                        : "the jar " + pin.artifact() + " is pinned, but is not in this checkout";
                throw new MyTeamException(problem + "; '" + RESTORE + "' fetches the pinned jar", RESTORE);
            }
        }
    }

    /** Waits until nobody else is changing the store or {@code providers.yml}. */
    public Lock lock() throws IOException {
        if (!Files.exists(folder.resolve(".gitignore"))) {
            AtomicFile.write(folder.resolve(".gitignore"), "*\n");
        }
        return Lock.acquire(folder.resolve(".lock"));
    }

    /** Copies a jar in, replacing whatever is in its place. */
    public void put(PinnedJar pin, Path jar) throws IOException {
        if (Files.isSymbolicLink(file(pin))) {
            Files.delete(file(pin));
        }
        AtomicFile.write(file(pin), false, out -> Files.copy(jar, out));
    }

    /** Deletes every other jar. One that is in use, where that forbids deleting, is left for the next time. */
    public void keepOnly(Collection<PinnedJar> pins) throws IOException {
        List<Path> kept = pins.stream().map(this::file).toList();
        for (String name : Folders.names(folder)) {
            if (name.matches(".*-[0-9a-f]{" + NAME_DIGITS + "}\\.jar") && !kept.contains(folder.resolve(name))) {
                folder.resolve(name).toFile().delete();
            }
        }
    }
}
