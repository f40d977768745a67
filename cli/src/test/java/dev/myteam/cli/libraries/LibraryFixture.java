package dev.myteam.cli.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.provider.TestMavenRepository;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A project with a build, and a Maven repository on loopback that stands in for the default one. */
abstract class LibraryFixture {
    static final String MAVEN = ".myteam/.libraries/maven";
    static final String SQL = MAVEN + "/acme/sql/SKILL.md";
    static final String FIRST = "Call query().\n\nFilter first.\n\nName the columns.\n\nAdd a limit.\n";
    static final String SECOND = FIRST.replace("query()", "select()");

    @RegisterExtension
    final Sandbox box = new Sandbox();

    @RegisterExtension
    final TestMavenRepository maven = new TestMavenRepository(box);

    /** Returns a jar with one skill, at a node path. */
    static TestJar library(String path, String body) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return new TestJar()
                .file(
                        "META-INF/myteam/" + path + "/SKILL.md",
                        "---\nname: " + name + "\ndescription: About " + name + ".\n---\n" + body);
    }

    /** Returns a load that prints a body, and warns of nothing. */
    static Outcome loaded(String body) {
        return Outcome.success(body + "\n");
    }

    static TestJar code() {
        return new TestJar().file("notes.txt", "No skill");
    }

    /** Returns the elements for {@code GROUP:ARTIFACT[:VERSION[:SCOPE[:TYPE[:CLASSIFIER]]]]}; an empty part is left out. */
    static String xml(String coordinates) {
        String[] parts = coordinates.split(":", -1);
        List<String> tags = List.of("groupId", "artifactId", "version", "scope", "type", "classifier");
        return IntStream.range(0, parts.length)
                .filter(i -> !parts[i].isEmpty())
                .mapToObj(i -> "<" + tags.get(i) + ">" + parts[i] + "</" + tags.get(i) + ">")
                .collect(Collectors.joining());
    }

    static String dependencies(String... coordinates) {
        return Stream.of(coordinates)
                .map(each -> "<dependency>" + xml(each) + "</dependency>\n")
                .collect(Collectors.joining("", "<dependencies>\n", "</dependencies>\n"));
    }

    static String managed(String... coordinates) {
        return "<dependencyManagement>" + dependencies(coordinates) + "</dependencyManagement>\n";
    }

    static String project(String coordinates, String rest) {
        return "<project><modelVersion>4.0.0</modelVersion>" + xml(coordinates) + "\n" + rest + "</project>\n";
    }

    Path publish(String coordinates, TestJar jar, String... dependencies) throws IOException {
        return maven.publishTo("central", coordinates, jar, dependencies);
    }

    /** Publishes a POM, or replaces a jar's. */
    void publishPom(String coordinates, String rest) throws IOException {
        String[] parts = coordinates.split(":", -1);
        Path folder = maven.folder("central").resolve(parts[0].replace('.', '/') + "/" + parts[1] + "/" + parts[2]);
        box.write(folder.resolve(parts[1] + "-" + parts[2] + ".pom").toString(), project(coordinates, rest));
    }

    /** Publishes a Quarkus extension {@code io.quarkus:NAME:3}, whose skill is in its deployment jar. */
    void publishExtension(String name, String body) throws IOException {
        publish(
                "io.quarkus:" + name + "-deployment:3",
                new TestJar().file("META-INF/quarkus-skill.md", body),
                "io.quarkus:never-fetched:3");
        publish(
                "io.quarkus:" + name + ":3",
                new TestJar()
                        .file(
                                "META-INF/quarkus-extension.properties",
                                "deployment-artifact=io.quarkus\\:" + name + "-deployment\\:3\n")
                        .file(
                                "META-INF/quarkus-extension.yaml",
                                "name: REST\ndescription: 'Builds: \"web\" services # fast'\n"));
    }

    void uses(String... coordinates) throws IOException {
        box.write("pom.xml", project("demo:app:1", dependencies(coordinates)));
    }

    /** Returns {@code PATH ARTIFACT REACH} for each node that a source offers. */
    List<String> offered(String source) throws IOException {
        Outcome listed = box.run("add", source, "--list", "--json");
        listed.ok();
        List<String> rows = new ArrayList<>();
        listed.json()
                .forEach(row -> rows.add(String.join(
                        " ",
                        row.get("path").asText(),
                        row.get("group").asText(),
                        row.get("reach").asText())));
        return rows;
    }

    /** Approves whatever waits at the one install. */
    void approve() throws IOException {
        JsonNode row = box.run("trust", "status", "--json").json().get(0);
        String fingerprint = (row.hasNonNull("pending") ? row.get("pending") : row)
                .get("fingerprint")
                .asText();
        box.run("trust", "approve", row.get("path").asText(), "--fingerprint", fingerprint)
                .ok();
    }

    Outcome get(String skill) {
        return box.run("get", "skill", skill);
    }

    void edit(String path, String from, String to) throws IOException {
        assertThat(box.read(path)).contains(from);
        box.write(path, box.read(path).replace(from, to));
    }
}
