package dev.myteam.internal.pool;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.fs.Lock;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A {@code collections.json}: myteam's own, or MagicSkills'. A change is made under a lock to what the file holds at that
 * moment, and renamed into place. A file that cannot be parsed is never overwritten.
 */
public final class CollectionsFile {
    private static final String NAME = "collections.json";
    private static final int MAX_BYTES = 64 << 20;

    private final Optional<Path> file;
    private final CollectionsFormat format;
    private final Environment environment;

    private CollectionsFile(Optional<Path> file, CollectionsFormat format, Environment environment) {
        this.file = file;
        this.format = format;
        this.environment = environment;
    }

    /** Returns the file in the data folder. */
    public static CollectionsFile own(Environment environment) {
        return in(environment.dataFolder(), new OwnFormat(), environment);
    }

    static CollectionsFile in(Optional<Path> folder, CollectionsFormat format, Environment environment) {
        return new CollectionsFile(
                folder.isPresent() ? Optional.of(folder.get().resolve(NAME)) : folder, format, environment);
    }

    /** Returns a file of the same format in another place. */
    public CollectionsFile at(Path other) {
        return new CollectionsFile(Optional.of(other), format, environment);
    }

    public Path path() {
        if (file.isEmpty()) {
            throw new MyTeamException("there is no folder for " + NAME + "; set HOME");
        }
        return file.get();
    }

    /**
     * Returns what the file holds; nothing, if there is no file.
     *
     * @throws MyTeamException naming the file, if it cannot be read or parsed
     */
    public StoredCollections read() {
        if (file.isEmpty()) {
            return empty();
        }
        String text;
        try {
            text = Text.decode(SmallFile.read(path(), MAX_BYTES)).content();
        } catch (NoSuchFileException absent) {
            return empty();
        } catch (IOException e) {
            throw IoFailure.of(e, environment);
        }
        try {
            return StoredCollections.of(Json.parse(text), format, shown(path()));
        } catch (IOException e) {
            Path backup = beside(".bak");
            throw new MyTeamException(
                    shown(path()) + " cannot be parsed (" + Printable.line(String.valueOf(e.getMessage()))
                            + "), so it is neither used nor changed. Fix it, or move it away"
                            + (Files.exists(backup) ? "; its last good copy is " + shown(backup) : "."),
                    null,
                    e);
        }
    }

    /** Applies a change to the file's present content. If the change throws, nothing is written. */
    public void update(Consumer<StoredCollections> change) {
        try (Lock lock = Lock.acquire(beside(".lock"))) {
            StoredCollections stored = read();
            change.accept(stored);
            String text = format.text(stored);
            AtomicFile.write(path(), text);
            keepCopy(text);
        } catch (IOException e) {
            throw IoFailure.of(e, environment);
        }
    }

    /** Writes what the file holds to another one, which is replaced. */
    public void copyTo(Path other) {
        try {
            AtomicFile.write(other, format.text(read()));
        } catch (IOException e) {
            throw IoFailure.of(e, environment);
        }
    }

    StoredCollections readOrEmpty(List<MyTeamException> failures) {
        try {
            return read();
        } catch (MyTeamException unreadable) {
            failures.add(unreadable);
            return empty();
        }
    }

    /** The copy is for when a hand edit, or MagicSkills itself, breaks the file. */
    private void keepCopy(String text) {
        try {
            AtomicFile.write(beside(".bak"), text);
        } catch (IOException e) {
            // The change is made, and an earlier copy is still a good one.
        }
    }

    private StoredCollections empty() {
        return new StoredCollections(Json.object(), format, file.isPresent() ? shown(path()) : NAME);
    }

    private Path beside(String suffix) {
        return path().resolveSibling(Folders.name(path()) + suffix);
    }

    private String shown(Path path) {
        return Printable.line(environment.display(path));
    }
}
