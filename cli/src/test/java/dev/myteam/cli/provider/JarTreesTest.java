package dev.myteam.cli.provider;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.MyTeam;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Trees inside jars: the layouts, the cache, and what is refused. */
class JarTreesTest {
    private static final String JAR = ".myteam/.providers/kit.jar";
    private static final int CENTRAL_CRC = 16;
    private static final int CENTRAL_SIZE = 24;

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void project() throws IOException {
        sandbox.skill("own", "The project's");
    }

    @Test
    void skillsJarsOfBothLayoutsAndAnyDepthLoadSideBySide() throws IOException {
        skillsJar("tea", "META-INF/skills/acme/kit/tea");
        skillsJar("jam", "META-INF/skills/acme/kit/jam");
        skillsJar("old", "META-INF/resources/skills/acme/kit/old");
        skillsJar("root", "META-INF/skills/acme/solo");
        skillsJar("deep", "META-INF/skills/acme/kit/group/deep");

        for (String path : List.of("kit/tea", "kit/jam", "kit/old", "solo", "kit/group/deep")) {
            var skill = sandbox.run("get", "skill", "skillsjars/acme/" + path, "--json")
                    .json();
            assertThat(skill.get("instructions").asText()).contains("acme/" + path + ".");
            assertThat(Path.of(skill.get("folder").asText()).resolve("references/more.md"))
                    .content()
                    .endsWith(path);
        }
        assertThat(sandbox.run("get", "skill", "skillsjars").ok()).contains("From tea", "From jam", "From old");
    }

