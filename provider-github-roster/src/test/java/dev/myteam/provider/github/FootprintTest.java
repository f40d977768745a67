package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What the sources cost the JVM that they run in, seen from outside it. */
class FootprintTest {
    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    @Test
    void choosingASourceLoadsNoLibrary() throws IOException {
        assertThat(run("-verbose:class", "choose", "acme/kit"))
                .contains("dev.myteam.provider.github.RepositoryName ", "dev.myteam.provider.github.GitUrl ")
                .doesNotContain(" okhttp3.", " okio.", " com.fasterxml.", " org.apache.commons.");
    }

    @Test
    void aFileLargerThanTheHeapStreamsAndNoThreadHoldsTheJvm() throws IOException {
        byte[] noise = new byte[24 << 20];
        new Random(1).nextBytes(noise);
        TestRepository kit = github.create("acme/kit").write("noise", noise).commit();

        for (String repository : List.of("acme/kit", kit.url())) {
            assertThat(run("-Xmx16m", "fetch", repository)).isEqualTo("noise " + noise.length + "\n[main]\n");
        }
    }

    private String run(String option, String action, String repository) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var command = new ProcessBuilder(java, option, "-XX:+UseSerialGC", Probe.class.getName(), action, repository);
        command.environment().clear();
        command.environment().putAll(github.environment());
        command.environment().put("PATH", System.getenv("PATH"));
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    /** Chooses a source, or fetches with it and prints each file's size, then the threads that are not daemons. */
    static final class Probe {
        public static void main(String[] arguments) throws IOException {
            var sources = new SourceDriver(System.getenv());
            if (arguments[0].equals("choose")) {
                System.out.println(sources.handling(arguments[1]));
                return;
            }
            sources.copyFiles(
                    arguments[1],
                    "",
                    (path, executable, content) ->
                            System.out.println(path + " " + content.transferTo(OutputStream.nullOutputStream())));
            System.out.println(Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> !thread.isDaemon())
                    .map(Thread::getName)
                    .toList());
        }
    }
}
