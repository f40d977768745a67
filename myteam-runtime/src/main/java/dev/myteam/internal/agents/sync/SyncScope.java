package dev.myteam.internal.agents.sync;

import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.registry.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whose agents are meant: a project's, or the user's in every project.
 *
 * @param base the project's folder, or the user's home
 * @param folder where the settings and records are: the team folder, or the data folder
 */
public record SyncScope(Path base, Path folder, boolean global, Environment environment) {
    /** Returns the scope, unless there is no project or no data folder. */
    public static Optional<SyncScope> find(Optional<Project> project, boolean global, Environment environment) {
        return global
                ? environment
                        .dataFolder()
                        .map(data -> new SyncScope(environment.home().orElse(data), data, true, environment))
                : project.map(found -> new SyncScope(found.folder(), found.teamFolder(), false, environment));
    }

    public Path resolve(Place place) {
        return place.in(base, global, environment);
    }

    /** Returns the project's real folder, unless this is the user's scope. */
    public Optional<Path> project() {
        return global ? Optional.empty() : Optional.of(Folders.real(base));
    }

    public DeliveryRecord delivered() throws IOException {
        return DeliveryRecord.read(folder, base, environment);
    }

    /** Returns a {@code sync} command for this scope. */
    public String command(String... words) {
        return Shell.myteam(Stream.of(
                        Stream.of("sync"),
                        Stream.of(words),
                        Stream.of("--global").filter(flag -> global))
                .flatMap(part -> part)
                .toArray());
    }
}
