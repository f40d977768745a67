package dev.myteam.cli.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What 1.1 writes for a download under git whose update waits for review. */
class StoredHeldDownloadTest extends RosterFixture {
    @BeforeEach
    void copyFixture() throws IOException {
        Folders.copy(Path.of("src/test/resources/formats/1.1/held/tea").toAbsolutePath(), box.file(".myteam/tea"));
    }

    @Test
    void itIsHeldUntilApprovalGivesItsFileTheRealName() throws IOException {
        assertThat(state("tea")).isEqualTo("unverified updated");

        approve("tea");

        assertThat(box.run("get", "skill", "tea").ok()).contains("Boil the water.");
        assertThat(Folders.names(box.file(".myteam/tea")))
                .containsExactly(".source.sums", ".source.yml", "CLAUDE.md", "SKILL.md");
        assertThat(box.read(".myteam/tea/.source.yml")).contains("host: github.com\n", "content_id: \"9f2c");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '\n'", "UTF-16, '\r\n'", "UTF-8, '\r'", "UTF-8, ' \n'"})
    void itsListHoldsItWithoutTheRecord(String encoding, String lineEnd) throws IOException {
        String list = ".myteam/tea/.source.incoming/de269e39cfdf6a29";
        box.write(list, box.read(list).replace("\n", lineEnd).getBytes(Charset.forName(encoding)));
        Files.delete(box.file(".myteam/tea/.source.yml"));

        assertThat(box.run("get", "skill", "tea").failed(3)).contains(".source.incoming");
    }
}
