package dev.myteam.cli.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An application that lacks the optional dependencies, and excludes those that docs/library.md says it may. */
class LibraryDependenciesIT {
    private static final String OPTIONAL = "maven-.*|plexus-.*";
    private static final String NOT_FOR_LOADING = "org.eclipse.jgit.*|commons-compress.*|commonmark.*|tomlj.*|lucene.*";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Test
    void loadsWithNoneOfThem() throws IOException {
        sandbox.skill("tea", "Brews tea");

        assertThat(run(OPTIONAL + "|" + NOT_FOR_LOADING, "team.text(Kind.SKILL, \"tea\") + team.list(Kind.ROLE)"))
                .contains("Body of tea.", "builtins/verifier");
    }

    @Test
    void namesWhatABuildFileNeeds() throws IOException {
        sandbox.write("pom.xml", "<project/>");

        assertThat(run(OPTIONAL, "team.select(\"pom.xml\").list()"))
                .startsWith("refused: ")
                .contains("maven-resolver-supplier-mvn3", "maven-settings-builder");
    }

    private String run(String leftOut, String expression) throws IOException {
        sandbox.write("App.java", """
                import dev.myteam.MyTeam;
                import dev.myteam.model.*;

                public class App {
                    public static void main(String[] arguments) {
                        MyTeam team = MyTeam.open(java.nio.file.Path.of("."));
                        try {
                            System.out.println(%s);
                        } catch (MyTeamException e) {
                            System.out.println("refused: " + e.getMessage());
                        }
                    }
                }
                """.formatted(expression));
        Path lib = Distribution.folder().resolve("lib");
        String classpath = Folders.names(lib).stream()
                .filter(jar -> !jar.matches("myteam-cli.jar|" + leftOut))
                .map(jar -> lib.resolve(jar).toString())
                .collect(Collectors.joining(":"));
        return sandbox.shell(
                        "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -cp " + Shell.quote(classpath) + " App.java")
                .ok();
    }
}
