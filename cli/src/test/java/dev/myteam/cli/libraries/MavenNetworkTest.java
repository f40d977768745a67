package dev.myteam.cli.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.provider.github.testing.TestAuthority;
import dev.myteam.provider.github.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import okio.ByteString;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A company's Maven set-up, for both commands that fetch from a repository. */
class MavenNetworkTest extends LibraryFixture {
    private static final String DB = "com.acme:db:1";

    private Path jar;

    @BeforeEach
    void oneLibrary() throws IOException {
        box.run("init").ok();
        jar = publish(DB, library("acme/sql", FIRST));
    }

    @ParameterizedTest
    @ValueSource(strings = {"provider add", "add"})
    void aCompanysAuthorityIsTrustedOnceItIsNamed(String command) throws IOException {
        TestAuthority company = new TestAuthority();
        try (TestSite site = serveOverTls(company)) {
            assertThat(fetch(command, DB).failed(1))
                    .contains("certificate is not trusted", "SSL_CERT_FILE")
                    .doesNotContain("Check the coordinates");
            box.set("SSL_CERT_FILE", new TestAuthority().writeTo(box.root()));
            assertThat(fetch(command, DB).failed(1)).contains("certificate is not trusted");
            box.set("SSL_CERT_FILE", "absent.pem");
            assertThat(fetch(command, DB).failed(1))
                    .contains("SSL_CERT_FILE names absent.pem, which gives no certificate");
            assertThat(site.requests()).isEmpty();

            String bundle = "# Ours\n" + new TestAuthority().pem() + company.pem();
            box.set(
                    "SSL_CERT_FILE",
                    box.write("../bundle.pem", "\uFEFF" + bundle.replace("\n", "\r\n"))
                            .toString());

            fetch(command, DB).ok();
        }
        get("acme/sql").ok();
    }

    @Test
    void aPemFileWillDoAsMavensTrustStore() throws IOException {
        TestAuthority company = new TestAuthority();
        box.write(".mvn/jvm.config", "-Xmx1g -Djavax.net.ssl.trustStore=" + company.writeTo(box.root()));
        uses(DB);
        try (TestSite site = serveOverTls(company)) {
            assertThat(offered("pom.xml")).hasSize(1);
            assertThat(site.requests()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"provider add, " + DB, "add, " + DB, "add, pom.xml"})
    void aJarWithAWrongChecksumIsRefusedAndNotKept(String command, String source) throws IOException {
        uses(DB);
        Path sha1 = Files.writeString(Path.of(jar + ".sha1"), "0".repeat(40));

        assertThat(fetch(command, source).failed(1)).contains(DB, "Checksum validation failed", "not kept");

        assertThat(box.home().resolve(".m2/repository/com/acme/db/1/db-1.jar")).doesNotExist();
        assertThat(box.file(".myteam/providers.yml")).doesNotExist();
        Files.writeString(sha1, ByteString.of(Files.readAllBytes(jar)).sha1().hex() + "  db-1.jar\n");
        fetch(command, source).ok();
    }

    @ParameterizedTest
    @CsvSource({"provider add, " + DB, "add, " + DB, "add, pom.xml"})
    void soIsOneThatMavenKeptInSpiteOfItsChecksum(String command, String source) throws IOException {
        uses(DB);
        Path kept = box.write("../home/.m2/repository/com/acme/db/1/db-1.jar", Files.readAllBytes(jar));
        Files.writeString(Path.of(kept + ".sha1"), "0".repeat(40));

        assertThat(fetch(command, source).failed(1)).contains(kept + " does not match the checksum");
    }

    @ParameterizedTest
    @ValueSource(strings = {"provider add", "add"})
    void aRelocationIsFollowed(String command) throws IOException {
        publishPom(
                "com.old:db:1",
                "<distributionManagement><relocation><groupId>com.acme</groupId></relocation></distributionManagement>");

        Outcome fetched = fetch(command, "com.old:db:1");

        fetched.ok();
        assertThat(fetched.stderr()).contains("com.old:db:1 has moved to " + DB);
        get("acme/sql").ok();
    }

    @ParameterizedTest
    @CsvSource({"provider add, --settings ci/settings.xml", "add, --settings=ci/settings.xml", "add, -s|ci/settings.xml"
    })
    void theSettingsThatMavenConfigNamesAreRead(String command, String option) throws IOException {
        maven.publish("com.acme:private:1", library("acme/private", "Ours"));
        box.write(".mvn/maven.config", "--batch-mode\n" + option.replace('|', '\n') + "\n");
        box.cd("src");
        assertThat(fetch(command, "com.acme:private:1").failed(1)).contains("ci/settings.xml does not exist");

        box.write("ci/settings.xml", mirrorOfAll(maven.url()));

        fetch(command, "com.acme:private:1").ok();
    }

    @Test
    void aMirrorThatSwallowsTheGivenRepositoryIsExplained() throws IOException {
        maven.publish("com.acme:private:1", library("acme/private", "Ours"));
        box.write("../home/.m2/settings.xml", mirrorOfAll(maven.url("central")));
        String[] add = {"provider", "add", "com.acme:private:1", "--repository", "../maven/repo"};

        assertThat(box.run(add).failed(1))
                .contains("was not asked, because the mirror 'company'", "from * to external:*");

        edit("../home/.m2/settings.xml", ">*<", ">external:*<");
        box.run(add).ok();
    }

    private Outcome fetch(String command, String source) {
        return box.run((command + " " + source + " --approve").split(" ", -1));
    }

    private TestSite serveOverTls(TestAuthority authority) throws IOException {
        TestSite site = new TestSite(authority);
        site.serve(maven.folder("central"));
        box.write("../home/.m2/settings.xml", mirrorOfAll(site.url()));
        return site;
    }

    private static String mirrorOfAll(String url) {
        return "<settings><mirrors><mirror><id>company</id><mirrorOf>*</mirrorOf><url>" + url
                + "</url></mirror></mirrors></settings>";
    }
}
