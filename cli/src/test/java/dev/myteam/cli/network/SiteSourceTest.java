package dev.myteam.cli.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestAuthority;
import dev.myteam.provider.github.testing.TestSite;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A site's index, through {@code add}, {@code update} and {@code restore}. */
class SiteSourceTest extends NetworkFixture {
    private final TestAuthority authority = new TestAuthority();

    @AutoClose
    private final TestSite site = new TestSite(authority);

    @BeforeEach
    void trustTheSite() throws IOException {
        box.set("SSL_CERT_FILE", authority.writeTo(box.root())).set("GH_TOKEN", "for-github");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void skillsAreAddedUpdatedAndRestored(String version) throws IOException {
        publish(version, "Boil.");
        assertThat(box.run("add", site.url(), "--list").ok()).contains("tea", "jam");
        box.run("add", site.url()).ok();
        approve();
        assertThat(get("tea")).contains("Boil.");
        assertThat(box.read(".myteam/" + install() + "/jam/notes/pans.md")).isEqualTo("Copper.");
        assertThat(box.run("update").ok()).contains("up to date");

        publish(version, "Steep.");
        box.run("update").ok();
        assertThat(get("tea")).contains("Boil.");
        approve();
        keepOnlyTheRecord();
        box.run("restore").ok();

        assertThat(get("tea")).contains("Steep.");
        assertThat(site.requests())
                .extracting(GitHubStandIn.Request::authorization)
                .containsOnlyNulls();
    }

    @Test
    void anIndexAtAnAddressOfItsOwnIsNamedForItsFolder() throws IOException {
        site.put("/kitchen/index.json", "{\"skills\": [{\"name\": \"tea\", \"files\": [\"SKILL.md\"]}]}")
                .put("/kitchen/tea/SKILL.md", skill("tea", "Boil."));

        box.run("add", site.url() + "/kitchen/index.json", "--approve").ok();

        assertThat(box.read(".myteam/kitchen/tea/SKILL.md")).contains("Boil.");
    }

    @Test
    void whatTheSiteHasChangedIsRestoredOnlyAfterAReview() throws IOException {
        publish("0.2.0", "Boil.");
        box.run("add", site.url(), "--approve").ok();
        keepOnlyTheRecord();
        publish("0.2.0", "Spill.");

        box.run("restore");

        assertThat(box.file(".myteam/" + install() + "/tea/SKILL.md")).doesNotExist();
        approve();
        assertThat(get("tea")).contains("Spill.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/tea.md", "/jam.zip"})
    void aWrongDigestStopsOnlyThoseWhoWantThatSkill(String file) throws IOException {
        publish("0.2.0", "Boil.");
        site.put(file, "Changed.");
        String other = file.contains("tea") ? "jam" : "tea";

        assertThat(refusal(site.url())).contains("refused: " + site.url() + file + " has the SHA-256 ");
        box.run("add", site.url(), "--skill", other, "--approve").ok();
        assertThat(get(other)).isNotEmpty();
        box.run("update").ok();
        box.run("install", site.url(), "--skill", other).ok();
    }

    @Test
    void anUpdateWithAWrongDigestKeepsTheApprovedVersion() throws IOException {
        publish("0.2.0", "Boil.");
        box.run("add", site.url(), "--approve").ok();
        site.put("/jam.zip", zip("SKILL.md", skill("jam", "Burn.")));

        assertThat(box.run("update").failed(1)).contains("/jam.zip has the SHA-256 ");

        assertThat(status().hasNonNull("pending")).isFalse();
        assertThat(get("jam")).contains("Stir.");
    }

    @Test
    void anIndexOf100000EntriesCostsOneRequest() throws IOException {
        site.index(Collections.nCopies(100_000, site.skill("tea", "/tea.md", new byte[1])));

        assertThat(refusal(site.url())).contains("is past the limit of 2,000 skills and 4 MiB");
        assertThat(site.requests()).hasSize(1);
    }

    @Test
    void nothingIsDownloadedTwice() throws IOException {
        publish("0.2.0", "Boil.");

        box.run("add", site.url(), "--approve").ok();

        assertThat(site.requests()).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void anEntryThatCannotBeUsedIsNamed() throws IOException {
        Map<String, String> jam = site.skill("jam", "/jam.md", new byte[1]);
        jam.put("url", box.write("../jam.md", skill("jam", "Local.")).toUri().toString());
        site.index(
                List.of(jam, site.skill("tea", "/tea.md", skill("tea", "Boil.").getBytes(UTF_8))));

        assertThat(refusal(site.url(), "--skill", "jam"))
                .contains("'jam' is left out, because its url is not an https address");
        assertThat(box.run("add", site.url(), "--list").stderr()).contains("'jam' is left out");
        assertThat(box.run("add", site.url(), "--approve").stderr()).contains("'jam' is left out");
        assertThat(get("tea")).contains("Boil.");
    }

    @Test
    void aPasswordInTheAddressIsUsedAndNeverRecorded() throws IOException {
        publish("0.2.0", "Boil.");
        site.protect("hunter2");

        Outcome added = box.run("add", site.url().replace("//", "//me:hunter2@"), "--approve");

        assertThat(added.ok() + added.stderr() + box.read(".myteam/" + install() + "/.source.yml"))
                .doesNotContain("hunter2");
        assertThat(box.run("update").failed(1)).contains("git's credential helper");
    }

    @Test
    void installAndDownloadTakeASiteToo() throws IOException {
        publish("0.2.0", "Boil.");
        box.run("init").ok();

        box.run("install", site.url(), "--approve").ok();
        box.run("download", "jam", "--repo", site.url(), "--approve").ok();

        assertThat(box.run("get", "skill", "installed/tea").ok()).contains("Boil.");
        assertThat(box.run("get", "skill", "jam").ok()).contains("Stir.");
    }

    private void publish(String version, String tea) throws IOException {
        if (version.equals("0.2.0")) {
            site.index(List.of(
                    site.skill("tea", "/tea.md", skill("tea", tea).getBytes(UTF_8)),
                    site.skill("jam", "/jam.zip", zip("SKILL.md", skill("jam", "Stir."), "notes/pans.md", "Copper."))));
            return;
        }
        site.put("/.well-known/skills/index.json", """
                {"skills": [{"name": "tea", "files": ["SKILL.md"]}, {"name": "jam", "files": ["SKILL.md", "notes/pans.md"]}]}
                """)
                .put("/.well-known/skills/tea/SKILL.md", skill("tea", tea))
                .put("/.well-known/skills/jam/SKILL.md", skill("jam", "Stir."))
                .put("/.well-known/skills/jam/notes/pans.md", "Copper.");
    }
}
