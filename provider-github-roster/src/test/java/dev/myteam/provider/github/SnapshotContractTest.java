package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.provider.github.testing.TestRepository;
import dev.myteam.provider.github.testing.TestSite;
import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What both sources promise, checked on each. */
@ParameterizedClass
@ValueSource(strings = {"github", "git"})
class SnapshotContractTest {
    @AutoClose
    private final GitHubStandIn github = GitHubStandIn.start();

    private final TestRepository kit = github.create("acme/kit");
    private final String address;
    private SourceDriver sources;

    SnapshotContractTest(String source) {
        address = source.equals("git") ? kit.url() : "acme/kit";
    }

    @BeforeEach
    void isolate(@TempDir Path home) {
        sources = new SourceDriver(github.environment())
                .with("PATH", System.getenv("PATH"))
                .with("HOME", home.toString());
    }

    @Test
    void copiesAFolderExactlyAndNothingBesideIt() throws IOException {
        String deep = "tea/" + "long-folder-name/".repeat(20) + "note.md";
        kit.write("tea/SKILL.md", "Brew.\r\n")
                .write("tea/lib/__init__.py", "")
                .write("tea/café 茶/a \"b\".md", "odd name")
                .write(deep, "deep")
                .executable("tea/brew.sh", "#!/bin/sh\n")
                .link("tea/alias.md", "SKILL.md")
                .link("tea/far.md", deep.substring(4))
                .submodule("tea/vendored")
                .write("teapot/SKILL.md", "not this")
                .commit();

        assertThat(sources.fetch(address, null, "tea"))
                .containsOnly(
                        entry("tea/SKILL.md", "Brew.\r\n"),
                        entry("tea/lib/__init__.py", ""),
                        entry("tea/café 茶/a \"b\".md", "odd name"),
                        entry(deep, "deep"),
                        entry("tea/brew.sh", "755 #!/bin/sh\n"),
                        entry("tea/alias.md", "-> SKILL.md"),
                        entry("tea/far.md", "-> " + deep.substring(4)));
        assertThat(github.requestLines()).noneMatch(line -> line.contains("/blobs/"));
    }

    @Test
    void keepsBinaryFilesAndReportsProgressToTheEnd() throws IOException {
        byte[] noise = new byte[300_000];
        new Random(1).nextBytes(noise);
        kit.write("tea/cup.png", noise).commit();
        var reports = new ArrayList<List<Long>>();
        var files = new HashMap<String, byte[]>();

        new SourceDriver(sources.environment(), (task, done, total) -> reports.add(List.of(done, total)))
                .copyFiles(address, "tea", (path, executable, content) -> files.put(path, content.readAllBytes()));

        assertThat(files.get("tea/cup.png")).isEqualTo(noise);
        assertThat(reports).hasSizeGreaterThan(2).last().isEqualTo(List.of(300_000L, 300_000L));
    }

    @Test
    void attributesChangeNothing() throws IOException {
        kit.write(".gitattributes", "hidden.md export-ignore\nstamp.txt export-subst\n*.bat text eol=crlf\n")
                .write("tea/hidden.md", "kept")
                .write("tea/stamp.txt", "$Format:%H$")
                .write("tea/run.bat", "one\ntwo\n")
                .commit();

        assertThat(sources.fetch(address, null, "tea"))
                .isEqualTo(
                        Map.of("tea/hidden.md", "kept", "tea/stamp.txt", "$Format:%H$", "tea/run.bat", "one\ntwo\n"));
    }

    @Test
    void listsTheRootAFileOrNothing() throws IOException {
        kit.write("a.md", "1").write("tea/b.md", "22").submodule("vendored").commit();

        try (Snapshot snapshot = sources.open(address, null)) {
            assertThat(snapshot.entries(""))
                    .containsOnly(new Snapshot.Entry("a.md", 1), new Snapshot.Entry("tea/b.md", 2));
            assertThat(snapshot.entries("a.md")).containsOnly(new Snapshot.Entry("a.md", 1));
            assertThat(snapshot.entries("te")).isEmpty();
            assertThat(snapshot.entries("vendored")).isEmpty();
        }
    }

    @Test
    void namesWhatItCannotGive() throws IOException {
        kit.write("tea/a.md", "1")
                .write("tea/back\\slash", "2")
                .submodule("tea/pans")
                .submodule("jam")
                .commit();

        try (Snapshot snapshot = sources.open(address, null)) {
            assertThat(snapshot.entries("")).extracting(Snapshot.Entry::path).containsExactly("tea/a.md");
            assertThat(snapshot.omissions("tea"))
                    .extracting(Snapshot.Omission::path)
                    .containsOnly("tea/back\\slash", "tea/pans");
            assertThat(snapshot.omissions("jam"))
                    .singleElement()
                    .extracting(Snapshot.Omission::reason)
                    .asString()
                    .startsWith("it is a submodule");
        }
    }

