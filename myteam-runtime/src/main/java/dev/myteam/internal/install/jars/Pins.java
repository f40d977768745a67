package dev.myteam.internal.install.jars;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.pins.AddedProvider;
import dev.myteam.internal.registry.pins.JarStore;
import dev.myteam.internal.registry.pins.ProvidersFile;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A project's added providers, as commands read and change them: the record and the jars go together. */
final class Pins {
    private final Project project;
    private final Environment environment;
    private final JarStore store;

    Pins(Project project, Environment environment) {
        this.project = project;
        this.environment = environment;
        this.store = new JarStore(project, environment);
    }

    static Pins of(Team team) {
        return new Pins(team.projects().require(), team.environment());
    }

    Project project() {
        return project;
    }

    JarStore store() {
        return store;
    }

    List<AddedProvider> all() {
        return ProvidersFile.read(project, environment);
    }

    Optional<AddedProvider> find(String id) {
        return all().stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    AddedProvider require(String id) {
        return find(id).orElseThrow(() -> {
            List<String> known = all().stream().map(AddedProvider::id).toList();
            return new MyTeamException(
                    Printable.path(id) + " is not in " + environment.display(ProvidersFile.of(project))
                            + (known.isEmpty() ? "" : ", which has " + String.join(", ", known)),
                    "myteam provider list");
        });
    }

    /** Writes or drops one entry, then deletes the jars that nothing names any more. Hold the store's lock. */
    void replace(String id, Optional<AddedProvider> replacement) throws IOException {
        List<AddedProvider> entries = new ArrayList<>(all());
        entries.removeIf(entry -> entry.id().equals(id));
        replacement.ifPresent(entries::add);
        ProvidersFile.write(project, entries);
        store.keepOnly(entries.stream()
                .flatMap(entry -> Stream.concat(entry.jars().stream(), entry.approvedJars().stream()))
                .toList());
    }
}
