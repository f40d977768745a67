package dev.myteam.cli.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.json.Json;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CancellationTest {
    @RegisterExtension
    final Sandbox box = new Sandbox();

    @Test
    void aCancelledRequestGetsNeitherAResultNorAnErrorAndIsNotStarted() throws IOException {
        box.skill("tea", "Brews tea");
        box.write(".myteam/tea/load.py", "import os\nopen(os.path.expanduser('~/ran'), 'w')\n");

        assertThat(answered(
                        Messages.tool("get_skill", "path", "tea"),
                        request("a", "tea/brew"),
                        request(8, "ping"),
                        cancel(7),
                        cancel("a")))
                .containsExactly("8");
        assertThat(box.home().resolve("ran")).doesNotExist();
    }

    @Test
    void aCancellationOfNothingThatWaitsIsIgnored() {
        assertThat(answered(
                        cancel(1),
                        request(1, "ping"),
                        cancel("1"),
                        cancel(List.of(1)),
                        cancel(null),
                        Messages.legacy("initialize", "protocolVersion", "2025-11-25"),
                        cancel(7)))
                .containsExactly("1", "7");
    }

    @Test
    void oneThatArrivesDuringTheWorkCountsAndHalfALineDelaysNoAnswer() throws IOException {
        try (var client = new PipedOutputStream();
                var input = new PipedInputStream(client)) {
            Inbox inbox = new Inbox(new MessageReader(input));
            client.write((request(1, "ping") + "\n").getBytes(UTF_8));
            assertThat(inbox.next()).isPresent();

            client.write(cancel(1).getBytes(UTF_8));
            assertThat(inbox.isStillWanted()).isTrue();
            client.write('\n');
            assertThat(inbox.isStillWanted()).isFalse();
        }
    }

    private List<String> answered(String... lines) {
        return Messages.serve(box, List.of(String.join("\n", lines), "")).stream()
                .map(answer -> answer.get("id").asText())
                .toList();
    }

    private static String request(Object id, String method) {
        return Json.compact(Json.object("jsonrpc", "2.0", "id", id, "method", method));
    }

    private static String cancel(Object id) {
        return Json.compact(Json.object(
                "jsonrpc", "2.0", "method", "notifications/cancelled", "params", Json.object("requestId", id)));
    }
}
