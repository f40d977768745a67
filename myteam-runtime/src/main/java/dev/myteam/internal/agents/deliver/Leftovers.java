package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.folder.AgentFolder;
import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Clears away what a killed delivery left half written, which would otherwise be committed. */
final class Leftovers {
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private Leftovers() {}

    /** Call it under the lock, before any agent's folder is read. */
    static void clear(SyncScope scope) throws IOException {
        for (Path folder : DeliveryPlan.folders(scope, scope.delivered()).keySet()) {
            AgentFolder.tidy(folder);
        }
        List<Path> staged = new ArrayList<>();
        for (Path folder : foldersOfEditedFiles(scope)) {
            Folders.names(folder).stream()
                    .filter(name -> name.startsWith(AgentFolder.SCRATCH))
                    .map(folder::resolve)
                    .filter(Files::isRegularFile)
                    .forEach(staged::add);
        }
        if (!staged.isEmpty()) {
            // Other commands write in these folders too, and one that is alive renames its file at once.
            LockSupport.parkNanos(PATIENCE.toNanos());
            staged.forEach(file -> file.toFile().delete());
        }
    }

    private static List<Path> foldersOfEditedFiles(SyncScope scope) {
        Stream<Path> settings = Stream.of(Agent.values())
                .flatMap(agent -> agent.setup().grants().stream())
                .map(grant -> Folders.parent(scope.resolve(grant.file())));
        return Stream.concat(
                        Stream.of(scope.base(), scope.folder(), scope.folder().resolve(DeliveryRecord.FOLDER)),
                        settings)
                .distinct()
                .filter(folder -> Files.isDirectory(folder) && Files.isReadable(folder))
                .toList();
    }
}
