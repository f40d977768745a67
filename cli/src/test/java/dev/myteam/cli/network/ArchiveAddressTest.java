package dev.myteam.cli.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.TestRepository;
import dev.myteam.provider.github.testing.TestSite;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An archive at a web address has the checks and limits of one on disk. */
class ArchiveAddressTest extends NetworkFixture {
    @AutoClose
    private final TestSite site = new TestSite();

    private final String address = site.url() + "/kit.zip";

    @ParameterizedTest
    @ValueSource(strings = {"/kit.zip", "/latest/kit", "/kit.zip?version=latest"})
    void isAddedUpdatedAndRestoredWhateverItsTopFolderIsCalled(String path) throws IOException {
        String file = path.replaceFirst("\\?.*", "");
        site.put(file, zip("kit-1/skills/tea/SKILL.md", skill("tea", "Boil.")));
        box.run("add", site.url() + path, "--approve").ok();
        assertThat(install()).isEqualTo("kit");
        assertThat(box.run("update").ok()).contains("up to date");

        site.put(file, zip("kit-2/skills/tea/SKILL.md", skill("tea", "Steep.")));
        box.run("update").ok();
        approve();
        keepOnlyTheRecord();
        box.run("restore").ok();

        assertThat(get("skills/tea")).contains("Steep.");
    }

    @Test
    void aFolderOfATarIsTakenWithItsExecuteBitsAndLinks() throws IOException {
        TestRepository kit = TestRepository.create(box.root().resolve("kit"))
                .write("drinks/tea/SKILL.md", skill("tea", "Boil."))
                .executable("drinks/tea/run.sh", "#!/bin/sh\n")
                .link("drinks/tea/brew.md", "docs/brew.md")
                .write("drinks/tea/docs/brew.md", "Slowly.")
                .write("food/jam/SKILL.md", skill("jam", "Stir."))
                .commit();
        Path tar = box.root().resolve("kit.tar.gz");
        kit.git("archive", "--prefix=kit-1/", "-o", tar.toString(), "HEAD");
        site.put("/kit.tar.gz", Files.readAllBytes(tar));

        box.run("add", site.url() + "/kit.tar.gz//drinks", "--approve").ok();

        assertThat(box.file(".myteam/kit/drinks/tea/run.sh")).isExecutable();
        assertThat(box.read(".myteam/kit/drinks/tea/brew.md")).isEqualTo("Slowly.");
        assertThat(box.file(".myteam/kit/food")).doesNotExist();
        assertThat(box.run("update", "--force").ok()).contains("up to date");
    }

    @ParameterizedTest
    @CsvSource({
        "/acme/kit/archive/refs/heads/main.zip, kit",
        "/acme/sub/kit/-/archive/v1/kit-v1.zip, kit",
        "/acme/kit/releases/download/v1/skills.zip, kit-skills",
        "/my%20kit.zip, my-kit"
    })
    void theInstallIsNamedForWhatItHolds(String path, String name) throws IOException {
        site.put(path.replace("%20", " "), zip("skills/tea/SKILL.md", skill("tea", "Boil.")));

        box.run("add", site.url() + path, "--approve").ok();

        assertThat(install()).isEqualTo(name);
    }

    @Test
    void aLoneSubAgentFileIsARole() throws IOException {
        site.put("/raw/taster.md", skill("taster", "Sip."));

        String next = box.run("add", site.url() + "/raw/taster.md", "--approve").next();

        assertThat(next).startsWith("myteam get role taster");
        assertThat(box.run(next.substring("myteam ".length()).split(" ", -1)).ok())
                .contains("Sip.");
    }

    @Test
    void aDigestPinsIt() throws IOException {
        byte[] first = zip("tea/SKILL.md", skill("tea", "Boil."));
        site.put("/kit.zip", first);

        assertThat(refusal(address, "--ref", "sha256:" + "0".repeat(64)))
                .contains("has the SHA-256 " + TestSite.sha256(first));
        assertThat(refusal(address, "--ref", "main")).contains("has no branches or tags");
        box.run("add", address + "#sha256:" + TestSite.sha256(first), "--approve")
                .ok();
        site.put("/kit.zip", zip("tea/SKILL.md", skill("tea", "Spill.")));

        assertThat(box.run("update").failed(1)).contains("not the expected " + TestSite.sha256(first));
    }

    @Test
    void aBadOneWritesNothing() throws IOException {
        assertThat(refusal(address)).contains("the server answered 404");
        site.put("/kit.zip", "<html>Sign in</html>");
        assertThat(refusal(address)).contains(address + " is ");
        site.put("/kit.zip", zip("tea/SKILL.md", skill("tea", "Boil."), "../out.md", "Out."));
        assertThat(refusal(address)).contains("refused: '../out.md'");
        site.put("/kit.zip", zip("tea/SKILL.md", skill("tea", "Boil."), "tea/zeros", "0".repeat(2 << 20)));
        box.set("MYTEAM_MAX_INSTALL_MB", "1");
        assertThat(refusal(address)).contains("past the limit of 1 MiB");
        site.put("/kit.zip", new byte[2 << 20]);
        assertThat(refusal(address)).contains("past the limit of 1 MiB");
    }

    @Test
    void aLoneSkillFileIsASkill() throws IOException {
        site.put("/drinks/tea/SKILL.md", skill("tea", "Boil."));

        box.run("add", site.url() + "/drinks/tea/SKILL.md", "--approve").ok();

        assertThat(install()).isEqualTo("tea");
        assertThat(get("")).contains("Boil.");
        assertThat(box.run("update").ok()).contains("up to date");
    }

    @Test
    void aPageThatShowsASkillIsNotTakenForIt() throws IOException {
        site.put("/tea/SKILL.md", "\n<!DOCTYPE html><title>tea</title>");

        assertThat(refusal(site.url() + "/tea/SKILL.md")).contains("is a web page, not the file");
    }

    @Test
    void aTokenInTheQueryIsNeitherPrintedNorRecorded() throws IOException {
        site.put("/kit.zip", zip("tea/SKILL.md", skill("tea", "Boil.")));

        Outcome added =
                box.run("add", address + "?private_token=hunter2&sha=main&X-Amz-Signature=hunter2", "--approve");

        assertThat(added.ok() + added.stderr()).doesNotContain("hunter2");
        assertThat(box.read(".myteam/" + install() + "/.source.yml"))
                .contains(address + "?sha=main")
                .doesNotContain("hunter2");
    }

    @Test
    void whatOtherSystemsPutInAnArchiveDoesNoHarm() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes, Charset.forName("IBM437"))) {
            for (String name : List.of(
                    "._kit-1",
                    ".DS_Store",
                    "kit-1/./tea/SKILL.md",
                    "kit-1/tea/._SKILL.md",
                    "kit-1//tea/crème.md",
                    "kit-1/tea/a\\b.md")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(skill("tea", "Boil.").getBytes(UTF_8));
            }
        }
        site.put("/kit.zip", bytes.toByteArray());

        assertThat(box.run("add", address, "--approve").stderr())
                .contains("b.md' is left out, because its name has a backslash");
        assertThat(Folders.names(box.file(".myteam/kit/tea"))).containsExactly("SKILL.md", "crème.md");
    }
}
