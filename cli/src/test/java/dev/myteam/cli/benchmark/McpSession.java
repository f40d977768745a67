package dev.myteam.cli.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A running {@code myteam mcp}, called one request at a time. */
final class McpSession implements AutoCloseable {
    private final Process server;
    private final BufferedReader replies;
    private int id;

    McpSession(ProcessBuilder command) throws IOException {
        server = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        replies = server.inputReader(UTF_8);
        call("initialize", """
                {"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"benchmark","version":"1"}}""");
        send("{\"jsonrpc\":\"2.0\",\"method\":\"notifications/initialized\"}");
    }

    /** Loads a skill with 14 children many times, and returns the median in milliseconds. */
    double getSkill(int calls) throws IOException {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < calls; i++) {
            long start = System.nanoTime();
            String reply = call("tools/call", "{\"name\":\"get_skill\",\"arguments\":{\"path\":\"tea\"}}");
            times.add((System.nanoTime() - start) / 1e6);
            assertThat(reply).contains("tea/kind-13");
        }
        return Race.median(times);
    }

    /** Returns the server's whole reply. */
    String search(String query) throws IOException {
        return call(
                "tools/call", Json.compact(Json.object("name", "search", "arguments", Json.object("query", query))));
    }

    long residentMegabytes() throws IOException {
        String line = Files.readAllLines(Path.of("/proc/" + server.pid() + "/status")).stream()
                .filter(field -> field.startsWith("VmRSS:"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024;
    }

    private String call(String method, String parameters) throws IOException {
        send("{\"jsonrpc\":\"2.0\",\"id\":" + ++id + ",\"method\":\"" + method + "\",\"params\":" + parameters + "}");
        return replies.readLine();
    }

    private void send(String message) throws IOException {
        server.getOutputStream().write((message + "\n").getBytes(UTF_8));
        server.getOutputStream().flush();
    }

    @Override
    public void close() throws IOException {
        server.getOutputStream().close();
    }
}
