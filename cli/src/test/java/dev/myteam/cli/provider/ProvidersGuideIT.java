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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Runs the commands of docs/providers.md as they are written, with the real launcher and the real Maven. */
class ProvidersGuideIT {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @RegisterExtension
    final TestMavenRepository maven = new TestMavenRepository(sandbox);

    private List<String> blocks;

    /** Maven gets its plugins over loopback from what this build has fetched, and writes only in the sandbox. */
    @BeforeEach
    void guideAndMaven() throws IOException {
        blocks = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Distribution.checkout().resolve("docs/providers.md")))
                .results()
                .map(block -> "set -e\n" + block.group(1))
                .toList();
        assertThat(blocks).hasSize(5);
        Files.createDirectories(maven.folder(""));
        Files.createSymbolicLink(maven.folder("central"), Path.of(System.getProperty("myteam.mavenRepository")));
        sandbox.set("PATH", System.getProperty("myteam.mavenHome") + "/bin:" + System.getenv("PATH"))
                .set("MAVEN_SKIP_RC", "true")
                .set("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -Duser.home=" + sandbox.home());
    }

    @Test
    void aFolderBecomesASkillInAnotherProject() throws IOException {
        sandbox.shell(blocks.get(0)).ok();
        Matcher shown = Pattern.compile("(?i)fingerprint:? +(sha256:\\p{XDigit}{64})")
                .matcher(sandbox.shell(blocks.get(1)).ok());
        assertThat(shown.find()).isTrue();
        sandbox.cd("app").launch("get", "skill", "acme/sql").failed(3);

        String approval = blocks.get(2).replaceFirst("trust approve .*", "$0 --fingerprint " + shown.group(1));

        assertThat(sandbox.shell(approval).ok())
                .contains("list_namespaces: [builtins, acme]", "Filter on the partition key first.");
    }

    @Test
    void bothExamplesBuildAndLoad() throws IOException {
        Folders.copy(Distribution.checkout().resolve("docs/examples"), sandbox.file("docs/examples"));
        installSpi();

        assertThat(sandbox.shell(blocks.get(3)).ok()).contains("Name the columns you need", "references/plans.md");
        assertThat(sandbox.shell(blocks.get(4)).ok())
                .containsSubsequence(
                        "Deploy to the first", "no environments.txt", "You are on call.", "Decides whom to page");

        sandbox.set("MYTEAM_CLASSPATH", "docs/examples/provider-class/target/*:docs/examples/resources-only/target/*");
        sandbox.launch("init").ok();
        sandbox.write("environments.txt", "staging\nproduction\n");
        assertThat(sandbox.launch("get", "skill", "deploy").ok())
                .contains("Environments, in order: staging, production");
        sandbox.launch("validate", "--strict", "acme", "deploy", "oncall").ok();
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
