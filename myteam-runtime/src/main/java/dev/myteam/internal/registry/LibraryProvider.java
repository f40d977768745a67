package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.LazyMount;
import dev.myteam.spi.Mount;
import dev.myteam.spi.NamespaceProvider;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.ProviderContext;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Serves one namespace from the reviewed text of libraries: from one folder as a rule, or from several that share it. */
record LibraryProvider(String namespace, List<LibraryFolder> folders) implements NamespaceProvider {
    private static final String POMS = "META-INF/maven/";

    @Override
    public String name() {
        List<String> names = new ArrayList<>();
        for (LibraryFolder folder : folders) {
            names.add(Folders.name(folder.place().root()));
        }
        return String.join("+", names);
    }

    @Override
    public Set<String> namespaces() {
        return Set.of(namespace);
    }

    @Override
    public List<Mount> mounts(String asked, ProviderContext context) {
        return folders.size() > 1
                ? List.of()
                : List.of(new Mount(
                        NodePath.ROOT.child(namespace),
                        folders.get(0).place().root().resolve(namespace)));
    }

    /** Folders that share a namespace mount each node by itself. Of one artifact in two, a build's version is served. */
    @Override
    public List<LazyMount> lazyMounts(String asked, ProviderContext context) {
        Map<String, NodeCopies> nodes = new TreeMap<>();
        for (LibraryFolder folder : folders.size() > 1 ? folders : List.<LibraryFolder>of()) {
            boolean isBuild = !folder.pins().stamps().isEmpty();
            for (Map.Entry<String, Coordinates> node : folder.nodesIn(namespace).entrySet()) {
                Path copy = folder.place().root().resolve(node.getKey());
                if (Files.isDirectory(copy)) {
                    NodeCopies copies =
                            nodes.getOrDefault(node.getKey(), new NodeCopies(node.getKey(), new TreeMap<>()));
                    if (isBuild
                            || !copies.byArtifact.containsKey(node.getValue().id())) {
                        copies.byArtifact.put(node.getValue().id(), copy);
                    }
                    nodes.put(node.getKey(), copies);
                }
            }
        }
        List<LazyMount> mounts = new ArrayList<>();
        for (NodeCopies copies : nodes.values()) {
            mounts.add(new LazyMount(NodePath.of(copies.path), copies));
        }
        return mounts;
    }

    String location() {
        List<String> places = new ArrayList<>();
        for (LibraryFolder folder : folders) {
            places.add(folder.place().root().toString());
        }
        return String.join(File.pathSeparator, places);
    }

    boolean has(NodePath path) {
        for (LibraryFolder folder : folders) {
            if (Files.isDirectory(folder.place().root().resolve(path.toString()))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether another claimant of the namespace is only the jar that this text came from, in any version. */
    boolean replaces(Provider rival, Collection<Jar> jars) {
        for (LibraryFolder folder : folders) {
            for (Coordinates artifact : folder.nodesIn(namespace).values()) {
                if (rival.name().equals(artifact.id())) {
                    return true;
                }
                for (Jar jar : jars) {
                    if (jar.location().equals(rival.location()) && isOf(jar.place(), artifact)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A jar that Maven built names its group, whose modules share a namespace. Gradle's has only its file name. */
    private static boolean isOf(JarLocation jar, Coordinates artifact) {
        boolean namesGroup = false;
        try (ZipFile zip = jar.open()) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().startsWith(POMS + artifact.group() + "/")) {
                    return true;
                }
                namesGroup |= entry.getName().startsWith(POMS) && !entry.isDirectory();
            }
        } catch (IOException classFolder) {
            return false;
        }
        String name = jar.name();
        int version = artifact.artifact().length() + 1;
        return !namesGroup
                && (name + "-").startsWith(artifact.artifact() + "-")
                && (name.length() <= version || Character.isDigit(name.charAt(version)));
    }

    private record NodeCopies(String path, Map<String, Path> byArtifact) implements LazyMount.Finder {
        @Override
        public Path find() {
            if (byArtifact.size() > 1) {
                throw new MyTeamException(
                        "conflict over '" + Printable.path(path) + "': it is in "
                                + String.join(" and ", byArtifact.keySet())
                                + ". It does not load until only one is left.",
                        "myteam trust status");
            }
            return byArtifact.values().iterator().next();
        }
    }
}