    @Test
    void tellsTagsAndContentIdsWithoutFetchingFiles() throws IOException {
        kit.write("a", "1")
                .write("twin", "1")
                .executable("run", "1")
                .write("other", "2")
                .link("alias", "a")
                .commit()
                .tag("v1.0")
                .tag("tea/v2");

        try (Snapshot snapshot = sources.open(address, null)) {
            snapshot.entries("");
            assertThat(snapshot.tags()).containsOnly("v1.0", "tea/v2");
            assertThat(snapshot.contentId("a"))
                    .isPresent()
                    .isEqualTo(snapshot.contentId("twin"))
                    .isNotIn(snapshot.contentId("run"), snapshot.contentId("other"));
            assertThat(snapshot.contentId("alias")).isEmpty();
        }
        assertThat(github.requests()).hasSizeLessThanOrEqualTo(4);
    }

    @Test
    void aLargeFileArrivesInPlaceOfItsPointerIfTheServerHasIt() throws IOException {
        kit.trackLargeFiles("*.png")
                .write("tea/lost.png", "Never pushed.")
                .write("tea/cup.png", "A cup.")
                .commit();
        kit.delete(".git/lfs/objects/"
                + TestSite.sha256("Never pushed.".getBytes(UTF_8)).substring(0, 2));
        github.makePrivate("acme/kit");

        Map<String, String> files =
                sources.with("GH_TOKEN", GitHubStandIn.TOKEN).fetch(address, null, "tea");

        assertThat(kit.read("HEAD", "tea/cup.png")).asString(UTF_8).startsWith("version https://git-lfs");
        assertThat(files.get("tea/cup.png")).isEqualTo("A cup.");
        assertThat(files.get("tea/lost.png")).startsWith("version https://git-lfs");
    }

    @Test
    void pinsTheDefaultBranchWhateverItIsCalled() throws IOException {
        kit.write("a.md", "tagged").commit().tag("trunk").branch("trunk");
        String pinned = kit.write("a.md", "pinned").commit().head();

        try (Snapshot snapshot = sources.open(address, null)) {
            kit.write("later.md", "later").commit();

            assertThat(snapshot.ref()).contains("trunk");
            assertThat(snapshot.commit()).contains(pinned);
            assertThat(snapshot.entries("")).containsOnly(new Snapshot.Entry("a.md", 6));
        }
    }

    @Test
    void aRefIsABranchATagOrACommit() throws IOException {
        String first = kit.write("a.md", "first").commit().head();
        kit.write("a.md", "tagged").commit().tag("v1#é");
        kit.branch("feature/x").write("a.md", "branched").commit();
        kit.switchTo("main").write("a.md", "newest").commit();

        assertThat(sources.fetch(address, "feature/x", "")).containsValue("branched");
        assertThat(sources.fetch(address, "v1#é", "")).containsValue("tagged");
        assertThat(sources.fetch(address, first, "")).containsValue("first");
        try (Snapshot snapshot = sources.open(address, first.substring(0, 8))) {
            assertThat(snapshot.commit()).contains(first);
        }
    }

    @Test
    void aPrefixChoosesBetweenABranchAndATagOfOneName() throws IOException {
        kit.write("a.md", "tagged").commit().tag("v1");
        kit.write("a.md", "branched").commit().git("branch", "v1");

        assertThat(sources.fetch(address, "tags/v1", "")).containsValue("tagged");
        assertThat(sources.fetch(address, "heads/v1", "")).containsValue("branched");
    }

    @Test
    void namesARefThatIsMissingOrInvalid() {
        kit.write("a.md", "1").commit();

        for (String ref : List.of("nope", "tags/nope", "abc123", "1".repeat(40))) {
            assertThatIOException()
                    .isThrownBy(() -> sources.open(address, ref))
                    .withMessageStartingWith(address + " has no branch, tag or commit '" + ref + "'. ");
        }
        github.forgetRequests();
        for (String ref : List.of("--upload-pack=x", "../../other", "main~1", "a:b", "", ".", "a b")) {
            assertThatIOException()
                    .isThrownBy(() -> sources.open(address, ref))
                    .withMessage("'" + ref + "' is not a valid ref. Give the name of a branch or tag, or a commit id");
        }
        assertThat(github.requests()).isEmpty();
    }

    @Test
    void passesOnAFailureOfTheSinkWithoutRetrying() {
        kit.write("a.md", "1").commit();
        var full = new IOException("No space left on device");
        var offered = new ArrayList<String>();

        assertThatThrownBy(() -> sources.copyFiles(address, "", (path, executable, content) -> {
                    offered.add(path);
                    throw full;
                }))
                .isSameAs(full);
        assertThat(offered).containsExactly("a.md");
    }
}
