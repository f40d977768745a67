package dev.myteam.cli.add;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What {@code add} of 1.1 wrote: a narrowed install with an edit, and an update that waits beside it. */
class StoredAdditionTest {
    private static final Path FIXTURES =
            Path.of("src/test/resources/formats/1.1/added").toAbsolutePath();

    @RegisterExtension
    final Sandbox box = new Sandbox();

    @Test
    void anInstallAndItsPendingVersionOpenWhole() throws IOException {
        box.run("init").ok();
        Folders.copy(FIXTURES.resolve("kit"), box.file(".myteam/kit"));
        Folders.copy(FIXTURES.resolve("pending"), box.file(".myteam/.pending"));
        box.write("../kit/skills/tea/SKILL.md", AddFixture.skill("tea", "Warm the pot.\n\nMeasure.\n\nWait.\n"));
        box.write("../kit/skills/jam/SKILL.md", AddFixture.skill("jam", "Boil.\n"));
        assertThat(box.run("get", "skill", "kit/skills/tea").ok()).contains("Warm our pot.", "Wait.");
        assertThat(box.run("trust", "log", ".myteam/kit").ok()).contains("approved unread");

        String pending = box.run("trust", "status", "--json")
                .json()
                .at("/0/pending/fingerprint")
                .asText();
        box.run("trust", "approve", ".myteam/kit", "--fingerprint", pending).ok();

        assertThat(box.run("get", "skill", "kit/skills/tea").ok()).contains("Warm our pot.", "Wait three minutes.");
        assertThat(box.read(".myteam/kit/.source.yml"))
                .isEqualTo(Files.readString(FIXTURES.resolve("kit/.source.yml")));
    }
}
