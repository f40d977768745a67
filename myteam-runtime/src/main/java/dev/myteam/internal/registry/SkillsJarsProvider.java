package dev.myteam.internal.registry;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.LazyMount;
import dev.myteam.spi.Mount;
import dev.myteam.spi.NamespaceProvider;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.ProviderContext;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Owns {@code skillsjars}, where the skills of all SkillsJars appear. Each is a lazy mount,
 * so that one skill's load unpacks one jar, and a jar that is held or broken stops only its own skills.
 */
final class SkillsJarsProvider implements NamespaceProvider {
    static final String NAMESPACE = "skillsjars";

    private final SortedMap<NodePath, List<Source>> skills = new TreeMap<>();
    private final ResourceFolders folders;
    private @Nullable LibraryProvider library;

    /** A jar that has skills. */
    interface Source {
        String location();

        /** Returns it, or throws a {@link MyTeamException} that says why it may not be used. */
        Jar jar();
    }

    SkillsJarsProvider(ResourceFolders folders) {
        this.folders = folders;
    }

    /** Only for {@link Discovery}, before anyone else sees this provider. */
    void add(Collection<NodePath> paths, Source source) {
        for (NodePath path : paths) {
            List<Source> sources = skills.getOrDefault(path, new ArrayList<>());
            sources.add(source);
            skills.put(path, sources);
        }
    }

    /** Serves the skills that {@code add} took, in place of any jar's at the same paths. Call it last. */
    void prefer(LibraryProvider reviewed) {
        library = reviewed;
        for (NodePath path : List.copyOf(skills.keySet())) {
            if (reviewed.has(path)) {
                skills.remove(path);
            }
        }
    }

    /** Returns where all its skills are, or the empty string if it has none. */
    String location() {
        SortedSet<String> all = locations(skills.keySet());
        if (library != null) {
            all.add(library.location());
        }
        return String.join(File.pathSeparator, all);
    }

    @Override
    public String name() {
        return NAMESPACE;
    }

    @Override
    public Set<String> namespaces() {
        return Set.of(NAMESPACE);
    }

    @Override
    public List<Mount> mounts(String namespace, ProviderContext context) {
        return library == null ? List.of() : library.mounts(namespace, context);
    }

    @Override
    public List<LazyMount> lazyMounts(String namespace, ProviderContext context) {
        List<LazyMount> mounts = new ArrayList<>(library == null ? List.of() : library.lazyMounts(namespace, context));
        for (Map.Entry<NodePath, List<Source>> skill : skills.entrySet()) {
            mounts.add(new LazyMount(skill.getKey(), new Skill(skill.getKey(), skill.getValue(), folders)));
        }
        return mounts;
    }

    /** Returns where the jars are that have any of these skills, sorted. */
    SortedSet<String> locations(Collection<NodePath> paths) {
        SortedSet<String> locations = new TreeSet<>();
        for (NodePath path : paths) {
            for (Source source : skills.getOrDefault(path, List.of())) {
                locations.add(source.location());
            }
        }
        return locations;
    }

    List<String> conflicts() {
        List<String> conflicts = new ArrayList<>();
        for (Map.Entry<NodePath, List<Source>> skill : skills.entrySet()) {
            if (skill.getValue().size() > 1) {
                conflicts.add(conflict(skill.getKey(), skill.getValue()));
            }
        }
        return conflicts;
    }

    private static String conflict(NodePath path, List<Source> sources) {
        return "conflict over the skill '" + Printable.path(path.toString()) + "': it is in "
                + sources.stream().map(Source::location).sorted().collect(Collectors.joining(" and "))
                + ". It does not load until only one is left.";
    }

    private record Skill(NodePath path, List<Source> sources, ResourceFolders folders) implements LazyMount.Finder {
        @Override
        public Path find() {
            if (sources.size() > 1) {
                throw new MyTeamException(conflict(path, sources), "myteam provider list");
            }
            Jar jar = sources.get(0).jar();
            try {
                String folder = jar.contents().skills().get(path);
                if (folder == null) {
                    throw new IOException("it has no skill " + path);
                }
                return folders.of(jar, folder);
            } catch (IOException e) {
                throw new MyTeamException(
                        jar.location() + " cannot be used: " + Problem.describe(e), "myteam provider list", e);
            }
        }
    }
}
