package dev.myteam.cli.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.trust.Digests;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A project that the npm package "skills" set up, laid out as its release 1.7.4 does it. */
class LockFileTest {
    private static final String COPY = ".agents/skills/tea/SKILL.md";
    private static final String TEA = ".myteam/kit/skills/tea/SKILL.md";
    private static final String LINES = "one\n\ntwo\n\nthree\n";

    @RegisterExtension
    final Sandbox box = new Sandbox();

    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    private final TestRepository kit = github.create("acme/kit");
    private final Map<String, Object> entries = new TreeMap<>();

    @BeforeEach
    void setUpWithTheOtherTool() throws IOException {
        github.environment().forEach(box::set);
        kit.write("skills/unchosen/SKILL.md", skill("unchosen", LINES));
        install(kit, "acme/kit", "tea");
        install(kit, "acme/kit", "jam");
    }

    @Test
    void movesOverWithAnEditAndThenUpdates() throws IOException {
        box.write(COPY, skill("tea", LINES.replace("one", "mine")));
        box.write(".agents/skills/tea/.env", "TOKEN=secret\n");
        kit.write("skills/jam/SKILL.md", skill("jam", "Newer.\n")).commit();

        Outcome fetched = box.run("add", "skills-lock.json");
        assertThat(fetched.stderr())
                .contains(".agents/skills/tea was edited", "only in the backup: .env")
                .doesNotContain("jam was");
        assertThat(box.file(".agents/skills/tea")).isDirectory();
        assertThat(box.run("trust", "show", "kit", "--text").ok())
                .contains("mine")
                .doesNotContain("secret");
        String approved = approve().ok();

        assertThat(box.read(TEA)).contains("mine");
        assertThat(box.read(".claude/skills/jam/SKILL.md")).contains("Newer.");
        assertThat(box.file(".myteam/kit/skills/unchosen")).doesNotExist();
        for (String folder : List.of(".agents/skills", ".claude/skills")) {
            assertThat(Folders.names(box.file(folder))).containsExactly("builtins", "jam", "tea");
            assertThat(box.file(folder + "/tea/SKILL.md").toRealPath())
                    .isEqualTo(box.file(TEA).toRealPath());
        }
        Path backup = Path.of(approved.lines()
                .filter(line -> line.startsWith("A backup"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".* is in ", ""));
        assertThat(backup.resolve("agents/tea/.env")).hasContent("TOKEN=secret");

        kit.write("skills/tea/SKILL.md", skill("tea", LINES.replace("three", "newer")))
                .commit();
        box.run("update").ok();
        approve().ok();
        assertThat(box.read(COPY)).contains("mine\n\ntwo\n\nnewer");
        assertThat(box.run("add", "skills-lock.json"))
                .satisfies(
                        again -> assertThat(again.ok()).contains("already has"),
                        again -> assertThat(again.stderr()).isEmpty());
    }

    @Test
    void anEditMadeWhileItWaitsIsNotDropped() throws IOException {
        box.run("add", "skills-lock.json").ok();
        box.write(COPY, skill("tea", "Late.\n"));

        Outcome refused = approve();

        assertThat(refused.failed(1)).contains(".agents/skills/tea has changed since it was read");
        assertThat(refused.next()).isEqualTo("myteam add skills-lock.json");
        box.run("add", "skills-lock.json", "--approve").ok();
        assertThat(box.read(TEA)).contains("Late.");
    }

    @Test
    void aPendingMoveOutlivesAnUpdateAnotherAddAndARemoval() throws IOException {
        box.write(COPY, skill("tea", "Mine.\n"));
        box.run("add", "skills-lock.json").ok();
        kit.write("README.md", "Newer.").commit();

        box.run("update", "kit").ok();
        box.run("add", "acme/kit", "--skill", "unchosen").ok();
        box.run("remove", "kit/skills/jam").ok();
        approve().ok();

        assertThat(box.read(TEA)).contains("Mine.");
        assertThat(box.file(".agents/skills/tea")).isSymbolicLink();
        assertThat(Files.isSymbolicLink(box.file(".agents/skills/jam"))).isFalse();
        assertThat(box.file(".claude/skills/jam/SKILL.md")).exists();
    }

    @Test
    void aCopyOfWhatIsInstalledGoesUnlessItWasEdited() throws IOException {
        box.run("add", "acme/kit", "--approve", "--agent", "codex");
        box.write(COPY, skill("tea", "Mine.\n"));

        assertThat(box.run("add", "skills-lock.json").stderr())
                .contains(".agents/skills/tea is left as it is", "a backup is in");

        assertThat(box.read(COPY)).contains("Mine.");
        assertThat(Folders.names(box.file(".agents/skills")))
                .filteredOn(name -> name.contains("jam"))
                .hasSize(1);
    }

    @Test
    void twoSourcesOfOneNameBothArrive() throws IOException {
        install(github.create("other/kit"), "other/kit", "toast");

        box.run("add", "skills-lock.json", "--approve").ok();

        assertThat(box.file(TEA)).exists();
        assertThat(box.file(".myteam/other-kit/skills/toast/SKILL.md")).exists();
    }

    @Test
    void aSkillThatMovedIsFoundAndOneThatIsGoneKeepsItsCopy() throws IOException {
        kit.delete("skills/tea")
                .delete("skills/jam")
                .write("skills/hot/tea/SKILL.md", skill("tea", LINES))
                .commit();

        assertThat(box.run("add", "skills-lock.json", "--approve").failed(1))
                .contains("jam is not moved: it is no longer in acme/kit");

        assertThat(box.file(".myteam/kit/skills/hot/tea/SKILL.md")).exists();
        assertThat(box.file(".agents/skills/jam/SKILL.md")).exists();
    }

    @ParameterizedTest
    @CsvSource({
        "local, ../elsewhere, is outside the project",
        "local, ./out, is outside the project",
        "git, file:///srv/kit.git, may not name a file: address",
        "git, acme/kit, has no web or ssh address",
        "node_modules, ../../x, is outside the project",
        "github, acme/missing, not found"
    })
    void oneBadEntryDoesNotStopTheOthers(String type, String source, String why) throws IOException {
        box.write("../elsewhere/odd/SKILL.md", skill("odd", LINES));
        Files.createSymbolicLink(box.file("out"), Path.of("../elsewhere"));
        lock("odd", Map.of("source", source, "sourceType", type));

        assertThat(box.run("add", "skills-lock.json", "--approve").failed(1)).contains("odd is not moved: ", why);

        assertThat(box.file(TEA)).exists();
    }

    @Test
    void takesALocalFolderAndAnNpmPackageFromAnywhereInTheProject() throws IOException {
        box.write("own/toast/SKILL.md", skill("toast", LINES));
        box.write("node_modules/@acme/oven/skills/bake/SKILL.md", skill("bake", LINES));
        lock("toast", Map.of("source", "./own", "sourceType", "local"));
        lock("bake", Map.of("source", "@acme/oven", "sourceType", "node_modules", "skillPath", "skills/bake/SKILL.md"));
        box.run("init").ok();

        box.cd("own").run("add", "../skills-lock.json", "--approve").ok();

        assertThat(box.cd(".").read(".myteam/own/.source.yml")).contains("./own");
        assertThat(box.file(".myteam/oven/skills/bake/SKILL.md")).exists();
    }

    @Test
    void listsAndNarrowsWithoutFetchingTheRest() throws IOException {
        assertThat(box.run("add", "skills-lock.json", "--list").ok()).contains("acme/kit//skills/tea", "2 skills");
        assertThat(github.requestLines()).isEmpty();

        box.run("add", "skills-lock.json", "--skill", "tea", "--approve").ok();

        assertThat(box.file(".myteam/kit/skills/jam")).doesNotExist();
        assertThat(box.file(".claude/skills/jam/SKILL.md")).exists();
    }

    @Test
    void movesTheUsersOwnSkillsToThePool() throws IOException {
        Path copy = box.write(box.home().resolve(COPY).toString(), skill("tea", "Mine.\n"));
        box.write(
                box.home().resolve(".agents/.skill-lock.json").toString(),
                Json.compact(Map.of(
                        "version",
                        3,
                        "skills",
                        Map.of(
                                "tea",
                                Map.of(
                                        "source",
                                        "acme/kit",
                                        "sourceType",
                                        "github",
                                        "skillFolderHash",
                                        kit.git("rev-parse", "HEAD:skills/tea"))))));

        box.run("add", "~/.agents/.skill-lock.json", "--global", "--approve").ok();

        assertThat(box.run("get", "skill", "installed/kit/skills/tea").ok()).contains("Mine.");
        assertThat(copy).content().contains("Mine.");
        assertThat(Folders.names(box.home().resolve(".agents/skills"))).containsExactly("tea");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{|is not valid JSON",
                "[]|has no \"skills\" object",
                "{\"version\":9,\"skills\":{}}|has a version that",
                "{\"skills\":{}}|lists no skill"
            })
    void aFileThatIsNoLockFileIsRefused(String text, String why) throws IOException {
        box.write("skills-lock.json", text);

        assertThat(box.run("add", "skills-lock.json").failed(1)).contains("skills-lock.json " + why);
        assertThat(box.file(".myteam")).doesNotExist();
    }

    private void install(TestRepository repository, String source, String name) throws IOException {
        String text = skill(name, LINES);
        String path = "skills/" + name + "/SKILL.md";
        repository
                .write(path, text)
                .write("skills/" + name + "/metadata.json", "{}")
                .commit();
        box.write(".agents/" + path, text);
        Files.createDirectories(box.file(".claude/skills"));
        Files.createSymbolicLink(box.file(".claude/skills/" + name), Path.of("../../.agents/skills/" + name));
        String hash = Digests.exact(("metadata.json{}SKILL.md" + text).getBytes(UTF_8));
        lock(name, Map.of("source", source, "sourceType", "github", "skillPath", path, "computedHash", hash));
    }

    private void lock(String name, Map<String, String> entry) throws IOException {
        entries.put(name, entry);
        box.write("skills-lock.json", Json.indented(Map.of("version", 1, "skills", entries)));
    }

    private Outcome approve() throws IOException {
        JsonNode row = box.run("trust", "status", "--json").json().get(0);
        String fingerprint = (row.hasNonNull("pending") ? row.get("pending") : row)
                .get("fingerprint")
                .asText();
        return box.run("trust", "approve", "kit", "--fingerprint", fingerprint);
    }

    private static String skill(String name, String body) {
        return "---\nname: " + name + "\ndescription: Makes " + name + ".\n---\n" + body;
    }
}
