package dev.myteam.cli.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.TestJar;
import dev.myteam.testkit.ProviderContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples in docs/examples, held to the contract as a vendor's own test would hold them. */
class ExampleContractTest {
    private static final Path EXAMPLES =
            Path.of("../docs/examples").toAbsolutePath().normalize();

    @TempDir
    Path scratch;

    @Test
    void theProviderClass() throws IOException {
        Path main = EXAMPLES.resolve("provider-class/src/main");
        Path classes = new TestJar()
                .source(
                        "com.acme.platform.PlatformProvider",
                        Files.readString(main.resolve("java/com/acme/platform/PlatformProvider.java")))
                .filesOf(main.resolve("resources"))
                .writeTo(scratch.resolve("platform.jar"));

        assertThat(ProviderContract.ofJars(List.of(classes)).verify(scratch))
                .extracting(node -> node.path().toString())
                .containsExactlyInAnyOrder("oncall", "oncall/paging", "deploy", "deploy/rollback");
    }

    @Test
    void theJarWithNoCode() throws IOException {
        assertThat(ProviderContract.ofJars(List.of(EXAMPLES.resolve("library/src/main/resources")))
                        .verify(scratch))
                .extracting(node -> node.path().toString())
                .contains("acme/sql");
    }
}
