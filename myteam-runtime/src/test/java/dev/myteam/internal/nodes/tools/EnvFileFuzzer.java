package dev.myteam.internal.nodes.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.host.Diagnostics;

/** For {@code cli/fuzz}: any bytes give variables that a process can have. */
public final class EnvFileFuzzer {
    private EnvFileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        EnvFile.parse(bytes, ".env", Diagnostics.NONE).values().forEach((key, value) -> {
            assertThat(EnvFile.isKey(key)).isTrue();
            assertThat(value).doesNotContain("\0");
        });
    }
}
