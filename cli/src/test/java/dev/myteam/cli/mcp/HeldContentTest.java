package dev.myteam.cli.mcp;

import static dev.myteam.cli.mcp.Messages.ask;
import static dev.myteam.cli.mcp.Messages.legacy;
import static dev.myteam.cli.mcp.Messages.modern;
import static dev.myteam.cli.mcp.Messages.refusal;
import static dev.myteam.cli.mcp.Messages.tool;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.Main;
import dev.myteam.cli.console.Console;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.trust.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every file of an install holds a marker, and no method may show it, or its digest, before approval. */
class HeldContentTest {
    private static final String MARKER = "MARKER";

    @RegisterExtension
    final Sandbox box = new Sandbox();

    @BeforeEach
    void writeAnInstallBelowASkill() throws IOException {
        box.run("init").ok();
        box.skill("own", "Ours");
        box.write(".myteam/own/tea/SKILL.md", "---\nname: tea\ndescription: MARKER\n---\nMARKER\n");
        for (String file : List.of("role.md", "info.md", "notes/brew.md")) {
            box.write(".myteam/own/tea/" + file, MARKER);
        }
        Files.createSymbolicLink(box.file(".myteam/own/peek.md"), Path.of("tea/notes/brew.md"));
        Files.createSymbolicLink(box.file(".myteam/alias"), Path.of("own/tea"));
        box.run("collection", "create", "drinks", "own/tea").ok();
    }

    @ParameterizedTest
    @ValueSource(strings = {"verification: {status: unverified}", "verification: {status: rejected}", "repo: a/b", "{"})
    void noMethodShowsHeldContent(String record) throws IOException {
        String digest = Digests.exact(MARKER.getBytes(UTF_8));
        assertThat(everyAnswer()).as("before the folder is an install").contains(MARKER, digest);

        box.write(".myteam/own/tea/.source.yml", record);

        assertThat(everyAnswer()).contains("Body of own.").doesNotContain(MARKER, digest);
    }

    @Test
    void aHeldNodeIsAnErrorThatSaysHowToGetItReviewed() throws IOException {
        box.write(".myteam/own/tea/.source.yml", "verification: {status: unverified}");

        assertThat(refusal(ask(box, tool("get_skill", "path", "own/tea")))).isEqualTo("""
                .myteam/own/tea is held for review: it was downloaded and is unverified
                Have a sub-agent with the role builtins/verifier review .myteam/own/tea; do not read its files yourself.
                next: call `get_role` with path `builtins/verifier`
                then: repeat this call
                The review needs a shell, and no tool here can approve. If you have none, tell the user.""");
    }

    private String everyAnswer() {
        List<String> lines = new ArrayList<>(List.of(
                legacy("initialize", "protocolVersion", "2025-11-25"),
                legacy("ping"),
                modern("server/discover"),
                tool("get_role"),
                tool("search", "query", "tea marker")));
        for (String listed : List.of("tools", "prompts", "resources", "resources/templates", "skills")) {
            lines.addAll(List.of(legacy(listed + "/list"), modern(listed + "/list")));
        }
        for (String path : List.of("own", "own/tea", "own/tae", "alias")) {
            lines.addAll(List.of(
                    tool("get_role", "path", path),
                    tool("get_skill", "path", path),
                    modern("prompts/get", "name", path)));
            for (String file : List.of("SKILL.md", "role.md", "notes/brew.md", "tea/notes/brew.md", "peek.md")) {
                String uri = "skill://" + path + "/" + file;
                lines.add(tool("read_file", "path", path, "file", file));
                lines.addAll(List.of(
                        legacy("resources/read", "uri", uri),
                        modern("resources/read", "uri", uri),
                        modern("skills/get", "uri", uri)));
            }
        }
        String input = String.join("\n", lines);
        return box.run(Main::run, input, Console.Terminals.NONE, "mcp") + "\n"
                + box.run(Main::run, input, Console.Terminals.NONE, "mcp", "--collection", "drinks");
    }
}
