package dev.myteam.internal.registry;

import dev.myteam.internal.base.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * The one place where providers and sources are created, whichever way their jar was supplied. One that cannot be created
 * costs a problem, and the search goes on.
 */
final class ServiceSearch<S> {
    // A loader that fails before it reaches a service fails the same way each time it is asked.
    private static final int MAX_FAILURES = 20;

    private final Class<S> service;
    private final String noun;
    private final List<String> skipped = new ArrayList<>();

    /** {@code noun} is what messages call an implementation of the service. */
    ServiceSearch(Class<S> service, String noun) {
        this.service = service;
        this.noun = noun;
    }

    /** Creates each implementation that a loader's services files name. */
    List<S> in(ClassLoader loader) {
        List<S> created = new ArrayList<>();
        int failures = 0;
        Iterator<S> found = ServiceLoader.load(service, loader).iterator();
        while (failures < MAX_FAILURES) {
            try (Guard guard = Guard.enter(loader)) {
                if (!found.hasNext()) {
                    break;
                }
                created.add(found.next());
            } catch (Throwable e) {
                failures++;
                skipped.add(Problem.skipped(culprit(e, loader), reason(e)));
            }
        }
        if (failures == 0 && loader instanceof JarLoader vendors) {
            reportPassedOver(vendors.jar(), created);
        }
        return created;
    }

    /** Returns a sentence for each implementation that could not be created so far. */
    List<String> skipped() {
        return skipped;
    }

    /** {@link ServiceLoader} says nothing about a name that belongs to one of the JDK's own classes. */
    private void reportPassedOver(Jar jar, List<S> created) {
        Set<String> names = new HashSet<>(jar.contents().implementations(service));
        for (S instance : created) {
            names.remove(instance.getClass().getName());
        }
        for (String name : names) {
            skipped.add(Problem.skipped(named(name, jar.place()), notImplemented()));
        }
    }

    /** ServiceLoader's error names only the class. This finds the jar whose services file lists that class. */
    private String culprit(Throwable failure, ClassLoader loader) {
        List<String> words =
                List.of(String.valueOf(failure.getMessage()).replace('/', '.').split("[ :]", -1));
        Collection<JarLocation> places =
                loader instanceof JarLoader vendors ? List.of(vendors.jar().place()) : ClassPath.of(loader);
        for (JarLocation place : places) {
            try {
                for (String name : place.read().implementations(service)) {
                    if (words.contains(name)) {
                        return named(name, place);
                    }
                }
            } catch (IOException unreadable) {
                // Discovery reports the unreadable jar when it looks for folders of nodes.
            }
        }
        return "a " + noun
                + (loader instanceof JarLoader vendors ? " in " + vendors.jar().place() : " on the class path");
    }

    private String named(String className, JarLocation place) {
        return "the " + noun + " " + Printable.path(className) + " in " + place;
    }

    /** Two of {@link ServiceLoader}'s failures have no cause, only a message. */
    private String reason(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof ServiceConfigurationError && failure.getCause() == null) {
            if (message.endsWith(" not a subtype")) {
                return notImplemented();
            } else if (message.endsWith(" not found")) {
                String[] words = message.split(" ", -1);
                return Problem.describe(new ClassNotFoundException(words[words.length - 3]));
            }
        }
        return Problem.describe(failure);
    }

    private String notImplemented() {
        return "it does not implement " + service.getSimpleName();
    }
}
