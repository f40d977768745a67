package dev.myteam.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemoteInstallTest extends PoolSandbox {
    private final GitHubStandIn gitHub = GitHubStandIn.start();
    private TestRepository kit;

    @BeforeEach
    void serveAKit() {
        gitHub.environment().forEach(box::set);
        kit = gitHub.create("acme/kit")
                .write("skills/tea/SKILL.md", definition("tea", "Old"))
                .write("skills/jam/SKILL.md", definition("jam", "Old"))
                .write(".claude-plugin/plugin.json", "{}")
                .commit()
                .tag("v/1")
                .tag("v1");
        kit.write("skills/tea/SKILL.md", definition("tea", "New")).commit();
    }

    @AfterEach
    void stop() {
        gitHub.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            acme/kit@tea                                   | New
            github:acme/kit/skills/tea/                    | New
            acme/kit#v%2F1@tea                             | Old
            acme/kit/skills#v1@tea                         | Old
            https://github.com/acme/kit.git#v1@tea         | Old
            https://github.com/acme/kit/tree/v1/skills/tea | Old
            """)
    void understandsEachSpelling(String source, String description) throws IOException {
        box.run("install", source, "--approve").ok();
        assertThat(box.run("collection", "show", "Allskills").ok()).isEqualTo("installed/tea  " + description + "\n");
    }

    @Test
    void clonesAGitUrlAtARef() throws IOException {
        box.run("install", kit.url(), "--ref", "v1", "--skill", "tea", "--approve")
                .ok();
        assertThat(box.run("collection", "show", "Allskills").ok()).isEqualTo("installed/tea  Old\n");
    }

    @Test
    void fetchesManySkillsWithOneArchive() throws IOException {
        for (int i = 0; i < 10; i++) {
            kit.write("skills/s" + i + "/SKILL.md", definition("s" + i, "One of many"));
        }
        kit.commit();

        assertThat(box.run("install", "acme/kit", "--json").json()).hasSize(12);
        assertThat(gitHub.requestLines()).hasSize(5);
        assertThat(pool().resolve("jam/.source.yml"))
                .content()
                .contains("repo: acme/kit", "roster: skills/jam", kit.head());
    }

    @Test
    void aDroppedConnectionInstallsNothing() throws IOException {
        gitHub.drop(GitHubStandIn.ARCHIVE, 9);
        box.run("install", "acme/kit").failed(1);
        assertThat(installed()).isEmpty();
    }

    @Test
    void saysHowAMistypedFolderWasUnderstood() {
        assertThat(box.run("install", "skills/demo").failed(1))
                .contains("private", "is read as the GitHub repository skills/demo", "./skills/demo");
        gitHub.forgetRequests();
        assertThat(box.run("install", "./skills/demo").failed(1)).contains("./skills/demo not found");
        assertThat(box.run("install", "demo").failed(1)).contains("./demo not found");
        assertThat(gitHub.requestLines()).isEmpty();
    }

    @Test
    void refusesASpellingThatContradictsItselfWithoutAsking() {
        assertThat(box.run("install", "acme/kit#v1", "--ref", "main").failed(1)).contains("'v1'", "'main'");
        assertThat(box.run("install", "acme/kit/../x").failed(1)).contains("../x");
        assertThat(gitHub.requestLines()).isEmpty();
    }
}
