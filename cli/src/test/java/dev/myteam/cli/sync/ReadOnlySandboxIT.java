package dev.myteam.cli.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.TestJar;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Loads with no writable folder at all, as in an agent's read-only sandbox. */
class ReadOnlySandboxIT extends SyncSandbox {
    @BeforeEach
    void blockEveryFolder() throws IOException {
        String blocked = box.write("../a-file", "").toString();
        box.set("HOME", blocked).set("TMPDIR", blocked);
    }

    @Test
    void builtinsAndJarsAreReadInPlace() throws IOException {
        Path jar = new TestJar()
                .file("META-INF/myteam/kit/plain/SKILL.md", "Plain text.")
                .file("META-INF/myteam/kit/plain/notes.md", "Notes.")
                .file("META-INF/myteam/kit/coded/SKILL.md", "Coded.")
                .file("META-INF/myteam/kit/coded/load.py", "print(1)")
                .writeTo(box.file(".myteam/.providers/kit.jar"));

        assertThat(box.launch("get", "role", "builtins/verifier").ok()).contains("myteam trust");
        assertThat(box.launch("get", "skill", "kit/plain").ok())
                .contains("Plain text.", jar + "/META-INF/myteam/kit/plain", "notes.md");
        assertThat(box.launch("get", "skill", "kit/coded").failed(1)).contains("no folder is writable");
    }

    @Test
    void aProjectsLoaderStillFindsOurPackage() throws IOException {
        box.write(".myteam/tea/load.py", "import myteam.utils\nprint(6 * 7)\n");

        assertThat(box.launch("get", "skill", "tea").ok()).isEqualTo("42\n");
    }
}
