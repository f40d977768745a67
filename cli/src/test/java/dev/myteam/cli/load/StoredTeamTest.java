package dev.myteam.cli.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What {@code init}, {@code new} and the two {@code pack} commands of 1.0 wrote. */
class StoredTeamTest {
    private static final Path FIXTURES =
            Path.of("src/test/resources/formats/1.0").toAbsolutePath();

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Test
    void aTreeAndAJarLoadWithoutPython() throws IOException {
        Folders.copy(FIXTURES.resolve("team"), sandbox.file(".myteam"));
        sandbox.set("PATH", "")
                .set("MYTEAM_CLASSPATH", FIXTURES.resolve("packed/acme.jar").toString());

        assertThat(sandbox.run("get", "role").ok())
                .containsSubsequence("main agent", "cook: Cooks", "tea: Brews tea", " acme ")
                .doesNotContain("- builtins -");
        assertThat(sandbox.run("get", "role", "cook").ok()).contains("Follow the recipe.");
        assertThat(sandbox.run("get", "skill", "tea").ok()).contains("Follow the recipe.");
        assertThat(sandbox.run("get", "skill", "acme/jam").ok()).contains("Follow the recipe.");
        assertThat(sandbox.run("doctor")).isEqualTo(Outcome.success("No problems.\n"));
    }

    @Test
    void aPackedSkillInstalls() {
        sandbox.run("install", FIXTURES.resolve("packed/jam.skill").toString(), "--approve")
                .ok();

        assertThat(sandbox.run("get", "skill", "installed/jam").ok()).contains("Follow the recipe.");
    }
}
