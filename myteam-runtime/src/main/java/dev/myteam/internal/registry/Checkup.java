package dev.myteam.internal.registry;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.LazyMount;
import dev.myteam.spi.Mount;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds everything that is wrong with the providers, including what a load would meet only on asking for it. */
public final class Checkup {
    private static final String LIST = "myteam provider list";

    private final Map<String, MyTeamException> problems = new LinkedHashMap<>();

    private Checkup() {}

    /**
     * Returns each problem once, with its remedy. An added provider that waits for review is a {@link HeldException}.
     * Asks every provider for its mounts, and so unpacks and hashes every jar.
     */
    public static List<MyTeamException> of(Registry registry, Environment environment) {
        Checkup checkup = new Checkup();
        registry.problems().forEach(problem -> checkup.add(new MyTeamException(problem.message(), LIST)));
        for (AddedJars jars : registry.added()) {
            checkup.attempt(() ->
                    jars.open().problems().forEach(found -> checkup.add(new MyTeamException(found.message(), LIST))));
        }
        for (String namespace : registry.namespaces()) {
            checkup.attempt(() -> checkup.checkMounts(registry, namespace));
            registry.context()
                    .teamFolder()
                    .map(team -> team.resolve(namespace))
                    .filter(Files::isDirectory)
                    .ifPresent(folder -> checkup.add(new MyTeamException(Registry.shadowed(folder, environment))));
        }
        return List.copyOf(checkup.problems.values());
    }

    private void checkMounts(Registry registry, String namespace) {
        registry.mounts(namespace).forEach(mount -> check(mount, registry));
        for (LazyMount lazy : registry.deferredMounts(namespace)) {
            Provider owner = registry.owner(namespace).orElseThrow();
            attempt(() -> check(new Mount(lazy.path(), owner.folder(lazy)), registry));
        }
    }

    private void check(Mount mount, Registry registry) {
        if (!Files.isDirectory(mount.folder())) {
            add(new MyTeamException(
                    "the provider " + registry.owner(mount.path().namespace()).orElseThrow() + " mounts '"
                            + mount.path() + "' at " + mount.folder()
                            + ", which is not a folder. Replace or remove it.",
                    LIST));
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (MyTeamException e) {
            add(e);
        }
    }

    private void add(MyTeamException problem) {
        problems.putIfAbsent(problem.getMessage(), problem);
    }
}
