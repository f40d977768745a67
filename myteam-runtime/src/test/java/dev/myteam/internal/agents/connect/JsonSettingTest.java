package dev.myteam.internal.agents.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonSettingTest {
    private final JsonSetting setting = new JsonSetting(Path.of("settings.json"), List.of(), "myteam", "on");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\n \"a\": {}\n,\n}",
                "{\"a\": \"https://example.com\"}",
                "{\"a\": 1 /* // */}",
                "{\r\n\t\"a\": 1, // one\r\n}\r\n"
            })
    void takingItOutAgainLeavesEveryByteAsItWas(String original) throws IOException {
        String added = setting.addTo(original);

        assertThat(added).contains("\"myteam\": \"on\"");
        assertThat(setting.removeFrom(added)).isEqualTo(original);
    }

    @Test
    void aCommentAboveItDoesNotSwallowWhatFollowsIt() throws IOException {
        assertThat(setting.removeFrom("{\"a\": 1,\n  // ours\n  \"myteam\": \"on\"}"))
                .isEqualTo("{\"a\": 1\n  // ours\n}");
        assertThat(setting.removeFrom("{ // ours\n  \"myteam\": \"on\", \"a\": 1}"))
                .isEqualTo("{ // ours\n \"a\": 1}");
    }
}
