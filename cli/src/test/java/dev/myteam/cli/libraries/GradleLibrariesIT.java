package dev.myteam.cli.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Gradle builds, with the real {@code gradle} on the PATH. Outside CI, a machine that has none skips these. */
class GradleLibrariesIT extends LibraryFixture {
    private static final String GRADLE = ".myteam/.libraries/gradle";

    private Path gradle;

    @BeforeEach
    void gradleAndLibraries() throws IOException {
        Optional<Path> found = box.environment().findProgram("gradle");
        assumeTrue(found.isPresent() || System.getenv("CI") != null, "no gradle on the PATH");
        gradle = found.orElseThrow();
        // With no daemon, no process outlives the test.
        box.set("GRADLE_USER_HOME", box.home().resolve(".gradle").toString())
                .set("GRADLE_OPTS", "-Dorg.gradle.daemon=false -XX:TieredStopAtLevel=1");
        publish("com.acme:deep:1", library("acme/deep", "Deep 1"));
        publish("com.acme:deep:2", library("acme/deep", "Deep 2"));
        publish("com.acme:db:1", library("acme/sql", FIRST), "com.acme:deep:1");
        publish("com.acme:db:2", library("acme/sql", SECOND), "com.acme:deep:1");
        publish("com.acme:mock:1", library("acme/mock", "Mock it."), "com.acme:deep:2");
        publishExtension("quarkus-rest", "Endpoints");
    }

    @Test
    void aBuildOfSeveralProjectsIsAddedBumpedAndRestored() throws IOException {
        box.write("settings.gradle", "include 'api', 'app'\n");
        box.write("gradle.properties", "db=1\n");
        box.write(
                "build.gradle",
                "subprojects {\n apply plugin: 'java'\n repositories { maven { url = uri('%s') } }\n}\n"
                        .formatted(repository()));
        box.write("api/build.gradle", "dependencies { implementation \"com.acme:db:$db\" }\n");
        box.write("app/build.gradle", """
                dependencies {
                    implementation project(':api'), files('local.jar')
                    runtimeOnly 'io.quarkus:quarkus-rest:3'
                    testImplementation 'com.acme:mock:1'
                }
                """);
        library("ours/local", "Local").writeTo(box.file("app/local.jar"));

        Outcome added = box.launch("add", "build.gradle", "--approve");

        added.ok();
        assertThat(added.stderr()).contains("this runs the build's scripts");
        assertThat(box.read(GRADLE + "/.source.yml"))
                .contains(
                        "com.acme:db:1",
                        "com.acme:deep:2",
                        "com.acme:mock:1",
                        "io.quarkus:quarkus-rest:3",
                        "ours/local");
        assertThat(get("acme/sql")).isEqualTo(loaded(FIRST));

        box.write("gradle.properties", "db=2\n");
        assertThat(get("acme/sql").stderr()).contains("gradle.properties has changed", "myteam update " + GRADLE);
        edit("app/build.gradle", "mock:1", "mock:9");
        assertThat(box.launch("update").failed(1)).contains("cannot resolve com.acme:mock:9");
        approve();
        assertThat(get("acme/sql").ok()).startsWith(SECOND);
        get("acme/mock").ok();

        box.write("gradlew", "touch ran; exit 1");
        Folders.delete(box.file(GRADLE + "/acme/sql"));
        box.run("restore", "acme/sql").ok();
        box.run("doctor").failed(1);
        assertThat(get("acme/sql").ok()).startsWith(SECOND);
        assertThat(box.file("ran")).doesNotExist();
    }

    @Test
    void theProjectsWrapperIsPreferredAndItsFailureIsQuoted() throws IOException {
        box.write("gradlew", "touch ran; exec '" + gradle + "' \"$@\"\n");
        box.write("settings.gradle", "");
        box.write("build.gradle", "throw new GradleException('No licence key')\n");

        assertThat(box.launch("add", "build.gradle").failed(1))
                .contains("gradlew failed with exit code 1", "No licence key");

        assertThat(box.file("ran")).exists();
        assertThat(box.file(".myteam")).doesNotExist();
    }

    @Test
    void theKotlinDslAndAVersionCatalog() throws IOException {
        String version =
                Sandbox.finish(box.process(gradle.toString(), "--version"), "").ok();
        assumeFalse(Pattern.compile("Gradle [4-7]\\.").matcher(version).find(), "needs Gradle 8");
        box.write("settings.gradle.kts", "");
        box.write("gradle.properties", "org.gradle.configuration-cache=true\n");
        box.write("gradle/libs.versions.toml", "[libraries]\ndb = \"com.acme:db:1\"\n");
        box.write(
                "build.gradle.kts",
                "plugins { java }\nrepositories { maven(\"%s\") }\ndependencies { implementation(libs.db) }\n"
                        .formatted(repository()));

        box.launch("add", "build.gradle.kts", "--approve").ok();

        assertThat(get("acme/sql")).isEqualTo(loaded(FIRST));
        edit("gradle/libs.versions.toml", "db:1", "db:2");
        assertThat(get("acme/sql").stderr()).contains("gradle/libs.versions.toml has changed");
    }

    private URI repository() {
        return maven.folder("central").toUri();
    }
}
