package dev.myteam.cli.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.CacheFile;
import dev.myteam.internal.base.fs.Footprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports remember that a large install was intact. They must still see each change, and no load may rely on it. */
@DisabledOnOs(OS.WINDOWS)
class IntactInstallsTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void downloadAndRemember() throws Exception {
        sandbox.set("XDG_CACHE_HOME", sandbox.file("cache").toString());
        sandbox.run("init").ok();
        for (int i = 0; i < 10; i++) {
            sandbox.write("source/s" + i + "/SKILL.md", "Stir.");
            sandbox.write("source/s" + i + "/references/notes.md", "Slowly.");
        }
        sandbox.run("download", ".", "kit", "--repo", "./source", "--approve").ok();
        // A file is remembered only once it is older than a tick of the file system's clock.
        Thread.sleep(60);
        assertThat(sandbox.run("tree").ok()).doesNotContain("unverified");
        assertThat(sandbox.file("cache/myteam/intact")).isNotEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"edit", "delete", "add", "record"})
    void everyReportSeesAChange(String change) throws IOException {
        Path notes = sandbox.file(".myteam/kit/s3/references/notes.md");
        switch (change) {
            case "edit" -> {
                FileTime time = Files.getLastModifiedTime(notes);
                Files.setLastModifiedTime(Files.writeString(notes, "Hardly."), time);
            }
            case "delete" -> Files.delete(notes);
            case "add" -> sandbox.write(".myteam/kit/s3/references/a/b/SKILL.md", "New.");
            default -> sandbox.write(".myteam/kit/.source.sums", "");
        }

        assertThat(sandbox.run("tree").ok()).contains("unverified");
        assertThat(sandbox.run("trust", "status").ok()).contains("unverified");
        assertThat(sandbox.run("doctor").exitCode()).isEqualTo(1);
    }

    @Test
    void aWrongCacheOpensNoGate() throws Exception {
        Footprint.Tracker unrelated = new Footprint.Tracker();
        unrelated.add(sandbox.file("source"));
        new CacheFile(
                        sandbox.environment(),
                        "intact",
                        "1 " + sandbox.file(".myteam/kit").toRealPath())
                .write(unrelated.footprint()::write);
        String approved = sandbox.run("trust", "status", "--json")
                .json()
                .findValuesAsText("fingerprint")
                .get(0);
        sandbox.write(".myteam/kit/s3/SKILL.md", "Shake.");

        assertThat(sandbox.run("tree").ok()).as("the cache is believed").doesNotContain("unverified");
        assertThat(sandbox.run("get", "skill", "kit/s3").exitCode()).isEqualTo(3);
        assertThat(sandbox.run("search", "shake").ok()).doesNotContain("kit/s3");
        sandbox.run("trust", "approve", "kit", "--fingerprint", approved);
        assertThat(sandbox.run("get", "skill", "kit/s3").exitCode()).isEqualTo(3);
    }
}
