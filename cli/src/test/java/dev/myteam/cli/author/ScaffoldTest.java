package dev.myteam.cli.author;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaffoldTest {
    @RegisterExtension
    private final Sandbox sandbox = new Sandbox();

    @Test
    void initMakesAValidTeamOnce() throws IOException {
        assertThat(sandbox.run("init")).isEqualTo(Outcome.success("""
                Created .myteam/load.py
                Created .myteam/.myteam-version
                Created AGENTS.md
                Created .myteam/role.md
                next: myteam get role
                """));
        assertThat("myteam " + sandbox.read(".myteam/.myteam-version"))
                .isEqualTo(sandbox.run("--version").ok());
        assertThat(sandbox.run("validate", "--strict").ok()).isEqualTo("1 node, 0 errors, 0 warnings\n");
        assertThat(sandbox.run("init").failed(1)).contains("already exists");
    }

    @Test
    void initAddsOnlyWhatIsMissing() throws IOException {
        sandbox.write("AGENTS.md", "Mine.\r\n");
        sandbox.write(".myteam/load.py", "# mine");
        sandbox.write(".myteam/.myteam-version", "0.2.8");

        assertThat(sandbox.run("init").ok())
                .startsWith("Created .myteam/role.md\nAGENTS.md is left as it is.")
                .contains("myteam get role ROLE");
        assertThat(List.of(
                        sandbox.read("AGENTS.md"),
                        sandbox.read(".myteam/load.py"),
                        sandbox.read(".myteam/.myteam-version")))
                .containsExactly("Mine.\r\n", "# mine", "0.2.8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"role", "skill"})
    void aNewNodeLoadsWithoutPythonAsItWouldWithNoLoader(String kind) throws IOException {
        sandbox.set("MYTEAM_PYTHON", "no-such-python").run("init").ok();

        assertThat(sandbox.run("new", kind, "tea"))
                .isEqualTo(Outcome.success("Created .myteam/tea/" + kind + ".md\nCreated .myteam/tea/load.py\n"));
        String loaded = sandbox.run("get", kind, "tea").ok();
        Files.delete(sandbox.file(".myteam/tea/load.py"));
        assertThat(sandbox.run("get", kind, "tea").ok()).isEqualTo(loaded);
        assertThat(sandbox.run("validate").ok()).contains("[description-todo]", "[body-todo]", "0 errors, 2 warnings");
        assertThat(sandbox.run("new", kind, "tea").failed(1)).contains("already exists");
        assertThat(sandbox.run("new", kind, "load.py").failed(1)).contains("already exists");
    }

    @Test
    void aPortableSkillIsValidAndHasTheFoldersAskedFor() {
        sandbox.run("init").ok();

        assertThat(sandbox.run("new", "skill", "tea", "--portable", "--script", "--ref", "--asset"))
                .isEqualTo(Outcome.success("""
                        Created .myteam/tea/SKILL.md
                        Created .myteam/tea/scripts
                        Created .myteam/tea/references
                        Created .myteam/tea/assets
                        Created .myteam/tea/.gitignore
                        """));
        assertThat(sandbox.run("validate", "--portable", "tea").ok()).contains("0 errors");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tea: green # or \"black\"", "no", "007", "[a]", "one\n---\nname: two", "*é\\ 茶"})
    void aDescriptionStaysText(String description) throws IOException {
        sandbox.run("init").ok();
        sandbox.run("new", "skill", "tea", "--portable", "--description", description)
                .ok();

        assertThat(sandbox.run("get", "skill", "tea", "--json")
                        .json()
                        .get("description")
                        .asText())
                .isEqualTo(description);
        sandbox.run("validate", "--portable", "--strict", "--allow-todos").ok();
    }

    @Test
    void aPlainFolderBecomesTheNodeAndKeepsItsFiles() throws IOException {
        sandbox.run("init").ok();
        Outcome child = sandbox.run("new", "skill", "drinks/tea");
        assertThat(child.failed(0))
                .isEqualTo("warning: drinks is not a node, so no listing leads here\nnext: myteam new skill drinks\n");
        sandbox.write(".myteam/drinks/.gitignore", "mine");

        sandbox.run("new", "skill", "drinks", "--script").ok();

        assertThat(sandbox.read(".myteam/drinks/.gitignore")).isEqualTo("mine");
        assertThat(sandbox.run("get", "skill", "drinks").ok()).contains("drinks/tea");
    }

    @ParameterizedTest
    @CsvSource({
        "builtins/x, reserved built-in namespace 'builtins'",
        "../x, is not a node path",
        ".hidden/x, dot folder",
        "., the whole team",
        "Iced Tea, next: myteam new skill iced-tea --portable"
    })
    void refusesAPathAndWritesNothing(String path, String message) throws IOException {
        sandbox.run("init").ok();

        assertThat(sandbox.run("new", "skill", path, "--portable").failed(1)).contains(message);
        assertThat(Folders.names(sandbox.file(".myteam"))).containsExactly(".myteam-version", "load.py", "role.md");
    }

    @Test
    void newNeedsAProjectAndAPortableDescriptionMustFit() {
        assertThat(sandbox.run("new", "skill", "tea").failed(1)).endsWith("next: myteam init\n");
        sandbox.run("init").ok();

        assertThat(sandbox.run("new", "skill", "tea", "--portable", "--description", "a".repeat(1025))
                        .failed(1))
                .contains("1025", "1024");
    }

    @Test
    void addingToADownloadSaysThatItHoldsIt() throws IOException {
        sandbox.skill("tea", "Brews");
        Downloads.approve(sandbox, ".myteam/tea");

        assertThat(sandbox.run("new", "skill", "tea/green").failed(0)).contains("adds to the download .myteam/tea");
    }
}
