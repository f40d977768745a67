package dev.myteam.cli.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.MyTeam;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The life of a library's skills in a Maven project: added, bumped, dropped, removed, restored and cloned. */
class FollowingTheBuildTest extends LibraryFixture {
    private static final String CHANGED =
            "pom.xml has changed, so the libraries' skills may be for other versions than the build uses.";

    @BeforeEach
    void application() throws IOException {
        publish("com.acme:db:1.0", library("acme/sql", FIRST));
        publish("com.acme:db:1.1", library("acme/sql", FIRST).file("patched.txt", "Code alone"));
        publish("com.acme:db:2.0", library("acme/sql", SECOND));
        publish("com.acme:web:1.0", library("acme/web", "Serve it."));
        uses("com.acme:db:1.0", "com.acme:web:1.0");
        box.git("init", "-q");
        box.run("init", "--agent", "claude").ok();
    }

    @Test
    void oneReviewDeliversThemAndTheRootRoleListsThem() throws IOException {
        assertThat(box.run("add", "pom.xml").ok()).contains("sql, web").doesNotContain("About");
        get("acme/sql").failed(3);
        assertThat(box.file(MAVEN)).doesNotExist();
        assertThat(box.run("trust", "show", "pom.xml").ok()).contains("artifacts: com.acme:db:1.0, com.acme:web:1.0\n");

        approve();

        assertThat(get("acme/sql")).isEqualTo(loaded(FIRST));
        assertThat(box.read(".claude/skills/sql/SKILL.md")).contains(FIRST);
        assertThat(box.file(".claude/skills/acme")).doesNotExist();
        assertThat(box.run("get", "role").ok()).contains("- acme -");
        assertThat(box.run("doctor").ok()).doesNotContain("pom.xml");
        box.run("sync", "--check").ok();
    }

    @Test
    void initAndDoctorMentionABuildThatWasNotAdded() throws IOException {
        Folders.delete(box.file(".myteam"));

        assertThat(box.run("init").ok()).contains("myteam add pom.xml");
        assertThat(box.run("doctor").ok()).contains("myteam add pom.xml");
    }

    @Test
    void aCodeOnlyBumpNeedsNoReview() throws IOException {
        add();
        edit("pom.xml", "db</artifactId><version>1.0", "db</artifactId><version>1.1");

        assertThat(box.run("update").ok()).contains("up to date").doesNotContain("review");

        assertThat(get("acme/sql")).isEqualTo(loaded(FIRST));
        assertThat(box.read(MAVEN + "/.source.yml")).contains("com.acme:db:1.1");
        box.run("doctor").ok();
    }

    @Test
    void aBumpWarnsUntilUpdateAndThenShowsTheSentenceThatChanged() throws IOException {
        add();
        edit(SQL, "Add a limit.", "Add a limit of 100.");
        bump();
        maven.requests().clear();

        String warning = "warning: " + CHANGED + " Run: myteam update " + MAVEN + "\n";
        assertThat(get("acme/sql").stderr()).isEqualTo(warning);
        assertThat(box.run("get", "role").stderr()).isEqualTo(warning);
        assertThat(get("builtins").stderr()).isEmpty();
        for (Outcome check : List.of(box.run("doctor"), box.run("sync", "--check"))) {
            assertThat(check.failed(1) + check.stdout()).contains(CHANGED, "myteam update " + MAVEN);
        }
        assertThat(maven.requests()).isEmpty();

        box.run("update").ok();

        assertThat(box.run("trust", "diff", MAVEN).ok().lines().filter(line -> line.matches("[-+][A-Z].*")))
                .containsExactly("-Call query().", "+Call select().");
        assertThat(get("acme/sql").stdout()).contains("query()");
        assertThat(get("acme/sql").stderr()).contains("The new text is not approved");
        box.run("doctor").ok();

        approve();

        assertThat(get("acme/sql")).isEqualTo(loaded(SECOND.replace("a limit.", "a limit of 100.")));
        assertThat(box.read(".claude/skills/sql/SKILL.md")).contains("select()");
    }

