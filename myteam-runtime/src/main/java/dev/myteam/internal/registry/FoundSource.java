package dev.myteam.internal.registry;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.RosterSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A roster source that has said who it is.
 *
 * @param source guarded, like each snapshot that it opens: an unchecked failure is a {@link MyTeamException} that names it
 * @param location the jar or folder that it came from
 */
public record FoundSource(RosterSource source, String name, String location) {
    /** Creates the sources behind some loaders. A jar that is reached twice, or copied, gives each of its sources once. */
    static List<FoundSource> in(List<ClassLoader> loaders, Consumer<String> skipped) {
        ServiceSearch<RosterSource> search = new ServiceSearch<>(RosterSource.class, "source");
        List<RosterSource> instances = new ArrayList<>();
        for (ClassLoader loader : loaders) {
            for (RosterSource instance : search.in(loader)) {
                if (instances.stream().noneMatch(known -> isSameCode(known.getClass(), instance.getClass()))) {
                    instances.add(instance);
                }
            }
        }
        search.skipped().stream().distinct().forEach(skipped);
        List<FoundSource> found = new ArrayList<>();
        for (RosterSource instance : instances) {
            try {
                found.add(of(instance));
            } catch (MyTeamException nameless) {
                skipped.accept(nameless.getMessage());
            }
        }
        found.sort(Comparator.comparing(FoundSource::toString));
        return found;
    }

    private static FoundSource of(RosterSource instance) {
        String location = JarLocation.describe(instance.getClass());
        String name = SourceGuard.around(instance, instance.getClass().getName() + " (" + location + ")")
                .name();
        return new FoundSource(
                SourceGuard.around(instance, Printable.line(name) + " (" + location + ")"), name, location);
    }

    private static boolean isSameCode(Class<?> one, Class<?> other) {
        return one.getName().equals(other.getName()) && jarIdentity(one).equals(jarIdentity(other));
    }

    private static String jarIdentity(Class<?> type) {
        Optional<JarLocation> place = JarLocation.of(type);
        try {
            return place.isPresent() ? Jar.read(place.get()).identity() : "";
        } catch (IOException goneMeanwhile) {
            return JarLocation.describe(type);
        }
    }

    /** Returns its name and location, for a message. */
    @Override
    public String toString() {
        return source.toString();
    }
}
