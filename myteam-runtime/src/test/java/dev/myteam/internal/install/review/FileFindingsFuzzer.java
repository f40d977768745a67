package dev.myteam.internal.install.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.trust.ReviewFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** For {@code cli/fuzz}: any bytes give findings that lie in the file, and whose evidence is one printable line. */
public final class FileFindingsFuzzer {
    private FileFindingsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        for (String name : List.of("SKILL.md", "run.sh", "data")) {
            List<ReviewFile> files = List.of(new ReviewFile(
                    name, "", bytes.length, ReviewFile.Type.FILE, Optional.of(() -> new ByteArrayInputStream(bytes))));
            for (ReviewFinding finding : FileFindings.in(files, files)) {
                assertThat(finding.line()).isBetween(1, bytes.length + 1);
                assertThat(finding.evidence().chars()).noneMatch(Character::isISOControl);
            }
        }
    }
}
