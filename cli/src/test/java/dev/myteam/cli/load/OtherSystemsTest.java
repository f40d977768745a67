package dev.myteam.cli.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs commands on in-memory file systems that spell and compare paths as other systems do. */
@ParameterizedClass(name = "{0}")
@MethodSource("systems")
class OtherSystemsTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Parameter
    Configuration system;

    private FileSystem disk;
    private Path project;

    static Stream<Arguments> systems() {
        return Stream.of(
                Arguments.argumentSet("Linux", Configuration.unix()),
                Arguments.argumentSet("macOS", Configuration.osX()),
                Arguments.argumentSet("Windows", Configuration.windows()));
    }

    @BeforeEach
    void project() throws IOException {
        disk = Jimfs.newFileSystem(system.toBuilder()
                .setAttributeViews("basic", "owner")
                .setDefaultAttributeValue("owner:owner", System.getProperty("user.name"))
                .build());
        project = Files.createDirectories(disk.getPath("my project").toAbsolutePath());
        write(".myteam/config.yml", "list_namespaces: []\n");
        run(project, "init").ok();
    }

    @AfterEach
    void close() throws IOException {
        disk.close();
    }

    @Test
    void everyPrintedPathHasSlashesAndWorksFromTheWorkingFolder() throws IOException {
        run(project, "new", "skill", "tea").ok();
        run(project, "new", "skill", "tea\\green", "--description", "Brews it").ok();
        write(".myteam/tea/pour.py", "");
        write(".myteam/tea/references/pots.md", "");
        Path deep = write("src/main/App.java", "").getParent();

        assertThat(run(deep, "get", "skill", ".myteam\\tea\\").ok())
                .contains(" tea/green ", " ../../.myteam/tea/pour.py ", "\nreferences/pots.md\n")
                .doesNotContain("\\");
        assertThat(run(deep, "get", "role").ok()).contains("my project\n", "App.java", " tea ");
        assertThat(run(deep, "validate", "--json").json().findValuesAsText("file"))
                .isNotEmpty()
                .allMatch(file -> file.startsWith("../../.myteam/") && Files.exists(deep.resolve(file)));
    }

    @Test
    void noSpellingOfAPathLeavesTheTeamFolder() throws IOException {
        Path outside = write("secret/SKILL.md", "Secret").getParent();

        for (String path : new String[] {"..\\secret", "../secret", outside.toString(), "C:secret", "\\secret"}) {
            Outcome refused = run(project, "get", "skill", path);
            refused.failed(1);
            assertThat(refused.stdout()).isEmpty();
        }
    }

    @Test
    void anAccentMayBeTypedEitherWay() throws IOException {
        write(".myteam/cafe\u0301/SKILL.md", "Coffee");

        assertThat(run(project, "get", "skill", "caf\u00e9").ok()).startsWith("Coffee");
    }

    @Test
    void anApprovalMadeOnThisSystemHoldsThereUntilAnEdit() throws IOException {
        sandbox.run("init").ok();
        sandbox.write("../source/tea/green/SKILL.md", "Steep\nPour\n");
        sandbox.run("download", "tea", "--repo", "../source", "--approve").ok();
        for (String name : Folders.names(sandbox.file(".myteam/tea"))) {
            if (name.startsWith(".source")) {
                write(".myteam/tea/" + name, sandbox.read(".myteam/tea/" + name).replace("\n", "\r\n"));
            }
        }

        write(".myteam/tea/green/SKILL.md", "Steep\r\nPour\r\n");
        assertThat(run(project, "get", "skill", "tea/green").ok()).startsWith("Steep\nPour\n");

        write(".myteam/tea/green/SKILL.md", "Boil\r\n");
        assertThat(run(project, "get", "skill", "tea/green").failed(3))
                .contains(".myteam/tea is held", "(green/SKILL.md was edited)");
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(project.resolve(path).getParent());
        return Files.writeString(project.resolve(path), text);
    }

    private static Outcome run(Path workingFolder, String... arguments) {
        return Sandbox.runIn(new Environment(Map.of(), workingFolder), arguments);
    }
}
