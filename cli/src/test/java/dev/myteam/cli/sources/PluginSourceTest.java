package dev.myteam.cli.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import dev.myteam.provider.github.testing.TestSite;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Sub-agents, commands, marketplaces and requirements, from {@code add} to {@code update} and {@code remove}. */
class PluginSourceTest {
    private static final String MARKET = ".claude-plugin/marketplace.json";
    private static final String ROLE = ".myteam/kit/agents/judge/role.md";

    @RegisterExtension
    final Sandbox box = new Sandbox();

    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    private final TestRepository kit = github.create("acme/kit");

    PluginSourceTest() {
        github.environment().forEach(box::set);
    }

    @Test
    void anEditToASubAgentOrACommandSurvivesAnUpdate() throws IOException {
        kit.write("agents/judge.md", node("judge", "tools: Read", "one\n\ntwo\n\nthree"))
                .write("commands/brew.md", "one\n\ntwo\n\nthree\n")
                .commit();
        add("acme/kit").ok();
        for (String file : List.of(ROLE, ".myteam/kit/commands/brew/SKILL.md")) {
            box.write(file, box.read(file).replace("\none\n", "\nmine\n"));
        }
        kit.write("agents/judge.md", node("judge", "tools: Read", "one\n\ntwo\n\nnewer"))
                .write("commands/brew.md", "one\n\ntwo\n\nnewer\n")
                .commit();

        update();

        assertThat(box.run("get", "role", "kit/agents/judge").ok()).contains("mine\n\ntwo\n\nnewer");
        assertThat(box.run("get", "skill", "kit/commands/brew").ok()).contains("mine\n\ntwo\n\nnewer");
        assertThat(box.read(".claude/agents/judge.md")).contains("tools: Read", "mine", "newer");
        assertThat(box.read(".claude/skills/brew/SKILL.md")).contains("disable-model-invocation: true");
    }

    @Test
    void aRemoteEntryComesAtItsPinAndFollowsTheMarketplace() throws IOException {
        TestRepository other = github.create("acme/other")
                .write("p/skills/tea/SKILL.md", node("tea", "", "Pinned."))
                .write("p/agents/judge.md", node("judge", "", "Judge."))
                .commit();
        String pinned = other.head();
        other.write("p/skills/tea/SKILL.md", node("tea", "", "Later.")).commit();
        list("{'source': 'git-subdir', 'url': 'acme/other', 'path': 'p', 'sha': '" + pinned + "'}");

        assertThat(box.run("add", "acme/kit", "--list").ok()).contains("elsewhere");
        assertThat(add("acme/kit").failed(1)).contains("all lie elsewhere; name one with --skill");
        assertThat(github.requestLines()).noneMatch(line -> line.contains("other"));
        add("acme/kit", "--skill", "far").ok();
        assertThat(box.run("get", "skill", "kit/plugins/far/skills/tea").ok()).contains("Pinned.");

        box.run("remove", "kit/plugins/far/agents/judge").ok();
        list("{'source': 'git-subdir', 'url': 'acme/other', 'path': 'p', 'sha': '" + other.head() + "'}");
        update();
        assertThat(box.run("get", "skill", "kit/plugins/far/skills/tea").ok()).contains("Later.");
        assertThat(box.file(".myteam/kit/plugins/far/agents/judge")).doesNotExist();
    }

    @Test
    void anEntryWithNoCommitIsResolvedAndRestoredAtWhatWasRecorded() throws IOException {
        TestRepository other = github.create("acme/other")
                .write("skills/tea/SKILL.md", node("tea", "", "First."))
                .commit();
        list("{'source': 'github', 'repo': 'acme/other'}");
        add("acme/kit", "--skill", "far").ok();
        assertThat(box.read(".myteam/kit/.source.yml")).contains(other.head());
        other.write("skills/tea/SKILL.md", node("tea", "", "Later.")).commit();
        Folders.delete(box.file(".myteam/kit/plugins"));

        box.run("restore", "kit").ok();
        assertThat(box.read(".myteam/kit/plugins/far/skills/tea/SKILL.md")).contains("First.");
        update();
        assertThat(box.read(".myteam/kit/plugins/far/skills/tea/SKILL.md")).contains("Later.");
    }

    @Test
    void aMarketplaceThatPointsToItselfEndsWithNothingWritten() throws IOException {
        list("{'source': 'github', 'repo': 'acme/kit'}");

        assertThat(add("acme/kit", "--skill", "far").failed(1))
                .contains("the plugin far has no skills, roles or commands of its own");
        assertThat(box.project()).isEmptyDirectory();
    }

