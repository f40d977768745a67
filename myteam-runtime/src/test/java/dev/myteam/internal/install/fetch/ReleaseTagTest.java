package dev.myteam.internal.install.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleaseTagTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        v1.0.0       | v1.9.0 v1.10.0 v2.0.0-rc1 nightly | v1.10.0
        tags/v1.0.0  | v1.0.0 1.1                        | 1.1
        v1.2         | v1.2.0 v1.1.9                     |
        v2.0.0-rc1   | v2.0.0                            | v2.0.0
        v1           | v1 v2                             | v2
        tea-v1.0     | v9.0 jam-v2.0 tea-v1.1            | tea-v1.1
        @a/tea@1.0.0 | @a/tea@1.0.1 @a/jam@3.0.0         | @a/tea@1.0.1
        main         | v1.0.0                            |
        1234567      | v9999999                          |
        """)
    void namesTheLatestFinishedReleaseOfTheSameSeries(String pinned, String tags, String newer) {
        assertThat(ReleaseTag.parse(pinned).flatMap(tag -> tag.newestAfter(List.of(tags.split(" ", -1)))))
                .isEqualTo(Optional.ofNullable(newer));
    }
}
