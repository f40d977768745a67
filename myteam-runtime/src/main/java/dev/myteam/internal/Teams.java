package dev.myteam.internal;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.pool.PoolProvider;
import dev.myteam.internal.registry.ProviderSources;
import dev.myteam.spi.NamespaceProvider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes a {@link Team} that also has the providers of the later areas, which its own area may not name. */
public final class Teams {
    private Teams() {}

    /** Does no I/O. {@code chosen} names the project's folder, overriding the search. */
    public static Team of(
            Environment environment, Optional<Path> chosen, ProviderSources sources, Diagnostics diagnostics) {
        List<NamespaceProvider> instances = new ArrayList<>(sources.instances());
        instances.add(new PoolProvider());
        return new Team(
                environment,
                chosen,
                new ProviderSources(instances, sources.loaders(), sources.jarGroups()),
                diagnostics);
    }
}
