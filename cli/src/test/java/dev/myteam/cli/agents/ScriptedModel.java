package dev.myteam.cli.agents;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A model on loopback that follows a {@link Script}, and keeps the text of every request. */
final class ScriptedModel implements Closeable {
    private static final String MAIN = "";
    private static final int MAX_WAITS = 20;

    private final HttpServer server;
    private final Map<String, Deque<Reply>> replies = new HashMap<>();
    private final List<Transcript.Request> requests = new CopyOnWriteArrayList<>();

    ScriptedModel(Script script) throws IOException {
        script.subAgents().forEach((sign, own) -> replies.put(sign, new ArrayDeque<>(own)));
        replies.put(MAIN, new ArrayDeque<>(script.main()));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    List<Transcript.Request> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode body =
                    new ObjectMapper().readTree(exchange.getRequestBody().readAllBytes());
            Optional<ModelApi> api = ModelApi.at(exchange.getRequestURI().getPath());
            String text = texts(body).collect(Collectors.joining("\n"));
            // A request that offers no tools asks for something on the side, such as a title.
            boolean isTurn = api.isPresent()
                    && (!body.path("tools").isEmpty()
                            || text.contains("\nadditional_tools\n")
                            || text.startsWith("additional_tools"));
            String speaker = replies.keySet().stream()
                    .filter(text::contains)
                    .max(Comparator.comparing(String::length))
                    .orElseThrow();
            requests.add(new Transcript.Request(isTurn, speaker, text));
            if (api.isEmpty()) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            Reply reply = isTurn ? next(replies.get(speaker), text) : Reply.DONE;
            exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write(api.get().stream(reply, "n" + requests.size()).getBytes(UTF_8));
        }
    }

    private Reply next(Deque<Reply> left, String request) {
        if (left.peek() instanceof Reply.Until wait) {
            if (!request.contains(wait.text()) && requests.size() < MAX_WAITS) {
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
                return wait.meanwhile();
            }
            left.remove();
        }
        return left.isEmpty() ? Reply.DONE : left.remove();
    }

    private static Stream<String> texts(JsonNode value) {
        return value.isTextual()
                ? Stream.of(value.asText())
                : StreamSupport.stream(value.spliterator(), false).flatMap(ScriptedModel::texts);
    }
}
