package dev.myteam.internal.agents.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;

/** For {@code cli/fuzz}: any record can be read, unless it says that it is newer, and what is read can be written back. */
public final class DeliveryRecordFuzzer {
    private DeliveryRecordFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Path base = Path.of("/project");
        Optional<DeliveryRecord> record = DeliveryRecord.parse(new String(bytes, UTF_8), base);
        record.ifPresent(read -> {
            read.entries()
                    .forEach(entry -> assertThat(entry.place().getParent()).isNotNull());
            read.entries()
                    .forEach(entry -> entry.target()
                            .ifPresent(target -> assertThat(target).isAbsolute()));
            assertThat(DeliveryRecord.parse(read.text(), base)).contains(read);
        });
    }
}
