package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.install.Offer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Gives Codex's sub-agents and Gemini's commands, which are TOML, the form that the other agents' have. */
final class TomlPrompt {
    private static final int MAX_LENGTH = 1 << 20;
    private static final Pattern KEY = Pattern.compile("[A-Za-z][\\w-]*");

    private TomlPrompt() {}

    static boolean isNamed(String path) {
        return path.endsWith(".toml");
    }

    /** Returns a header and a text, or the empty string if the file is no prompt of that type. */
    static String asMarkdown(String toml, Offer.Type type) {
        String bodyKey = type == Offer.Type.ROLE ? "developer_instructions" : "prompt";
        Map<String, Object> fields = toml.contains(bodyKey) ? parse(toml) : Map.of();
        if (!(fields.get(bodyKey) instanceof String body)) {
            return "";
        }
        StringBuilder text = new StringBuilder("---\n");
        fields.forEach((key, value) -> {
            if (KEY.matcher(key).matches() && !key.equals(bodyKey)) {
                text.append(field(key, value));
            }
        });
        return text + "---\n" + (type == Offer.Type.ROLE ? body : body.replace("{{args}}", "$ARGUMENTS"));
    }

    /** Only the names of MCP servers are kept, which is enough for a review to point them out. */
    private static String field(String key, Object value) {
        if (value instanceof String text) {
            return key + ": " + YamlText.scalar(text) + "\n";
        } else if (value instanceof Boolean || value instanceof Long) {
            return key + ": " + value + "\n";
        } else if (key.equals("mcp_servers") && value instanceof TomlTable servers) {
            return "mcpServers:\n"
                    + servers.keySet().stream()
                            .map(name -> "  - " + YamlText.scalar(name) + "\n")
                            .collect(Collectors.joining());
        }
        return "";
    }

    private static Map<String, Object> parse(String toml) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (toml.length() > MAX_LENGTH) {
            return fields;
        }
        try {
            TomlParseResult parsed = Toml.parse(toml);
            if (!parsed.hasErrors()) {
                parsed.entrySet().forEach(field -> fields.put(field.getKey(), field.getValue()));
            }
        } catch (StackOverflowError nestedTooDeeply) {
            fields.clear();
        }
        return fields;
    }
}
