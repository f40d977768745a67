package dev.myteam.cli.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.myteam.cli.Main;
import dev.myteam.cli.console.Console;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.json.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Requests as the specification spells them, and the parts of responses that tests look at. */
final class Messages {
    static final Map<String, Object> META = Map.of(
            "io.modelcontextprotocol/protocolVersion",
            "2026-07-28",
            "io.modelcontextprotocol/clientCapabilities",
            Map.of());

    private Messages() {}

    static String legacy(String method, Object... params) {
        return Json.compact(Json.object("jsonrpc", "2.0", "method", method, "params", Json.object(params), "id", 7));
    }

    static String modern(String method, Object... params) {
        return legacy(
                method,
                Stream.concat(Stream.of(params), Stream.of("_meta", META)).toArray());
    }

    static String tool(String name, Object... arguments) {
        return modern("tools/call", "name", name, "arguments", Json.object(arguments));
    }

    static JsonNode parse(String line) {
        try {
            return new ObjectMapper().readTree(line);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + line, e);
        }
    }

    /** Serves the lines in this JVM, and returns every response. */
    static List<JsonNode> serve(Sandbox box, List<String> lines, String... options) {
        String[] arguments = Stream.concat(Stream.of("mcp"), Stream.of(options)).toArray(String[]::new);
        return box.run(Main::run, String.join("\n", lines), Console.Terminals.NONE, arguments)
                .ok()
                .lines()
                .map(Messages::parse)
                .toList();
    }

    static JsonNode ask(Sandbox box, String line, String... options) {
        List<JsonNode> responses = serve(box, List.of(line), options);
        assertThat(responses).hasSize(1);
        return responses.get(0);
    }

    static String text(JsonNode response) {
        return toolText(response, false);
    }

    static String refusal(JsonNode response) {
        return toolText(response, true);
    }

    static int code(JsonNode response) {
        return response.at("/error/code").asInt();
    }

    private static String toolText(JsonNode response, boolean isError) {
        assertThat(response.at("/result/content/0/type").asText())
                .as("%s", response)
                .isEqualTo("text");
        assertThat(response.at("/result/isError").asBoolean())
                .as("%s", response)
                .isEqualTo(isError);
        return response.at("/result/content/0/text").asText();
    }
}
