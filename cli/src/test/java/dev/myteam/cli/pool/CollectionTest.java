package dev.myteam.cli.pool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.pool.collection.SkillCollections;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollectionTest extends PoolSandbox {
    @Test
    void mixesProjectJarAndPoolSkillsInOrder() throws IOException {
        box.skill("tea", "Brews tea");
        link("sample/jam", "Makes jam");
        TestJar.serving("Acme", "acme")
                .skill("skills/sql", "Tunes SQL")
                .writeTo(box.file(".myteam/.providers/acme.jar"));

        assertThat(box.run("collection", "create", "mix", "./tea/", "acme/sql"))
                .isEqualTo(Outcome.success("Created mix with 2 skills\n"));
        assertThat(box.run("collection", "add", "mix", "installed/jam", "tea"))
                .isEqualTo(Outcome.success("Added installed/jam to mix\n"));
        assertThat(box.run("collection", "show", "mix")).isEqualTo(Outcome.success("""
                tea            Brews tea
                acme/sql       Tunes SQL
                installed/jam  Makes jam
                """));
        assertThat(box.run("collection", "list"))
                .isEqualTo(Outcome.success("Allskills  1 skill\nmix        3 skills\n"));

        assertThat(box.run("collection", "remove", "mix", "tea")).isEqualTo(Outcome.success("Removed tea from mix\n"));
        assertThat(members("mix")).containsExactly("acme/sql", "installed/jam");
        box.run("collection", "delete", "mix").ok();
        assertThat(box.run("collection", "list").ok()).isEqualTo("Allskills  1 skill\n");
        box.run("get", "skill", "installed/jam").ok();
    }

    @Test
    void aGroupAddsTheSkillsItLists() throws IOException {
        link("sample/tea", "Brews tea");
        link("sample/jam", "Makes jam");
        box.run("collection", "create", "all", "installed").ok();
        assertThat(members("all")).containsExactly("installed/jam", "installed/tea");
    }

    @Test
    void refusesWhatItCannotDoAndChangesNothing() throws IOException {
        box.skill("tea", "Brews tea");
        box.skill("jam", "Makes jam");
        box.write(".myteam/cook/role.md", "Cooks.");
        box.run("collection", "create", "kitchen", "tea").ok();
        String before = Files.readString(ownFile());

        assertThat(box.run("collection", "create", "kitchen").failed(1)).contains("already exists");
        assertThat(box.run("collection", "create", "a\nb").failed(1)).contains("cannot name a collection");
        assertThat(box.run("collection", "add", "kitchn", "jam").failed(1)).contains("Did you mean: kitchen");
        assertThat(box.run("collection", "add", "kitchen", "jam", "jom").failed(1))
                .contains("Not a skill: jom");
        assertThat(box.run("collection", "add", "kitchen", "cook").failed(1)).contains("It is a role.");
        assertThat(box.run("collection", "remove", "kitchen", "tea", "jam").failed(1))
                .contains("jam is not in");
        assertThat(box.run("collection", "delete", "Allskills").failed(1)).contains("cannot be deleted");
        assertThat(box.run("collection", "describe", "kitchen").failed(2)).contains("--tool");
        assertThat(ownFile()).hasContent(before);
    }

    @Test
    void readingWritesNothing() throws IOException {
        assertThat(box.run("collection", "list")).isEqualTo(Outcome.success("Allskills  0 skills\n"));
        box.run("skill-tool", "listskill").ok();
        assertThat(box.home()).isEmptyDirectory();
    }

    @Test
    void keepsAMissingMemberUntilItIsBackOrRemoved() throws IOException {
        box.skill("tea", "Brews tea");
        box.skill("jam", "Makes jam");
        Path bread = link("sample/bread", "Bakes");
        box.run("collection", "create", "kitchen", "tea", "installed/bread").ok();
        Folders.delete(box.file(".myteam/tea"));
        Folders.delete(bread);

        box.run("collection", "add", "kitchen", "jam").ok();
        Outcome shown = box.run("collection", "show", "kitchen");
        assertThat(shown.ok())
                .isEqualTo("jam              Makes jam\ntea              (missing)\ninstalled/bread  (missing)\n");
        assertThat(shown.stderr()).contains("warning: tea, in the collection kitchen, is not a skill here");
        assertThat(remedies())
                .containsExactly(
                        "myteam uninstall bread",
                        "myteam collection remove kitchen tea",
                        "myteam collection remove kitchen installed/bread");

        box.skill("tea", "Brews tea");
        box.run("uninstall", "bread").ok();
        assertThat(members("kitchen")).containsExactly("tea", "jam");
        assertThat(remedies()).isEmpty();
    }

    @Test
    void keepsWhatItDoesNotKnow() throws IOException {
        box.skill("tea", "Brews tea");
        box.write(ownFile().toString(), """
                {"note": [1.50, null], "collections": {"odd": 7, "c": {"colour": "é", "members": [3, "../x"]}}}""");

        box.run("collection", "add", "c", "tea").ok();

        assertThat(Json.compact(Json.parse(Files.readString(ownFile())))).isEqualTo("""
                {"format":1,"links":{},"collections":{"c":{"colour":"é","members":[3,"../x","tea"]},"odd":7},\
                "note":[1.50,null]}""");
        assertThat(box.run("collection", "create", "odd").failed(1)).contains("\"odd\" is not an object");
        box.run("collection", "remove", "c", "../x").ok();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"collections\": {", "[]", "{\"collections\": []}", "{} {}", "{\"format\": 2}"})
    void neverOverwritesAFileItCannotRead(String text) throws IOException {
        box.skill("tea", "Brews tea");
        box.write(ownFile().toString(), text);

        assertThat(box.run("collection", "create", "c", "tea").failed(1))
                .contains(ownFile().toString());
        assertThat(box.run("install", outside("jam", "Makes jam").toString(), "--link")
                        .failed(1))
                .contains(ownFile().toString());
        assertThat(box.run("collection", "list").failed(1))
                .containsOnlyOnce(ownFile().toString());
        assertThat(box.run("collection", "show", "c").failed(1))
                .containsOnlyOnce(ownFile().toString());
        assertThat(box.run("get", "skill", "tea").stderr()).isEmpty();
        assertThat(Files.readString(ownFile())).isEqualTo(text);
    }

    @Test
    void namesTheLastGoodCopyOfABrokenFile() throws IOException {
        box.run("collection", "create", "kitchen").ok();
        String good = Files.readString(ownFile());
        Files.writeString(ownFile(), good.substring(0, 30));

        Path backup = ownFile().resolveSibling("collections.json.bak");
        assertThat(box.run("collection", "create", "other").failed(1)).contains("line 3", backup.toString());
        assertThat(backup).hasContent(good);
    }

    @Test
    void opensAndWritesTheFirstFormat() throws IOException {
        String fixture;
        try (InputStream in = getClass().getResourceAsStream("/formats/1.0/pool/collections.json")) {
            fixture = new String(in.readAllBytes(), UTF_8)
                    .replace("@ROOT@", box.root().toString());
        }
        box.skill("tea", "Brews tea");
        link("sample/jam", "Makes jam");
        box.run("collection", "create", "kitchen", "tea", "installed/jam").ok();
        box.run(
                        "collection",
                        "describe",
                        "kitchen",
                        "--tool",
                        "Kitchen skills",
                        "--cli",
                        "List {name} first",
                        "--file",
                        "KITCHEN.md")
                .ok();
        assertThat(Files.readString(ownFile())).isEqualTo(fixture);

        Files.write(ownFile(), fixture.replace("\n", "\r\n").getBytes(java.nio.charset.StandardCharsets.UTF_16));
        assertThat(box.run("collection", "show", "kitchen"))
                .isEqualTo(Outcome.success("""
                tea            Brews tea
                installed/jam  Makes jam
                tool: Kitchen skills
                cli: List {name} first
                file: %s
                """.formatted(box.file("KITCHEN.md"))));
    }

    private List<String> remedies() {
        List<String> remedies = new ArrayList<>();
        box.run(
                call -> {
                    new SkillCollections(call.team().catalog())
                            .problems()
                            .forEach(problem -> remedies.add(problem.next().orElseThrow()));
                    return 0;
                },
                "",
                Console.Terminals.NONE);
        return remedies;
    }
}
