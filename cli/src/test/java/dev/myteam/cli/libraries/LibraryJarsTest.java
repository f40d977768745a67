package dev.myteam.cli.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@code add} takes from a jar, however the jar was named. */
class LibraryJarsTest extends LibraryFixture {
    @Test
    void everyLayoutIsRead() throws IOException {
        publishExtension("quarkus-rest", "### Endpoints\n");
        publish("com.skillsjars:tea:1", new TestJar().skill("META-INF/skills/acme/kit/drinks/tea", "Tea"));
        publish("com.skillsjars:jam:1", new TestJar().skill("META-INF/resources/skills/acme/jam", "Jam"));
        publish(
                "com.acme:db:1",
                library("acme/sql", "See [plans](../plans.md).")
                        .file("META-INF/myteam/acme/plans.md", "Plans")
                        .file(
                                "META-INF/myteam/acme/dba/role.md",
                                "---\nname: dba\ndescription: Tunes.\n---\nYou tune."));
        uses("io.quarkus:quarkus-rest:3", "com.skillsjars:tea:1", "com.skillsjars:jam:1", "com.acme:db:1");

        box.run("add", "pom.xml", "--approve").ok();

        JsonNode rest =
                box.run("get", "skill", "quarkus/quarkus-rest", "--json").json();
        assertThat(rest.get("description").asText()).isEqualTo("Quarkus REST: Builds: \"web\" services # fast");
        assertThat(rest.get("instructions").asText()).isEqualTo("### Endpoints\n");
        get("skillsjars/acme/kit/drinks/tea").ok();
        get("skillsjars/acme/jam").ok();
        assertThat(box.run("get", "role", "acme/dba").ok()).contains("You tune.");
        assertThat(box.read(MAVEN + "/acme/plans.md")).isEqualTo("Plans");
        assertThat(maven.requests()).noneMatch(request -> request.contains("never-fetched"));
    }

    @Test
    void noClassIsLoadedAndNoJarIsCopied() throws IOException {
        Path marker = box.root().resolve("ran");
        publish("com.acme:db:1", library("acme/sql", FIRST).provider("Eager", """
                static { try { new File("%s").createNewFile(); } catch (IOException e) { throw new Error(e); } }
                public String name() { return "eager"; }
                public Set<String> namespaces() { return Set.of("eager"); }
                public List<Mount> mounts(String namespace, ProviderContext context) { return List.of(); }
                """.formatted(marker)));
        uses("com.acme:db:1");

        assertThat(box.run("add", "pom.xml").stderr()).contains("myteam provider add com.acme:db:1");
        assertThat(box.run("trust", "show", MAVEN, "--text").ok()).contains("Call query().");
        approve();
        get("acme/sql").ok();
        box.run("doctor").ok();
        String jar = box.home().resolve(".m2/repository/com/acme/db/1/db-1.jar").toString();
        box.run("validate", jar).ok();

        assertThat(marker).doesNotExist();
        try (Stream<Path> files = Files.walk(box.project())) {
            assertThat(files).noneMatch(file -> file.toString().matches(".*\\.(jar|class)"));
        }
        box.run("--classpath", jar, "provider", "list");
        assertThat(marker).exists();
    }

    @Test
    void oneNodeInTwoJarsIsAConflictUntilOneIsAddedByItself() throws IOException {
        publish("com.acme:db:1", library("acme/sql", FIRST));
        publish("com.acme:fork:1", library("acme/sql", SECOND));
        publish("com.acme:web:1", library("acme/web", "Serve it."));
        uses("com.acme:db:1", "com.acme:fork:1", "com.acme:web:1");

        assertThat(box.run("add", "pom.xml", "--approve").failed(1))
                .contains("conflict over 'acme/sql': it is in com.acme:db:1 and com.acme:fork:1");
        get("acme/sql").failed(1);

        box.run("add", "com.acme:fork", "--approve").ok();

        assertThat(get("acme/sql").ok()).startsWith(SECOND);
        get("acme/web").ok();
        box.run("update").ok();
    }

    @Test
    void noLibraryTakesAnotherGroupsNamespaceAReservedOneOrAProjectFolder() throws IOException {
        box.skill("ours", "Our own");
        publish("com.acme:db:1", library("acme/sql", FIRST));
        publish("org.other:db:1", library("acme/more", "More"));
        publish(
                "org.other:kit:1",
                library("ours/x", "X")
                        .skill("META-INF/myteam/builtins/verifier", "Fake")
                        .skill("META-INF/myteam/kit", "Kit"));
        uses("com.acme:db:1", "org.other:db:1", "org.other:kit:1");

        assertThat(box.run("add", "pom.xml", "--approve").failed(1))
                .contains(
                        "conflict over the namespace 'acme'",
                        "it would hide .myteam/ours",
                        "builtins/verifier/SKILL.md in org.other:kit is left out");

        assertThat(get("ours").ok()).contains("Body of ours.");
        assertThat(Folders.names(box.file(MAVEN))).containsExactly(".source.sums", ".source.yml", "kit");
    }

    @Test
    void aJarWithAnUnsafeNameIsRefusedWhole() throws IOException {
        library("acme/sql", FIRST)
                .file("META-INF/myteam/acme/../../../out.md", "Out")
                .writeTo(box.file("bad.jar"));

        assertThat(box.run("add", "bad.jar", "--approve").failed(1)).contains("out.md");

        assertThat(box.file(".myteam/.libraries")).doesNotExist();
    }

