package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.myteam.provider.github.testing.Answers;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestAuthority;
import dev.myteam.provider.github.testing.TestRepository;
import dev.myteam.provider.github.testing.TestSite;
import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A site's index. Archives are opened by the runtime, so they are tested end to end. */
class SiteTest {
    private static final byte[] TEA = "Brew.".getBytes(UTF_8);

    @AutoClose
    private final TestSite site = new TestSite();

    @TempDir
    private Path home;

    private SourceDriver sources;

    @BeforeEach
    void isolate() {
        sources = new SourceDriver(Map.of(
                "PATH",
                System.getenv("PATH"),
                "HOME",
                home.toString(),
                "GH_TOKEN",
                "public",
                "GIT_CONFIG_NOSYSTEM",
                "1"));
    }

    @Test
    void findsTheIndexFromTheSiteAPageOrItsOwnAddress() throws IOException {
        site.index(List.of(site.skill("tea", "/files/tea.md", TEA)))
                .put("/docs/.well-known/agent-skills/index.json", "<html>Any page</html>");

        for (String path : List.of("", "/", "/docs", "/.well-known/agent-skills", TestSite.INDEX)) {
            assertThat(sources.fetch(site.url() + path, null, "")).isEqualTo(Map.of("tea/SKILL.md", "Brew."));
        }
        assertThat(site.requests())
                .extracting(GitHubStandIn.Request::authorization)
                .containsOnlyNulls();
    }

