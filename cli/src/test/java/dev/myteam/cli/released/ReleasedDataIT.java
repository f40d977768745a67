package dev.myteam.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.text.Shell;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A project, a pool and provider jars that a release made, and a program compiled against it, work as they are. */
@ParameterizedClass
@MethodSource("dev.myteam.cli.released.Release#all")
class ReleasedDataIT {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Parameter
    Release release;

    @BeforeEach
    void unpack() throws IOException {
        Sandbox.finish(
                        sandbox.process(
                                "tar", "-C", "..", "-xzf", release.stored().toString()),
                        "")
                .ok();
    }

    @Test
    void itsProjectPoolAndJarsLoadAndNothingInThemIsRewritten() throws IOException {
        String everyFile = "find . ../home/.local -type f -exec cksum {} + | sort";
        String before = sandbox.shell(everyFile).ok();

        assertThat(sandbox.launch("get", "role").ok()).contains("Cooks.", "Brews.", "Makes jam.", "greet");
        assertLoads("tea", "Steeps.");
        assertLoads("jam", "Stir for longer.");
        assertLoads("installed/bread", "Knead.");
        assertLoads("coded", "Body of skills.");
        assertLoads("kit", "Body of skills.");
        assertThat(sandbox.launch("get", "skill", "held").failed(3)).doesNotContain("Knead.");
        assertThat(sandbox.launch("trust", "log", "jam").ok())
                .containsSubsequence("rejected", "approved", "updated", "approved");
        assertThat(sandbox.launch("collection", "show", "pantry").ok()).contains("installed/jam", "tea", "Preserves");
        assertThat(sandbox.shell(".myteam/.bin/greet")).isEqualTo(Outcome.success("hello\n"));
        sandbox.launch("sync", "--check").ok();

        assertThat(sandbox.shell(everyFile).ok()).isEqualTo(before);
    }

    @Test
    void aProgramCompiledAgainstItRunsOnThisBuild() throws IOException {
        new TestJar().against(release.api()).source("App", """
                import dev.myteam.*;
                import dev.myteam.model.*;
                import dev.myteam.spi.*;
                import java.nio.file.Path;
                import java.util.*;

                public class App implements NamespaceProvider {
                    public String name() { return "app"; }
                    public Set<String> namespaces() { return Set.of("app"); }
                    public List<Mount> mounts(String namespace, ProviderContext context) {
                        return List.of(new Mount(NodePath.of("app"), context.teamFolder().get().resolve("tea")));
                    }

                    public static void main(String[] arguments) {
                        MyTeam team = MyTeam.builder().workingFolder(Path.of(".")).provider(new App()).build();
                        Node tea = team.load(Kind.SKILL, "app");
                        System.out.println(tea.provider() + " " + tea.skills().get(0).path());
                        System.out.println(team.text(Kind.SKILL, "kit").strip());
                        System.out.println(team.search("steeps", 1).get(0).node().name());
                        System.out.println(new String(team.readFile("jam", "notes.md")).strip());
                        team.pool().add("pantry", List.of("installed/bread"));
                        System.out.println(team.pool().collection("pantry").members().size());
                        try {
                            team.load(Kind.SKILL, "held");
                        } catch (HeldException held) {
                            System.out.println(held.reason());
                        }
                    }
                }
                """).writeTo(sandbox.file("app.jar"));
        String classpath = Shell.quote("app.jar:" + Distribution.folder() + "/lib/*");

        assertThat(sandbox.shell("\"$JAVA_HOME/bin/java\" -cp " + classpath + " App"))
                .isEqualTo(Outcome.success("app app/green\nBody of skills.\ngreen\nUse ripe fruit.\n3\ndownloaded\n"));
    }

    private void assertLoads(String path, String text) throws IOException {
        Outcome load = sandbox.launch("get", "skill", path);

        assertThat(load.ok()).contains(text);
        assertThat(load.stderr()).isEmpty();
    }
}
