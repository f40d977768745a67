package dev.myteam.cli.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The index saves time and nothing else: whatever happens to it or to the team, the next answer is right. */
class SearchIndexIT {
    private static final String NOTHING = "No role or skill has those words.\nnext: myteam tree --all\n";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void writeTeam() throws IOException {
        sandbox.set("XDG_CACHE_HOME", sandbox.file("cache").toString());
        sandbox.skill("tea", "Brews oolong");
        sandbox.write(".myteam/tea/references/pots.md", "");
    }

    @Test
    void aSecondSearchLeavesTheIndexAlone() throws Exception {
        launchSearch();
        launchSearch();
        FileTime written = Files.getLastModifiedTime(index());

        assertThat(sandbox.launch("search", "oolong").ok()).isEqualTo("myteam get skill tea\n  Brews oolong\n");
        assertThat(Files.getLastModifiedTime(index())).isEqualTo(written);
    }

    @Test
    void seesAnEditThatKeepsSizeAndTime() throws Exception {
        settle();
        Path file = sandbox.file(".myteam/tea/SKILL.md");
        FileTime time = Files.getLastModifiedTime(file);

        Files.writeString(file, Files.readString(file).replace("oolong", "sencha"));
        Files.setLastModifiedTime(file, time);

        assertThat(search("sencha")).startsWith("myteam get skill tea\n");
        assertThat(search("oolong")).isEqualTo(NOTHING);
    }

    @Test
    void seesNodesComeMoveAndGo() throws Exception {
        Files.createSymbolicLink(sandbox.file(".myteam/linked"), sandbox.file("outside"));
        settle();
        sandbox.write("outside/SKILL.md", "Whisk matcha.");
        assertThat(search("matcha")).isEqualTo("myteam get skill linked\n");

        settle();
        sandbox.write(".myteam/tea/references/SKILL.md", "Steam sencha.");
        assertThat(search("sencha")).isEqualTo("myteam get skill tea/references\n");

        settle();
        Files.move(sandbox.file(".myteam/tea"), sandbox.file(".myteam/cha"));
        assertThat(search("sencha")).isEqualTo("myteam get skill cha/references\n");

        settle();
        Folders.delete(sandbox.file(".myteam/cha"));
        assertThat(search("sencha")).isEqualTo(NOTHING);
    }

    @Test
    void holdsOnlyWhatIsApproved() throws Exception {
        sandbox.write("source/jam/SKILL.md", "Stir zqxjv.");
        sandbox.write("source/pie/SKILL.md", "Bake.");
        sandbox.run("download", ".", "kit", "--repo", "./source").ok();
        settle();
        assertThat(search("zqxjv")).isEqualTo(NOTHING);
        assertThat(search("jam")).isEqualTo("myteam get skill kit/jam\n  (unverified)\n");

        String fingerprint = sandbox.run("trust", "status", "--json")
                .json()
                .findValuesAsText("fingerprint")
                .get(0);
        sandbox.run("trust", "approve", "kit", "--fingerprint", fingerprint, "--basis", "Read it")
                .ok();
        assertThat(search("zqxjv")).isEqualTo("myteam get skill kit/jam\n");
        assertThat(storedWords()).contains("qxjv");

        settle();
        sandbox.write(".myteam/kit/pie/SKILL.md", "Bake wvkqz.");
        assertThat(search("zqxjv wvkqz")).isEqualTo(NOTHING);
        assertThat(storedWords()).doesNotContain("qxjv", "vkqz");
    }

    @Test
    void findsWhatAddFetchedOnlyOnceItIsApproved() throws Exception {
        sandbox.write("source/jam/SKILL.md", "---\nname: jam\ndescription: Stirs zqxjv\n---\nStir.");
        sandbox.run("add", "./source", "--as", "kit").ok();
        settle();
        assertThat(search("zqxjv")).isEqualTo(NOTHING);
        assertThat(storedWords()).doesNotContain("qxjv");

        String fingerprint = sandbox.run("trust", "status", "--json")
                .json()
                .findValuesAsText("fingerprint")
                .get(0);
        sandbox.run("trust", "approve", "kit", "--fingerprint", fingerprint).ok();
        assertThat(search("zqxjv")).contains("Stirs zqxjv");

        settle();
        sandbox.run("remove", "kit").ok();
        assertThat(search("zqxjv")).isEqualTo(NOTHING);
        assertThat(storedWords()).doesNotContain("qxjv");
    }

    @Test
    void namesAnUnreadableNodeEachTime() throws Exception {
        sandbox.write(".myteam/huge/SKILL.md", new byte[(8 << 20) + 1]);
        settle();

        assertThat(sandbox.run("search", "oolong").stderr()).contains(".myteam/huge/SKILL.md", "8 MiB");
    }

    @Test
    void survivesDamageAndACacheThatCannotBeWritten() throws Exception {
        settle();
        Outcome expected = sandbox.launch("search", "oolong");
        byte[] whole = Files.readAllBytes(index());
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;

        for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length / 2), new byte[0])) {
            Files.write(index(), damaged);
            assertThat(sandbox.launch("search", "oolong")).isEqualTo(expected);
            assertThat(Files.readAllBytes(index())).isNotEqualTo(damaged);
        }
        Folders.delete(sandbox.file("cache/myteam/search"));
        sandbox.write("cache/myteam/search", "a file");
        assertThat(sandbox.launch("search", "oolong")).isEqualTo(expected);
    }

    @Test
    void severalSearchesMayWriteAtOnce() {
        assertThat(IntStream.range(0, 3)
                        .mapToObj(i ->
                                CompletableFuture.supplyAsync(this::launchSearch, task -> new Thread(task).start()))
                        .toList())
                .allSatisfy(search -> assertThat(search.join()).isEqualTo("myteam get skill tea\n  Brews oolong\n"));
    }

    private String launchSearch() {
        try {
            return sandbox.launch("search", "oolong").ok();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    /** An index is trusted only once its files are older than a tick of the file system's clock. */
    private void settle() throws InterruptedException {
        search("anything");
        Thread.sleep(60);
        search("anything");
    }

    private String search(String words) {
        return sandbox.run("search", words).ok();
    }

    private Path index() throws IOException {
        Path folder = sandbox.file("cache/myteam/search");
        assertThat(Folders.names(folder)).hasSize(1);
        return folder.resolve(Folders.names(folder).get(0));
    }

    private String storedWords() throws IOException {
        return Files.readString(index(), StandardCharsets.ISO_8859_1);
    }
}
