package dev.myteam.cli.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.myteam.MyTeam;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a vendor's provider is created, and what the SPI offers it. */
class VendorProviderTest {
    private static final String OWN_YAML =
            "package org.yaml.snakeyaml; public class Yaml { public static String WHOSE = \"theirs\"; }";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @RegisterExtension
    final TestMavenRepository maven = new TestMavenRepository(sandbox);

    @BeforeEach
    void project() {
        sandbox.run("init").ok();
    }

    /** Its skill says who called its constructor, and whose snakeyaml the context class loader gave there. */
    private static TestJar witness() {
        return provider("""
                final boolean byServiceLoader = Arrays.stream(new Throwable().getStackTrace())
                        .anyMatch(frame -> frame.getClassName().startsWith("java.util.ServiceLoader"));
                final Object yaml = Thread.currentThread().getContextClassLoader()
                        .loadClass("org.yaml.snakeyaml.Yaml").getField("WHOSE").get(null);
                public Acme() throws Exception {}
                public Optional<String> generatedText(NodePath path, ProviderContext context) {
                    return Optional.of("ServiceLoader: " + byServiceLoader + ", snakeyaml: " + yaml);
                }
                """).source("org.yaml.snakeyaml.Yaml", OWN_YAML);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--classpath",
                "MYTEAM_CLASSPATH",
                "a class folder",
                ".providers",
                "provider add",
                "Builder.jars",
                "Builder.classLoader"
            })
    void serviceLoaderCreatesItWithItsOwnLibrariesInView(String way) throws IOException {
        assertThat(loadBy(way, witness())).contains("ServiceLoader: true, snakeyaml: theirs");
    }

    private String loadBy(String way, TestJar provider) throws IOException {
        Path jar = provider.writeTo(sandbox.file("acme.jar"));
        MyTeam.Builder library = MyTeam.builder()
                .workingFolder(sandbox.project())
                .environment(sandbox.environment().variables());
        switch (way) {
            case "--classpath" -> {
                return sandbox.run("--classpath", "acme.jar", "get", "skill", "acme")
                        .ok();
            }
            case "Builder.jars" -> {
                return library.jars(List.of(jar)).build().text(Kind.SKILL, "acme");
            }
            case "Builder.classLoader" -> {
                try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()}, new SpiOnly())) {
                    return library.classLoader(loader).build().text(Kind.SKILL, "acme");
                }
            }
            case "MYTEAM_CLASSPATH" -> sandbox.set(way, "acme.jar");
            case "a class folder" -> {
                for (Map.Entry<String, byte[]> entry : provider.compiled().entrySet()) {
                    sandbox.write("classes/" + entry.getKey(), entry.getValue());
                }
                sandbox.set("MYTEAM_CLASSPATH", "classes");
            }
            case ".providers" -> provider.writeTo(sandbox.file(".myteam/.providers/acme.jar"));
            default -> add(provider);
        }
        return sandbox.run("get", "skill", "acme").ok();
    }

    @ParameterizedTest(name = "added: {0}")
    @ValueSource(booleans = {false, true})
    void aLazyMountIsFoundOnlyWhenAskedForAndFailsAlone(boolean added) throws IOException {
        TestJar jar = provider("""
                public List<LazyMount> lazyMounts(String namespace, ProviderContext context) {
                    return List.of(
                        new LazyMount(NodePath.of("acme/lazy/good"), () -> {
                            context.warn("found with " + (Thread.currentThread().getContextClassLoader() == getClass().getClassLoader()));
                            return context.resourceFolder(getClass(), "good");
                        }),
                        new LazyMount(NodePath.of("acme/lazy/bad"), () -> { throw new IOException("the vault is shut"); }));
                }
                """).skill("good", "Is good").skill("skills/eager", "Is eager");
        if (added) {
            add(jar);
        } else {
            jar.writeTo(sandbox.file(".myteam/.providers/kit-1.0.jar"));
        }

        assertThat(sandbox.run("get", "skill", "acme/eager").stderr()).isEmpty();
        Outcome good = sandbox.run("get", "skill", "acme/lazy/good");
        assertThat(good.ok()).contains("Body of good.");
        assertThat(good.stderr()).isEqualTo("warning: found with true\n");
        assertThat(sandbox.run("get", "skill", "acme/lazy/bad").failed(1))
                .contains("kit-1.0", ".jar) failed: the vault is shut");
        assertThat(sandbox.run("provider", "list").failed(1)).contains("the vault is shut");
    }

    @Test
    void itSeesTheUsersVariablesAndWorkingFolderAndCanWarn() throws IOException {
        provider("""
                public Optional<String> generatedText(NodePath path, ProviderContext context) {
                    context.warn("the licence ends\\033[2J soon");
                    return Optional.of(context.environment().get("REGION") + " in " + context.workingFolder());
                }
                """).writeTo(sandbox.file(".myteam/.providers/acme.jar"));

        Outcome load = sandbox.set("REGION", "north").cd("sub").run("get", "skill", "acme");

        assertThat(load.ok()).contains("north in " + sandbox.file("sub"));
        assertThat(load.stderr()).isEqualTo("warning: the licence ends<U+001B>[2J soon\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aServicesFileIsReadHoweverItWasSavedAndOneBadLineCostsOnlyItself(String encoding) throws IOException {
        provider("")
                .file(
                        "META-INF/services/dev.myteam.spi.NamespaceProvider",
                        "\uFEFFvendor.Acme\r\nnot a class\r\n".getBytes(encoding))
                .writeTo(sandbox.file(".myteam/.providers/acme.jar"));

        Outcome load = sandbox.run("get", "skill", "acme");

        assertThat(load.ok()).contains("Body of skills.");
        assertThat(load.stderr().lines()).singleElement().asString().contains("warning: a provider in", "acme.jar");
    }

    @Test
    void theLibraryNamesAnArtifactThatTheApplicationLeftOut() {
        MyTeam team = MyTeam.builder()
                .workingFolder(sandbox.project())
                .environment(sandbox.environment().variables())
                .classLoader(new SpiOnly())
                .build();

        assertThatThrownBy(() -> team.text(Kind.ROLE, ""))
                .hasMessageContaining("add dev.myteam:provider-project:" + MyTeam.version())
                .isInstanceOfSatisfying(
                        MyTeamException.class,
                        failure -> assertThat(failure.next()).isEmpty());
        assertThatThrownBy(() -> team.text(Kind.ROLE, "builtins/verifier"))
                .hasMessageContaining("add dev.myteam:provider-builtins:");
    }

    private void add(TestJar jar) throws IOException {
        maven.publish("com.acme:kit:1.0", jar);
        sandbox.run("provider", "add", "com.acme:kit:1.0", "--repository", maven.url(), "--approve")
                .ok();
    }

    private static TestJar provider(String members) {
        return new TestJar().skill("skills", "Is Acme's").provider("Acme", members + """
                public String name() { return "acme"; }
                public Set<String> namespaces() { return Set.of("acme"); }
                public List<Mount> mounts(String namespace, ProviderContext context) throws IOException {
                    return List.of(new Mount(NodePath.of("acme"), context.resourceFolder(getClass(), "skills")));
                }
                """);
    }

    /** An application's class loader that has the SPI, and none of our providers or libraries. */
    private static final class SpiOnly extends ClassLoader {
        SpiOnly() {
            super(getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return name.startsWith("dev.myteam.spi.") ? Class.forName(name) : super.findClass(name);
        }
    }
}
