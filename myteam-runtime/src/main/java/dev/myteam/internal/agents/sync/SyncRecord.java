package dev.myteam.internal.agents.sync;

import dev.myteam.internal.agents.agentsmd.Mode;
import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.base.text.Text;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The list of syncs that were done, so that they can be checked, renewed and removed without being typed again. It gives
 * sync no claim on any file, and losing it loses nothing else.
 *
 * @param base what its paths are relative to; no file outside that is recorded, or believed
 */
record SyncRecord(Path file, Path base, boolean global, Environment environment) {
    private static final int FORMAT = 1;

    List<SyncRequest> read() throws IOException {
        if (!Files.exists(file)) {
            return List.of();
        }
        String text = Text.decode(SmallFile.read(file)).content();
        String shown = Printable.line(environment.display(file));
        try {
            Map<?, ?> root = field(Json.parse(text), Map.class);
            int format = field(root.get("format"), Integer.class);
            if (format != FORMAT) {
                throw new MyTeamException(shown + " is in format " + format
                        + ", so it is neither used nor changed. Upgrade myteam; this one knows format " + FORMAT + ".");
            }
            List<?> syncs = field(root.get("syncs"), List.class);
            return syncs.stream().map(sync -> request(field(sync, Map.class))).toList();
        } catch (IOException | IllegalArgumentException e) {
            throw new MyTeamException(
                    shown + " cannot be parsed (" + Printable.line(String.valueOf(e.getMessage()))
                            + "). Delete it, then sync again.",
                    "rm " + Shell.quote(environment.display(file)),
                    e);
        }
    }

    void write(List<SyncRequest> requests) throws IOException {
        List<Map<String, @Nullable Object>> syncs = requests.stream()
                .filter(request ->
                        request.output().map(output -> output.startsWith(base)).orElse(true))
                .sorted(Comparator.comparing(SyncRequest::target)
                        .thenComparing(request -> request.output().orElse(base)))
                .map(this::json)
                .toList();
        if (syncs.isEmpty()) {
            Files.deleteIfExists(file);
        } else {
            AtomicFile.write(file, Json.indented(Json.object("format", FORMAT, "syncs", syncs)) + "\n");
        }
    }

    private Map<String, @Nullable Object> json(SyncRequest request) {
        return Json.object(
                "to", request.target().word(),
                "paths", request.selection().paths(),
                "collection", request.selection().collection(),
                "output", request.output().map(output -> Environment.slashed(base.relativize(output))),
                "mode", request.mode().word(),
                "copy", request.copy());
    }

    private SyncRequest request(Map<?, ?> sync) {
        String to = field(sync.get("to"), String.class);
        List<?> paths = field(sync.get("paths"), List.class);
        Optional<Path> output =
                text(sync.get("output")).map(path -> base.resolve(path).normalize());
        if (output.isPresent() && !output.get().startsWith(base)) {
            throw new IllegalArgumentException(output.get() + " is outside " + base);
        }
        return new SyncRequest(
                Agent.named(to).orElseThrow(() -> new IllegalArgumentException(to + " is no target")),
                new SyncSelection(
                        paths.stream()
                                .map(path -> NodePath.of(field(path, String.class)))
                                .toList(),
                        text(sync.get("collection"))),
                output,
                Mode.CLI_DESCRIPTION.word().equals(sync.get("mode")) ? Mode.CLI_DESCRIPTION : Mode.NONE,
                field(sync.get("copy"), Boolean.class),
                global);
    }

    private static Optional<String> text(@Nullable Object value) {
        return Optional.ofNullable(value).map(present -> field(present, String.class));
    }

    private static <T> T field(@Nullable Object value, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw new IllegalArgumentException("expected " + type.getSimpleName() + ", found " + Json.compact(value));
        }
        return type.cast(value);
    }
}
