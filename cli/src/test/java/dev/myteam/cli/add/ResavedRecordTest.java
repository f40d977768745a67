package dev.myteam.cli.add;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An added source's record, after a formatter or a person has saved it again. */
class ResavedRecordTest extends AddFixture {
    private static final String RECORD = ".myteam/kit/.source.yml";

    @ParameterizedTest
    @ValueSource(strings = {"format: \"2\"", "format:   '2' ", "format: 2  # checked", "# Licence\n---\nformat: 2"})
    void itStillLoadsAndUpdates(String format) throws IOException {
        addWith(format);

        assertThat(get("tea").ok()).contains(LINES);
        assertThat(box.run("update").ok()).contains("up to date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format: 20", "format: 3 # 2"})
    void aNewerFormatIsHeld(String format) throws IOException {
        addWith(format);

        assertThat(get("tea").failed(3)).contains("needs a newer myteam");
    }

    private void addWith(String format) throws IOException {
        box.run("add", kit, "--approve", "--agent", "claude").ok();
        box.write(RECORD, box.read(RECORD).replace("format: 2", format));
    }
}