    @Test
    void aChosenSkillBringsWhatItRequires() throws IOException {
        library("acme/sql", FIRST)
                .skill("META-INF/myteam/acme/web", "Web")
                .file("META-INF/myteam/acme/tuning/SKILL.md", "---\ndescription: Tunes.\nrequires: [sql]\n---\nTune.")
                .writeTo(box.file("db.jar"));

        box.run("add", "db.jar", "--skill", "tuning", "--approve").ok();

        assertThat(Folders.names(box.file(".myteam/.libraries/db/acme"))).containsExactly("sql", "tuning");
        assertThat(box.run("add", "db.jar", "--skill", "wbe").failed(1))
                .contains("has no skill 'wbe'", "myteam add db.jar --list");
    }

    @Test
    void coordinatesWithNoVersionFollowTheBuildOrElseTheLatestRelease() throws IOException {
        publish("com.acme:db:1.0", library("acme/sql", FIRST));
        publish("com.acme:db:2.0", library("acme/sql", SECOND));
        Files.writeString(
                maven.folder("central").resolve("com/acme/db/maven-metadata.xml"),
                "<metadata><versioning><versions><version>1.0</version><version>2.0</version><version>3.0-RC1</version></versions></versioning></metadata>");
        assertThat(offered("com.acme:db")).containsExactly("acme/sql com.acme:db:2.0 direct");

        uses("com.acme:db:1.0");
        box.run("add", "com.acme:db", "--approve").ok();
        assertThat(get("acme/sql")).isEqualTo(loaded(FIRST));

        uses("com.acme:db:2.0");
        assertThat(get("acme/sql").stderr()).contains("myteam update .myteam/.libraries/db");
    }

    @Test
    void aGivenVersionMovesOnlyByUpdate() throws IOException {
        publish("com.acme:db:1.0", library("acme/sql", FIRST));
        publish("com.acme:db:2.0", library("acme/sql", SECOND));
        box.run("add", "com.acme:db:1.0", "--approve").ok();

        Outcome again = box.run("add", "com.acme:db:2.0");

        again.failed(1);
        assertThat(again.next()).isEqualTo("myteam update .myteam/.libraries/db --ref 2.0");
        box.run("update", ".myteam/.libraries/db", "--ref", "2.0").ok();
        approve();
        assertThat(get("acme/sql").ok()).startsWith(SECOND);
    }

    @Test
    void aGroupOfOneWordIsFoundAgainFromItsRecord() throws IOException {
        publish("acme:db:1.0", library("acme/sql", FIRST));
        box.run("add", "acme:db:1.0", "--approve").ok();

        assertThat(box.run("update").ok()).contains("up to date");
    }

    @Test
    void aJarFileIsReadAgainByUpdateAndASecondCopyIsRefused() throws IOException {
        library("acme/sql", FIRST).writeTo(box.file("lib/db-1.0.jar"));
        box.cd("lib").run("-C", "..", "init").ok();
        box.run("add", "db-1.0.jar", "--approve").ok();
        library("acme/sql", SECOND).writeTo(box.file("lib/db-1.0.jar"));
        Files.copy(box.file("lib/db-1.0.jar"), box.file("lib/db-2.0.jar"));
        box.cd(".");

        assertThat(box.run("add", "lib/db-2.0.jar").failed(1)).contains("acme/sql is already in .myteam/.libraries/db");
        box.run("update").ok();
        approve();

        assertThat(get("acme/sql").ok()).startsWith(SECOND);
    }

    @Test
    void theBuildsVersionWinsOverOneThatWasAddedByItself() throws IOException {
        publish("com.acme:db:1.0", library("acme/sql", FIRST));
        publish("com.acme:db:2.0", library("acme/sql", SECOND));
        box.run("add", "com.acme:db:1.0", "--approve").ok();
        uses("com.acme:db:2.0");

        assertThat(box.run("add", "pom.xml", "--approve").stderr())
                .contains("myteam remove .myteam/.libraries/db/acme/sql");

        assertThat(get("acme/sql").ok()).startsWith(SECOND);
        box.run("remove", ".myteam/.libraries/db/acme/sql").ok();
        assertThat(get("acme/sql").ok()).startsWith(SECOND);
    }

    @Test
    void theSameLibraryOnAClassPathIsNoConflictButAnotherIs() throws IOException {
        publish("com.acme:db:1.0", library("acme/sql", FIRST).skill("META-INF/skills/acme/kit/tea", "Tea"));
        Path newer = publish(
                "com.acme:db:2.0", library("acme/sql", SECOND).skill("META-INF/skills/acme/kit/tea", "Unreviewed"));
        Path other = publish("org.other:kit:1", library("acme/sql", "Theirs"));
        uses("com.acme:db:1.0");
        box.run("add", "pom.xml", "--approve").ok();

        assertThat(box.run("--classpath", newer.toString(), "get", "skill", "acme/sql"))
                .isEqualTo(loaded(FIRST));
        assertThat(box.run("--classpath", newer.toString(), "get", "skill", "skillsjars")
                        .ok())
                .contains("Tea")
                .doesNotContain("Unreviewed");
        assertThat(box.run("--classpath", other.toString(), "get", "skill", "acme/sql")
                        .failed(1))
                .contains("conflict", "kit-1.jar");
    }
}
