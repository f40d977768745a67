package dev.myteam.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.myteam.model.Node;
import dev.myteam.provider.builtins.BuiltinsProvider;
import dev.myteam.provider.project.ProjectProvider;
import dev.myteam.spi.LazyMount;
import dev.myteam.spi.Mount;
import dev.myteam.spi.NamespaceProvider;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.ProviderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProviderContractTest {
    @TempDir
    Path scratch;

    @Test
    void theBuiltInProviderKeepsIt() throws IOException {
        assertThat(ProviderContract.of(BuiltinsProvider.class).verify(scratch))
                .extracting(node -> node.path().toString())
                .contains("builtins/verifier", "builtins/changelog");
    }

    @Test
    void theProjectProviderKeepsIt() throws IOException {
        Files.writeString(
                Files.createDirectories(scratch.resolve("project/.myteam/tea")).resolve("SKILL.md"), "Brew.");

        assertThat(ProviderContract.of(ProjectProvider.class).verify(scratch))
                .extracting(Node::instructions)
                .anyMatch(text -> text.contains("Brew."));
    }

    @Test
    void aProviderWithNoFaultKeepsIt() throws IOException {
        assertThat(verifyWith("none")).extracting(Node::path).containsExactly(NodePath.of("acme"));
    }

    @ParameterizedTest
    @CsvSource({
        "prints, it must not print",
        "outside, outside the namespace 'acme'",
        "no-folder, which is not a folder",
        "lazy, the vault is shut",
        "needs-project, NoSuchElementException",
        "null-text, generatedText() returned null",
        "one-thread, loading from several threads failed"
    })
    void namesEachFault(String fault, String breach) {
        assertThatThrownBy(() -> verifyWith(fault))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(breach);
    }

    @Test
    void namesAProviderThatIsNotRegisteredOrChangesItsClaim() {
        assertThatThrownBy(() -> ProviderContract.of(Unregistered.class).verify(scratch))
                .hasMessageContaining("it must be named in META-INF/services/dev.myteam.spi.NamespaceProvider");
        assertThatThrownBy(() -> ProviderContract.of(Fickle.class).verify(scratch))
                .hasMessageContaining("namespaces() must be the same");
    }

    @Test
    void checksAJarWithNoCodeAndNamesOneThatOffersNothing() throws IOException {
        Path classes = Files.createDirectory(scratch.resolve("classes"));
        assertThatThrownBy(() -> ProviderContract.ofJars(List.of(classes)).verify(scratch))
                .hasMessageContaining("no provider was found");

        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/myteam/acme")).resolve("SKILL.md"), "Query.");
        assertThat(ProviderContract.ofJars(List.of(classes)).verify(scratch)).hasSize(1);
    }

    private List<Node> verifyWith(String fault) throws IOException {
        Files.writeString(Files.createDirectory(scratch.resolve("acme")).resolve("SKILL.md"), "Query.");
        return ProviderContract.of(Faulty.class)
                .environment(Map.of("FAULT", fault))
                .verify(scratch);
    }

    /** Has the fault that the variable {@code FAULT} names. */
    public static class Faulty implements NamespaceProvider {
        private final Thread creator = Thread.currentThread();

        @Override
        public String name() {
            return "faulty";
        }

        @Override
        public Set<String> namespaces() {
            return Set.of("acme");
        }

        @Override
        public List<Mount> mounts(String namespace, ProviderContext context) {
            Path home = has("needs-project", context)
                    ? context.teamFolder().orElseThrow()
                    : Path.of(context.environment().get("HOME"));
            if (has("prints", context)) {
                System.out.println("mounting");
            }
            return List.of(new Mount(
                    NodePath.of(has("outside", context) ? "other" : namespace),
                    home.resolve(has("no-folder", context) ? "gone" : namespace)));
        }

        @Override
        public List<LazyMount> lazyMounts(String namespace, ProviderContext context) {
            LazyMount.Finder shut = () -> {
                throw new IOException("the vault is shut");
            };
            return has("lazy", context) ? List.of(new LazyMount(NodePath.of("acme/vault"), shut)) : List.of();
        }

        @Override
        @SuppressWarnings("NullOptional")
        public Optional<String> generatedText(NodePath path, ProviderContext context) {
            if (has("one-thread", context) && !Thread.currentThread().equals(creator)) {
                throw new IllegalStateException("wrong thread");
            }
            return has("null-text", context) ? null : Optional.empty();
        }

        private static boolean has(String fault, ProviderContext context) {
            return fault.equals(context.environment().get("FAULT"));
        }
    }

    public static final class Unregistered extends Faulty {}

    public static final class Fickle extends Faulty {
        private final String claim = "acme" + System.identityHashCode(this);

        @Override
        public Set<String> namespaces() {
            return Set.of(claim);
        }
    }
}
