package dev.myteam.cli.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard around a vendor's roster source and its snapshots. */
class VendorSourceTest {
    private static final String[] DOWNLOAD = {"download", "tea", "--repo", "vault:kit", "--approve"};

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @RegisterExtension
    final TestMavenRepository maven = new TestMavenRepository(sandbox);

    @BeforeEach
    void project() {
        sandbox.run("init").ok();
    }

    /** Each of its methods first runs {@code statement}, with its own name in {@code method}. */
    private static TestJar vault(String statement) {
        return vault(statement, "repository.startsWith(\"vault:\")");
    }

    private static TestJar vault(String statement, String handles) {
        return new TestJar()
                .source("org.yaml.snakeyaml.Yaml", "package org.yaml.snakeyaml; public class Yaml {}")
                .rosterSource("Vault", """
                static void at(String method) { try { %s } catch (ClassNotFoundException e) { throw new Error(e); } }
                static void never() throws ClassNotFoundException {}
                @SuppressWarnings("unchecked") static <T extends Throwable> void fail(Throwable e) throws T { throw (T) e; }
                public Vault() { at("new"); }
                public String name() { at("name"); return "vault"; }
                public boolean handles(String repository, SourceContext context) { at("handles"); return %s; }
                public Snapshot open(String repository, Optional<String> ref, SourceContext context) {
                    at("open");
                    return repository.endsWith("null") ? null : new Snapshot() {
                        public Optional<String> ref() { at("ref"); return Optional.empty(); }
                        public Optional<String> commit() { at("commit"); return Optional.empty(); }
                        public Optional<String> host() { at("host"); return Optional.empty(); }
                        public List<Entry> entries(String path) { at("entries"); return List.of(new Entry("tea/SKILL.md", 0)); }
                        public void copy(Set<String> paths, EntrySink sink) throws IOException {
                            at("copy");
                            sink.file(repository.endsWith("escape") ? "../x" : "tea/SKILL.md", false, new ByteArrayInputStream("Brew.".getBytes()));
                        }
                        public void close() { at("close"); }
                    };
                }
                """.formatted("never(); " + statement, handles));
    }

    @ParameterizedTest
    @ValueSource(strings = {"open", "entries", "copy", "commit", "close"})
    void whateverItThrowsIsOneErrorThatNamesTheJar(String method) throws IOException {
        Path jar = install(vault("if (method.equals(\"" + method + "\")) throw new AssertionError(\"locked\");"));

        assertThat(sandbox.run(DOWNLOAD).failed(1))
                .isEqualTo("error: the source vault (" + jar
                        + ") failed: java.lang.AssertionError: locked\nnext: myteam provider list\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"new", "name", "handles"})
    void oneThatFailsBeforeItIsChosenIsSkippedByName(String method) throws IOException {
        Path jar =
                install(vault("if (method.equals(\"" + method + "\")) throw new IllegalStateException(\"locked\");"));

        assertThat(sandbox.run(DOWNLOAD).failed(1).lines().filter(line -> line.contains("locked")))
                .singleElement()
                .asString()
                .startsWith("warning: ")
                .contains(jar.toString());
    }

    @Test
    void itsOwnExplanationIsKeptAndANullIsNamed() throws IOException {
        Path jar =
                install(vault("if (method.equals(\"entries\")) Vault.<Error>fail(new IOException(\"log in first\"));"));

        assertThat(sandbox.run(DOWNLOAD).failed(1))
                .isEqualTo("error: the source vault (" + jar + ") failed: log in first\n");
        assertThat(sandbox.run("list", "vault:null").failed(1)).contains(jar.toString(), "open() returned null");
    }

    @Test
    void aRefusalByOurSinkIsNotBlamedOnIt() throws IOException {
        install(vault(""));

        assertThat(sandbox.run("download", "tea", "--repo", "vault:escape").failed(1))
                .contains("../x")
                .doesNotContain("vault.jar");
    }

    @ParameterizedTest(name = "added: {0}")
    @ValueSource(booleans = {false, true})
    void serviceLoaderCreatesItAndEveryCallSeesItsOwnLibraries(boolean added) throws IOException {
        TestJar vault = vault("""
                if (Thread.currentThread().getContextClassLoader().loadClass("org.yaml.snakeyaml.Yaml") != org.yaml.snakeyaml.Yaml.class)
                    throw new Error("another snakeyaml in " + method);
                if (method.equals("new") && !Arrays.toString(new Throwable().getStackTrace()).contains("java.util.ServiceLoader"))
                    throw new Error("made by reflection");
                """);
        if (added) {
            maven.publish("com.acme:vault:1", vault);
            sandbox.run("provider", "add", "com.acme:vault:1", "--repository", maven.url(), "--approve")
                    .ok();
        } else {
            install(vault);
        }
        ClassLoader ours = Thread.currentThread().getContextClassLoader();

        sandbox.run(DOWNLOAD).ok();

        assertThat(sandbox.run("get", "skill", "tea").ok()).contains("Brew.");
        assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(ours);
    }

    /** Ours would take each of these. If it were asked, git would be allowed no network and the port is never open. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "gitlab:acme/kit",
                "acme/kit",
                "https://127.0.0.1:0/acme/kit",
                "https://127.0.0.1:0/kit.zip",
                "https://127.0.0.1:0/acme/kit.git"
            })
    void itIsAskedBeforeOurs(String repository) throws IOException {
        sandbox.set("GIT_ALLOW_PROTOCOL", "file").set("HTTPS_PROXY", "http://127.0.0.1:0");
        install(vault("", "true"));

        sandbox.run("download", "tea", "--repo", repository, "--approve").ok();
        sandbox.run("install", repository, "--approve").ok();
        String added = sandbox.run("add", repository, "--as", "added", "--approve", "--json")
                .json()
                .at("/nodes/0")
                .asText();

        for (String path : List.of("tea", "installed/tea", added)) {
            assertThat(sandbox.run("get", "skill", path).ok()).contains("Brew.");
        }
        sandbox.run("update").ok();
    }

    @Test
    void providerListShowsEachSourceOnceAndAnyThatIsBroken() throws IOException {
        Path jar = install(vault(""));
        sandbox.set("MYTEAM_CLASSPATH", jar.toString());

        assertThat(sandbox.run("provider", "list").ok().lines().map(line -> line.replaceAll(" +", " ")))
                .containsOnlyOnce("vault - (source) " + jar);
        assertThat(sandbox.run("provider", "list", "--json")
                        .json()
                        .get("sources")
                        .findValuesAsText("name"))
                .containsOnlyOnce("git", "github", "vault");

        install(vault("if (method.equals(\"new\")) throw new Error(\"locked\");"));
        assertThat(sandbox.run("provider", "list").failed(1)).contains("the source vendor.Vault in " + jar, "locked");
    }

    private Path install(TestJar jar) throws IOException {
        return jar.writeTo(sandbox.file(".myteam/.providers/vault.jar"));
    }
}
