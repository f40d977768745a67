package dev.myteam.internal.install;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.trust.Install;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Copies of folders that are about to be replaced or deleted. They lie in the data folder, where the gate holds them. */
public final class Backups {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Backups() {}

    /** Copies a folder, or a link as a link, and returns where the copy is. Only its owner can read it. */
    public static Path keep(Path folder, Environment environment) throws IOException {
        Path backups = environment.requireDataFolder().resolve("backups");
        Install.seal(backups);
        Path own = Files.createTempDirectory(backups, STAMP.format(Instant.now()));
        Path partial = Folders.scratchBeside(own.resolve("backup"));
        try {
            Folders.copy(folder, partial);
            return Files.move(partial, own.resolve(Folders.name(folder)), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Folders.delete(own);
            throw e;
        }
    }
}
