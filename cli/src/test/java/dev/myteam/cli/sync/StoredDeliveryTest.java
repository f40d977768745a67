package dev.myteam.cli.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a delivery of 1.1 wrote: settings, a record, a copy, a stub, sub-agent files, and lines in the user's files. */
class StoredDeliveryTest {
    @RegisterExtension
    final Sandbox box = new Sandbox();

    @Test
    void itIsKnownAsUneditedAndCanBeRemoved() throws IOException {
        Path stored = Path.of("src/test/resources/formats/1.1/delivered");
        // Under their real names, the agents that work on this repository would read these files.
        for (String name : Folders.names(stored)) {
            Folders.copy(
                    stored.resolve(name), box.file(name.replace("dot-", ".").replace(".stored", "")));
        }
        Files.createSymbolicLink(box.file(".claude/skills/tea"), Path.of("../../.myteam/tea"));

        box.run("sync", "--check").ok();
        box.run("sync", "--remove").ok();
        assertThat(Folders.names(box.project())).containsExactly(".myteam", "AGENTS.md", "CLAUDE.md");
        assertThat(box.read("CLAUDE.md")).isEqualTo("Notes.\n");
    }
}
