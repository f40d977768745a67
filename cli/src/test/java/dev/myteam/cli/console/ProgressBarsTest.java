package dev.myteam.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressBarsTest {
    @Test
    void withNoTotalItCountsMegabytesAndWipesItsLine() {
        ByteArrayOutputStream terminal = new ByteArrayOutputStream();
        ProgressBars bars = new ProgressBars(terminal);

        for (long done : List.of(0L, 10L, 2_500_000L)) {
            bars.report("acme/kit", done, 0);
        }
        bars.end();

        assertThat(terminal.toString(UTF_8).lines().filter(line -> !line.isBlank()))
                .containsExactly("acme/kit...", "acme/kit... 2.5 MB");
        assertThat(terminal.toString(UTF_8)).endsWith(" \r");
    }
}
