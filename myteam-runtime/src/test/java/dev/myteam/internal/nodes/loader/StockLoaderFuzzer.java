package dev.myteam.internal.nodes.loader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.render.Step;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** For {@code cli/fuzz}: any source is stock or custom, and a comment at its end does not change which. */
public final class StockLoaderFuzzer {
    private static final LoaderFolders FOLDERS =
            new LoaderFolders(Path.of("/p/.myteam/tea"), Optional.of(Path.of("/p/.myteam")));

    private StockLoaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String source = Text.decode(bytes).content();
        Optional<List<Step>> steps = StockLoader.read(source, FOLDERS);
        if (steps.isPresent()) {
            assertThat(StockLoader.read(source + "\n# End.\n", FOLDERS)).isEqualTo(steps);
        }
    }
}
