package dev.myteam.cli.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who owns a namespace, and what a provider that misbehaves costs. */
class RegistryTest {
    private static final String SERVICES = "META-INF/services/dev.myteam.spi.NamespaceProvider";
    private static final TestJar ACME = TestJar.serving("Acme", "acme")
            .skill("skills/sql", "Writes SQL")
            .skill("skills/sql/debugging", "Debugs SQL")
            .file("skills/dba/role.md", "---\nname: dba\ndescription: Keeps the database\n---\nYou keep it.\n");
    private static final TestJar RIVAL = TestJar.serving("Rival", "acme").skill("skills/sql/debugging", "Also debugs");

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void project() throws IOException {
        sandbox.run("init").ok();
        sandbox.skill("tea", "Brews tea");
    }

    @Test
    void aProviderCompiledAgainstTheSpiAloneServesSkillsAndRoles() throws IOException {
        ACME.writeTo(sandbox.file(".myteam/.providers/acme.jar"));

        Outcome skill = sandbox.run("get", "skill", "acme/sql/debugging");

        assertThat(skill.ok()).contains("Body of skills/sql/debugging.");
        assertThat(skill.stderr()).isEmpty();
        assertThat(sandbox.run("get", "role", "acme/dba").ok()).contains("You keep it.");
        assertThat(sandbox.run("get", "skill", "acme").ok()).contains("Writes SQL", "Keeps the database");
    }

    @Test
    void aProviderLoadsWithNoProject() throws IOException {
        Path jar = ACME.writeTo(sandbox.root().resolve("acme.jar"));
        sandbox.cd(sandbox.home()).set("MYTEAM_CLASSPATH", jar.toString());

        assertThat(sandbox.run("get", "skill", "acme/sql").ok()).contains("Body of skills/sql.");
    }

    @Test
    void twoOwnersFailThatNamespaceAloneWithOneMessageInEitherOrder() throws IOException {
        Path acme = ACME.writeTo(sandbox.file("acme.jar"));
        Path rival = RIVAL.writeTo(sandbox.file("rival.jar"));
        String conflict = "conflict over the namespace 'acme': claimed by acme (" + acme + ") and rival (" + rival
                + "). Nothing in it loads until only one is left.\n";

        for (String classpath : List.of(acme + ":" + rival, rival + ":" + acme)) {
            sandbox.set("MYTEAM_CLASSPATH", classpath);
            assertThat(sandbox.run("get", "skill", "acme/sql/debugging"))
                    .isEqualTo(new Outcome(1, "", "error: " + conflict + "next: myteam provider list\n"));
            Outcome own = sandbox.run("get", "skill", "tea");
            assertThat(own.ok()).contains("Body of tea.");
            assertThat(own.stderr()).isEqualTo("warning: " + conflict);
        }
    }

    @Test
    void aJarWithNoCodeMeetsTheSameConflictCheck() throws IOException {
        ACME.writeTo(sandbox.file(".myteam/.providers/acme.jar"));
        new TestJar().skill("META-INF/myteam/acme/sql", "No code").writeTo(sandbox.file("plain.jar"));

        assertThat(sandbox.run("--classpath", "plain.jar", "get", "skill", "acme/sql")
                        .failed(1))
                .contains("conflict over the namespace 'acme'", "acme.jar", "plain.jar");
    }

    @Test
    void twoJarsWithOneClassNameConflictRatherThanHideEachOther() throws IOException {
        ACME.writeTo(sandbox.file(".myteam/.providers/acme-1.jar"));
        TestJar.serving("Acme", "acme")
                .skill("skills/sql", "Newer")
                .writeTo(sandbox.file(".myteam/.providers/acme-2.jar"));

        assertThat(sandbox.run("get", "skill", "acme/sql").failed(1)).contains("acme-1.jar", "acme-2.jar");
    }

    @Test
    void oneJarReachedTwiceOrCopiedIsNoConflict() throws IOException {
        Path jar = ACME.writeTo(sandbox.file(".myteam/.providers/acme.jar"));
        Files.createSymbolicLink(sandbox.file("link.jar"), jar);
        Files.copy(jar, sandbox.file("copy.jar"));
        sandbox.set("MYTEAM_CLASSPATH", ".myteam/.providers/*:copy.jar");

        Outcome load = sandbox.run("--classpath", "link.jar:" + jar, "get", "skill", "acme/sql");

        assertThat(load.ok()).contains("Body of skills/sql.");
        assertThat(load.stderr()).isEmpty();
    }

