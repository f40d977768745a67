package dev.myteam.cli.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What a vendor runs before a release: {@code validate x.jar} and {@code provider pack --skillsjars}. */
class VendorChecksTest extends LibraryFixture {
    @Test
    void findingsNameTheEntryAndItsLine() throws IOException {
        library("acme/sql", "See [plans](plans.md).\n")
                .file("META-INF/skills/acme/kit/tea/SKILL.md", "---\nname: tea\n")
                .skill("skills/lost", "Lost")
                .skill("META-INF/myteam", "No namespace")
                .writeTo(box.file("db.jar"));

        Outcome checked = box.run("validate", "db.jar");

        checked.failed(1);
        assertThat(checked.stdout().lines().map(line -> line.replaceFirst("(warning|error): .*\\[", "$1 [")))
                .containsExactly(
                        "db.jar!/META-INF/myteam/SKILL.md:1: warning [unrevealed]",
                        "db.jar!/META-INF/myteam/acme/sql/SKILL.md:5: warning [dead-link]",
                        "db.jar!/META-INF/skills/acme/kit/tea/SKILL.md:1: error [header-unclosed]",
                        "db.jar!/skills/lost/SKILL.md:1: warning [unrevealed]",
                        "2 nodes, 1 error, 3 warnings");
    }

    @Test
    void aJarWithNothingOrThatIsNoZipFails() throws IOException {
        code().writeTo(box.file("code.jar"));
        box.write("cut.jar", "Not a zip file");

        Outcome checked = box.run("validate", "code.jar", "cut.jar");

        checked.failed(1);
        assertThat(checked.stdout())
                .contains("code.jar:1: error: it has no role or skill", "cut.jar:1: error: it cannot be used");
    }

    @Test
    void aHeldProvidersJarIsNotQuoted() throws IOException {
        publish("com.acme:db:1", library("acme/sql", "See [this](UNREVIEWED.md)."));
        box.run("init").ok();
        box.run("provider", "add", "com.acme:db:1").ok();
        String jar = Folders.names(box.file(".myteam/.jars")).stream()
                .filter(name -> name.endsWith(".jar"))
                .findFirst()
                .orElseThrow();

        Outcome checked = box.run("validate", ".myteam/.jars/" + jar);

        assertThat(checked.failed(1) + checked.stdout()).doesNotContain("UNREVIEWED");
    }

    @Test
    void aJarForBothKindsOfToolGivesEachSkillOnce() throws IOException {
        box.write("skills/SKILL.md", "---\nname: acme\ndescription: All of Acme.\n---\nAcme.\n");
        box.write("skills/sql/SKILL.md", "---\nname: sql\ndescription: Queries.\n---\nQuery.\n");

        box.run(
                        "provider",
                        "pack",
                        "skills",
                        "--namespace",
                        "acme",
                        "-o",
                        "db.jar",
                        "--coordinates",
                        "com.acme:db:1",
                        "--skillsjars")
                .ok();

        try (ZipFile jar = new ZipFile(box.file("db.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith("sql/SKILL.md")))
                    .containsExactly("META-INF/myteam/acme/sql/SKILL.md", "META-INF/skills/com/acme/sql/SKILL.md");
        }
        assertThat(box.run("validate", "--strict", "db.jar").ok()).isEqualTo("2 nodes, 0 errors, 0 warnings\n");
        assertThat(offered("db.jar")).containsExactly("acme com.acme:db:1 direct", "acme/sql com.acme:db:1 direct");
    }
}