    @Test
    void twoSkillsJarsWithOnePathFailThatSkillAlone() throws IOException {
        skillsJar("tea-1", "META-INF/skills/acme/kit/tea");
        skillsJar("tea-2", "META-INF/resources/skills/acme/kit/tea");
        skillsJar("jam", "META-INF/skills/acme/kit/jam");

        assertThat(sandbox.run("get", "skill", "skillsjars/acme/kit/tea").failed(1))
                .contains("error: conflict over the skill 'skillsjars/acme/kit/tea'", "tea-1.jar", "tea-2.jar");
        Outcome jam = sandbox.run("get", "skill", "skillsjars/acme/kit/jam");
        assertThat(jam.ok()).contains("Body of");
        assertThat(jam.stderr().lines()).singleElement().asString().contains("warning: conflict", "tea-1.jar");
        assertThat(sandbox.run("provider", "list").failed(1)).containsOnlyOnce("conflict over");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "100%", "%20", "c++", "no#1"})
    void aJarLoadsWhateverItsPath(String name) throws IOException {
        TestJar.serving("Coded", "coded")
                .skill("skills", "With code")
                .skill("META-INF/myteam/plain", "Without")
                .skill("META-INF/skills/acme/kit/tea", "Tea")
                .writeTo(sandbox.file(name + "/" + name + ".jar"));
        sandbox.set("MYTEAM_CLASSPATH", name + "/" + name + ".jar");

        for (String path : List.of("coded", "plain", "skillsjars/acme/kit/tea")) {
            assertThat(sandbox.run("get", "skill", path).ok()).contains("Body of");
        }
    }

    @Test
    void aJarRebuiltWithTheSameNameSizeAndTimeGivesTheNewContent() throws IOException {
        Path jar = kit("a", "Version 1").writeTo(sandbox.file(JAR));
        FileTime time = Files.getLastModifiedTime(jar);
        assertThat(sandbox.run("get", "skill", "kit/a").ok()).contains("Version 1");

        Files.setLastModifiedTime(kit("a", "Version 2").writeTo(jar), time);

        assertThat(sandbox.run("get", "skill", "kit/a").ok()).contains("Version 2");
    }

    @Test
    void aResidentLibrarySeesARebuiltJar() throws IOException {
        TestJar jar = TestJar.serving("Kit", "kit").file("skills/skill.md", "Version 1");
        jar.writeTo(sandbox.file(JAR));
        MyTeam team = MyTeam.builder()
                .workingFolder(sandbox.project())
                .environment(sandbox.environment().variables())
                .build();
        assertThat(team.text(Kind.SKILL, "kit")).contains("Version 1");

        Path next = jar.file("skills/skill.md", "Version 2").writeTo(sandbox.file("next.jar"));
        Files.move(next, sandbox.file(JAR), StandardCopyOption.REPLACE_EXISTING);

        assertThat(team.text(Kind.SKILL, "kit")).contains("Version 2");
    }

    @Test
    void theCacheMayBeDeletedOrUnwritableOrAbsent() throws IOException {
        kit("a", "Here.").writeTo(sandbox.file(JAR));
        Path temporary = Files.createDirectory(sandbox.root().resolve("tmp"));
        sandbox.set("TMPDIR", temporary.toString());
        assertThat(folderOfA()).startsWith(sandbox.home().resolve(".cache/myteam"));

        Folders.delete(sandbox.home().resolve(".cache"));
        assertThat(folderOfA().resolve("skill.md")).hasContent("Here.");

        sandbox.set("HOME", sandbox.write("a-file", "").toString());
        Path fallback = folderOfA();
        assertThat(fallback).startsWith(temporary);
        assertThat(Files.getPosixFilePermissions(
                        temporary.resolve(Folders.names(temporary).get(0))))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));

        sandbox.set("HOME", null);
        assertThat(folderOfA()).isEqualTo(fallback);
    }

    @Test
    void aScriptCanBeRunAndAJarsOwnRecordHasNoForce() throws IOException {
        kit("a", "Here.")
                .file("META-INF/myteam/kit/a/scripts/run.sh", "#!/bin/sh\n")
                .file("META-INF/myteam/kit/.source.yml", "repo: a/b\n")
                .writeTo(sandbox.file(JAR));

        assertThat(Files.getPosixFilePermissions(folderOfA().resolve("scripts/run.sh")))
                .contains(java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../../../x", "a/../../x", "/x", "C:\\x", "C:/x", "..\\x", "a/SKILL.md"})
    void anUnsafeNameIsRefusedByNameWithNothingWritten(String name) throws IOException {
        kit("a", "Here.").file("META-INF/myteam/kit/" + name, "x").writeTo(sandbox.file(JAR));

        assertRefused(name);
    }

    @Test
    void aTreeOfTooManyFilesIsRefused() throws IOException {
        TestJar jar = kit("a", "Here.");
        IntStream.range(0, 50_000).forEach(i -> jar.file("META-INF/myteam/kit/" + i, ""));
        jar.writeTo(sandbox.file(JAR));

        assertRefused("50,000 files");
    }

    @Test
    void aTreeOfTooManyBytesIsRefusedUntilTheLimitIsRaised() throws IOException {
        kit("a", "Here.").file("META-INF/myteam/kit/big", new byte[1 << 20]).writeTo(sandbox.file(JAR));
        sandbox.set("MYTEAM_MAX_INSTALL_MB", "1");

        assertRefused("MYTEAM_MAX_INSTALL_MB");

        sandbox.set("MYTEAM_MAX_INSTALL_MB", "2");
        assertThat(folderOfA().resolveSibling("big")).hasSize(1 << 20);
    }

    @ParameterizedTest
    @ValueSource(ints = {CENTRAL_CRC, CENTRAL_SIZE})
    void anEntryThatIsNotWhatItDeclaresIsRefused(int field) throws IOException {
        byte[] jar = Files.readAllBytes(kit("a", "x".repeat(100_000)).writeTo(sandbox.file(JAR)));
        int central = new String(jar, ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(jar).order(ByteOrder.LITTLE_ENDIAN).putInt(central + field, 10);
        sandbox.write(JAR, jar);

        assertRefused("a/skill.md is damaged");
    }

    private void assertRefused(String cause) throws IOException {
        assertThat(sandbox.run("get", "skill", "kit/a").failed(1)).contains("kit.jar", cause);
        try (Stream<Path> written = Files.walk(sandbox.home())) {
            assertThat(written.filter(Files::isRegularFile)).isEmpty();
        }
        assertThat(sandbox.run("get", "skill", "own").ok()).contains("Body of own.");
    }

    private Path folderOfA() throws IOException {
        Outcome load = sandbox.run("get", "skill", "kit/a", "--json");
        load.ok();
        return Path.of(load.json().get("folder").asText());
    }

    private static TestJar kit(String skill, String text) {
        return new TestJar().file("META-INF/myteam/kit/" + skill + "/skill.md", text);
    }

    private void skillsJar(String name, String folder) throws IOException {
        new TestJar()
                .skill(folder, "From " + name)
                .file(folder + "/references/more.md", "More of " + folder)
                .writeTo(sandbox.file(".myteam/.providers/" + name + ".jar"));
    }
}