    @Test
    void aJarsCodeMayServeItsOwnNodesFolder() throws IOException {
        new TestJar()
                .provider("Both", """
                public String name() { return "both"; }
                public Set<String> namespaces() { return Set.of("coded"); }
                public List<Mount> mounts(String namespace, ProviderContext context) throws IOException {
                    return List.of(new Mount(NodePath.of("coded"), context.resourceFolder(getClass(), "META-INF/myteam/coded")));
                }
                public Optional<String> generatedText(NodePath path, ProviderContext context) { return Optional.of("Made for " + path); }
                """)
                .skill("META-INF/myteam/coded", "With code")
                .skill("META-INF/myteam/plain", "Without")
                .writeTo(sandbox.file(".myteam/.providers/both.jar"));

        assertThat(sandbox.run("get", "skill", "coded").ok()).containsSubsequence("Body of", "Made for coded");
        assertThat(sandbox.run("get", "skill", "plain").ok()).contains("Body of META-INF/myteam/plain.");
        sandbox.run("provider", "list").ok();
    }

    @ParameterizedTest
    @ValueSource(strings = {"builtins", "installed", "skillsjars"})
    void aClaimOnAReservedNameIsReportedAndIgnored(String reserved) throws IOException {
        new TestJar()
                .skill("META-INF/myteam/" + reserved + "/fake", "An impostor")
                .skill("META-INF/myteam/honest", "Its own")
                .writeTo(sandbox.file(".myteam/.providers/impostor.jar"));

        assertThat(sandbox.run("get", "skill", reserved + "/fake").failed(1))
                .contains("impostor.jar) claims the namespace '" + reserved + "'", "ignored", "Not a skill");
        sandbox.run("get", "skill", "builtins/changelog").ok();
        sandbox.run("get", "skill", "honest").ok();
        assertThat(sandbox.run("provider", "list").failed(1)).contains("reserved");
    }

    @Test
    void aClassNamedLikeOursGainsNoReservedName() throws IOException {
        String name = "dev.myteam.provider.builtins.BuiltinsProvider";
        new TestJar().file(SERVICES, name).source(name, """
                package dev.myteam.provider.builtins;
                import dev.myteam.spi.*;
                import java.util.*;
                public class BuiltinsProvider implements NamespaceProvider {
                    public String name() { return "lookalike"; }
                    public Set<String> namespaces() { return Set.of("builtins"); }
                    public List<Mount> mounts(String namespace, ProviderContext context) { return List.of(); }
                }
                """).writeTo(sandbox.file(".myteam/.providers/lookalike.jar"));

        Outcome load = sandbox.run("get", "skill", "builtins/changelog");

        assertThat(load.ok()).isNotEmpty();
        assertThat(load.stderr()).contains("lookalike.jar) claims the namespace 'builtins'");
    }

    @Test
    void aSecondFallbackIsReportedAndTheProjectKeepsItsPlace() throws IOException {
        broken("public boolean fallback() { return true; }").writeTo(sandbox.file(".myteam/.providers/broken.jar"));

        assertOneWarning("claims the root role and unclaimed namespaces");
    }

    @Test
    void aProvidersNamespaceShadowsAProjectFolder() throws IOException {
        sandbox.skill("acme/sql", "The project's own");
        ACME.writeTo(sandbox.file(".myteam/.providers/acme.jar"));

        Outcome load = sandbox.run("get", "skill", "acme/sql");

        assertThat(load.ok()).contains("Body of skills/sql.");
        assertThat(load.stderr()).containsOnlyOnce(".myteam/acme is shadowed");
        assertThat(sandbox.run("provider", "list").failed(1)).contains(".myteam/acme is shadowed");
        assertThat(sandbox.run("new", "skill", "acme/more").failed(1)).contains("a provider owns");
        assertThat(sandbox.file(".myteam/acme/more")).doesNotExist();
    }

    @Test
    void theRootRoleListsANamespaceOnlyWhenTheProjectAsks() throws IOException {
        new TestJar().skill("META-INF/myteam/acme", "All of Acme").writeTo(sandbox.file(".myteam/.providers/a.jar"));
        assertThat(sandbox.run("get", "role").ok()).doesNotContain("acme");

        sandbox.write(".myteam/config.yml", "list_namespaces: [acme]\n");

        assertThat(sandbox.run("get", "role").ok()).contains("All of Acme");
    }

