package dev.myteam.internal.install.fetch;

import java.io.Closeable;
import java.nio.file.Files;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import dev.myteam.internal.trust.Install;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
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
            // The seal goes last.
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
