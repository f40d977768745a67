package dev.myteam.provider.github.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An HTTP/1.0 proxy that closes the connection after each answer without saying so. It reaches loopback only, and tunnels
 * for {@code CONNECT}. Asked as a server, it passes the request to one port.
 */
public final class ClosingProxy implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final String upstream;

    public ClosingProxy(String upstream) throws IOException {
        this.upstream = upstream;
        inBackground(() -> {
            while (true) {
                Socket client = listener.accept();
                inBackground(() -> serve(client));
            }
        });
    }

    public String url() {
        return "http://127.0.0.1:" + listener.getLocalPort();
    }

    /** Returns the first line of each request so far. */
    public List<String> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void serve(Socket client) throws IOException {
        try (client) {
            String head = head(client.getInputStream());
            requests.add(head.lines().findFirst().orElseThrow());
            Matcher target =
                    Pattern.compile("\\w+ (?:http://)?127\\.0\\.0\\.1:(\\d+)").matcher(head);
            int port = target.lookingAt()
                    ? Integer.parseInt(target.group(1))
                    : URI.create(upstream).getPort();
            try (Socket server = new Socket(InetAddress.getLoopbackAddress(), port)) {
                if (head.startsWith("CONNECT")) {
                    client.getOutputStream().write("HTTP/1.0 200 OK\r\n\r\n".getBytes(ISO_8859_1));
                    inBackground(() -> server.getInputStream().transferTo(client.getOutputStream()));
                    client.getInputStream().transferTo(server.getOutputStream());
                    return;
                }
                server.getOutputStream()
                        .write(head.replaceFirst(" http://[^/]*", " ").getBytes(ISO_8859_1));
                String answer = head(server.getInputStream());
                int length = Integer.parseInt(answer.replaceFirst("(?is).*content-length: (\\d+).*", "$1"));
                client.getOutputStream()
                        .write(answer.replace("HTTP/1.1", "HTTP/1.0")
                                .replace(upstream + "/", url() + "/")
                                .getBytes(ISO_8859_1));
                client.getOutputStream().write(server.getInputStream().readNBytes(length));
            }
        }
    }

    private static String head(InputStream stream) throws IOException {
        var head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = stream.read();
            if (next < 0) {
                throw new EOFException();
            }
            head.append((char) next);
        }
        return head.toString();
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        var thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // Either side may hang up.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
