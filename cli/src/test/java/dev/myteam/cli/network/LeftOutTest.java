package dev.myteam.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What a repository holds beside plain files is fetched or named, and stops no other skill. */
@ParameterizedClass
@ValueSource(strings = {"add acme/kit", "add URL", "install acme/kit", "install URL"})
class LeftOutTest extends NetworkFixture {
    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    private final TestRepository kit = github.create("acme/kit").write("skills/jam/SKILL.md", skill("jam", "Stir."));
    private final String fetch;

    LeftOutTest(String fetch) {
        this.fetch = fetch.replace("URL", kit.url());
        github.environment().forEach(box::set);
    }

    @Test
    void submodulesAreNamed() {
        kit.submodule("skills/tea").submodule("skills/jam/pans").commit();

        assertThat(fetch())
                .contains("'skills/tea' is left out, because it is a submodule", "'skills/jam/pans' is left out")
                .containsOnlyOnce("skills/jam/pans");
    }

    @Test
    void aSkillThatIsASubmoduleIsNotCalledMissing() {
        kit.submodule("skills/tea").commit();

        assertThat(box.run((fetch + " --skill tea").split(" ", -1)).failed(1)).contains("it is a submodule");
    }

    @Test
    void aLargeFileArrivesInPlaceOfItsPointer() throws IOException {
        kit.trackLargeFiles("*.bin").write("skills/jam/label.bin", "Plums.").commit();

        assertThat(fetch()).doesNotContain("pointer");
        assertThat(file("jam/label.bin")).hasContent("Plums.");
    }

    @Test
    void aPointerWhoseFileIsGoneIsNamedNowAndByDoctor() {
        kit.write(
                        "skills/jam/label.bin",
                        "version https://git-lfs.github.com/spec/v1\noid sha256:" + "a".repeat(64) + "\nsize 6\n")
                .commit();

        assertThat(fetch()).contains("label.bin' is a Git LFS pointer");
        assertThat(box.run("doctor").toString()).contains("label.bin' is a Git LFS pointer");
    }

    @Test
    void aLinksTargetComesAlong() {
        kit.write("skills/tea/SKILL.md", skill("tea", "Boil."))
                .link("skills/tea/docs", "../../docs")
                .write("docs/brew.md", "Slowly.")
                .commit();

        assertThat(fetch()).doesNotContain("error", "warning");
        assertThat(file("tea/docs/brew.md")).hasContent("Slowly.");
    }

    @Test
    void aSkillWithWhatCannotBeWrittenStopsNoOther() {
        kit.write("skills/tea/SKILL.md", skill("tea", "Boil."))
                .link("skills/tea/python", "/opt/none/python")
                .write("skills/pie/SKILL.md", skill("pie", "Bake."))
                .write("skills/pie/a.md", "1")
                .write("skills/pie/A.md", "2")
                .write("skills/bun/SKILL.md", skill("bun", "Bake."))
                .write("skills/bun/Icon\r", "")
                .write("skills/ale/SKILL.md", skill("ale", "Wait."))
                .link("skills/ale/loop", "loop")
                .commit();

        assertThat(fetch()).contains("python", "a.md", "loop");
        assertThat(file("bun/SKILL.md")).exists();
    }

    @Test
    void aNameThatWindowsCannotStoreArrivesWithAWarning() {
        kit.write("skills/jam/aux.md", "1")
                .write("skills/jam/why?/a.md", "2")
                .write("skills/jam/auxiliary.md", "3")
                .commit();

        assertThat(fetch())
                .contains("Windows cannot store '", "aux.md', '", "why?'; if you commit")
                .doesNotContain("auxiliary");
    }

    /** Returns all that the command printed, having checked that the plain skill arrived. */
    private String fetch() {
        Outcome outcome = box.run((fetch + " --approve").split(" ", -1));
        assertThat(file("jam/SKILL.md")).as("%s", outcome).exists();
        return outcome.stdout() + outcome.stderr();
    }

    private Path file(String path) {
        return fetch.startsWith("add")
                ? box.file(".myteam/kit/skills/" + path)
                : box.home().resolve(".local/share/myteam/pool/" + path);
    }
}
