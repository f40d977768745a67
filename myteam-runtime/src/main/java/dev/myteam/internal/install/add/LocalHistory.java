package dev.myteam.internal.install.add;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What was fetched and decided on this machine. The record holds none of it, so that branches merge; git says who committed. */
final class LocalHistory {
    private static final int MAX_EVENTS = 200;

    private LocalHistory() {}

    /** Adds an event, making the folder of pending versions if need be. */
    static void note(AddedPlace place, Event event) throws IOException {
        Path ignore = place.historyFile().resolveSibling(".gitignore");
        if (!Files.exists(ignore)) {
            AtomicFile.write(ignore, "*\n");
        }
        List<Event> events = new ArrayList<>(place.history());
        events.add(event);
        AtomicFile.write(
                place.historyFile(),
                events.stream()
                        .skip(Math.max(0, events.size() - MAX_EVENTS))
                        .map(each -> each.yaml("  "))
                        .collect(Collectors.joining("", "history:\n", "")));
    }
}
