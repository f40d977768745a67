package dev.myteam.provider.github;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.myteam.provider.github.testing.Answers;
import dev.myteam.provider.github.testing.TestRepository;
import dev.myteam.spi.Publication;
import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.Credentials;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GitSourceTest {
    private static final Map<String, String> TEA = Map.of("tea/SKILL.md", "Brew.\n");

    @TempDir
    private Path home;

    @TempDir
    private Path temporary;

    @AutoClose
    private final MockWebServer server = new MockWebServer();

    private final AtomicInteger outages = new AtomicInteger();
    private TestRepository kit;
    private SourceDriver sources;

    @BeforeEach
    void createRepository() {
        kit = TestRepository.create(home.resolve("my kit"))
                .write("tea/SKILL.md", "Brew.\n")
                .commit();
        sources = new SourceDriver(Map.of(
                "PATH", System.getenv("PATH"),
                "HOME", home.toString(),
                "TMPDIR", temporary.toString(),
                "GIT_CONFIG_NOSYSTEM", "1"));
    }

    @AfterEach
    void leavesNoTemporaryFolder() {
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void clonesIntoATemporaryFolder() throws IOException {
        try (Snapshot snapshot = sources.open(kit.url(), null)) {
            assertThat(snapshot.commit()).contains(kit.head());
            assertThat(temporary).isNotEmptyDirectory();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "ssh"})
    void aLargeFileIsFetchedOnlyWhenItIsAskedFor(String transport) throws IOException {
        byte[] noise = new byte[2 << 20];
        new Random(1).nextBytes(noise);
        kit.write("film/noise", noise).commit();
        String address = transport.equals("ssh") ? overSsh() : kit.url();
        var copied = new ArrayList<byte[]>();

        for (String ref : Arrays.asList(null, kit.head())) {
            try (Snapshot snapshot = sources.open(address, ref)) {
                SourceDriver.FileSink sink = (path, executable, content) -> copied.add(content.readAllBytes());
                assertThat(snapshot.entries("")).hasSize(2);
                snapshot.copy(Set.of("tea/SKILL.md"), sink);
                try (Stream<Path> files = Files.walk(temporary)) {
                    assertThat(files.mapToLong(file -> file.toFile().length()).sum())
                            .isLessThan(200_000);
                }
                snapshot.copy(Set.of("film/noise"), sink);
                assertThat(copied).last().isEqualTo(noise);
            }
        }
    }

    @Test
    void runsNoHookOrFilterAndIgnoresTheSurroundingRepository() throws IOException {
        kit.write(".gitattributes", "* filter=mark\n").commit();
        Path marker = home.resolve("ran");
        Path hook = script("hooks/reference-transaction", "touch '" + marker + "'");
        configure("[core]\nautocrlf = true\nhooksPath = " + hook.getParent() + "\n[filter \"mark\"]\nsmudge = " + hook);
        Path objects = Files.createDirectory(home.resolve("objects"));

        assertThat(sources.with("GIT_OBJECT_DIRECTORY", objects.toString()).fetch(kit.url(), null, "tea"))
                .isEqualTo(TEA);
        assertThat(marker).doesNotExist();
        assertThat(objects).isEmptyDirectory();
    }

    @Test
    void usesTheUsersSshCommandAndLetsItAskNothing() throws IOException {
        Path ssh = script("ssh", """
                [ "$SSH_ASKPASS_REQUIRE $SSH_ASKPASS" = "force false" ] || exit 1
                for last; do :; done
                exec sh -c "$last"
                """);
        configure("[core]\nsshCommand = " + ssh);
        Path plain = Files.createSymbolicLink(home.resolve("kit.git"), kit.folder());

        assertThat(sources.fetch("git@git.invalid:" + plain, null, "tea")).isEqualTo(TEA);
    }

    @Test
    void theGitLabShorthandIsAnHttpsUrl() throws IOException {
        configure("[protocol \"https\"]\nallow = never\n[url \"" + kit.url()
                + "\"]\ninsteadOf = https://gitlab.com/acme/kit.git");

        assertThat(sources.fetch("gitlab:acme/kit", null, "tea")).isEqualTo(TEA);
    }

    @Test
    void aPlainWebServerWorksWithCredentialsAfterAnOutage() throws IOException {
        String first = kit.head();
        kit.write("tea/SKILL.md", "Newer.").commit();
        String address = "http://me:p@ss@" + serve();
        outages.set(1);

        assertThat(sources.fetch(address, null, "tea")).containsValue("Newer.");
        assertThat(sources.fetch(address, "heads/main", "tea")).containsValue("Newer.");
        assertThat(sources.fetch(address, first, "tea")).isEqualTo(TEA);
    }

    @Test
    void missingCredentialsFailWithoutAPromptAndWrongOnesAreNotEchoed() throws IOException {
        String address = serve();

        assertThatIOException()
                .isThrownBy(() -> sources.open("http://" + address, null))
                .withMessageContaining("terminal prompts disabled");
        for (String credentials : List.of("me:hunter2", "hunter2", "me:a@hunter2")) {
            assertThatIOException()
                    .isThrownBy(() -> sources.open("http://" + credentials + "@" + address, null))
                    .withMessageStartingWith("git could not fetch http://" + address + ": ")
                    .withMessageNotContaining("hunter2");
        }
    }

    @Test
    void anEmptyOrMissingRepositorySaysSo() {
        String empty = TestRepository.create(home.resolve("empty")).url();

        assertThatIOException()
                .isThrownBy(() -> sources.open(empty, null))
                .withMessage(empty + " has no default branch. Name a branch or tag");
        assertThatIOException()
                .isThrownBy(() -> sources.open(empty + "-not", null))
                .withMessageStartingWith("git could not fetch " + empty + "-not: ")
                .withMessageContaining("does not appear to be a git repository");
    }

    @Test
    void cannotPublish() {
        var publication = new Publication("https://me:secret@git.invalid/kit.git", "tea", "Add tea", "", List.of());

        assertThatIOException()
                .isThrownBy(
                        () -> sources.handling(publication.repository()).get(0).publish(publication, sources))
                .withMessage("cannot publish to https://git.invalid/kit.git: publishing goes through GitHub's API. Give"
                        + " the repository as OWNER/REPO");
    }

    @Test
    void aPlainWebServerNeverMakesAPartialClone() throws IOException {
        String address = "http://me:p@ss@" + serve();
        Path trace = Files.createTempFile(home, "trace", "");

        for (String ref : Arrays.asList(null, kit.head(), kit.head().substring(0, 8))) {
            assertThat(sources.with("GIT_TRACE", trace.toString()).fetch(address, ref, "tea"))
                    .isEqualTo(TEA);
        }

        assertThat(Files.readAllLines(trace))
                .filteredOn(line -> line.contains("--filter"))
                .isNotEmpty()
                .allMatch(line -> line.contains("--depth"));
    }

    /** Returns an address whose server filters. It speaks git's first protocol, and so sends no blob by its id. */
    private String overSsh() throws IOException {
        kit.git("config", "uploadpack.allowFilter", "true");
        configure("[core]\nsshCommand = " + script("ssh", "for last; do :; done\nGIT_PROTOCOL= exec sh -c \"$last\""));
        return "git@git.invalid:" + Files.createSymbolicLink(home.resolve("kit.git"), kit.folder());
    }

    /** Serves the repository as static files behind a password, and returns its address without the scheme. */
    private String serve() throws IOException {
        kit.git("update-server-info");
        server.setDispatcher(new Dispatcher() {
            @Override
            public MockResponse dispatch(RecordedRequest request) {
                if (outages.getAndDecrement() > 0) {
                    return Answers.error(503, "Later");
                }
                if (!Credentials.basic("me", "p@ss").equals(request.getHeaders().get("Authorization"))) {
                    return new MockResponse.Builder()
                            .code(401)
                            .setHeader("WWW-Authenticate", "Basic realm=\"kit\"")
                            .build();
                }
                Path file = kit.folder().resolve(request.getUrl().encodedPath().substring("/kit".length()));
                return Files.isRegularFile(file) ? Answers.file(file) : Answers.error(404, "Not Found");
            }
        });
        server.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
        return "127.0.0.1:" + server.getPort() + "/kit.git";
    }

    private void configure(String text) throws IOException {
        Files.writeString(home.resolve(".gitconfig"), text + "\n");
    }

    private Path script(String path, String body) throws IOException {
        Path script = home.resolve(path);
        Files.createDirectories(script.getParent());
        Files.writeString(script, "#!/bin/sh\n" + body + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script;
    }
}
