package dev.myteam.cli.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Text;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Text and files in the protocol's shapes. */
final class McpContent {
    // Escaping can double a text. Past this size only base64 is sure to fit in a message.
    private static final int MAX_TEXT_BYTES = 3 << 20;
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("md", "text/markdown"),
            Map.entry("html", "text/html"),
            Map.entry("csv", "text/csv"),
            Map.entry("json", "application/json"),
            Map.entry("yml", "application/yaml"),
            Map.entry("yaml", "application/yaml"),
            Map.entry("pdf", "application/pdf"),
            Map.entry("png", "image/png"),
            Map.entry("jpg", "image/jpeg"),
            Map.entry("jpeg", "image/jpeg"),
            Map.entry("gif", "image/gif"),
            Map.entry("webp", "image/webp"));

    private McpContent() {}

    static Map<String, @Nullable Object> text(String text) {
        return Json.object("type", "text", "text", text);
    }

    /** Returns a file for a model to read: text however it was saved, an image as one, and anything else as its bytes. */
    static Map<String, @Nullable Object> file(String uri, byte[] bytes) {
        String type = type(uri, "");
        if (type.startsWith("image/")) {
            return Json.object("type", "image", "mimeType", type, "data", base64(bytes));
        }
        return Text.isBinary(bytes) || type.equals("application/pdf")
                ? Json.object("type", "resource", "resource", resource(uri, bytes))
                : text(Text.decode(bytes).content());
    }

    /** Returns a file so that the client gets back exactly these bytes, which a digest may vouch for. */
    static Map<String, @Nullable Object> resource(String uri, byte[] bytes) {
        String text = new String(bytes, UTF_8);
        boolean isText = bytes.length <= MAX_TEXT_BYTES
                && Arrays.equals(text.getBytes(UTF_8), bytes)
                && text.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
        return isText
                ? Json.object("uri", uri, "mimeType", type(uri, "text/plain"), "text", text)
                : Json.object("uri", uri, "mimeType", type(uri, "application/octet-stream"), "blob", base64(bytes));
    }

    private static String type(String uri, String otherwise) {
        return TYPES.getOrDefault(uri.substring(uri.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), otherwise);
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
