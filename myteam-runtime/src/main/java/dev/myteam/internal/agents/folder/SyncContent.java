package dev.myteam.internal.agents.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Sums;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What is wanted at one place in an agent's folder. */
public sealed interface SyncContent {
    /**
     * One file, which gets a stamp: a stub, or a sub-agent file.
     *
     * @param earlier a text that an earlier release wrote, and that is as good where it is already there
     */
    record Single(String text, Optional<String> earlier) implements SyncContent {}

    /**
     * A whole folder, which gets a list of its files' digests.
     *
     * @param files by {@code /}-separated relative path
     */
    record Copy(Map<String, File> files) implements SyncContent {
        Sums sums() {
            Map<String, Sums.Sum> sums = new HashMap<>();
            files.forEach((path, file) -> sums.put(path, new Sums.Sum(file.digest(), false)));
            return Sums.of(sums);
        }
    }

    /** A symbolic link, to a {@code /}-separated relative path. */
    record Link(String target) implements SyncContent {}

    /** A file of a copy. The bytes are fetched again when they are written, so that a plan holds none. */
    record File(String digest, boolean executable, Supplier<byte[]> bytes) {
        public static File of(boolean executable, Supplier<byte[]> bytes) {
            return new File(Digests.content(bytes.get()), executable, bytes);
        }

        public static File of(String text) {
            return of(false, () -> text.getBytes(UTF_8));
        }
    }
}
