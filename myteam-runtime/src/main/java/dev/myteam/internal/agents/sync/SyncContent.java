package dev.myteam.internal.agents.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Sums;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What sync wants at one place.
 *
 * @param files by {@code /}-separated relative path
 * @param isCopy whether it is a whole folder, which lists its files in {@link Written#SUMS}, rather than one stamped file
 */
record SyncContent(Map<String, File> files, boolean isCopy) {
    /** The bytes are fetched again when they are written, so that a plan holds none. */
    record File(String digest, boolean executable, Supplier<byte[]> bytes) {
        static File of(boolean executable, Supplier<byte[]> bytes) {
            return new File(Digests.content(bytes.get()), executable, bytes);
        }
    }

    static SyncContent stub(String path, String text) {
        return new SyncContent(Map.of(path, File.of(false, () -> text.getBytes(UTF_8))), false);
    }

    Sums sums() {
        Map<String, Sums.Sum> sums = new HashMap<>();
        files.forEach((path, file) -> sums.put(path, new Sums.Sum(file.digest(), false)));
        return Sums.of(sums);
    }

    void writeTo(Path place) throws IOException {
        for (Map.Entry<String, File> entry : files.entrySet()) {
            File file = entry.getValue();
            AtomicFile.write(
                    place.resolve(entry.getKey()),
                    file.executable(),
                    out -> out.write(file.bytes().get()));
        }
        if (isCopy) {
            AtomicFile.write(place.resolve(Written.SUMS), Written.SUMS_HEADING + sums().text());
        }
    }
}