    @Test
    void goingBackAfterARejectedBumpClearsIt() throws IOException {
        add();
        bump();
        box.run("update").ok();
        box.run("trust", "reject", MAVEN, "--basis", "Wrong").ok();
        assertThat(get("acme/sql").stderr()).contains(CHANGED);

        uses("com.acme:db:1.0", "com.acme:web:1.0");
        box.run("update").ok();

        assertThat(get("acme/sql")).isEqualTo(loaded(FIRST));
        assertThat(box.run("trust", "status", "--json").json().get(0).hasNonNull("pending"))
                .isFalse();
    }

    @Test
    void commentsLayoutAndEncodingAreNoChange() throws IOException {
        add();
        String reformatted = box.read("pom.xml").replace("\n", "\r\n  <!-- why -->\r\n");
        box.write("pom.xml", reformatted.getBytes(StandardCharsets.UTF_16));

        assertThat(get("acme/sql")).isEqualTo(loaded(FIRST));
        assertThat(box.run("update").ok()).contains("up to date");
    }

    @Test
    void aRecordThatAFormatterRewroteStillShowsABump() throws IOException {
        add();
        box.write(MAVEN + "/.source.yml", box.read(MAVEN + "/.source.yml").replace('"', '\''));
        assertThat(get("acme/sql")).isEqualTo(loaded(FIRST));

        bump();

        assertThat(get("acme/sql").stderr()).contains(CHANGED);
    }

    @Test
    void aNewDependencysSkillsWaitForReview() throws IOException {
        uses("com.acme:db:1.0");
        add();
        uses("com.acme:db:1.0", "com.acme:web:1.0");

        box.run("update").ok();

        get("acme/web").failed(3);
        approve();
        assertThat(get("acme/web").ok()).contains("Serve it.");
    }

    @Test
    void aDroppedDependencyTakesItsSkillsAwayAndAnEditGoesToTheBackups() throws IOException {
        add();
        edit(SQL, "Filter first.", "My own words.");
        uses("com.acme:web:1.0");

        String backup = box.run("update")
                .ok()
                .lines()
                .filter(line -> line.startsWith("A backup"))
                .findFirst()
                .orElseThrow();

        assertThat(Path.of(backup.replaceFirst(".* is in ", ""), "SKILL.md"))
                .content()
                .contains("My own words.");
        get("acme/sql").failed(1);
        assertThat(Files.exists(box.file(".claude/skills/sql"), LinkOption.NOFOLLOW_LINKS))
                .isFalse();
        assertThat(get("acme/web").stderr()).isEmpty();
        box.run("doctor").ok();
    }

    @Test
    void aBuildThatDroppedEverythingIsStillFollowed() throws IOException {
        add();
        uses();
        box.run("update").ok();
        box.run("doctor").ok();

        uses("com.acme:db:2.0");
        box.run("update").ok();
        approve();

        assertThat(get("acme/sql")).isEqualTo(loaded(SECOND));
    }

    @Test
    void droppingTheJarOfANamespacesTopKeepsTheOtherJarsBelowIt() throws IOException {
        publish("com.acme:core:1.0", library("acme", "The whole of Acme."));
        uses("com.acme:core:1.0", "com.acme:db:1.0");
        add();
        uses("com.acme:db:1.0");

        box.run("update").ok();

        assertThat(get("acme/sql").ok()).startsWith(FIRST);
    }

    @Test
    void oneThatCannotBeResolvedKeepsItsSkillsAndDoesNotStopTheOthers() throws IOException {
        add();
        uses("com.acme:db:2.0", "com.acme:web:9.9");

        assertThat(box.run("update").failed(1)).contains("cannot fetch com.acme:web:9.9");
        approve();

        assertThat(get("acme/web").ok()).contains("Serve it.");
        assertThat(get("acme/sql").ok()).startsWith(SECOND);
        box.run("doctor").failed(1);

        uses("com.acme:db:2.0", "com.acme:web:1.0");
        box.run("update").ok();
        box.run("doctor").ok();
    }

    @Test
    void aBrokenOrMissingPomChangesNothing() throws IOException {
        add();
        box.write("pom.xml", "<project>\n<dependencies>");
        assertThat(box.run("update").failed(1)).contains("pom.xml ends before its elements are closed");
        Files.delete(box.file("pom.xml"));
        assertThat(box.run("update").failed(1)).contains("pom.xml does not exist");

        assertThat(get("acme/sql").ok()).startsWith(FIRST);
    }

