package dev.myteam.spi;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Owns one or more namespaces, and says which folders hold their roles and skills.
 *
 * <p>A node is a folder with a {@code role.md} or a {@code skill.md}, in any letter case. A namespace is the first
 * segment of a node's path. A provider only points at folders: myteam reads, checks and prints what is in them.
 *
 * <pre>{@code
 * public final class AcmeProvider implements NamespaceProvider {
 *     public String name() { return "acme-skills"; }
 *
 *     public Set<String> namespaces() { return Set.of("acme"); }
 *
 *     public List<Mount> mounts(String namespace, ProviderContext context) throws IOException {
 *         return List.of(new Mount(NodePath.of("acme"), context.resourceFolder(AcmeProvider.class, "acme/skills")));
 *     }
 * }
 * }</pre>
 *
 * <p>Name the class in {@code META-INF/services/dev.myteam.spi.NamespaceProvider}. It is created anew for every command,
 * so its public no-argument constructor must do no work. Its methods may be called from several threads at once, and
 * must not print. One that throws costs a warning that names the jar; other providers carry on.
 *
 * <p>The {@code myteam} command loads the jar apart from itself. The class sees the JDK, this package and the jar's own
 * dependencies, so it may bring any version of any library. Depend on {@code dev.myteam:myteam-spi} with the scope
 * {@code provided}. A jar that only ships files needs no class: each folder in its {@code META-INF/myteam} is a namespace.
 *
 * <p>{@code dev.myteam:myteam-testkit} checks a provider against this contract.
 *
 * <p>When two providers claim one namespace, neither gets it. {@code builtins}, {@code installed} and
 * {@code skillsjars} are reserved.
 */
public interface NamespaceProvider {
    /** Returns the name shown in listings and messages, such as {@code acme-skills}. */
    String name();

    /**
     * Returns the namespaces owned, each a single path segment that does not start with a dot. Called on every run, so it
     * must do no I/O. The answer must not vary: a project that adds the jar records it once, at approval.
     */
    Set<String> namespaces();

    /**
     * Says where a namespace's nodes are. Called only when something in that namespace is asked for.
     *
     * <p>A path is served by the longest mount that leads to it. A mounted folder without a definition, and a path that
     * only leads to mounts, load as a skill that lists what is below. Two folders mounted at one path conflict.
     *
     * @param namespace one of {@link #namespaces()}; for a {@linkplain #fallback() fallback}, the empty string
     * @return mounts whose paths lie in {@code namespace}; empty if it holds nothing just now
     * @throws IOException if the nodes cannot be reached, so that a failure never looks like absence
     */
    List<Mount> mounts(String namespace, ProviderContext context) throws IOException;

    /**
     * Adds mounts whose folders are found one at a time, so that loading one node does not pay for all the others. They
     * follow the same rules as those of {@link #mounts}.
     *
     * @throws IOException if not even their paths can be known
     * @since 1.1
     */
    default List<LazyMount> lazyMounts(String namespace, ProviderContext context) throws IOException {
        return List.of();
    }

    /** Returns the version that {@code myteam provider list} shows. */
    default Optional<String> version() {
        return Optional.empty();
    }

    /**
     * Generates Markdown to print after a node's instructions, for what a file cannot know in advance.
     *
     * @param path the node being loaded, in one of this provider's namespaces
     * @throws IOException if the text cannot be made, which fails the load
     */
    default Optional<String> generatedText(NodePath path, ProviderContext context) throws IOException {
        return Optional.empty();
    }

    /**
     * Returns whether this provider owns the root role and every namespace that nobody claims, by mounting
     * {@link NodePath#ROOT}. Two fallbacks conflict; myteam's own project provider keeps its place if it is one of them.
     */
    default boolean fallback() {
        return false;
    }
}
