package dev.myteam.internal.install.fetch;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.trust.Install;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Temporary folders for fetched files. The gate holds all that is in them, and closing this deletes them. */
public final class ScratchFolder implements Closeable {
    private @Nullable Path top;

    /** Returns a new, empty folder. */
    public Path next() throws IOException {
        if (top == null) {
            top = Files.createTempDirectory("myteam-fetch");
            Install.seal(top);
        }
        return Files.createTempDirectory(top, "files");
    }

    @Override
    public void close() throws IOException {
        if (top != null) {
            // The record is deleted last, so the gate holds these files until they are gone.
            for (String name : Folders.names(top)) {
                if (!Install.isRecordFile(name)) {
                    Folders.delete(top.resolve(name));
                }
            }
            Folders.delete(top);
            top = null;
        }
    }
}
