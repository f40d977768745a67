package dev.myteam.cli.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one JSON object a line. A bad line is consumed whole, in bounded memory, so that the next one is unharmed. */
final class MessageReader {
    static final int MAX_BYTES = 8 << 20;
    private static final int MAX_PEEK_BYTES = 64 << 10;

    private final InputStream in;
    private boolean ended;

    MessageReader(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** Returns whether {@link #next} would not wait. It never waits itself, and does not look far. */
    boolean hasWholeLine() throws IOException {
        int arrived = ended ? 0 : Math.min(in.available(), MAX_PEEK_BYTES);
        in.mark(MAX_PEEK_BYTES);
        boolean found = false;
        for (int i = 0; i < arrived && !found; i++) {
            found = in.read() == '\n';
        }
        in.reset();
        return found;
    }

    boolean hasNext() {
        return !ended;
    }

    /**
     * Waits for the next line, and returns empty if it is blank.
     *
     * @throws RpcError if it is too long, or is not a JSON object
     */
    Optional<Map<?, ?>> next() throws IOException {
        Line line = new Line();
        byte[] bytes = line.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            Object id = idOf(new SequenceInputStream(new ByteArrayInputStream(bytes), line));
            line.transferTo(OutputStream.nullOutputStream());
            throw new RpcError(id, RpcError.INVALID_REQUEST, "the message is larger than the limit of 8 MiB");
        }
        return parse(bytes);
    }

    private static Optional<Map<?, ?>> parse(byte[] bytes) {
        try {
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            String json = text.startsWith("\uFEFF") ? text.substring(1) : text;
            if (json.isBlank()) {
                return Optional.empty();
            } else if (Json.parse(json) instanceof Map<?, ?> message) {
                return Optional.of(message);
            }
            throw new RpcError(null, RpcError.INVALID_REQUEST, "a message is one JSON object; send one on each line");
        } catch (CharacterCodingException e) {
            throw new RpcError(null, RpcError.PARSE, "the message is not UTF-8");
        } catch (IOException | NumberFormatException e) {
            throw new RpcError(
                    null, RpcError.PARSE, "the message is not JSON: " + Printable.line(String.valueOf(e.getMessage())));
        }
    }

    /** Skims a message for its id, which clients often write last. An error without it leaves their call waiting. */
    private static @Nullable Object idOf(InputStream message) {
        try (JsonParser parser = new JsonFactory().createParser(message)) {
            parser.nextToken();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                JsonToken value = parser.nextToken();
                if (key.equals("id")) {
                    return value == JsonToken.VALUE_STRING
                            ? parser.getText()
                            : value == JsonToken.VALUE_NUMBER_INT ? parser.getNumberValue() : null;
                }
                parser.skipChildren();
            }
            return null;
        } catch (IOException notJson) {
            return null;
        }
    }

    /** The input up to the next line feed. */
    @SuppressWarnings(
            "InputStreamSlowMultibyteRead") // The input is buffered, and nothing past the line feed may be taken.
    private final class Line extends InputStream {
        private boolean done;

        @Override
        public int read() throws IOException {
            if (done) {
                return -1;
            }
            int next = in.read();
            ended = next < 0;
            done = ended || next == '\n';
            return done ? -1 : next;
        }
    }
}