    @Test
    void anArchiveEntryMustHaveItsDigest() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("far-1.0/skills/tea/SKILL.md"));
            zip.write(node("tea", "", "Zipped.").getBytes(UTF_8));
        }
        try (TestSite site = new TestSite().put("/far.zip", bytes.toByteArray())) {
            String entry = "{'source': 'archive', 'url': '" + site.url() + "/far.zip', 'sha256': '";
            list(entry + "0".repeat(64) + "'}");
            assertThat(add("acme/kit", "--skill", "far").failed(1))
                    .contains("the plugin far cannot be fetched", "not the expected 000");
            assertThat(box.project()).isEmptyDirectory();

            list(entry + TestSite.sha256(bytes.toByteArray()).replace("sha256:", "") + "'}");
            add("acme/kit", "--skill", "far").ok();
            assertThat(box.run("get", "skill", "kit/plugins/far/skills/tea").ok())
                    .contains("Zipped.");
        }
    }

    @Test
    void whatASkillRequiresComesWithItAndRemoveSaysWhoNeedsIt() throws IOException {
        kit.write("skills/tea/SKILL.md", node("tea", "requires: [water, milk]", "Brew."))
                .write("skills/water/SKILL.md", node("water", "requires: [tea]", "Boil."))
                .write("skills/jam/SKILL.md", node("jam", "", "Stir."))
                .commit();

        assertThat(add("acme/kit", "--skill", "tea").stderr())
                .contains(
                        "skills/water comes too",
                        "skills/tea requires milk, which is not in this source",
                        "require each other");
        assertThat(box.file(".claude/skills/water/SKILL.md")).exists();
        assertThat(box.file(".myteam/kit/skills/jam")).doesNotExist();
        assertThat(box.run("validate").stdout()).contains("[requires-missing]", "[requires-cycle]");

        assertThat(box.run("remove", "kit/skills/water").stderr())
                .contains("kit/skills/water is required by kit/skills/tea");
        assertThat(Folders.names(box.file(".claude/skills"))).contains("tea").doesNotContain("water");
    }

    @Test
    void aNewRequirementArrivesWithAnUpdate() throws IOException {
        kit.write("skills/tea/SKILL.md", node("tea", "", "Brew."))
                .write("skills/water/SKILL.md", node("water", "", "Boil."))
                .commit();
        add("acme/kit", "--skill", "tea").ok();
        kit.write("skills/tea/SKILL.md", node("tea", "requires: water", "Brew."))
                .commit();

        update();

        assertThat(box.run("get", "skill", "kit/skills/water").ok()).contains("Boil.");
    }

    @Test
    void recordsTheHostAndNamesANewerTag() throws IOException {
        kit.write("skills/tea/SKILL.md", node("tea", "", "Brew.")).commit().tag("v1.0.0");
        add("acme/kit#v1.0.0").ok();
        kit.write("skills/tea/SKILL.md", node("tea", "", "Steep.")).commit().tag("v1.1.0");

        assertThat(box.read(".myteam/kit/.source.yml")).contains(github.host());
        assertThat(box.run("update", "kit", "--check").stdout()).contains("v1.1.0");
    }

    @Test
    void linksInAnAgentsFolderAreNotTakenBesideWhatTheyLeadTo() throws IOException {
        kit.write("skills/kitchen/drinks/tea/SKILL.md", node("tea", "", "Brew."))
                .write("agents/judge.md", node("judge", "skills: tea", "Judge."))
                .write("notes/jam.md", node("jam", "", "Stir."))
                .link(".gemini/skills/judge/SKILL.md", "../../../agents/judge.md")
                .link(".gemini/skills/tea/SKILL.md", "../../../tea/SKILL.md")
                .link(".gemini/skills/jam/SKILL.md", "../../../notes/jam.md")
                .commit();

        Outcome added = add("acme/kit");

        assertThat(added.stderr())
                .contains(
                        "only links to a node that is taken: .gemini/skills/judge",
                        "a link to nothing in the source: .gemini/skills/tea")
                .doesNotContain("comes too", "no usual place");
        assertThat(Folders.names(box.file(".myteam/kit/_gemini/skills"))).containsExactly("jam");

        add("acme/kit", "--role", "judge", "--as", "one").ok();
        assertThat(box.run("get", "skill", "one/skills/kitchen/drinks/tea").ok())
                .contains("Brew.");
    }

    @Test
    void disarmsGitRulesThatWouldDropTheRecord() throws IOException {
        kit.write("SKILL.md", node("kit", "", "Brew."))
                .write(".gitignore", ".source.*\n")
                .write(".gitattributes", ".source.* export-ignore\n")
                .commit();

        add("acme/kit").ok();

        assertThat(Folders.names(box.file(".myteam/kit")))
                .contains(".gitignore.fetched", ".gitattributes.fetched")
                .doesNotContain(".gitignore", ".gitattributes");
    }

    private void list(String source) {
        kit.write(MARKET, ("{'name': 'm', 'plugins': [{'name': 'far', 'source': " + source + "}]}").replace('\'', '"'))
                .commit();
    }

    private Outcome add(String... arguments) {
        return box.run(Stream.concat(Stream.of("add", "--approve", "--agent", "claude"), Stream.of(arguments))
                .toArray(String[]::new));
    }

    private void update() throws IOException {
        box.run("update", "kit").ok();
        String fingerprint = box.run("trust", "status", "--json")
                .json()
                .at("/0/pending/fingerprint")
                .asText();
        box.run("trust", "approve", "kit", "--fingerprint", fingerprint).ok();
    }

    private static String node(String name, String field, String body) {
        return ("---\nname: " + name + "\ndescription: Does it.\n" + field).strip() + "\n---\n" + body + "\n";
    }
}
