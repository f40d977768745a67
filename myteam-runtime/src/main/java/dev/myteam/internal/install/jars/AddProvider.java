package dev.myteam.internal.install.jars;

import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.fs.Lock;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.install.maven.MavenClient;
import dev.myteam.internal.install.maven.MavenClient.Copy;
import dev.myteam.internal.install.maven.MavenClient.Fetched;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.JarContents;
import dev.myteam.internal.registry.JarTree;
import dev.myteam.internal.registry.pins.AddedProvider;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.internal.trust.Digests;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.EOFException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Fetches a jar with its dependencies and pins them. Only their entries are read: none of their code runs. */
public final class AddProvider {
    private AddProvider() {}

    /** What was done. {@code changed} is false if exactly these jars were pinned already. */
    public record Added(AddedProvider entry, boolean changed) {}

    /** Adds a provider, or moves one to another version. A later version is sought where the earlier one was. */
    public static Added run(Team team, Coordinates coordinates, Optional<String> typedRepository, Progress progress)
            throws IOException {
        Pins pins = Pins.of(team);
        Optional<AddedProvider> known = pins.find(coordinates.id());
        Optional<String> repository = typedRepository
                .map(typed -> RepositoryAddress.recorded(typed, pins.project(), team.environment()))
                .or(() -> known.flatMap(AddedProvider::repository));
        Optional<URI> address = repository.map(recorded -> RepositoryAddress.uri(recorded, pins.project()));
        // Adding what is pinned asks whether it has changed, which the local repository cannot tell.
        boolean again = address.isPresent()
                && known.filter(entry -> entry.coordinates().equals(coordinates))
                        .isPresent();
        try (MavenClient maven = new MavenClient(team.environment(), team.diagnostics(), progress)) {
            List<Fetched> fetched = maven.withDependencies(coordinates, address, again ? Copy.FRESH : Copy.LOCAL_FIRST);
            List<PinnedJar> jars = pin(fetched, known, team.environment());
            try (Lock lock = pins.store().lock()) {
                for (int i = 0; i < jars.size(); i++) {
                    pins.store().put(jars.get(i), fetched.get(i).file());
                }
                Optional<AddedProvider> before = pins.find(coordinates.id());
                AddedProvider entry = before.map(earlier -> earlier.updated(coordinates, repository, jars))
                        .orElseGet(() -> AddedProvider.downloaded(coordinates, repository, jars));
                pins.replace(entry.id(), Optional.of(entry));
                return new Added(
                        entry, !before.map(AddedProvider::fingerprint).equals(Optional.of(entry.fingerprint())));
            }
        }
    }

    private static List<PinnedJar> pin(List<Fetched> fetched, Optional<AddedProvider> known, Environment environment)
            throws IOException {
        List<PinnedJar> pins = new ArrayList<>();
        boolean hasServices = false;
        for (Fetched jar : fetched) {
            JarContents contents = inspect(jar, environment);
            SortedSet<String> namespaces = new TreeSet<>(contents.namespaces());
            if (contents.hasServices()) {
                hasServices = true;
                // Until its code may be asked, it is taken to own what it did, so that those paths say they are held.
                known.stream()
                        .flatMap(entry -> entry.jars().stream())
                        .filter(earlier ->
                                earlier.artifact().id().equals(jar.artifact().id()))
                        .forEach(earlier -> namespaces.addAll(earlier.namespaces()));
            }
            pins.add(new PinnedJar(
                    jar.artifact(),
                    Digests.exact(jar.file()),
                    List.copyOf(namespaces),
                    List.copyOf(contents.skills().keySet())));
        }
        if (!hasServices && pins.stream().noneMatch(PinnedJar::offersNodes)) {
            throw new MyTeamException("nothing was added: that jar and its dependencies have no " + JarContents.NODES
                    + "NAMESPACE, no SkillsJars skill and no provider class. Check the coordinates.");
        }
        return List.copyOf(pins);
    }

    private static JarContents inspect(Fetched jar, Environment environment) throws IOException {
        try (ZipFile zip = new ZipFile(jar.file().toFile())) {
            JarTree.ofNodes(zip, environment).checkNames();
            return JarContents.of(zip);
        } catch (ZipException | EOFException e) {
            throw new MyTeamException(
                    "nothing was added: " + jar.artifact() + " (" + jar.file() + "): " + IoFailure.reason(e), null, e);
        }
    }
}
