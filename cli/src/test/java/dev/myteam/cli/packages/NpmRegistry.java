package dev.myteam.cli.packages;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** An npm registry on loopback that has the given packages, and no others. */
final class NpmRegistry implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Map<String, byte[]> answers = new HashMap<>();

    NpmRegistry(Sandbox sandbox, Path... tarballs) throws IOException {
        ObjectMapper json = new ObjectMapper();
        for (Path tarball : tarballs) {
            ObjectNode manifest = (ObjectNode)
                    Sandbox.finish(sandbox.process("tar", "-xzOf", tarball.toString(), "package/package.json"), "")
                            .json();
            String name = manifest.get("name").asText();
            String version = manifest.get("version").asText();
            manifest.putObject("dist").put("tarball", url() + tarball.getFileName());
            answers.put(tarball.getFileName().toString(), Files.readAllBytes(tarball));
            answers.put(
                    name,
                    json.writeValueAsBytes(Map.of(
                            "name",
                            name,
                            "dist-tags",
                            Map.of("latest", version),
                            "versions",
                            Map.of(version, manifest))));
        }
        server.createContext("/", this::answer);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = answers.get(exchange.getRequestURI().getPath().substring(1));
            exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
            if (body != null) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
