package dev.myteam.provider.github.testing;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import mockwebserver3.MockResponse;
import mockwebserver3.MockResponseBody;
import okio.BufferedSink;
import okio.Okio;
import okio.Source;

/** The shapes of the stand-in's responses. */
public final class Answers {
    static final ObjectMapper JSON = new ObjectMapper();

    private Answers() {}

    public static MockResponse json(int status, Object value) {
        return new MockResponse.Builder()
                .code(status)
                .setHeader("Content-Type", "application/json; charset=utf-8")
                .body(JSON.valueToTree(value).toString())
                .build();
    }

    public static MockResponse error(int status, String message) {
        return json(status, Map.of("message", message));
    }

    public static MockResponse redirect(int status, String location) {
        return new MockResponse.Builder()
                .code(status)
                .setHeader("Location", location)
                .build();
    }

    public static MockResponse file(Path file) {
        return new MockResponse.Builder()
                .body(new MockResponseBody() {
                    @Override
                    public long getContentLength() {
                        return file.toFile().length();
                    }

                    @Override
                    public void writeTo(BufferedSink sink) throws IOException {
                        try (Source source = Okio.source(file)) {
                            sink.writeAll(source);
                        }
                    }
                })
                .build();
    }
}
