package dev.myteam.testkit;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.spi.EntrySink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** Files and links in a form that can be compared: those of a folder, or those that a source has copied. */
final class KnownFiles implements EntrySink {
    private final NavigableMap<String, String> descriptions = new TreeMap<>();
    private final Map<String, Long> fileSizes = new HashMap<>();

    static KnownFiles of(Path folder) throws IOException {
        KnownFiles known = new KnownFiles();
        known.addBelow(folder, "");
        return known;
    }

    private void addBelow(Path folder, String prefix) throws IOException {
        for (String name : Folders.names(folder)) {
            Path file = folder.resolve(name);
            if (Files.isSymbolicLink(file)) {
                link(prefix + name, Environment.slashed(Files.readSymbolicLink(file)));
            } else if (Files.isRegularFile(file)) {
                try (InputStream content = Files.newInputStream(file)) {
                    file(prefix + name, InstallScan.isExecutable(file), content);
                }
            } else if (!name.equals(".git")) {
                addBelow(file, prefix + name + "/");
            }
        }
    }

    @Override
    public void file(String path, boolean executable, InputStream content) throws IOException {
        byte[] bytes = content.readAllBytes();
        CRC32 crc = new CRC32();
        crc.update(bytes);
        fileSizes.put(path, (long) bytes.length);
        descriptions.put(
                path,
                (executable ? "an executable file of " : "a plain file of ") + bytes.length + " bytes with the CRC "
                        + Long.toHexString(crc.getValue()));
    }

    @Override
    public void link(String path, String target) {
        descriptions.put(path, "a link to " + target);
    }

    SortedSet<String> paths() {
        return descriptions.navigableKeySet();
    }

    /** Returns the sorted paths at or below one. */
    List<String> below(String path) {
        return paths().stream()
                .filter(each -> path.isEmpty() || (each + "/").startsWith(path + "/"))
                .toList();
    }

    String describe(String path) {
        return descriptions.getOrDefault(path, "nothing");
    }

    /** A link may have any size. */
    boolean mayHaveSize(String path, long size) {
        return fileSizes.getOrDefault(path, size) == size;
    }
}
