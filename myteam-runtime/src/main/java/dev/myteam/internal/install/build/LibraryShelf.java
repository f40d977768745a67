package dev.myteam.internal.install.build;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.maven.Library;
import dev.myteam.internal.install.maven.MavenBuild;
import dev.myteam.internal.registry.Libraries;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.model.MyTeamException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The nodes of several libraries in one tree. One that cannot be read or is in conflict does not stop the others. */
final class LibraryShelf implements Closeable {
    /** An application that embeds myteam has its jars among the dependencies. */
    private static final String OUR_GROUP = "dev.myteam";

    private static final Comparator<Library> BEST_FIRST = Comparator.comparing(
                    (Library each) -> each.artifact().id())
            .thenComparing(each -> each.artifact().version(), MavenBuild.VERSIONS.reversed())
            .thenComparing(each -> each.artifact().classifier());

    private final List<LibraryJar> jars = new ArrayList<>();
    private final SortedMap<String, LibraryJar> nodes = new TreeMap<>();
    private final Set<String> direct = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<String> failures = new ArrayList<>();
    private int size;

    /**
     * Reads libraries.
     *
     * @param finder finds a jar that one of them names
     * @param isSettled whether the user has taken a path from one jar by itself, which ends a conflict over it
     */
    LibraryShelf(
            List<Library> libraries,
            Function<Coordinates, Path> finder,
            Predicate<String> isSettled,
            Environment environment) {
        Set<Path> seen = new HashSet<>();
        for (Library library : libraries.stream().sorted(BEST_FIRST).toList()) {
            if (library.direct()) {
                direct.add(library.artifact().id());
            }
            if (seen.add(library.file()) && !library.artifact().group().equals(OUR_GROUP)) {
                size++;
                read(library, finder, environment);
            }
        }
        settle(isSettled);
    }

    /** Returns each node's path, with the jar that has it. */
    SortedMap<String, LibraryJar> nodes() {
        return Collections.unmodifiableSortedMap(nodes);
    }

    boolean isDirect(LibraryJar jar) {
        return direct.contains(jar.library().artifact().id());
    }

    /** Returns how many jars were looked in. */
    int size() {
        return size;
    }

    Set<String> notes() {
        return Collections.unmodifiableSet(notes);
    }

    List<String> failures() {
        return Collections.unmodifiableList(failures);
    }

    /** Takes a namespace off the shelf, as a failure. */
    void refuse(String namespace, String why) {
        nodes.keySet().removeIf(path -> namespace(path).equals(namespace));
        failures.add(why);
    }

    static String namespace(String path) {
        return path.split("/", 2)[0];
    }

    @Override
    public void close() throws IOException {
        for (LibraryJar jar : jars) {
            jar.close();
        }
    }

    private void read(Library library, Function<Coordinates, Path> finder, Environment environment) {
        try {
            LibraryJar jar = LibraryJar.open(library, finder, environment);
            Coordinates artifact = library.artifact();
            Coordinates last =
                    jars.isEmpty() ? null : jars.get(jars.size() - 1).library().artifact();
            if (jar.definitions().isEmpty()) {
                notes.addAll(jar.notes());
                jar.close();
            } else if (last != null
                    && last.id().equals(artifact.id())
                    && !last.version().equals(artifact.version())) {
                notes.add(Printable.line(
                        "the build also uses " + artifact + "; the skills are those of " + last.version()));
                jar.close();
            } else {
                notes.addAll(jar.notes());
                jars.add(jar);
            }
        } catch (IOException e) {
            failures.add(LibraryJar.unreadable(library, e));
        } catch (MyTeamException e) {
            failures.add("the skills of " + Printable.line(library.artifact().toString()) + " cannot be read: "
                    + e.getMessage());
        }
    }

    private void settle(Predicate<String> isSettled) {
        SortedMap<String, List<LibraryJar>> byNode = new TreeMap<>();
        SortedMap<String, List<LibraryJar>> byNamespace = new TreeMap<>();
        for (LibraryJar jar : jars) {
            for (String node : jar.definitions().keySet()) {
                byNode.computeIfAbsent(node, unused -> new ArrayList<>()).add(jar);
                byNamespace
                        .computeIfAbsent(namespace(node), unused -> new ArrayList<>())
                        .add(jar);
            }
        }
        byNamespace.forEach((namespace, having) -> {
            if (!Libraries.isOpenToAll(namespace) && differ(having, Coordinates::group)) {
                byNode.keySet().removeIf(node -> namespace(node).equals(namespace));
                conflict("the namespace ", namespace, having, isSettled);
            }
        });
        byNode.forEach((node, having) -> {
            if (differ(having, Coordinates::id)) {
                conflict("", node, having, isSettled);
            } else {
                nodes.put(node, having.get(0));
            }
        });
    }

    private void conflict(String kind, String path, Collection<LibraryJar> having, Predicate<String> isSettled) {
        if (!isSettled.test(path)) {
            failures.add(
                    "conflict over " + kind + "'" + Printable.path(path) + "': it is in "
                            + Printable.line(having.stream()
                                    .map(jar -> jar.library().artifact().toString())
                                    .distinct()
                                    .collect(Collectors.joining(" and ")))
                            + ", so it is taken from neither. Exclude one from the build, or add the one you want by its coordinates.");
        }
    }

    private static boolean differ(List<LibraryJar> having, Function<Coordinates, String> part) {
        return having.stream()
                        .map(jar -> part.apply(jar.library().artifact()))
                        .distinct()
                        .count()
                > 1;
    }
}
