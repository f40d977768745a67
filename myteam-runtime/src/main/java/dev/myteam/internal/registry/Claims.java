package dev.myteam.internal.registry;

import dev.myteam.spi.NamespaceProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a search for providers has met so far: who claims each namespace, and what had to be skipped. */
final class Claims {
    private final List<Provider> providers = new ArrayList<>();
    private final Map<String, List<Provider>> byNamespace = new HashMap<>();
    private final Set<String> problems = new TreeSet<>();

    /**
     * Asks a provider what it owns. One that cannot say is skipped.
     *
     * @param location its jar, or null to look up where its class was loaded from
     */
    void add(NamespaceProvider instance, @Nullable String location) {
        try {
            Provider provider = new Provider(instance, location);
            // A jar is read once, but two class loaders can have one parent.
            for (Provider known : location == null ? providers : List.<Provider>of()) {
                if (known.isSameAs(provider)) {
                    return;
                }
            }
            providers.add(provider);
            for (String namespace : provider.namespaces()) {
                claim(namespace, provider);
            }
            if (provider.isFallback()) {
                claim(Registry.FALLBACK, provider);
            }
        } catch (Throwable e) {
            String where = location == null ? JarLocation.describe(instance.getClass()) : location;
            skip("the provider " + instance.getClass().getName() + " in " + where, e);
        }
    }

    /** Takes back one of a provider's claims. */
    void withdraw(String namespace, Provider provider) {
        claimants(namespace).remove(provider);
    }

    List<Provider> claimants(String namespace) {
        return byNamespace.getOrDefault(namespace, List.of());
    }

    void skip(String what, Throwable failure) {
        report(Problem.skipped(what, Problem.describe(failure)));
    }

    void report(String problem) {
        problems.add(problem);
    }

    List<Provider> providers() {
        return providers;
    }

    Map<String, List<Provider>> byNamespace() {
        return byNamespace;
    }

    /** Returns the jars whose providers claim a namespace. */
    List<String> locations(String namespace) {
        List<String> locations = new ArrayList<>();
        for (Provider claimant : claimants(namespace)) {
            locations.add(claimant.location());
        }
        return locations;
    }

    /** Returns the problems in an order that does not depend on the class path's. */
    List<Problem> problems() {
        List<Problem> sorted = new ArrayList<>();
        for (String problem : problems) {
            sorted.add(Problem.of(problem));
        }
        return sorted;
    }

    private void claim(String namespace, Provider provider) {
        List<Provider> claimants = byNamespace.getOrDefault(namespace, new ArrayList<>());
        claimants.add(provider);
        byNamespace.put(namespace, claimants);
    }
}
