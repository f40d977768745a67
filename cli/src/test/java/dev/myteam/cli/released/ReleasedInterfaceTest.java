package dev.myteam.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.MyTeam;
import dev.myteam.cli.Main;
import dev.myteam.cli.console.Console;
import dev.myteam.cli.magicskills.MagicSkillsMain;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing that a release offered to programs is gone or changed. Anything may be added. */
class ReleasedInterfaceTest {
    private static final String RELEASES = "dev.myteam.cli.released.Release#all";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsJavaApiIsStillThere(Release release) throws Exception {
        assertThat(PublicApi.breaks(release.api(), currentApi())).isEmpty();
    }

    /** Read backwards, what 1.1 added is taken away. */
    @Test
    void theApiCheckSeesARemoval() throws Exception {
        assertThat(PublicApi.breaks(currentApi(), Release.of("1.0.0").api()))
                .contains(
                        "dev.myteam.spi.NamespaceProvider.lazyMounts: METHOD_REMOVED",
                        "dev.myteam.spi.LazyMount: CLASS_REMOVED");
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsCommandsAndFlagsAreStillThere(Release release) throws Exception {
        assertAllKept(release.grammar(), Grammar.of(getClass().getClassLoader()));
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsExitCodesAndJsonKeysAreStillThere(Release release) throws IOException {
        // `tool doctor` looks for a myteam on the PATH.
        Folders.makeExecutable(sandbox.write("../bin/myteam", ""));
        sandbox.set("PATH", sandbox.file("../bin") + ":" + System.getenv("PATH"));

        assertAllKept(
                release.answers(),
                Session.play(
                        sandbox,
                        release.api(),
                        (name, words) -> sandbox.run(
                                name.equals("myteam") ? Main::run : MagicSkillsMain::run,
                                "",
                                Console.Terminals.NONE,
                                words)));
    }

    private static void assertAllKept(Path released, Set<String> now) throws IOException {
        List<String> lines = Files.readAllLines(released);

        assertThat(lines).isNotEmpty();
        assertThat(lines.stream().filter(line -> !now.contains(line)))
                .as("what is gone of %s", released)
                .isEmpty();
    }

    private Path currentApi() throws IOException, URISyntaxException {
        List<Path> roots = new ArrayList<>();
        for (Class<?> type : List.of(MyTeam.class, NodePath.class)) {
            roots.add(Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI()));
        }
        return PublicApi.write(roots, sandbox.file("current.jar"));
    }
}
