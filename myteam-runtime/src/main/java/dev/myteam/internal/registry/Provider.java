package dev.myteam.internal.registry;

import dev.myteam.model.MyTeamException;
import dev.myteam.spi.LazyMount;
import dev.myteam.spi.Mount;
import dev.myteam.spi.NamespaceProvider;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.ProviderContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A provider that has said who it is. Calls go through here, so that whatever it throws names it and its jar. */
public final class Provider {
    private final NamespaceProvider provider;
    private final String name;
    private final SortedSet<String> namespaces;
    private final boolean fallback;
    private final @Nullable String location;

    /**
     * Asks the provider about itself, and so may throw anything.
     *
     * @param location its jar, or null to look up where its class was loaded from
     */
    Provider(NamespaceProvider provider, @Nullable String location) {
        this.provider = provider;
        this.location = location;
        try (Guard guard = Guard.enter(provider.getClass().getClassLoader())) {
            this.name = Objects.requireNonNull(provider.name(), "name() returned null");
            this.namespaces = Collections.unmodifiableSortedSet(new TreeSet<>(provider.namespaces()));
            this.fallback = provider.fallback();
        }
        for (String namespace : namespaces) {
            if (!isNamespace(namespace)) {
                throw new IllegalArgumentException("'" + namespace + "' cannot be a namespace");
            }
        }
    }

    /** Returns whether a provider may own a namespace of this name. */
    public static boolean isNamespace(String name) {
        return NodePath.isSegment(name) && !name.startsWith(".");
    }

    public String name() {
        return name;
    }

    /** Returns the namespaces it claims, whether or not it got them. */
    public SortedSet<String> namespaces() {
        return namespaces;
    }

    public boolean isFallback() {
        return fallback;
    }

    /** Returns its version, or empty if it has none or cannot say. */
    public Optional<String> version() {
        try (Guard guard = enter()) {
            return Objects.requireNonNull(provider.version());
        } catch (Throwable e) {
            return Optional.empty();
        }
    }

    /** Returns the jar or folder it came from. */
    public String location() {
        return location != null ? location : JarLocation.describe(type());
    }

    Class<?> type() {
        return provider.getClass();
    }

    /** Returns whether two searches found one provider. */
    boolean isSameAs(Provider other) {
        return name.equals(other.name)
                && type().getName().equals(other.type().getName())
                && namespaces.equals(other.namespaces)
                && location().equals(other.location());
    }

    List<Mount> mounts(String namespace, ProviderContext context) {
        try (Guard guard = enter()) {
            List<Mount> mounts = List.copyOf(provider.mounts(namespace, context));
            for (Mount mount : mounts) {
                checkInside(namespace, mount.path());
            }
            return mounts;
        } catch (Throwable e) {
            throw failure(e);
        }
    }

    /** Pass each of these to {@link #folder}, and never call its finder directly. */
    List<LazyMount> lazyMounts(String namespace, ProviderContext context) {
        try (Guard guard = enter()) {
            List<LazyMount> mounts = List.copyOf(provider.lazyMounts(namespace, context));
            for (LazyMount mount : mounts) {
                checkInside(namespace, mount.path());
            }
            return mounts;
        } catch (Throwable e) {
            throw failure(e);
        }
    }

    /**
     * Finds the folder of one of its lazy mounts.
     *
     * @throws MyTeamException if that mount is held, in conflict or broken; the other mounts still work
     */
    public Path folder(LazyMount mount) {
        try (Guard guard = enter()) {
            return Objects.requireNonNull(mount.finder().find(), "find() returned null");
        } catch (Throwable e) {
            throw failure(e);
        }
    }

    Optional<String> generatedText(NodePath path, ProviderContext context) {
        try (Guard guard = enter()) {
            return Objects.requireNonNull(provider.generatedText(path, context), "generatedText() returned null");
        } catch (Throwable e) {
            throw failure(e);
        }
    }

    private static void checkInside(String namespace, NodePath mounted) throws IOException {
        if (!namespace.isEmpty() && !mounted.namespace().equals(namespace)) {
            throw new IOException("it mounted '" + mounted + "' outside the namespace '" + namespace + "'");
        }
    }

    private Guard enter() {
        return Guard.enter(type().getClassLoader());
    }

    private MyTeamException failure(Throwable cause) {
        return Guard.failure("the provider " + this, cause);
    }

    /** Returns its name and location, for a message. */
    @Override
    public String toString() {
        return name + " (" + location() + ")";
    }
}
