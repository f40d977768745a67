package dev.myteam.cli.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.MyTeam;
import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Follows the pages on builds, shipping and providers as they are written, with the real launcher and the real Maven. */
class ProvidersGuideIT {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @RegisterExtension
    final TestMavenRepository maven = new TestMavenRepository(sandbox);

    /** Maven gets its plugins over loopback from what this build has fetched, and writes only in the sandbox. */
    @BeforeEach
    void examplesAndMaven() throws IOException {
        Folders.copy(Distribution.checkout().resolve("docs/examples"), sandbox.file("examples"));
        Files.createDirectories(maven.folder(""));
        Files.createSymbolicLink(maven.folder("central"), Path.of(System.getProperty("myteam.mavenRepository")));
        sandbox.set("PATH", System.getProperty("myteam.mavenHome") + "/bin:" + System.getenv("PATH"))
                .set("MAVEN_SKIP_RC", "true")
                .set("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -Duser.home=" + sandbox.home());
    }

    @Test
    void aLibraryShipsASkillAndAnApplicationFollowsItsBump() throws IOException {
        List<String> vendor = sessions("shipping.md", 3);
        List<String> user = sessions("builds.md", 3);
        assertThat(page("shipping.md"))
                .contains(sandbox.read("examples/library/src/main/resources/META-INF/myteam/acme/sql/SKILL.md"));

        follow(vendor.get(0), "library");
        follow(user.get(0), "application");
        follow(user.get(1), "application");
        sandbox.shell("mvn -q compile").ok();
        follow(vendor.get(1), "library");
        sandbox.write(
                "examples/application/pom.xml",
                sandbox.read("examples/application/pom.xml").replace("1.0.0", "2.0.0"));
        follow(user.get(2), "application");

        follow(vendor.get(2), "library");
        assertThat(sandbox.launch("add", "repo/com/acme/acme-skills/1.0.0/acme-skills-1.0.0.jar", "--list")
                        .ok())
                .contains("acme/sql", "1 skill");
    }

    @Test
    void aProviderIsBuiltDeployedReviewedAndLoaded() throws IOException {
        installSpi();
        for (String session : sessions("providers.md", 2)) {
            follow(session, "provider-class");
        }
        sandbox.cd("examples/provider-class/app")
                .launch("get", "skill", "deploy")
                .failed(1);
        String fingerprint = sandbox.launch("trust", "status", "--json")
                .json()
                .get(0)
                .get("fingerprint")
                .asText();

        assertThat(sandbox.launch("trust", "approve", "com.acme:acme-platform", "--fingerprint", fingerprint)
                        .ok())
                .contains("list_namespaces: [builtins, deploy, oncall]");

        sandbox.write("examples/provider-class/app/environments.txt", "staging\nproduction\n");
        assertThat(sandbox.launch("get", "skill", "deploy").ok())
                .contains("Environments, in order: staging, production");
        sandbox.launch("validate", "--strict", "deploy", "oncall").ok();
    }

    /** Runs a session in an example's folder. It must print the lines that it shows, and only {@code doctor} may fail. */
    private void follow(String session, String example) throws IOException {
        Map<Boolean, List<String>> lines = session.lines()
                .filter(line -> !line.equals("..."))
                .collect(Collectors.partitioningBy(line -> line.startsWith("$ ")));
        String script = lines.get(true).stream()
                .map(line -> (line.equals("$ myteam doctor") ? "! " : "") + line.substring(2))
                .collect(Collectors.joining("\n"));

        String printed =
                sandbox.cd("examples/" + example).shell("set -e\n" + script).ok();

        // Maven writes colour codes even when it is quiet.
        assertThat(printed.replaceAll("\\e\\[\\d*m", "").lines().filter(lines.get(false)::contains))
                .containsExactlyElementsOf(lines.get(false));
    }

    private static List<String> sessions(String name, int count) throws IOException {
        List<String> sessions = Pattern.compile("(?s)```console\n(.*?)```")
                .matcher(page(name))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(sessions).hasSize(count);
        return sessions;
    }

    private static String page(String name) throws IOException {
        return Files.readString(Distribution.checkout().resolve("docs").resolve(name));
    }

    /** Leaves in the sandbox's local repository what {@code mvnw install -pl myteam-spi -am} would. */
    private void installSpi() throws IOException {
        String version = MyTeam.version();
        Map<String, Path> files = Map.of(
                "myteam-parent/VERSION/myteam-parent-VERSION.pom",
                        Distribution.checkout().resolve("pom.xml"),
                "myteam-spi/VERSION/myteam-spi-VERSION.pom",
                        Distribution.checkout().resolve("myteam-spi/pom.xml"),
                "myteam-spi/VERSION/myteam-spi-VERSION.jar",
                        Distribution.folder().resolve("lib/myteam-spi-" + version + ".jar"));
        for (Map.Entry<String, Path> file : files.entrySet()) {
            Path target = sandbox.home()
                    .resolve(".m2/repository/dev/myteam")
                    .resolve(file.getKey().replace("VERSION", version));
            sandbox.write(target.toString(), Files.readAllBytes(file.getValue()));
        }
    }
}
