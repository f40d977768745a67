package dev.myteam.cli.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each entry is {@code PATH}, {@code PATH*} for an executable, or {@code PATH>TARGET} for a link. */
class ArchiveTest extends RosterFixture {
    @ParameterizedTest
    @ValueSource(strings = {"../a.skill", "../a.tar.gz"})
    void unpacksWithModesAndLinks(String name) throws IOException {
        archive(
                name,
                "./tea/SKILL.md",
                "tea/bin/brew*",
                "tea/bin/up>..",
                "tea/café.md",
                "__MACOSX/tea/._SKILL.md",
                "tea/.git/config");

        box.run("download", ".", "kit", name, "--approve").ok();

        assertThat(snapshot(".myteam/kit").keySet())
                .containsExactly(
                        "",
                        ".source.sums",
                        ".source.yml",
                        "tea",
                        "tea/SKILL.md",
                        "tea/bin",
                        "tea/bin/brew",
                        "tea/bin/up",
                        "tea/café.md");
        assertThat(box.file(".myteam/kit/tea/bin/brew")).isExecutable();
        assertThat(box.run("get", "skill", "kit/tea").ok()).contains("Boil.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ../x                           | '../x' is not a plain path
            tea/../../x                    | 'tea/../../x' is not a plain path
            /x                             | '/x' is not a plain path
            C:\\x                          | x' is not a plain path
            tea/out>../../jam              | 'out' is a link that leaves the folder
            tea/out>/etc                   | 'out' is a link that leaves the folder
            tea/here>. tea/out>here/../..  | 'out' is a link that leads in a circle or leaves the folder
            tea/HERE>. tea/out>here/..     | 'out' is a link that leaves the folder
            tea/a>b tea/b>a                | 'a' is a link that leads in a circle
            tea/lib>. tea/lib/x            | 'lib/x' lies below 'lib'
            tea/skill.md                   | 'skill.md' and 'SKILL.md' differ only in case
            tea/Lib/a tea/lib/b            | 'lib' and 'Lib' differ only in case
            tea/caf\u00e9 tea/cafe\u0301   | differ only in case or in how an accent is stored
            """)
    void refusesByNameAndWritesNothing(String entries, String message) throws IOException {
        for (String name : List.of("../a.zip", "../a.tgz")) {
            archive(name, ("tea/SKILL.md " + entries).split(" ", -1));
            Map<String, String> before = snapshot("..");

            assertThat(box.run("download", "tea", "deep/down/tea", name).failed(1))
                    .contains(message);
            assertThat(snapshot("..")).isEqualTo(before);
        }
    }

    @Test
    void aHardLinkIsACopyAndAPipeIsNamed() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
            var first = new TarArchiveEntry("jam/SKILL.md");
            first.setSize(TEA.length());
            tar.putArchiveEntry(first);
            tar.write(TEA.getBytes(UTF_8));
            tar.closeArchiveEntry();
            for (String name : List.of("tea/SKILL.md", "tea/twin.md", "tea/pipe")) {
                var entry =
                        new TarArchiveEntry(name, name.endsWith(".md") ? TarConstants.LF_LINK : TarConstants.LF_FIFO);
                entry.setLinkName("./jam/SKILL.md");
                tar.putArchiveEntry(entry);
                tar.closeArchiveEntry();
            }
        }
        box.write("../a.tgz", bytes.toByteArray());

        Outcome outcome = box.run("download", "tea", "--repo", "../a.tgz");

        outcome.ok();
        assertThat(outcome.stderr()).contains("'tea/pipe' is left out, because it is a device, a pipe or a socket");
        assertThat(box.read(".myteam/tea/SKILL.md")).isEqualTo(TEA);
        assertThat(box.read(".myteam/tea/twin.md")).isEqualTo(TEA);
    }

    @Test
    void refusesMoreThanFiftyThousandFiles() throws IOException {
        archive(
                "../a.tgz",
                IntStream.rangeClosed(0, 50_000).mapToObj(i -> "tea/" + i).toArray(String[]::new));

        assertThat(box.run("download", "tea", "--repo", "../a.tgz").failed(1)).contains("limit of 50,000 files");
        assertThat(Folders.names(box.file(".myteam"))).containsExactly("role.md");
    }

    @Test
    void refusesMoreBytesThanTheLimitUntilItIsRaised() throws IOException {
        box.write("../kit/tea/big", new byte[1 << 20]);

        assertThat(box.set("MYTEAM_MAX_INSTALL_MB", "1")
                        .run("download", "tea", "--repo", "../kit")
                        .failed(1))
                .contains("limit of 1 MiB", "MYTEAM_MAX_INSTALL_MB");
        assertThat(Folders.names(box.file(".myteam"))).containsExactly("role.md");
        box.set("MYTEAM_MAX_INSTALL_MB", "2");
        download();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.zip", "../a.tgz"})
    void aDamagedArchiveIsRefusedOrArrivesIntact(String name) throws IOException {
        byte[] whole = Files.readAllBytes(archive(name, "tea/SKILL.md"));
        int refused = 0;
        for (int at = 0; at < whole.length; at += 3) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x10;
            box.write(name, at % 2 == 0 ? damaged : Arrays.copyOf(whole, at));

            Outcome outcome = box.run("download", "tea", "--repo", name);
            if (outcome.exitCode() == 0) {
                try (Stream<Path> files = Files.list(box.file(".myteam/tea"))) {
                    assertThat(files.filter(file -> !file.toString().contains(".source.")))
                            .singleElement()
                            .satisfies(file -> assertThat(file).hasContent(TEA));
                }
                Folders.delete(box.file(".myteam/tea"));
            } else {
                outcome.failed(1);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private Path archive(String name, String... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (name.endsWith("gz")) {
            tar(bytes, entries);
        } else {
            zip(bytes, entries);
        }
        return box.write(name, bytes.toByteArray());
    }

    private static void tar(OutputStream bytes, String... entries) throws IOException {
        try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes), "UTF-8")) {
            for (String spelled : entries) {
                String[] parts = spelled.replace("*", "").split(">", -1);
                byte[] content = parts[0].endsWith(".md") ? TEA.getBytes(UTF_8) : new byte[0];
                var entry = new TarArchiveEntry(
                        parts[0], parts.length > 1 ? TarConstants.LF_SYMLINK : TarConstants.LF_NORMAL, true);
                entry.setLinkName(parts.length > 1 ? parts[1] : "");
                entry.setMode(spelled.endsWith("*") ? 0755 : 0644);
                entry.setSize(content.length);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
    }

    private static void zip(OutputStream bytes, String... entries) throws IOException {
        try (var zip = new ZipArchiveOutputStream(bytes)) {
            for (String spelled : entries) {
                String[] parts = spelled.replace("*", "").split(">", -1);
                var entry = new ZipArchiveEntry(parts[0]);
                entry.setUnixMode(parts.length > 1 ? 0120777 : spelled.endsWith("*") ? 0100755 : 0100644);
                zip.putArchiveEntry(entry);
                zip.write((parts.length > 1 ? parts[1] : TEA).getBytes(UTF_8));
                zip.closeArchiveEntry();
            }
        }
    }
}
