package dev.myteam.cli.packages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.myteam.MyTeam;
import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestAuthority;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What {@code cli/package} builds, installed and used where there is no Java and no checkout. */
class PackagesIT {
    private static final String VERSION = MyTeam.version();
    private static final String SKILL =
            "---\nname: tea\ndescription: Brews tea.\n---\nBoil.\n\n\n\nSteep.\n\n\n\nPour.\n";
    private static final String DELIVERED = ".claude/skills/tea/SKILL.md";

    @TempDir
    static Path packages;

    @RegisterExtension
    final Sandbox box = new Sandbox();

    @BeforeAll
    static void packageACopyAndDeleteIt() throws IOException {
        try (Sandbox builder = new Sandbox()) {
            for (String program : List.of("npm", "unzip")) {
                assumeTrue(
                        builder.environment().findProgram(program).isPresent() || "true".equals(System.getenv("CI")),
                        program + " is missing, so the packages are not tested");
            }
            Files.createDirectory(builder.file("cli"));
            for (String file : List.of("cli/package", "README.md")) {
                Folders.copy(Distribution.checkout().resolve(file), builder.file(file));
            }
            Folders.copy(Distribution.folder(), builder.file("built"));
            builder.shell(Shell.command(List.of("cli/package", "--from", "built", packages.toString())))
                    .ok();
        }
    }

    /** Leaves on the PATH just what the installers, the launcher and npm need. */
    @BeforeEach
    void hideJava() throws IOException {
        Path bin = Files.createDirectory(box.root().resolve("bin"));
        for (String tool : "sh env node npm tar gzip cp dirname find ln mkdir mv readlink rm touch".split(" ", -1)) {
            Files.createSymbolicLink(
                    bin.resolve(tool), box.environment().findProgram(tool).orElseThrow());
        }
        box.set("JAVA_HOME", null)
                .set("PATH", bin.toString())
                .launching(box.home().resolve(".local"));
    }

    @Test
    void theArchiveInstallsAndWorks() throws IOException {
        box.shell("tar -xzf " + Shell.quote(file(".tar.gz").toString()) + " && myteam-*/install && rm -r myteam-*")
                .ok();

        assertEverydayUseWorks(box.home().resolve(".local/share/myteam-dist"));
    }

    @Test
    void theNpmPackageInstallsAndWorksWithoutNode() throws IOException {
        npm(
                List.of("--global", "--prefix", box.home().resolve(".local").toString()),
                file("myteam-" + VERSION + ".tgz"),
                runtime());
        Files.delete(box.root().resolve("bin/node"));

        assertEverydayUseWorks(box.home().resolve(".local/lib/node_modules/myteam"));
    }

    @Test
    void aProjectCanHaveItAsADependency() throws IOException {
        box.write("package.json", "{}");
        npm(List.of("--save-dev"), file("myteam-" + VERSION + ".tgz"), runtime());

        assertThat(box.shell("npm exec --offline -- myteam --version").ok()).isEqualTo("myteam " + VERSION + "\n");
    }

    @Test
    void withNoRuntimeForThisPlatformTheNpmPackageUsesAnInstalledJava() throws IOException {
        npm(
                List.of("--global", "--prefix", box.home().resolve(".local").toString()),
                file("myteam-" + VERSION + ".tgz"));

        assertThat(box.launch("--version").failed(1)).contains("needs Java 17 or later");
        assertThat(box.set("JAVA_HOME", System.getProperty("java.home")).launch("--version"))
                .isEqualTo(Outcome.success("myteam " + VERSION + "\n"));
    }

