package dev.myteam.cli.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Test
    void ranksNameOverDescriptionOverBody() throws IOException {
        sandbox.write(".myteam/a/SKILL.md", "---\ndescription: Pours water\n---\nThen it steeps.");
        sandbox.write(".myteam/b/role.md", "---\ndescription: >\n  Steeped\n  leaves\n---\nNothing more here.");
        sandbox.write(".myteam/steeping/SKILL.md", "---\ndescription: Takes time\n---\nNothing more here.");
        sandbox.skill("other", "Unrelated");

        assertThat(sandbox.run("search", "STEEP")).isEqualTo(Outcome.success("""
                myteam get skill steeping
                  Takes time
                myteam get role b
                  Steeped leaves
                myteam get skill a
                  Pours water
                """));
        assertThat(sandbox.run("search", "steep", "--limit", "1", "--json").ok())
                .isEqualTo("""
                [{"path":"steeping","kind":"skill","name":"","description":"Takes time","command":"myteam get skill steeping"}]
                """);
    }

    @Test
    void aRareWordCountsForMore() throws IOException {
        sandbox.skill("a", "Brews tea");
        sandbox.skill("b", "Pours tea");
        sandbox.skill("c", "Brews oolong");

        assertThat(sandbox.run("search", "tea", "oolong").ok()).startsWith("myteam get skill c\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cafe", "茶", "postgres"})
    void seesThroughAccentsIdeographsAndLongerWords(String word) throws IOException {
        sandbox.skill("x", "Café, 绿茶很好 and PostgreSQL");

        assertThat(sandbox.run("search", word).ok()).startsWith("myteam get skill x\n");
    }

    @ParameterizedTest
    @CsvSource({
        "replicate, a",
        "validate, b",
        "authenticate, c",
        "comment, d",
        "C#, f",
        "csharp, f",
        "c++, g",
        ".net, f",
        "postgers indxe, h",
        "数据库, i",
        "k8s, k",
        "тесты, l",
        "optimising behaviour, m",
        "dev container, n",
        "javascirpt, o",
        "ＰＯＳＴＧＲＥＳ, h"
    })
    void findsOtherFormsSpellingsAndScripts(String words, String skill) throws IOException {
        sandbox.skill("a", "Writes replications");
        sandbox.skill("b", "Input validation");
        sandbox.skill("c", "Authentication of users");
        sandbox.skill("d", "Writes the comments that a reader of our code needs");
        sandbox.skill("e", "See example.com");
        sandbox.skill("f", "Our rules for C# and ASP.NET services");
        sandbox.skill("g", "C++ rules");
        sandbox.skill("h", "Adds a Postgres index");
        sandbox.skill("i", "管理数据库的表");
        sandbox.skill("j", "库存和数量的依据");
        sandbox.skill("k", "Deploys to Kubernetes");
        sandbox.skill("l", "Запуск тестов");
        sandbox.skill("m", "Optimization of behavior");
        sandbox.skill("n", "Makes a devcontainer");
        sandbox.skill("o", "Our JS style");

        assertThat(sandbox.run("search", words).ok()).startsWith("myteam get skill " + skill + "\n");
    }

    @Test
    void anyTextCanBeIndexedAndFoundAgain() throws IOException {
        Random random = new Random(1);
        int[] starts = {
            0x20, 0x40, 0xC0, 0x300, 0x410, 0x600, 0xE01, 0x1100, 0x3041, 0x4E00, 0xFB00, 0xFF00, 0x1D400, 0x20000
        };
        for (int round = 0; round < 40; round++) {
            StringBuilder text = new StringBuilder("z" + round + " ");
            random.ints(random.nextInt(300), 0, starts.length)
                    .forEach(at -> text.appendCodePoint(starts[at] + random.nextInt(64)));
            sandbox.write(".myteam/odd/SKILL.md", text.toString());

            assertThat(sandbox.run("search", text.toString()).ok()).contains("myteam get skill odd\n");
        }
    }

    @Test
    void aLongQueryIsCutRatherThanRefused() throws IOException {
        sandbox.skill("a", "Brews oolong");
        String words = IntStream.range(0, 3_000).mapToObj(i -> "word" + i).collect(Collectors.joining(" "));

        assertThat(sandbox.run("search", "oolong " + words).ok()).startsWith("myteam get skill a\n");
    }

    @Test
    void searchesProvidersWithNoProject() {
        assertThat(sandbox.run("search", "changelog").ok()).startsWith("myteam get skill builtins/changelog\n");
    }

    @Test
    void saysWhenNothingMatches() {
        assertThat(sandbox.run("search", "zzyzx"))
                .isEqualTo(Outcome.success("No role or skill has those words.\nnext: myteam tree --all\n"));
        assertThat(sandbox.run("search", "?!").failed(1)).contains("no word to search for");
    }
}