    @Test
    void readsTheOlderVersionHoweverItWasSaved() throws IOException {
        String index =
                "\uFEFF{\"skills\":[{\"name\":\"tea\",\r\n\"files\":[\"SKILL.md\",\"notes/a #1.md\"]}, {\"name\":\"jam\",\"files\":[\"SKILL.md\",\"../x\"]}]}";
        site.put("/docs/.well-known/skills/tea/SKILL.md", TEA)
                .put("/docs/.well-known/skills/tea/notes/a #1.md", "Note.");

        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
            site.put("/docs/.well-known/skills/index.json", index.getBytes(charset));
            assertThat(sources.fetch(site.url() + "/docs", null, ""))
                    .isEqualTo(Map.of("tea/SKILL.md", "Brew.", "tea/notes/a #1.md", "Note."));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        url    | file:///srv/jam.md | jam     | its url is not an https address
        type   | command            | jam     | its type is neither skill-md nor archive
        digest | md5:1              | jam     | it has no SHA-256 digest
        name   | ../jam             | entry 2 | its name cannot be a folder's
        name   | tea                | tea     | the index has an earlier entry of that name
        """)
    void anUnusableEntryIsNamedAndStopsNoOther(String key, String value, String path, String reason)
            throws IOException {
        Map<String, String> jam = site.skill("jam", "/jam.md", TEA);
        jam.put(key, value);
        site.index(List.of(site.skill("tea", "/tea.md", TEA), jam));

        try (Snapshot snapshot = sources.open(site.url(), null)) {
            assertThat(snapshot.entries("")).extracting(Snapshot.Entry::path).containsExactly("tea/SKILL.md");
            assertThat(snapshot.omissions("")).containsExactly(new Snapshot.Omission(path, reason));
        }
        assertThat(site.requests()).hasSize(1);
    }

    @Test
    void aWrongDigestIsRefused() {
        site.index(List.of(site.skill("tea", "/tea.md", TEA))).put("/tea.md", "Spill.");

        failure(site.url())
                .withMessageStartingWith("refused: " + site.url() + "/tea.md has the SHA-256 ")
                .withMessageContaining("not the expected " + TestSite.sha256(TEA));
    }

    @ParameterizedTest
    @ValueSource(ints = {2001, 100_000})
    void aHugeIndexIsRefusedBeforeAnySkillIsFetched(int entries) {
        site.index(Collections.nCopies(entries, site.skill("tea", "/tea.md", TEA)));

        failure(site.url()).withMessageContaining("is past the limit of 2,000 skills and 4 MiB");
        assertThat(site.requests()).hasSize(1);
    }

    @Test
    void saysWhatIsWrongWithAnAddress() {
        failure(site.url()).withMessageContaining("has no index of skills at .well-known/agent-skills/index.json");
        failure(site.url() + "/acme/kit")
                .withMessageStartingWith("git could not fetch ")
                .withMessageEndingWith("It is not a site with an index of skills either");
        site.put(TestSite.INDEX, "{\"$schema\":\"later\",\"skills\":[]}");
        failure(site.url()).withMessageContaining("has a $schema that this myteam does not know");
        site.put(TestSite.INDEX, "{\"skills\":[");
        failure(site.url()).withMessageContaining("is not valid JSON");
        site.put(TestSite.INDEX, Answers.redirect(302, "file:///srv/index.json"));
        failure(site.url()).withMessageContaining("not safe to follow");
    }

    @Test
    void credentialsComeFromTheAddressOrFromGitAndStayWithTheirHost() throws IOException {
        try (var store = new TestSite()) {
            Map<String, String> jam = store.skill("jam", "/jam.md", TEA);
            jam.put("url", store.url() + "/jam.md");
            site.index(List.of(jam, site.skill("tea", "/tea.md", TEA)))
                    .put("/tea.md", Answers.redirect(302, store.url() + "/jam.md"))
                    .protect("hunter2");
            String withPassword = site.url().replace("//", "//me:hunter2@");

            failure(site.url()).withMessageContaining("answered 401. Store a user and token");
            failure(withPassword.replace("me:", "you:")).withMessageNotContaining("hunter2");
            assertThat(sources.fetch(withPassword, null, "")).hasSize(2);
            Files.writeString(home.resolve(".gitconfig"), "[credential]\nhelper = store\n");
            Files.writeString(home.resolve(".git-credentials"), withPassword + "\n");
            assertThat(sources.fetch(site.url(), null, "")).hasSize(2);
            assertThat(store.requests())
                    .hasSize(4)
                    .extracting(GitHubStandIn.Request::authorization)
                    .containsOnlyNulls();
        }
    }

    @Test
    void anHttpsIndexCannotNameAPlainAddress() throws IOException {
        var authority = new TestAuthority();
        try (var secure = new TestSite(authority)) {
            Map<String, String> jam = site.skill("jam", "/jam.md", TEA);
            jam.put("url", site.url() + "/jam.md");
            secure.index(List.of(jam, secure.skill("tea", "/tea.md", TEA)));

            assertThat(sources.with("SSL_CERT_FILE", authority.writeTo(home)).fetch(secure.url(), null, ""))
                    .containsOnlyKeys("tea/SKILL.md");
            assertThat(site.requests()).isEmpty();
        }
    }

    @Test
    void anUpdateNeverMovesToAnotherIndexOrFromGitToASite() {
        site.index(List.of(site.skill("tea", "/tea.md", TEA)));

        assertThatIOException()
                .isThrownBy(() -> sources.recorded(site.url() + "/docs/").open(site.url() + "/docs", null))
                .withMessageContaining("has no index");
        assertThatIOException()
                .isThrownBy(() -> sources.open(site.url() + "/docs", "main"))
                .withMessageStartingWith("git could not fetch");
    }

    @Test
    void aRepositoryNeedNotEndInGit() throws IOException {
        TestRepository kit =
                TestRepository.create(home.resolve("kit")).write("a.md", "1").commit();
        kit.git("update-server-info");
        site.serve(
                Files.move(kit.folder().resolve(".git"), home.resolve("served")).getParent());

        assertThat(sources.fetch(site.url() + "/served", null, "")).isEqualTo(Map.of("a.md", "1"));
    }

    @Test
    void aPageThatFitsAnyPathIsNotTakenForASkill() {
        site.put("/.well-known/skills/index.json", "{\"skills\":[{\"name\":\"tea\",\"files\":[\"SKILL.md\"]}]}")
                .put("/.well-known/skills/tea/SKILL.md", "<!doctype html><title>Docs</title>")
                .put("/other.json", "<html>");

        failure(site.url()).withMessageContaining("/tea/SKILL.md is a web page, not the file");
        failure(site.url() + "/other.json").withMessageContaining("is not JSON with a list of skills");
    }

    private ThrowableAssertAlternative<IOException> failure(String address) {
        return assertThatIOException().isThrownBy(() -> sources.fetch(address, null, ""));
    }
}
