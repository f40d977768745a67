package dev.myteam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Shell;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The scripts that a fresh clone offers. */
class CheckoutIT {
    static final String FIRST_COMMAND = "./myteam get role";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Test
    void buildsOnFirstUseAndInstallsForUseWithoutTheCheckout() throws IOException {
        copySources(Distribution.checkout(), sandbox.file("clone"));
        sandbox.set(
                "MAVEN_OPTS",
                "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=" + System.getProperty("myteam.mavenRepository"));
        sandbox.write("../home/.local/bin/myteam", "the Python one");
        sandbox.write("../home/.local/bin/magicskills", "the original");

        Outcome first = sandbox.shell("cd clone && " + FIRST_COMMAND);
        assertThat(first.ok()).startsWith("You work on myteam").contains(" reviewer ");
        assertThat(first.stderr()).contains("Building myteam");
        assertThat(sandbox.shell("cd clone && " + FIRST_COMMAND)).isEqualTo(Outcome.success(first.stdout()));

        assertThat(sandbox.shell("clone/cli/install").ok()).startsWith("Installed myteam ");
        sandbox.shell("clone/cli/install 'my prefix' && clone/cli/install 'my prefix' && rm -rf clone")
                .ok();

        assertThat(sandbox.shell("~/.local/bin/myteam get skill builtins").ok()).contains("builtins/migration");
        assertThat(sandbox.shell("cat ~/.local/bin/myteam.before-* ~/.local/bin/magicskills")
                        .ok())
                .isEqualTo("the Python onethe original");
        assertThat(Folders.names(sandbox.file("my prefix/bin"))).containsExactly("magicskills", "myteam");
        assertThat(sandbox.shell("'my prefix/bin/myteam' get skill builtins").ok())
                .contains("builtins/migration");
    }

    @Test
    void withoutMavenTheWrapperDownloadsOnceAndRefusesOtherBytes() throws Exception {
        Matcher version = Pattern.compile("version=(\\S+)")
                .matcher(Files.readString(Distribution.checkout().resolve("mvnw")));
        assertThat(version.find()).isTrue();
        String maven = "apache-maven-" + version.group(1);
        Folders.makeExecutable(sandbox.write(maven + "/bin/mvn", "#!/bin/sh\necho downloaded \"$@\"\n"));
        Folders.makeExecutable(sandbox.write("old/mvn", "#!/bin/sh\necho Apache Maven 3.6.3\n"));
        sandbox.shell("tar -czf maven.tar.gz " + maven).ok();
        byte[] archive = Files.readAllBytes(sandbox.file("maven.tar.gz"));
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive);
            exchange.close();
        });
        server.start();
        try {
            sandbox.set("PATH", sandbox.file("old") + ":" + System.getenv("PATH"))
                    .set(
                            "MVNW_DIST_URL",
                            "http://127.0.0.1:" + server.getAddress().getPort() + "/maven.tar.gz");
            String mvnw = Shell.quote(Distribution.checkout().resolve("mvnw").toString()) + " verify";

            assertThat(sandbox.shell(mvnw).failed(1)).contains("does not have the pinned SHA-512");

            sandbox.set(
                    "MVNW_DIST_SHA512",
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-512").digest(archive)));
            assertThat(sandbox.shell(mvnw).ok()).isEqualTo("downloaded verify\n");
            assertThat(sandbox.shell(mvnw)).isEqualTo(Outcome.success("downloaded verify\n"));
            assertThat(requests).hasValue(2);
        } finally {
            server.stop(0);
        }
    }

    private static void copySources(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (String name : Folders.names(from)) {
            if (!Files.isDirectory(from.resolve(name))) {
                Folders.copy(from.resolve(name), to.resolve(name));
            } else if (!Set.of("target", ".git", "node_modules").contains(name)) {
                copySources(from.resolve(name), to.resolve(name));
            }
        }
    }
}
