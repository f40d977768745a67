package dev.myteam.internal.registry;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.registry.pins.AddedProvider;
import dev.myteam.internal.registry.pins.JarStore;
import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.internal.registry.pins.ProvidersFile;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NamespaceProvider;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** Finds and creates providers. One that cannot be created costs a problem, and the search goes on. */
public final class Discovery {
    private final Environment environment;
    private final ResourceFolders folders;
    private final SkillsJarsProvider skillsJars;
    private final Claims claims = new Claims();
    private final List<ClassLoader> loaders = new ArrayList<>();
    private final List<AddedJars> added = new ArrayList<>();
    private final Map<String, Jar> jars = new LinkedHashMap<>();

    private Discovery(Environment environment) {
        this.environment = environment;
        this.folders = new ResourceFolders(environment);
        this.skillsJars = new SkillsJarsProvider(folders);
    }

    static Discovery of(
            ProviderSources sources, Environment environment, Optional<Project> project, Libraries libraries) {
        Discovery discovery = new Discovery(environment);
        for (NamespaceProvider instance : sources.instances()) {
            discovery.claims.add(instance, null);
        }
        for (ClassLoader loader : sources.loaders()) {
            discovery.createProviders(loader, null);
            discovery.searchClassPath(loader);
        }
        for (List<Path> group : sources.jarGroups()) {
            discovery.searchJars(group);
        }
        if (project.isPresent()) {
            discovery.standInForAdded(project.get());
        }
        discovery.addLibraries(libraries);
        discovery.addSkillsJars();
        return discovery;
    }

    /** Runs the code of jars that see each other, and of nothing else. */
    public static Discovery ofJars(List<Path> jars, Environment environment) {
        Discovery discovery = new Discovery(environment);
        discovery.searchJars(jars);
        return discovery;
    }

    public List<Provider> providers() {
        return claims.providers();
    }

    public List<Problem> problems() {
        return claims.problems();
    }

    /** Returns who claims each namespace. */
    Map<String, List<Provider>> claims() {
        return claims.byNamespace();
    }

    List<ClassLoader> loaders() {
        return loaders;
    }

    List<AddedJars> added() {
        return added;
    }

    Collection<Jar> jars() {
        return jars.values();
    }

    private void createProviders(ClassLoader loader, @Nullable String location) {
        loaders.add(loader);
        ServiceSearch<NamespaceProvider> search = new ServiceSearch<>(NamespaceProvider.class, "provider");
        for (NamespaceProvider instance : search.in(loader)) {
            claims.add(instance, location);
        }
        for (String problem : search.skipped()) {
            claims.report(problem);
        }
    }

    private void searchClassPath(ClassLoader loader) {
        for (JarLocation place : ClassPath.of(loader)) {
            try {
                Jar jar = Jar.read(place);
                if (remember(jar)) {
                    addFolders(jar);
                }
            } catch (IOException | IllegalArgumentException e) {
                claims.skip(place.toString(), e);
            }
        }
    }

    private void searchJars(List<Path> group) {
        Gate gate = new Gate(environment);
        List<Path> usable = new ArrayList<>();
        List<JarLocation> places = new ArrayList<>();
        for (Path path : group) {
            try {
                JarLocation place = JarLocation.of(path);
                if (place.folder().isPresent()) {
                    gate.checkWhole(path);
                } else {
                    gate.checkWholeAround(path);
                }
                usable.add(path);
                places.add(place);
            } catch (HeldException held) {
                claims.report(path + " is skipped, because " + held.install() + " is held for review.");
            } catch (MyTeamException e) {
                claims.skip(path.toString(), e);
            }
        }
        for (JarLocation place : places) {
            try {
                searchJar(place, usable);
            } catch (IOException | IllegalArgumentException e) {
                claims.skip(place.toString(), e);
            }
        }
    }

    /** Opens the jar once, and leaves it open only for its class loader. */
    private void searchJar(JarLocation place, List<Path> companions) throws IOException {
        JarFile open = place.folder().isPresent() ? null : place.open();
        Jar jar = new Jar(place, open == null ? place.read() : JarContents.of(open));
        boolean isNew = remember(jar);
        if (isNew && jar.contents().hasServices()) {
            createProviders(new JarLoader(jar, open, companions), jar.location());
        } else if (open != null) {
            open.close();
        }
        if (isNew) {
            addFolders(jar);
        }
    }

    /** Notes a jar, and returns whether it is new. One that is reached twice, or copied, is no conflict. */
    private boolean remember(Jar jar) {
        return jars.putIfAbsent(jar.identity(), jar) == null;
    }

    /** Serves what a jar offers without code. A namespace that its own code claims is left to that code. */
    private void addFolders(Jar jar) {
        skillsJars.add(jar.contents().skills().keySet(), jar);
        Set<String> namespaces = new HashSet<>();
        for (String namespace : jar.contents().namespaces()) {
            if (!claims.locations(namespace).contains(jar.location())) {
                namespaces.add(namespace);
            }
        }
        if (!namespaces.isEmpty()) {
            claims.add(new FolderProvider(jar, namespaces, folders), jar.location());
        }
    }

    private void standInForAdded(Project project) {
        Map<String, PinnedProvider> byDigest = new LinkedHashMap<>();
        try {
            for (AddedProvider entry : ProvidersFile.read(project, environment)) {
                AddedJars group = new AddedJars(entry, new JarStore(project, environment), environment);
                added.add(group);
                for (PinnedJar pin : entry.jars()) {
                    PinnedProvider twin = byDigest.get(pin.sha256());
                    boolean shown = pin.offersNodes()
                            || pin.sha256().equals(entry.jars().get(0).sha256());
                    if (shown && (twin == null || twin.group().added().hold().isPresent())) {
                        byDigest.put(pin.sha256(), new PinnedProvider(group, pin));
                    }
                }
            }
        } catch (MyTeamException e) {
            claims.report("every added provider is skipped: " + e.getMessage());
        }
        for (PinnedProvider standIn : byDigest.values()) {
            if (!isOnClassPath(standIn.pin())) {
                claims.add(standIn, standIn.location());
                skillsJars.add(standIn.pin().skills(), standIn);
            }
        }
    }

    /** Only a jar that claims the same thing can be the same jar, so as a rule nothing is hashed. */
    private boolean isOnClassPath(PinnedJar pin) {
        Set<String> rivals = skillsJars.locations(pin.skills());
        for (String namespace : pin.namespaces()) {
            rivals.addAll(claims.locations(namespace));
        }
        for (Jar jar : rivals.isEmpty() ? List.<Jar>of() : jars.values()) {
            Optional<Path> file = jar.place().path();
            if (rivals.contains(jar.location()) && file.isPresent() && pin.matches(file.get())) {
                return true;
            }
        }
        return false;
    }

    private void addLibraries(Libraries libraries) {
        for (LibraryProvider library : libraries.providers()) {
            if (library.namespace().equals(SkillsJarsProvider.NAMESPACE)) {
                skillsJars.prefer(library);
                continue;
            }
            for (Provider rival : List.copyOf(claims.claimants(library.namespace()))) {
                if (library.replaces(rival, jars.values())) {
                    claims.withdraw(library.namespace(), rival);
                }
            }
            claims.add(library, library.location());
        }
    }

    private void addSkillsJars() {
        if (!skillsJars.location().isEmpty()) {
            claims.add(skillsJars, skillsJars.location());
            for (String conflict : skillsJars.conflicts()) {
                claims.report(conflict);
            }
        }
    }
}