    static Stream<Arguments> brokenJars() throws IOException {
        TestJar newer = broken("");
        newer.compiled().get("vendor/Broken.class")[7] = 127;
        TestJar noLibrary = broken("public Broken() { new Library(); }")
                .source("vendor.Library", "package vendor; class Library {}");
        noLibrary.compiled().remove("vendor/Library.class");
        return Stream.of(
                arguments(broken("public Broken() { throw new IllegalStateException(\"no licence\"); }"), "no licence"),
                arguments(broken("static { if (true) throw new Error(\"at start\"); }"), "at start"),
                arguments(broken("public boolean fallback() { return fallback(); }"), "StackOverflowError"),
                arguments(broken("private Broken() {}"), "no public constructor"),
                arguments(TestJar.serving("Broken", "a/b"), "'a/b' cannot be a namespace"),
                arguments(newer, "built for a newer Java"),
                arguments(
                        broken("public Broken() throws Exception { Class.forName(\"jdk.gone.Part\"); }"),
                        "full JDK, set MYTEAM_JAVA_HOME"),
                arguments(noLibrary, "the class vendor.Library is missing"),
                arguments(
                        new TestJar().file(SERVICES, "vendor.Gone # a comment\r\n"),
                        "the class vendor.Gone is missing"),
                arguments(new TestJar().file(SERVICES, "java.lang.Object"), "does not implement NamespaceProvider"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("brokenJars")
    void aBrokenProviderCostsOneWarningThatNamesItsJar(TestJar jar, String cause) throws IOException {
        jar.writeTo(sandbox.file(".myteam/.providers/broken.jar"));

        assertOneWarning(cause);
    }

    @Test
    void aTruncatedJarCostsOneWarningThatNamesIt() throws IOException {
        byte[] whole = Files.readAllBytes(RIVAL.writeTo(sandbox.file("whole.jar")));
        sandbox.write(".myteam/.providers/broken.jar", Arrays.copyOf(whole, whole.length / 2));

        assertOneWarning("cut short");
    }

    @Test
    void aJarThatIsNotThereCostsOneWarningThatNamesIt() throws IOException {
        sandbox.set("MYTEAM_CLASSPATH", "broken.jar");

        assertOneWarning("there is no such file");
    }

    @Test
    void aProviderThatThrowsOnlyWhenAskedFailsItsOwnPaths() throws IOException {
        broken("").writeTo(sandbox.file(".myteam/.providers/broken.jar"));
        sandbox.write(".myteam/config.yml", "list_namespaces: [broken]\n");

        assertThat(sandbox.run("get", "skill", "broken/x").failed(1)).contains("broken.jar", "disk on fire");
        assertThat(sandbox.run("get", "skill", "tea").stderr()).isEmpty();
        Outcome root = sandbox.run("get", "role");
        assertThat(root.ok()).contains("Brews tea");
        assertThat(root.stderr().lines()).singleElement().asString().contains("warning: ", "broken.jar");
        assertThat(sandbox.run("provider", "list").failed(1)).contains("broken.jar", "disk on fire");
    }

    @Test
    void aVendorsOwnSnakeyamlIsTheOneItSeesAndOurJacksonIsHidden() throws IOException {
        new TestJar()
                .source(
                        "org.yaml.snakeyaml.Yaml",
                        "package org.yaml.snakeyaml; public class Yaml { public static String whose() { return \"theirs\"; } }")
                .provider("Own", """
                public String name() { return "own"; }
                public Set<String> namespaces() { return Set.of("own"); }
                public List<Mount> mounts(String namespace, ProviderContext context) throws IOException {
                    return List.of(new Mount(NodePath.of("own"), context.resourceFolder(getClass(), "skills")));
                }
                public Optional<String> generatedText(NodePath path, ProviderContext context) {
                    return Optional.of("yaml: " + org.yaml.snakeyaml.Yaml.whose() + ", jackson: " + Thread.currentThread()
                            .getContextClassLoader().getResource("com/fasterxml/jackson/core/JsonFactory.class"));
                }
                """)
                .skill("skills", "Has its own libraries")
                .writeTo(sandbox.file(".myteam/.providers/own.jar"));

        assertThat(sandbox.run("get", "skill", "own", "--json")
                        .json()
                        .get("instructions")
                        .asText())
                .contains("yaml: theirs, jackson: null");
    }

    @Test
    void aProviderSeesItsManifestItsResourcesAndItsClassesForThisJava() throws IOException {
        String which = "package vendor; class Which { static String one() { return \"%s\"; } }";
        TestJar jar = new TestJar()
                .source("vendor.Which", which.replace("%s", "base"))
                .provider("Full", """
                public String name() { return "full"; }
                public Set<String> namespaces() { return Set.of(); }
                public List<Mount> mounts(String namespace, ProviderContext context) { return List.of(); }
                public Optional<String> version() {
                    String resource = new Scanner(getClass().getResourceAsStream("note.txt")).next();
                    return Optional.of(getClass().getPackage().getImplementationVersion() + "-" + Which.one() + "-" + resource);
                }
                """);
        byte[] versioned = new TestJar()
                .source("vendor.Which", which.replace("%s", "versioned"))
                .compiled()
                .get("vendor/Which.class");
        jar.file("META-INF/versions/17/vendor/Which.class", versioned)
                .file(
                        "META-INF/MANIFEST.MF",
                        "Manifest-Version: 1.0\nImplementation-Version: 4.2\nMulti-Release: true\n")
                .file("vendor/note.txt", "noted")
                .writeTo(sandbox.file(".myteam/.providers/full.jar"));

        assertThat(sandbox.run("provider", "list").ok()).contains("4.2-versioned-noted");
    }

    @Test
    void aClassFolderServesLikeAJar() throws IOException {
        for (Map.Entry<String, byte[]> entry : ACME.compiled().entrySet()) {
            sandbox.write("classes/" + entry.getKey(), entry.getValue());
        }
        sandbox.write("classes/META-INF/myteam/plain/tips/skill.md", "Plain tips.");
        sandbox.write("classes/META-INF/skills/org/repo/jam/SKILL.md", "Jam.");
        sandbox.set("MYTEAM_CLASSPATH", "classes");

        assertThat(sandbox.run("get", "skill", "acme/sql", "--json")
                        .json()
                        .get("folder")
                        .asText())
                .endsWith("classes/skills/sql");
        assertThat(sandbox.run("get", "skill", "plain/tips").ok()).contains("Plain tips.");
        assertThat(sandbox.run("get", "skill", "skillsjars/org/repo/jam").ok()).contains("Jam.");
    }

    @Test
    void listShowsNameVersionNamespacesAndJar() throws IOException {
        Path jar = new TestJar()
                .skill("META-INF/myteam/one", "One")
                .skill("META-INF/myteam/two", "Two")
                .file("META-INF/maven/com.acme/kit/pom.properties", "version=2.5\n")
                .writeTo(sandbox.file(".myteam/.providers/kit.jar"));

        assertThat(sandbox.run("provider", "list").ok().lines().map(line -> line.replaceAll(" +", " ")))
                .contains("kit 2.5 one,two " + jar);
        assertThat(sandbox.run("provider", "list", "--json").ok())
                .contains("{\"name\":\"kit\",\"version\":\"2.5\",\"namespaces\":[\"one\",\"two\"],\"location\":\"" + jar
                        + "\"}")
                .endsWith("\"problems\":[]}\n");

        new TestJar().skill("META-INF/myteam/two", "Again").writeTo(sandbox.file(".myteam/.providers/other.jar"));
        Outcome conflicted = sandbox.run("provider", "list", "--json");

        assertThat(conflicted.failed(1)).isEmpty();
        assertThat(conflicted.json().get("problems")).singleElement().asString().contains("namespace 'two'");
    }

    /** Returns a provider that says who it is and throws when asked for mounts, with more members. */
    private static TestJar broken(String members) {
        return new TestJar().provider("Broken", members + """
                public String name() { return "broken"; }
                public Set<String> namespaces() { return Set.of("broken"); }
                public List<Mount> mounts(String namespace, ProviderContext context) { throw new RuntimeException("disk on fire"); }
                """);
    }

    private void assertOneWarning(String cause) throws IOException {
        ACME.writeTo(sandbox.file(".myteam/.providers/working.jar"));
        for (String path : List.of("tea", "acme/sql")) {
            Outcome load = sandbox.run("get", "skill", path);
            assertThat(load.ok()).contains("Body of");
            assertThat(load.stderr().lines()).singleElement().asString().contains("warning: ", "broken.jar", cause);
        }
        assertThat(sandbox.run("provider", "list").failed(1)).contains("broken.jar", cause);
    }
}
