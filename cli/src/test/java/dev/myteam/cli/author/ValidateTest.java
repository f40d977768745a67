package dev.myteam.cli.author;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.author.validate.SkillName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ValidateTest {
    private static final String ONE_CLEAN_NODE = "1 node, 0 errors, 0 warnings\n";
    private static final String TELLTALE = "---\nname: Telltale\ntelltale: x\n---\n[a](telltale.md)\n";

    @RegisterExtension
    private final Sandbox sandbox = new Sandbox();

    @Test
    void reportsEveryFindingInOrder() throws IOException {
        sandbox.run("init").ok();
        sandbox.write(".myteam/tea/SKILL.md", "---\nname: tea\ndescription: Brews\n---\n[a](a.md)\n[TODO: b]\n");
        sandbox.write(".myteam/tea/load.py", "from myteam.utils import list_skill\n");
        sandbox.skill("builtins/mine", "Hidden");

        assertThat(sandbox.run("validate")).isEqualTo(new Outcome(1, """
                .myteam/builtins:1: error: it is shadowed by a provider's namespace and never loads; rename the folder [shadowed]
                .myteam/tea/SKILL.md:5: warning: the link to 'a.md' leads to no file; fix it, or add the file [dead-link]
                .myteam/tea/SKILL.md:6: warning: an unfilled [TODO: ...]; fill it in, or use --allow-todos [body-todo]
                .myteam/tea/load.py:1: error: myteam.utils has no 'list_skill'; the nearest is 'list_skills' [loader-import]
                2 nodes, 2 errors, 2 warnings
                """, ""));
    }

    @Test
    void warningsFailOnlyWhenStrict() throws IOException {
        sandbox.write("tea/SKILL.md", "---\nname: tea\ndescription: Brews\n---\n[TODO: b]\n");

        assertThat(sandbox.run("validate", "tea").ok()).endsWith("0 errors, 1 warning\n");
        assertThat(sandbox.run("validate", "tea", "--strict", "--json")).isEqualTo(new Outcome(1, """
                {"valid":false,"nodes":1,"errors":0,"warnings":1,"findings":[{"file":"tea/SKILL.md","line":5,\
                "severity":"warning","rule":"body-todo","text":"an unfilled [TODO: ...]; fill it in, or use --allow-todos"}]}
                """, ""));
        assertThat(sandbox.run("validate", "tea", "--strict", "--allow-todos"))
                .isEqualTo(Outcome.success(ONE_CLEAN_NODE));
    }

    @Test
    void myteamsOwnStyleIsFineUnlessPortableAndAlwaysForRoles() throws IOException {
        String definition = "\uFEFF---\r\nName: Python Testing\r\ndescription: Tests\r\nowner: qa\r\n---\r\nTest.";
        sandbox.write("testing/skill.md", definition);
        sandbox.write("tester/role.md", definition);

        assertThat(sandbox.run("validate", "testing", "--strict").ok()).isEqualTo(ONE_CLEAN_NODE);
        assertThat(sandbox.run("validate", "tester", "--strict", "--portable").ok())
                .isEqualTo(ONE_CLEAN_NODE);
        assertThat(sandbox.run("validate", "testing", "--portable").stdout()).endsWith("6 errors, 0 warnings\n");
    }

    @Test
    void everyBuiltInPassesStrictly() throws IOException {
        var builtIns = sandbox.run("tree", "builtins", "--json").json().findValuesAsText("path");

        assertThat(builtIns).contains("builtins/skill-creator", "builtins/backlog");
        for (String path : builtIns) {
            assertThat(sandbox.run("validate", "--strict", path).ok()).endsWith(" 0 errors, 0 warnings\n");
        }
        sandbox.run("validate", "--strict", "--portable", "builtins/skill-creator", "builtins/backlog")
                .ok();
    }

    @Test
    void aSourceFolderDoesNotHideTheNodeOfItsName() throws IOException {
        sandbox.skill("tea", "Brews");
        sandbox.write("tea/main.py", "");

        for (String spelling : List.of("tea", "tea/", ".myteam/tea", ".myteam\\tea", ".myteam/tea/SKILL.md")) {
            assertThat(sandbox.run("validate", spelling, "--portable").ok()).isEqualTo(ONE_CLEAN_NODE);
        }
        assertThat(sandbox.run("validate", "./tea").stdout()).contains("[no-definition]");
        assertThat(sandbox.cd(".myteam/tea").run("validate", ".", "--portable").ok())
                .isEqualTo(ONE_CLEAN_NODE);
    }

    @Test
    void whatIsNotThereSaysWhatToRun() throws IOException {
        assertThat(sandbox.run("validate").failed(1)).endsWith("next: myteam init\n");
        sandbox.skill("tea", "Brews");
        sandbox.write("notes.txt", "");

        assertThat(sandbox.run("validate", "teas").failed(1)).contains("Did you mean: tea");
        assertThat(sandbox.run("validate", "../nowhere").failed(1)).contains("nowhere is not found");
        assertThat(sandbox.run("validate", "notes.txt").failed(1)).contains("notes.txt is not a folder");
    }

    @Test
    void aFolderOfSkillsIsCheckedWithoutAProjectAndLinksCannotLoop() throws IOException {
        sandbox.write("kit/drinks/tea/SKILL.md", "---\nname: tea\ndescription: Brews\n---\nSteep.");
        sandbox.write("kit/drinks/tea/tools/brew.yml", "description: Brews\nruntime: theirs\nentry: gone.sh\n");
        Files.createSymbolicLink(sandbox.file("kit/drinks/tea/up"), Path.of("../.."));

        assertThat(sandbox.run("validate", "kit").stdout().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("kit/drinks/tea/tools/brew.yml:3: error: ")
                                .contains("gone.sh"),
                        line -> assertThat(line).isEqualTo("1 node, 1 error, 0 warnings"));
    }

    @Test
    void aHeldInstallIsNeverQuotedHoweverItIsReached() throws IOException {
        sandbox.run("init").ok();
        sandbox.write(".myteam/kit/tea/SKILL.md", TELLTALE);
        Downloads.hold(sandbox, ".myteam/kit");
        Files.createSymbolicLink(sandbox.file("alias"), sandbox.file(".myteam/kit/tea"));
        Files.createDirectories(sandbox.file("own"));
        Files.createSymbolicLink(sandbox.file("own/SKILL.md"), sandbox.file(".myteam/kit/tea/SKILL.md"));

        for (String target : List.of("kit", "kit/tea", ".myteam/kit/tea/SKILL.md", "alias", "own")) {
            Outcome outcome = sandbox.run("validate", "--portable", target);
            assertThat(outcome.failed(3)).doesNotContainIgnoringCase("telltale");
            assertThat(outcome.stdout()).isEmpty();
        }
        assertThat(sandbox.run("validate", "--portable")).isEqualTo(Outcome.success("""
                .myteam/kit:1: warning: .myteam/kit is held for review, so it was not checked; run: myteam get role builtins/verifier [held]
                1 node, 0 errors, 1 warning
                """));
    }

    @Test
    void anEditAfterApprovalIsNeverQuoted() throws IOException {
        sandbox.run("init").ok();
        sandbox.skill("tea", "Brews");
        sandbox.write(".myteam/tea/references/a.md", "Fine.");
        Downloads.approve(sandbox, ".myteam/tea");
        sandbox.write(".myteam/tea/references/a.md", TELLTALE);

        assertThat(sandbox.run("validate", "tea").failed(3)).contains("references/a.md was edited");
        assertThat(sandbox.run("validate").ok()).contains("[held]").doesNotContainIgnoringCase("telltale");
    }

    @Test
    void hugeAndDeepInputsEnd() throws IOException {
        sandbox.write(
                "tea/SKILL.md",
                "---\ndescription: Brews\n---\n" + "> ".repeat(20_000) + "[a](a.md)\n\n" + "*[".repeat(20_000) + "b"
                        + "](b)*".repeat(20_000));
        sandbox.write("tea/load.py", "from myteam.utils import " + "list_roles, \\\n".repeat(20_000) + "gone");

        assertThat(sandbox.run("validate", "tea").stdout()).contains("tea/load.py:20001: error: ");
    }

    @Test
    void oneFileCannotFloodTheReport() throws IOException {
        sandbox.write("tea/SKILL.md", "---\ndescription: Brews\n---\n" + "[TODO: a]\n".repeat(400));

        assertThat(sandbox.run("validate", "tea", "--all").ok())
                .endsWith("in this file are not listed) [body-todo]\n1 node, 0 errors, 100 warnings\n");
        assertThat(sandbox.run("validate", "tea").ok())
                .hasLineCount(7)
                .endsWith("95 more warnings [body-todo]; validate --all lists them\n1 node, 0 errors, 100 warnings\n");
    }

    @Test
    void advisesOnStyleOnlyInTheUsersOwnNodes() throws IOException {
        String skill = "---\ndescription: Brews\n---\n[a](a.md)\n" + "Steep.\n".repeat(600);
        sandbox.run("init").ok();
        sandbox.write(".myteam/own/SKILL.md", skill);
        sandbox.write("../kit/SKILL.md", skill);
        sandbox.run("download", ".", "fetched", "--repo", "../kit", "--approve").ok();

        assertThat(sandbox.run("validate", "--json").json().findValuesAsText("rule"))
                .containsExactly("dead-link", "dead-link", "body-length");
    }

    @Test
    void anyTextHasAValidNameThatIsItsOwn() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String name = SkillName.of(random.ints(random.nextInt(120), 0, 11)
                    .mapToObj(at -> "aZ9- _é茶\n.ﬁ".substring(at, at + 1))
                    .collect(Collectors.joining()));
            assertThat(SkillName.problems(name)).isEmpty();
            assertThat(SkillName.of(name)).isEqualTo(name);
        }
        assertThat(SkillName.of("Café  Menu!")).isEqualTo("cafe-menu");
    }
}
