package dev.myteam.cli.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UpdateFromGitHubTest extends RosterFixture {
    private final GitHubStandIn github = GitHubStandIn.start();
    private TestRepository kit;

    @BeforeEach
    void serve() {
        github.environment().forEach(box::set);
        kit = github.create("acme/kit").write("tea/SKILL.md", TEA).commit();
    }

    @AfterEach
    void stop() {
        github.close();
    }

    @Test
    void aHundredSkillsOfOneRepositoryCostFourRequestsOrOneArchive() throws IOException {
        for (int i = 0; i < 100; i++) {
            kit.write("skills/s" + i + "/SKILL.md", "Skill " + i + ".\n");
        }
        kit.delete("tea").commit();
        box.run("install", "acme/kit", "--approve").ok();

        assertThat(requestsOfUpdate(0)).hasSizeLessThanOrEqualTo(2);
        kit.write("README.md", "Read me.\n").commit();
        assertThat(requestsOfUpdate(0))
                .hasSizeLessThanOrEqualTo(4)
                .noneMatch(line -> line.contains(GitHubStandIn.ARCHIVE));

        for (int i = 0; i < 100; i += 2) {
            kit.write("skills/s" + i + "/SKILL.md", "Better " + i + ".\n");
        }
        kit.commit();
        assertThat(requestsOfUpdate(50))
                .hasSizeLessThanOrEqualTo(20)
                .filteredOn(line -> line.contains(GitHubStandIn.ARCHIVE))
                .hasSize(1);
    }

    @Test
    void aMovedFolderIsFollowedIfItIsTheOnlyMatch() throws IOException {
        box.run("install", "acme/kit", "--approve").ok();
        kit.delete("tea").write("skills/tea/SKILL.md", TEA).commit();

        Outcome again = box.run("install", "acme/kit");
        assertThat(again.failed(1)).contains("already installed");
        assertThat(paste(again.next()).ok()).contains("Upstream moved it from tea to skills/tea");
        assertThat(state("installed/tea")).startsWith("verified");

        kit.delete("skills")
                .write("skills/tea/README.md", "Moved.\n")
                .write("drinks/chai/SKILL.md", TEA)
                .commit();
        assertThat(box.run("update", "installed", "--json")
                        .json()
                        .get(0)
                        .get("moved_from")
                        .asText())
                .isEqualTo("skills/tea");

        kit.delete("drinks")
                .write("a/chai/SKILL.md", "A.\n")
                .write("b/chai/SKILL.md", "B.\n")
                .commit();
        assertThat(box.run("update", "installed").failed(1)).contains("a/chai, b/chai");
        assertThat(box.run("get", "skill", "installed/tea").ok()).contains("Boil.");
    }

    @Test
    void aPinnedInstallStaysAndNamesTheNewerTag() {
        kit.tag("v1.0.0");
        box.run("download", "tea", "--repo", "acme/kit", "--ref", "v1.0.0").ok();
        kit.write("tea/SKILL.md", "Better.\n").commit().tag("v1.1.0");

        Outcome check = box.run("update", "--check");

        assertThat(check.ok()).contains("is up to date with", "a newer one: v1.1.0");
        assertThat(paste(check.next()).ok()).contains("Updated .myteam/tea to tea from acme/kit at v1.1.0");
    }

    @Test
    void anUpdateNeverTakesAnotherServersRepositoryOfTheSameName() throws IOException {
        box.run("download", "tea", "--repo", "acme/kit", "--approve").ok();
        assertThat(box.run("trust", "show", "tea").ok()).contains(github.url());

        try (GitHubStandIn other = GitHubStandIn.start()) {
            other.create("acme/kit").write("tea/SKILL.md", "Another's.\n").commit();
            other.environment().forEach(box::set);

            assertThat(box.run("update").failed(1)).contains(github.url());
            assertThat(other.requests()).isEmpty();
        }
        assertThat(box.read(".myteam/tea/SKILL.md")).isEqualTo(TEA);
    }

    @Test
    void permissionsOutlastAMerge() throws IOException {
        kit.write("tea/key.txt", "a")
                .write("tea/bin/run", "a")
                .write("tea/bin/later", "a")
                .commit();
        box.run("download", "tea", "--repo", "acme/kit").ok();
        edit(".myteam/tea/SKILL.md", "Serve", "Sip");
        List<String> modes = List.of("SKILL.md rw-------", "key.txt r--------", "bin/run rwxr-x---", "bin rwx------");
        for (String mode : modes) {
            Files.setPosixFilePermissions(
                    box.file(".myteam/tea/" + mode.split(" ", -1)[0]),
                    PosixFilePermissions.fromString(mode.split(" ", -1)[1]));
        }
        kit.write("tea/SKILL.md", TEA.replace("Boil", "Heat"))
                .write("tea/key.txt", "b")
                .executable("tea/bin/later", "b")
                .commit();

        box.run("update", "--merge").ok();

        for (String mode : modes) {
            String path = mode.split(" ", -1)[0];
            assertThat(path + " "
                            + PosixFilePermissions.toString(
                                    Files.getPosixFilePermissions(box.file(".myteam/tea/" + path))))
                    .isEqualTo(mode);
        }
        assertThat(box.file(".myteam/tea/bin/later")).isExecutable();
    }

    private List<String> requestsOfUpdate(int updated) throws IOException {
        github.forgetRequests();
        assertThat(box.run("update", "installed", "--json").json().findValuesAsText("result"))
                .hasSize(100)
                .doesNotContain("failed")
                .filteredOn("updated"::equals)
                .hasSize(updated);
        return github.requestLines();
    }
}
