package dev.myteam.cli.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Where {@code provider add} looks, and what it takes from the user's Maven settings. */
class MavenSettingsTest {
    private static final String KIT = "com.acme:kit:1.0";
    private static final TestJar JAR = new TestJar().skill("META-INF/myteam/acme", "Acme");
    private static final String LOGIN = "Basic " + Base64.getEncoder().encodeToString("user:hunter2".getBytes(UTF_8));

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @RegisterExtension
    final TestMavenRepository maven = new TestMavenRepository(sandbox);

    @BeforeEach
    void project() throws IOException {
        sandbox.run("init").ok();
    }

    @Test
    void theDefaultRepositoryIsReachedThroughItsMirrorIntoTheChosenLocalRepository() throws IOException {
        maven.publishTo("central", KIT, JAR);
        maven.settings("<localRepository>${user.home}/elsewhere</localRepository>");

        sandbox.run("provider", "add", KIT).ok();

        assertThat(sandbox.home().resolve("elsewhere/com/acme/kit/1.0/kit-1.0.jar"))
                .exists();
        assertThat(sandbox.read(".myteam/providers.yml")).doesNotContain("repository");
    }

    @Test
    void offlineSettingsUseTheLocalRepositoryAlone() throws IOException {
        maven.publishTo("local", KIT, JAR);
        maven.settings("<offline>true</offline><localRepository>" + maven.folder("local") + "</localRepository>");

        sandbox.run("provider", "add", KIT).ok();

        assertThat(sandbox.run("provider", "add", "com.acme:kit:2.0").failed(1)).contains("offline");
        assertThat(maven.requests()).isEmpty();
    }

    @Test
    void anActiveProfilesRepositoryGetsItsServersPassword() throws IOException {
        maven.publish(KIT, JAR);
        maven.require("Authorization", LOGIN);
        sandbox.set("REPO_PASSWORD", "hunter2");
        maven.settings("""
                <servers><server><id>ours</id><username>user</username><password>${env.REPO_PASSWORD}</password></server></servers>
                <profiles><profile><id>p</id><repositories><repository><id>ours</id><url>%s</url></repository></repositories></profile></profiles>
                <activeProfiles><activeProfile>p</activeProfile></activeProfiles>
                """.formatted(maven.url()));

        sandbox.run("provider", "add", KIT).ok();

        assertThat(sandbox.read(".myteam/providers.yml")).doesNotContain("hunter2");
    }

    @Test
    void aGivenRepositoryGetsTheEncryptedPasswordOfTheServerNamedForItsHost() throws Exception {
        maven.publish(KIT, JAR);
        maven.require("Authorization", LOGIN);
        assertThat(add().failed(1)).contains("401", "127.0.0.1", "<server>");
        var cipher = new org.sonatype.plexus.components.cipher.DefaultPlexusCipher();
        Files.writeString(
                sandbox.home().resolve(".m2/settings-security.xml"),
                "<settingsSecurity><master>" + cipher.encryptAndDecorate("master", "settings.security")
                        + "</master></settingsSecurity>");
        maven.settings("<servers><server><id>127.0.0.1</id><username>user</username><password>"
                + cipher.encryptAndDecorate("hunter2", "master") + "</password></server></servers>");

        add().ok();
    }

    @Test
    void aServersHeadersAreSent() throws IOException {
        maven.publish(KIT, JAR);
        maven.require("Private-Token", "t0ken");
        maven.settings("""
                <servers><server><id>127.0.0.1</id><configuration><httpHeaders>
                <property><name>Private-Token</name><value>t0ken</value></property>
                </httpHeaders></configuration></server></servers>
                """);

        add().ok();
    }

    @Test
    void requestsGoThroughTheProxy() throws IOException {
        maven.publish(KIT, JAR);
        maven.settings("<proxies><proxy><id>p</id><protocol>http</protocol><host>127.0.0.1</host><port>" + maven.port()
                + "</port></proxy></proxies>");

        add().ok();

        assertThat(maven.requests()).isNotEmpty().allMatch(request -> request.startsWith(maven.url()));
    }

    @Test
    void theJarItselfComesOnlyFromTheGivenRepository() throws IOException {
        maven.publishTo("central", KIT, JAR);

        assertThat(add().failed(1)).contains("cannot fetch " + KIT, maven.url());
        assertThat(maven.requests()).noneMatch(request -> request.startsWith("/central"));

        maven.publish(KIT, JAR);
        add().ok();
    }

    @Test
    void aPomSeesNoVariableAndItsMissingDependencyIsNamed() throws IOException {
        maven.publish(KIT, JAR, "org.lib:gone:${env.HOME}");
        assertThat(add().failed(1)).contains("gone");
        assertThat(maven.requests()).noneMatch(request -> request.contains(System.getenv("HOME") + "/"));
        assertThat(sandbox.file(".myteam/providers.yml")).doesNotExist();
    }

    @Test
    void aFolderInTheProjectIsRecordedFromTheProject() throws IOException {
        maven.publish(KIT, JAR);
        Folders.copy(maven.folder("repo"), sandbox.file("vendor/my repo"));
        sandbox.cd("vendor");

        sandbox.run("provider", "add", KIT, "--repository", "my repo").ok();

        assertThat(sandbox.read(".myteam/providers.yml")).contains("./vendor/my repo");
        Folders.delete(sandbox.file(".myteam/.jars"));
        Folders.delete(sandbox.home().resolve(".m2/repository"));
        assertThat(sandbox.run("provider", "restore").ok()).contains("Restored");
    }

    @Test
    void aLocalRepositoryThatCannotBeWrittenIsNoFaultOfOurs() throws IOException {
        maven.publish(KIT, JAR);
        Files.createDirectories(sandbox.home().resolve(".m2/repository/.locks/artifact~com.acme~kit~jar~1.0.lock"));

        assertThat(add().failed(1)).contains("cannot fetch " + KIT, ".m2/repository. Get access to it");
    }

    @Test
    void aTerminalGetsAProgressBar() throws IOException {
        maven.publish(KIT, JAR);

        assertThat(sandbox.runAtTerminal("", "provider", "add", KIT, "--repository", maven.url())
                        .stderr())
                .contains("\rkit-1.0.jar");
    }

    @Test
    void badInputIsNamedBeforeAnyRequest() throws IOException {
        for (String typed : List.of("com.acme:kit", "a:b:[1,2)", "a:../b:1")) {
            assertThat(sandbox.run("provider", "add", typed).failed(1))
                    .contains("'" + typed + "' is not GROUP:ARTIFACT:VERSION");
        }
        assertThat(sandbox.run(
                                "provider",
                                "add",
                                KIT,
                                "--repository",
                                maven.url().replace("//", "//me:hunter2@"))
                        .failed(1))
                .contains("no credentials")
                .doesNotContain("hunter2");
        assertThat(sandbox.run("provider", "add", KIT, "--repository", "nowhere")
                        .failed(1))
                .contains("nowhere is not a folder");
        assertThat(sandbox.run("provider", "add", KIT, "--repository", "ftp:x").failed(1))
                .contains("'ftp:x' is not a repository's address");
        maven.settings("<servers><server><password>hunter2</server>");
        assertThat(add().failed(1)).contains("settings.xml:2").doesNotContain("hunter2");
        assertThat(maven.requests()).isEmpty();
    }

    private Outcome add() {
        return sandbox.run("provider", "add", KIT, "--repository", maven.url());
    }
}
