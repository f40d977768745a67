package dev.myteam.internal.install.build;

import dev.myteam.internal.base.host.Environment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/**
 * The nodes of one jar in a folder, as {@code add} would lay them out.
 *
 * @param entries the name in the jar of each file, by its path in the folder
 * @param misplaced the definitions that {@code add} would not take, by name in the jar, each with the reason
 * @param hasProviderClass whether code may serve more nodes
 */
public record UnpackedJar(Map<String, String> entries, Map<String, String> misplaced, boolean hasProviderClass) {
    /** Writes a jar's nodes into an empty folder. It reads no other jar, and fetches nothing. */
    public static UnpackedJar of(Path file, Path into, Environment environment) throws IOException {
        try (LibraryJar jar = LibraryJar.open(LooseJar.describe(file), other -> file, environment)) {
            for (String path : jar.files()) {
                jar.write(path, into);
            }
            return new UnpackedJar(jar.entries(), jar.misplaced(), jar.hasProviderClass());
        }
    }
}
