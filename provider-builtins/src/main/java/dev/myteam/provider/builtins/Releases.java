package dev.myteam.provider.builtins;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.spi.ProviderContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The releases that a project has not caught up with, going by its {@code .myteam-version}. */
final class Releases {
    /** Oldest first. Each has a {@code migration} and a {@code changelog} resource named after it. */
    private static final List<String> ALL = List.of("1.0.0", "1.1.0");

    private static final int MAX_FILE_BYTES = 256;

    private final Optional<String> tracked;

    private Releases(Optional<String> tracked) {
        this.tracked = tracked;
    }

    static String current() {
        return ALL.get(ALL.size() - 1);
    }

    /** Reads the tracked version. With none that is {@code X.Y.Z}, every release is pending. */
    static Releases of(ProviderContext context) throws IOException {
        Optional<Path> team = context.teamFolder();
        Path file = team.isPresent() ? team.get().resolve(".myteam-version") : null;
        if (file == null || !Files.isRegularFile(file)) {
            return new Releases(Optional.empty());
        }
        // Only ASCII can matter, so dropping the rest reads every encoding and byte-order mark alike.
        StringBuilder ascii = new StringBuilder();
        try (InputStream in = Files.newInputStream(file)) {
            for (byte b : in.readNBytes(MAX_FILE_BYTES)) {
                ascii.append(b > 0 ? String.valueOf((char) b) : "");
            }
        }
        String version = ascii.toString().strip();
        return new Releases(
                version.equals(current()) || version.matches("\\d{1,9}\\.\\d{1,9}\\.\\d{1,9}")
                        ? Optional.of(version)
                        : Optional.empty());
    }

    Optional<String> notice() {
        if (pending().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                "***** Upgrade Available ******\nThis .myteam was made for "
                        + (tracked.isPresent() ? "myteam " + tracked.get() : "an unknown version") + "; this is myteam "
                        + current()
                        + ". Ask the user whether to upgrade it. If so, load `myteam get skill builtins/migration` and `myteam get skill builtins/changelog`.");
    }

    /** Returns the {@code migration} or {@code changelog} notes of every pending release. */
    String notes(String kind) throws IOException {
        List<String> notes = new ArrayList<>();
        for (String release : pending()) {
            String name = kind + "/" + release + ".md";
            try (InputStream in = Objects.requireNonNull(Releases.class.getResourceAsStream(name), name)) {
                notes.add(new String(in.readAllBytes(), UTF_8));
            }
        }
        return notes.isEmpty()
                ? "There are no " + kind + " notes after " + tracked.orElseThrow() + "."
                : String.join("\n", notes);
    }

    private List<String> pending() {
        List<String> pending = new ArrayList<>();
        for (String release : ALL) {
            if (tracked.isEmpty() || Arrays.compare(numbers(release), numbers(tracked.get())) > 0) {
                pending.add(release);
            }
        }
        return pending;
    }

    private static int[] numbers(String version) {
        String[] parts = version.split("\\.", -1);
        return new int[] {Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2])};
    }
}
