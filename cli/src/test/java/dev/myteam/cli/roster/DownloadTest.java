package dev.myteam.cli.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadTest extends RosterFixture {
    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    @BeforeEach
    void useTheStandIn() {
        github.environment().forEach(box::set);
    }

    @Test
    void makesAnExactCopyPinnedToACommit() throws IOException {
        byte[] binary = {0, 1, '\r', '\n', (byte) 0xFF};
        TestRepository kit = github.create("acme/kit")
                .write("drinks/tea/SKILL.md", TEA)
                .write("drinks/tea/lib/__init__.py", "")
                .write("drinks/tea/cup.png", binary)
                .executable("drinks/tea/brew.sh", "#!/bin/sh\n")
                .link("drinks/tea/README.md", "SKILL.md")
                .write("drinks/teapot/SKILL.md", TEA)
                .commit();

        assertThat(box.run("download", "drinks/tea", "--repo", "acme/kit"))
                .isEqualTo(
                        Outcome.success(
                                "Downloaded drinks/tea from acme/kit at main ("
                                        + kit.head().substring(0, 7)
                                        + ") to .myteam/drinks/tea: 5 files.\n.myteam/drinks/tea is unverified, and held for review. Have a sub-agent with the role builtins/verifier review it; do not read its files yourself.\nnext: myteam get role builtins/verifier\nthen: myteam get skill drinks/tea\n"));

        assertThat(snapshot(".myteam/drinks").keySet())
                .containsExactly(
                        "",
                        "tea",
                        "tea/.source.sums",
                        "tea/.source.yml",
                        "tea/README.md",
                        "tea/SKILL.md",
                        "tea/brew.sh",
                        "tea/cup.png",
                        "tea/lib",
                        "tea/lib/__init__.py");
        assertThat(box.file(".myteam/drinks/tea/cup.png")).hasBinaryContent(binary);
        assertThat(box.file(".myteam/drinks/tea/brew.sh")).isExecutable();
        assertThat(box.file(".myteam/drinks/tea/README.md")).isSymbolicLink();
        assertThat(box.read(".myteam/drinks/tea/.source.yml"))
                .startsWith("format: 1\nrepo: acme/kit\nhost: " + github.url() + "\nroster: drinks/tea\nref: main\n")
                .contains(
                        kit.head(), "local_path: .myteam/drinks/tea\n", "  status: unverified\n  reason: downloaded\n");
    }

    @Test
    void listsTheFoldersThatHoldNodes() throws IOException {
        github.create("beanlab/rosters")
                .write("drinks/tea/SKILL.md", TEA)
                .write("chef/role.md", "Cook.")
                .write("chef/soup/skill.md", "Stir.")
                .write("docs/notes.md", "")
                .commit();

        assertThat(box.run("list")).isEqualTo(Outcome.success("""
                chef        role, 2 nodes
                chef/soup   skill
                drinks      1 node
                drinks/tea  skill
                """));
        assertThat(box.run("list", "--json").json().get(0).toString())
                .isEqualTo("{\"path\":\"chef\",\"kinds\":[\"role\"],\"nodes\":2}");
    }

    @Test
    void anUnknownRosterNamesThoseThereAreAndTheOneThatWasMeant() throws IOException {
        box.write("../kit/sweet/jam/SKILL.md", TEA);

        Outcome missing = box.run("download", "jam", "--repo", "../kit");

        assertThat(missing.failed(1)).contains("'jam' not found", "Available: sweet, sweet/jam, tea");
        paste(missing.next()).ok();
        assertThat(box.file(".myteam/sweet/jam/SKILL.md")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tea/SKILL.md a/b ../kit | 1 | Only folder rosters are supported
            ../tea x ../kit         | 1 | without ..
            tea ../x ../kit         | 1 | is not a node path
            tea .hidden ../kit      | 1 | dot folder
            tea builtins/x ../kit   | 1 | reserved built-in namespace
            tea x ../nowhere        | 1 | ../nowhere not found
            tea x ../kit --ref v1   | 1 | has no refs
            tea x nonsense          | 1 | cannot fetch from 'nonsense'
            . x ./                  | 1 | inside its own source
            . --repo ../kit         | 2 | needs a destination
            tea x --destination y   | 2 | given twice
            tea x acme/private      | 1 | private
            """)
    void refusesWithNothingWritten(String arguments, int exitCode, String message) throws IOException {
        Map<String, String> before = snapshot(".");

        assertThat(paste("myteam download " + arguments).failed(exitCode)).contains(message);
        assertThat(snapshot(".")).isEqualTo(before);
    }

    @Test
    void aTakenDestinationSaysWhatIsThere() throws IOException {
        download();
        box.write("../other/tea/SKILL.md", TEA);
        box.skill("mine", "Mine");

        Outcome again = box.run("download", "tea", "--repo", "../kit");
        assertThat(again.failed(1)).contains("myteam update .myteam/tea");
        paste(again.next()).ok();
        assertThat(box.run("download", "tea", "--repo", "../other").failed(1))
                .contains("../kit", "../other", "delete it or choose a different destination");
        assertThat(box.run("download", "tea", "mine", "../kit").failed(1))
                .contains("delete it or choose a different destination");
        assertThat(box.run("download", "tea", "tea/more", "../kit").failed(1))
                .contains("inside the install .myteam/tea");
    }

    @Test
    void aRateLimitSaysWhenToRetry() {
        github.create("acme/kit").write("tea/SKILL.md", TEA).commit();
        github.fail("GET /repos/acme/kit", 1, 429, "retry-after: 120");

        assertThat(box.run("download", "tea", "--repo", "acme/kit").failed(1)).contains("GH_TOKEN", "rate limit");
    }

    @Test
    void aDownloadCannotVouchForItself() throws IOException {
        download("--approve");
        Folders.copy(box.file(".myteam/tea"), box.file("../forged/tea"));
        box.write("../forged/tea/.source.yml.fetched", "another file");

        box.run("download", "tea", "top", "../forged").ok();
        box.run("download", ".", "nested", "../forged").ok();

        box.run("get", "skill", "top").failed(3);
        box.run("get", "skill", "nested/tea").failed(3);
        assertThat(box.read(".myteam/top/.source.yml.fetched")).isEqualTo(box.read(".myteam/tea/.source.yml"));
        assertThat(box.read(".myteam/top/.source.yml.fetched.fetched")).isEqualTo("another file");
        approve("top");
        edit(".myteam/top/.source.yml.fetched", "verified", "changed");
        assertThat(state("top")).isEqualTo("unverified modified");
    }

    @Test
    void aLocalCheckoutsOwnMachineryIsLeftOut() throws IOException {
        box.write("../kit/tea/.git/config", "");
        box.write("../kit/tea/.venv/pyvenv.cfg", "");
        box.write("../kit/tea/.hidden", "");

        download();

        assertThat(Folders.names(box.file(".myteam/tea")))
                .containsExactly(".hidden", ".source.sums", ".source.yml", "SKILL.md");
    }

    @Test
    void aVendorsSourceIsFoundAndItsCredentialsAreNotRecorded() throws IOException {
        vendorSource("sink.file(\"a\", false, new ByteArrayInputStream(new byte[700_000]));".repeat(2));
        box.set("MYTEAM_MAX_INSTALL_MB", "1");

        String output = box.run("download", ".", "x", "vault://me:s3cret@vault.invalid/kit")
                .ok();

        assertThat(output + box.read(".myteam/x/.source.yml"))
                .contains("vault://vault.invalid/kit")
                .doesNotContain("s3cret");
        assertThat(box.file(".myteam/x/a")).hasSize(700_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sink.file("a", false, new ByteArrayInputStream(new byte[2_000_000])); | limit of 1 MiB
            sink.file("../b", false, InputStream.nullInputStream());              | was sent but not asked for
            ;                                                                     | did not send it
            """)
    void aSourceThatBreaksItsWordIsRefused(String copy, String message) throws IOException {
        vendorSource(copy);
        box.set("MYTEAM_MAX_INSTALL_MB", "1");

        assertThat(box.run("download", ".", "x", "vault://vault.invalid/kit").failed(1))
                .contains(message);
        assertThat(Folders.names(box.file(".myteam"))).containsExactly("role.md");
    }

    private void vendorSource(String copy) throws IOException {
        Path jar = new TestJar()
                .source("vendor.Vault", """
                        package vendor;
                        import dev.myteam.spi.*;
                        import java.io.*;
                        import java.util.*;
                        public class Vault implements RosterSource, Snapshot {
                            public String name() { return "vault"; }
                            public boolean handles(String repo, SourceContext c) { return repo.startsWith("vault:"); }
                            public Snapshot open(String repo, Optional<String> ref, SourceContext c) { return this; }
                            public Optional<String> ref() { return Optional.empty(); }
                            public Optional<String> commit() { return Optional.empty(); }
                            public List<Entry> entries(String path) { return List.of(new Entry("a", 0)); }
                            public void copy(Set<String> paths, EntrySink sink) throws IOException { %s }
                            public void close() {}
                        }
                        """.formatted(copy))
                .file("META-INF/services/dev.myteam.spi.RosterSource", "vendor.Vault")
                .writeTo(box.root().resolve("vault.jar"));
        box.set("MYTEAM_CLASSPATH", jar.toString());
    }
}
