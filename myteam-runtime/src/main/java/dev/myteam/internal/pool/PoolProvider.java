package dev.myteam.internal.pool;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.host.Version;
import dev.myteam.internal.registry.Registry;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Mount;
import dev.myteam.spi.NamespaceProvider;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.ProviderContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Serves the pool. Every command creates it, so it touches nothing until its namespace is asked for. */
public final class PoolProvider implements NamespaceProvider {
    /** Returns the node path of the pool's skill of this name. */
    public static NodePath path(String name) {
        return NodePath.ROOT.child(Registry.POOL).child(name);
    }

    @Override
    public String name() {
        return "pool";
    }

    @Override
    public Set<String> namespaces() {
        return Set.of(Registry.POOL);
    }

    @Override
    public Optional<String> version() {
        return Optional.of(Version.CURRENT);
    }

    /** One mount serves every copy, so that loading one costs the same however many there are. */
    @Override
    public List<Mount> mounts(String namespace, ProviderContext context) {
        Environment environment = new Environment(context.environment(), context.workingFolder());
        PoolIndex index = new PoolIndex(environment);
        for (MyTeamException unreadable : index.unreadable()) {
            context.warn(unreadable.getMessage());
        }
        List<Mount> mounts = new ArrayList<>();
        Optional<Path> copies = environment.poolFolder();
        if (copies.isPresent() && Files.isDirectory(copies.get())) {
            mounts.add(new Mount(NodePath.of(Registry.POOL), copies.get()));
        }
        for (PoolEntry entry : index.registered()) {
            if (entry.origin() != PoolEntry.Origin.COPIED) {
                mounts.add(new Mount(entry.path(), entry.folder()));
            }
        }
        return mounts;
    }
}
