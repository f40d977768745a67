package dev.myteam.cli.agents;

import dev.myteam.internal.agents.sync.Agent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** OpenCode, which may write by default. */
final class OpenCode extends RealAgent {
    OpenCode() {
        super(Agent.OPENCODE);
    }

    @Override
    Start prepare(Workspace workspace, String model, Permissions permissions) throws IOException {
        String settings = """
        {"model": "scripted/one", "autoupdate": false, "share": "disabled",
         "provider": {"scripted": {"npm": "@ai-sdk/openai-compatible", "models": {"one": {}},
                                   "options": {"baseURL": "%s/v1", "apiKey": "%s"}}}}
        """.formatted(model, KEY);
        return new Start(
                List.of(installed("opencode-linux-{x64,arm64}/bin/opencode").toString(), "run", PROMPT),
                Map.of(
                        "OPENCODE_CONFIG_CONTENT",
                        settings,
                        "OPENCODE_DISABLE_MODELS_FETCH",
                        "1",
                        "OPENCODE_DISABLE_DEFAULT_PLUGINS",
                        "1",
                        "OPENCODE_DISABLE_LSP_DOWNLOAD",
                        "1",
                        "npm_config_offline",
                        "true"));
    }

    @Override
    Reply loadSkill(String name) {
        return Reply.call("skill", "name", name);
    }

    @Override
    Reply read(Path file) {
        return Reply.call("read", "filePath", file.toString());
    }

    @Override
    Reply search(String word, Path folder) {
        return Reply.call("grep", "pattern", word, "path", folder.toString());
    }

    @Override
    Reply write(Path file, String text) {
        return Reply.call("write", "filePath", file.toString(), "content", text);
    }

    @Override
    Reply shell(String command) {
        return Reply.call("bash", "command", command);
    }

    @Override
    List<Reply> delegate(String role) {
        return List.of(Reply.call("task", "subagent_type", role, "description", "Help", "prompt", PROMPT));
    }

    @Override
    Reply mcp(String tool, Map<String, String> arguments) {
        return new Reply.ToolCall("", "myteam_" + tool, arguments);
    }

    @Override
    String mcpFile() {
        return "opencode.json";
    }
}
