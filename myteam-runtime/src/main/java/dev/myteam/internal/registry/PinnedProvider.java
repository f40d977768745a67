package dev.myteam.internal.registry;

import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.LazyMount;
import dev.myteam.spi.Mount;
import dev.myteam.spi.NamespaceProvider;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.ProviderContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Stands in for an added jar: it claims what {@code providers.yml} records, and opens the jar only to serve it. */
record PinnedProvider(AddedJars group, PinnedJar pin) implements NamespaceProvider, SkillsJarsProvider.Source {
    @Override
    public String name() {
        return pin.artifact().id();
    }

    @Override
    public Set<String> namespaces() {
        return Set.copyOf(pin.namespaces());
    }

    @Override
    public Optional<String> version() {
        return Optional.of(pin.artifact().version());
    }

    @Override
    public List<Mount> mounts(String namespace, ProviderContext context) throws IOException {
        return owner(namespace).mounts(namespace, context);
    }

    @Override
    public List<LazyMount> lazyMounts(String namespace, ProviderContext context) throws IOException {
        Provider owner = owner(namespace);
        List<LazyMount> mounts = new ArrayList<>();
        for (LazyMount mount : owner.lazyMounts(namespace, context)) {
            mounts.add(new LazyMount(mount.path(), new Forwarded(owner, mount)));
        }
        return mounts;
    }

    private record Forwarded(Provider owner, LazyMount mount) implements LazyMount.Finder {
        @Override
        public Path find() {
            return owner.folder(mount);
        }
    }

    @Override
    public Optional<String> generatedText(NodePath path, ProviderContext context) throws IOException {
        return owner(path.namespace()).generatedText(path, context);
    }

    @Override
    public String location() {
        return group.location(pin);
    }

    @Override
    public Jar jar() {
        for (Jar jar : group.open().jars()) {
            if (jar.location().equals(location())) {
                return jar;
            }
        }
        throw new MyTeamException(location() + " cannot be used", "myteam provider list");
    }

    private Provider owner(String namespace) throws IOException {
        Discovery opened = group.open();
        List<Provider> owners = new ArrayList<>();
        for (Provider provider : opened.providers()) {
            if (provider.namespaces().contains(namespace)) {
                owners.add(provider);
            }
        }
        if (owners.size() > 1) {
            throw new MyTeamException(Registry.conflict(namespace, owners), "myteam provider list");
        } else if (owners.isEmpty()) {
            throw new IOException(
                    opened.problems().isEmpty()
                            ? "nothing in it owns '" + namespace + "'"
                            : opened.problems().get(0).message());
        }
        return owners.get(0);
    }
}
