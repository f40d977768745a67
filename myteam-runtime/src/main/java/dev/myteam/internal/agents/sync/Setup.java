package dev.myteam.internal.agents.sync;

import dev.myteam.internal.base.json.Json;
import java.util.ArrayList;
import java.util.List;

/**
 * What an agent needs in its own files before it reads {@code AGENTS.md} and may load nodes.
 *
 * @param importers its instruction files, of which the first that exists must import {@code AGENTS.md}
 * @param needsImporter whether it reads no {@code AGENTS.md} even when it has none of those
 * @param asks whether it asks before it runs {@code myteam get}
 * @param grants what {@code --allow} adds to its settings
 */
public record Setup(List<Importer> importers, boolean needsImporter, boolean asks, List<Grant> grants) {
    static final Setup NONE = new Setup(List.of(), false, true, List.of());

    /** Codex runs a command in its sandbox unasked, and a rule would let it out of there. OpenCode allows every command. */
    static final Setup ASKS_NOTHING = new Setup(List.of(), false, false, List.of());

    static final Setup CLAUDE = new Setup(
            List.of(new Importer("CLAUDE.md", "@AGENTS.md"), new Importer(".claude/CLAUDE.md", "@../AGENTS.md")),
            false,
            true,
            claudeRules());

    /** Its rules match the start of a command, which leaves room for {@code -C}. So do Copilot's and Cursor's. */
    static final Setup GEMINI = new Setup(
            List.of(new Importer("GEMINI.md", "@./AGENTS.md")),
            true,
            true,
            List.of(
                    new Grant(Place.of(".gemini/settings.json"), List.of("tools", "allowed"), "", "activate_skill"),
                    server(Place.of(".gemini/settings.json"), "trust", true)));

    static final Setup COPILOT = new Setup(
            List.of(),
            false,
            true,
            List.of(server(new Place(".github/mcp.json", ".copilot/mcp-config.json"), "tools", List.of("*"))));

    static final Setup CURSOR =
            new Setup(List.of(), false, true, List.of(server(Place.of(".cursor/mcp.json"), "type", "stdio")));

    /** An instruction file, with the line by which it imports {@code AGENTS.md}. */
    public record Importer(String file, String line) {}

    /**
     * One value in a JSON file.
     *
     * @param path the keys that lead to the object or array that holds it
     * @param key its key in that object; empty for an item of an array
     */
    public record Grant(Place file, List<String> path, String key, Object value) {}

    private static Grant server(Place file, String key, Object value) {
        return new Grant(
                file,
                List.of("mcpServers"),
                "myteam",
                Json.object("command", "myteam", "args", List.of("mcp"), key, value));
    }

    /** A rule that asks beats one that allows, so no option gets through: {@code -C} would run another folder's code. */
    private static List<Grant> claudeRules() {
        List<Grant> rules = new ArrayList<>();
        Place file = Place.of(".claude/settings.json");
        for (String command : List.of("myteam get", "myteam search")) {
            rules.add(new Grant(file, List.of("permissions", "allow"), "", "Bash(" + command + " *)"));
        }
        for (String option : List.of("-C", "--classpath")) {
            rules.add(new Grant(file, List.of("permissions", "ask"), "", "Bash(myteam *" + option + "*)"));
        }
        return List.copyOf(rules);
    }
}
