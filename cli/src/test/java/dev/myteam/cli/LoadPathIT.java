package dev.myteam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * A plain load links no lambda and uses no collector, regular expression or large library. docs/architecture.md gives the
 * reason. The JVM's own log of the classes that it loads is the witness, so code in any area is covered.
 */
class LoadPathIT {
    private static final Pattern COSTLY = Pattern.compile(
            "dev\\.myteam\\..*\\$\\$Lambda.*|java\\.util\\.stream\\.Collectors|java\\.util\\.regex\\..*|java\\.util\\.Formatter"
                    + "|java\\.lang\\.runtime\\.ObjectMethods|java\\.lang\\.reflect\\.Proxy"
                    + "|(com\\.fasterxml|org\\.apache|org\\.yaml\\.snakeyaml\\.scanner|org\\.eclipse|picocli|okhttp3)\\..*");

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void project() throws IOException {
        sandbox.run("init").ok();
        sandbox.run("new", "role", "cook", "--description", "Cooks").ok();
        sandbox.run("new", "skill", "tea", "--description", "Brews tea").ok();
        sandbox.skill("tea/green", "Brews green tea");
    }

    @Test
    void aProjectsSkillAndRole() throws IOException {
        assertThat(costlyClasses("get", "skill", "tea")).isEmpty();
        assertThat(costlyClasses("get", "role", "cook")).isEmpty();
    }

    @Test
    void theRootRoleAndASkillThatWasAdded() throws IOException {
        sandbox.write("../kit/jam/SKILL.md", "---\nname: jam\ndescription: Makes jam\n---\nStir.\n");
        sandbox.run("add", "../kit", "--approve").ok();
        sandbox.launch("get", "role").ok();

        assertThat(costlyClasses("get", "skill", "kit/jam")).isEmpty();
        assertThat(costlyClasses("get", "role")).isEmpty();
    }

    @Test
    void theRootRoleAndASkillOfABuildsLibrary() throws IOException {
        Path jar = new TestJar().skill("META-INF/myteam/acme/sql", "Writes SQL").writeTo(sandbox.file("db.jar"));
        sandbox.write("pom.xml", """
                <project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>app</artifactId><version>1</version>
                <dependencies><dependency><groupId>a</groupId><artifactId>db</artifactId><version>1</version></dependency></dependencies>
                </project>
                """);
        sandbox.write("../home/.m2/repository/a/db/1/db-1.jar", Files.readAllBytes(jar));
        sandbox.write(".mvn/maven.config", "--offline");
        sandbox.run("add", "pom.xml", "--approve").ok();
        sandbox.launch("get", "role").ok();

        assertThat(costlyClasses("get", "skill", "acme/sql")).isEmpty();
        assertThat(costlyClasses("get", "role")).isEmpty();
    }

    @Test
    void aSkillFromAVendorsProvider() throws IOException {
        TestJar.serving("Acme", "acme")
                .skill("skills/sql", "Writes SQL")
                .writeTo(sandbox.file(".myteam/.providers/acme.jar"));
        sandbox.launch("get", "skill", "acme/sql").ok();

        assertThat(costlyClasses("get", "skill", "acme/sql")).isEmpty();
    }

    @Test
    void theLogShowsThemWhenTheyAreUsed() throws IOException {
        assertThat(costlyClasses("tree"))
                .anyMatch(name -> name.contains("$$Lambda"))
                .anyMatch(name -> name.startsWith("picocli."));
    }

    @Test
    void theFullParserComesFromTheClassDataArchive() throws IOException {
        Outcome tree =
                sandbox.set("MYTEAM_JAVA_OPTS", "-Xlog:class+load:stderr:none").launch("tree");

        assertThat(tree.stderr().lines().filter(line -> line.startsWith("picocli.")))
                .isNotEmpty()
                .allMatch(line -> line.endsWith("source: shared objects file"));
    }

    private List<String> costlyClasses(String... arguments) throws IOException {
        Outcome outcome =
                sandbox.set("MYTEAM_JAVA_OPTS", "-Xlog:class+load:stderr:none").launch(arguments);
        outcome.ok();
        return outcome.stderr()
                .lines()
                .map(line -> line.split(" ", 2)[0])
                .dropWhile(name -> !name.equals(Main.class.getName()))
                .filter(COSTLY.asMatchPredicate())
                .toList();
    }
}
