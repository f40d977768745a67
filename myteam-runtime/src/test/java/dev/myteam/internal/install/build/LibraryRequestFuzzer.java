package dev.myteam.internal.install.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.install.Origin;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.model.MyTeamException;
import java.nio.file.Path;
import java.util.Optional;

/** For {@code cli/fuzz}: any spelling is read or refused, and coordinates read the same from their record. */
public final class LibraryRequestFuzzer {
    private static final Path PROJECT = Path.of("/no/such/project").toAbsolutePath();

    private LibraryRequestFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Optional<LibraryRequest> request;
        try {
            request = LibraryRequest.parse(new String(bytes, UTF_8), PROJECT);
        } catch (MyTeamException refused) {
            return;
        }
        if (request.isPresent() && request.get() instanceof LibraryRequest.OneArtifact one) {
            Origin origin = one.origin(PROJECT);
            assertThat(LibraryRequest.parse(
                            origin.repo()
                                    + origin.ref().map(version -> ":" + version).orElse(""),
                            PROJECT))
                    .isEqualTo(request);
            assertThat(Coordinates.parse(origin.repo() + ":" + one.version().orElse("1")))
                    .isPresent();
        }
    }
}