    @Test
    void everyPackageHasItsChecksum() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Path each : List.of(file(".tar.gz"), file("myteam-" + VERSION + ".tgz"), runtime())) {
            lines.add(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(each))) + "  "
                    + each.getFileName());
        }

        assertThat(Files.readAllLines(packages.resolve("SHA256SUMS"))).isEqualTo(lines);
    }

    @Test
    void theListOfLicencesHasExactlyTheLibrariesThatAreShipped() throws IOException {
        List<String> listed = Files.readAllLines(Distribution.folder().resolve("THIRD-PARTY.txt")).stream()
                .filter(line -> line.matches("\\S+:\\S+ +\\S.*"))
                .map(line -> line.split("[: ]", 3)[1])
                .toList();

        assertThat(Folders.names(Distribution.folder().resolve("lib")))
                .filteredOn(jar -> !jar.startsWith("myteam-") && !jar.startsWith("provider-"))
                .map(jar -> jar.replaceFirst("-\\d.*", ""))
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    private void assertEverydayUseWorks(Path installed) throws IOException {
        assertThat(installed.resolve("THIRD-PARTY.txt")).isRegularFile();
        assertThat(installed.resolve("licenses"))
                .isDirectoryRecursivelyContaining("glob:**/jackson-core-*/META-INF/NOTICE");
        addOverTlsAndMergeAnUpdate();
        assertThat(box.launch("search", "brewing").ok()).contains("kit/skills/tea");
        assertMcpServesTheSkill();
        assertAVendorsClassRunsOnTheRuntimeIn(installed);
        assertThat(box.set("MYTEAM_JAVA_OPTS", "-Xlog:class+load:stderr")
                        .launch("--version")
                        .stderr())
                .containsPattern("dev.myteam.cli.Main source: shared objects file");
    }

    private void addOverTlsAndMergeAnUpdate() throws IOException {
        TestAuthority authority = new TestAuthority();
        try (GitHubStandIn github = GitHubStandIn.start(authority)) {
            assertThat(github.url()).startsWith("https://");
            TestRepository kit = github.create("acme/kit");
            kit.write("skills/tea/SKILL.md", SKILL).commit();
            github.environment().forEach(box::set);
            box.set("SSL_CERT_FILE", authority.writeTo(box.root()));

            box.launch("add", "acme/kit", "--skill", "tea", "--agent", "claude", "--approve")
                    .ok();
            box.write(".myteam/kit/skills/tea/SKILL.md", SKILL.replace("Boil.", "Boil twice."));
            kit.write("skills/tea/SKILL.md", SKILL.replace("Pour.", "Pour slowly."))
                    .commit();
            box.launch("update").ok();
            String fingerprint = box.launch("trust", "status", "--json")
                    .json()
                    .at("/0/pending/fingerprint")
                    .asText();
            box.launch("trust", "approve", "kit", "--fingerprint", fingerprint).ok();
        }
        assertThat(box.read(DELIVERED)).contains("Boil twice.", "Pour slowly.");
    }

    private void assertMcpServesTheSkill() throws IOException {
        String session = """
                {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
                {"jsonrpc":"2.0","method":"notifications/initialized"}
                {"jsonrpc":"2.0","id":2,"method":"tools/call","params":{"name":"get_skill","arguments":{"path":"kit/skills/tea"}}}
                """;

        assertThat(Sandbox.finish(box.launcher("mcp"), session).ok()).contains("Pour slowly.");
    }

    /** One provider uses modules that myteam does not. The other needs the compiler, which the runtime lacks. */
    private void assertAVendorsClassRunsOnTheRuntimeIn(Path installed) throws IOException {
        provider("acme", """
                java.sql.Date.valueOf("2026-01-02") + " " + java.net.http.HttpClient.Version.HTTP_2 + " " + System.getProperty("java.home")""");
        provider("tools", "com.sun.source.tree.Tree.Kind.CLASS.name()");

        assertThat(box.launch("get", "skill", "acme").ok()).contains("2026-01-02 HTTP_2 " + installed);
        assertThat(box.launch("get", "skill", "tools").failed(1))
                .contains("tools.jar", "MYTEAM_JAVA_HOME", "MYTEAM_BUNDLED_JAVA=0");
        box.set("MYTEAM_JAVA_HOME", System.getProperty("java.home")).set("MYTEAM_BUNDLED_JAVA", "0");
        assertThat(box.launch("get", "skill", "tools").ok()).contains("CLASS");
        box.set("MYTEAM_JAVA_HOME", null).set("MYTEAM_BUNDLED_JAVA", null);
    }

    private void provider(String name, String generatedText) throws IOException {
        new TestJar()
                .skill("skills", "Is a vendor's")
                .provider("Vendor", """
                public String name() { return "%1$s"; }
                public Set<String> namespaces() { return Set.of("%1$s"); }
                public List<Mount> mounts(String namespace, ProviderContext context) throws IOException {
                    return List.of(new Mount(NodePath.of(namespace), context.resourceFolder(getClass(), "skills")));
                }
                public Optional<String> generatedText(NodePath path, ProviderContext context) { return Optional.of(%2$s); }
                """.formatted(name, generatedText))
                .writeTo(box.file(".myteam/.providers/" + name + ".jar"));
    }

    private void npm(List<String> options, Path... published) throws IOException {
        try (NpmRegistry registry = new NpmRegistry(box, published)) {
            box.set("npm_config_registry", registry.url()).set("npm_config_update_notifier", "false");
            box.shell("npm install myteam --no-audit --no-fund --ignore-scripts " + Shell.command(options))
                    .ok();
        }
    }

    private static Path runtime() throws IOException {
        return file("myteam-java-");
    }

    private static Path file(String partOfName) throws IOException {
        return packages.resolve(Folders.names(packages).stream()
                .filter(name -> name.contains(partOfName))
                .findFirst()
                .orElseThrow());
    }
}