    @Test
    void aRemovedSkillStaysAwayUntilItIsAskedFor() throws IOException {
        add();

        box.run("remove", "acme/web").ok();
        box.run("update").ok();
        get("acme/web").failed(1);

        box.run("add", "pom.xml", "--skill", "web", "--approve").ok();
        get("acme/web").ok();

        box.run("remove", "pom.xml").ok();
        get("acme/sql").failed(1);
        assertThat(box.file(MAVEN)).doesNotExist();
        assertThat(Files.exists(box.file(".claude/skills/sql"), LinkOption.NOFOLLOW_LINKS))
                .isFalse();
    }

    @Test
    void aChoiceByNameTakesNoOtherInAnUpdate() throws IOException {
        box.run("add", "pom.xml", "--skill", "com.acme:db", "--approve").ok();
        bump();
        box.run("update").ok();
        approve();

        get("acme/web").failed(1);
        assertThat(get("acme/sql").ok()).startsWith(SECOND);
    }

    @Test
    void restoreBringsBackThePinnedVersionWhateverTheBuildSaysNow() throws IOException {
        add();
        Folders.delete(box.file(MAVEN + "/acme"));
        Folders.delete(box.home().resolve(".m2/repository"));
        bump();

        box.run("restore").ok();

        assertThat(get("acme/sql").ok()).startsWith(FIRST);
    }

    @Test
    void aTeammatesCloneLoadsWithNoNetworkAndMergesAnEditInItsOwnUpdate() throws IOException {
        add();
        edit(SQL, "Add a limit.", "Add a limit of 100.");
        box.git("add", "-A");
        box.git("commit", "-qm", "Add");
        box.git("clone", "-q", "-c", "core.autocrlf=true", ".", "../clone");
        box.cd("../clone").set("HOME", box.root().resolve("teammate").toString());
        maven.settings("");
        maven.requests().clear();

        assertThat(get("acme/sql").stderr()).isEmpty();
        assertThat(box.read("../clone/.claude/skills/sql/SKILL.md")).contains("query()");
        box.run("doctor").ok();
        assertThat(maven.requests()).isEmpty();

        edit("../clone/pom.xml", "db</artifactId><version>1.0", "db</artifactId><version>2.0");
        box.run("update").ok();
        approve();
        assertThat(get("acme/sql").ok()).contains("select()", "a limit of 100.");
    }

    @Test
    void twoBranchesThatEachUpdatedAreSettledByOneMoreUpdate() throws IOException {
        add();
        box.git("add", "-A");
        box.git("commit", "-qm", "Add");
        box.git("checkout", "-qb", "patch");
        edit("pom.xml", "db</artifactId><version>1.0", "db</artifactId><version>1.1");
        box.run("update").ok();
        box.git("commit", "-qam", "Patch");
        box.git("checkout", "-q", "main");
        edit("pom.xml", "</project>", "<name>Shop</name></project>");
        box.run("update").ok();
        box.git("commit", "-qam", "Name");

        Sandbox.finish(
                        box.process(
                                "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "merge", "patch"),
                        "")
                .failed(1);

        assertThat(get("acme/sql").ok()).startsWith(FIRST);
        Outcome conflict = box.run("update");
        assertThat(conflict.failed(1)).contains("conflict markers");
        box.shell(conflict.next()).ok();
        assertThat(box.run("update").ok()).contains("up to date");
        assertThat(box.read(MAVEN + "/.source.yml")).contains("com.acme:db:1.1");
        box.run("doctor").ok();
    }

    @Test
    void aLongLivedApplicationSeesTheApprovalAndTheBump() throws IOException {
        List<String> warnings = new ArrayList<>();
        MyTeam team = MyTeam.builder()
                .project(box.project())
                .environment(box.environment().variables())
                .diagnostics(warnings::add)
                .build();
        assertThat(team.text(Kind.ROLE, ".")).doesNotContain("acme");

        add();
        bump();

        assertThat(team.text(Kind.SKILL, "acme/sql")).startsWith(FIRST);
        assertThat(warnings).singleElement().asString().contains(CHANGED);
    }

    private void add() {
        box.run("add", "pom.xml", "--approve").ok();
    }

    private void bump() throws IOException {
        uses("com.acme:db:2.0", "com.acme:web:1.0");
    }
}
