package dev.myteam.cli.agents;

import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.base.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Claude Code. */
final class ClaudeCode extends RealAgent {
    ClaudeCode() {
        super(Agent.CLAUDE);
    }

    @Override
    Start prepare(Workspace workspace, String model, Permissions permissions) throws IOException {
        workspace.write(
                "../home/.claude.json",
                Json.compact(Map.of(
                        "projects", Map.of(workspace.project().toString(), Map.of("hasTrustDialogAccepted", true)))));
        String mode = permissions == Permissions.WRITING ? "--permission-mode=acceptEdits" : "--print";
        return new Start(
                List.of(installed("@anthropic-ai/claude-code-linux-*/claude").toString(), mode, "--print", PROMPT),
                Map.of(
                        "ANTHROPIC_BASE_URL",
                        model,
                        "ANTHROPIC_API_KEY",
                        KEY,
                        "CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC",
                        "1"));
    }

    @Override
    Reply loadSkill(String name) {
        return Reply.call("Skill", "skill", name);
    }

    @Override
    Reply read(Path file) {
        return Reply.call("Read", "file_path", file.toString());
    }

    @Override
    Reply search(String word, Path folder) {
        return shell("grep -R -a " + word + " " + folder);
    }

    @Override
    Reply write(Path file, String text) {
        return Reply.call("Write", "file_path", file.toString(), "content", text);
    }

    @Override
    Reply shell(String command) {
        return Reply.call("Bash", "command", command);
    }

    @Override
    List<Reply> delegate(String role) {
        return List.of(Reply.call(
                "Agent", "subagent_type", role, "description", "Help", "prompt", PROMPT, "run_in_background", false));
    }

    @Override
    Reply mcp(String tool, Map<String, String> arguments) {
        return new Reply.ToolCall("", "mcp__myteam__" + tool, arguments);
    }

    @Override
    String mcpFile() {
        return ".mcp.json";
    }
}
